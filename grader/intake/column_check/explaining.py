"""What the teacher is told of columns that do not fit: what was found, and the mappings that would settle it."""

from collections.abc import Iterable, Sequence

from grader.intake.answers import AnswersFile
from grader.intake.column_check.contents import Misfit
from grader.intake.column_check.evidence import Evidence
from grader.intake.column_check.labelling import Column
from grader.intake.column_check.rearranging import Proposal, Reading
from grader.intake.sheets.headers import IGNORE
from item_bank.messages import Message

_MOST_FITS_SHOWN = 4


def what_they_hold(misfits: Sequence[Misfit]) -> Message:
    clauses = []
    for holds in dict.fromkeys(misfit.holds for misfit in misfits):
        columns = [_shown(misfit.column) for misfit in misfits if misfit.holds == holds]
        match holds:
            case "ids":
                clauses.append(Message("cells_look_like_ids", columns=columns))
            case "times":
                clauses.append(Message("cells_look_like_times", columns=columns))
            case "points":
                clauses.append(Message("cells_look_like_points", columns=columns))
    return _joined(clauses)


def how_they_fit(proposal: Proposal, evidence: Evidence) -> Message:
    clauses = [
        _better_fit(column, label, evidence)
        for column, label in proposal.changes.items()
        if label and evidence.fit(column, label).right
    ]
    return Message("answers_fit_other_columns", fits=_joined(clauses[:_MOST_FITS_SHOWN]) if clauses else None)


def _better_fit(column: Column, label: str, evidence: Evidence) -> Message:
    share = evidence.fit(column, label).share
    if column.label is None:
        return Message("unread_column_fits", column=_shown(column), share=share, label=label)
    return Message(
        "column_fits_better",
        column=_shown(column),
        share=share,
        label=label,
        present_share=evidence.fit(column, column.label).share,
        present_label=column.label,
    )


def _joined(clauses: Sequence[Message]) -> Message:
    joined = clauses[0]
    for clause in clauses[1:]:
        joined = Message("two_findings_on_columns", first=joined, second=clause)
    return joined


def _shown(column: Column) -> Message:
    if header := " ".join(column.header.split()):
        return Message("column_by_header", header=header[:40])
    return Message("column_by_number", number=column.index + 1)


def remedy(file: AnswersFile, changes: Reading) -> Message:
    """How to read the file in the way that fits."""
    if file.has_row_for_each_answer:
        return Message("check_part_of_each_row")
    mappings = _mappings(changes)
    return Message("mappings_that_fit", mappings=mappings, quoted=_quoted(mappings))


def confirmation(file: AnswersFile, columns: Sequence[Column]) -> Message:
    """How to vouch for these columns as they were read."""
    if file.has_row_for_each_answer:
        mappings = [Message("column_mapping", name=f"#{columns[0].index + 1}", role="answer")]
    else:
        mappings = _mappings(_as_read(columns))
    return Message("mappings_as_read", mappings=mappings, quoted=_quoted(mappings))


def request_for_mappings(columns: Sequence[Column]) -> Message:
    """Where nothing shows what would fit, the present guess serves as an example."""
    mappings = _mappings(_as_read(columns))
    return Message("mappings_guessed", mappings=mappings, quoted=_quoted(mappings))


def _as_read(columns: Iterable[Column]) -> Reading:
    return {column: column.label for column in columns}


def _mappings(reading: Reading) -> list[Message]:
    """Each is a pair of a column's name and its role."""
    in_order = sorted(reading, key=lambda column: column.index)
    return [Message("column_mapping", name=column.name, role=reading[column] or IGNORE) for column in in_order]


def _quoted(mappings: Sequence[Message]) -> Message:
    """All of them in quotes, where a door can put its own word between one and the next."""
    quoted = [Message("quoted_mapping_before_another", mapping=mapping) for mapping in mappings[:-1]]
    quoted.append(Message("last_quoted_mapping", mapping=mappings[-1]))
    return Message("quoted_mappings", first=quoted[0]).then(*quoted[1:])
