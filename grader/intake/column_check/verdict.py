"""Whether the evidence on the columns calls for a refusal or a warning."""

from collections.abc import Sequence

from generator.papers.records import Paper, label_order, labels_of
from grader.intake.answers import AnswersFile
from grader.intake.column_check.contents import misfits
from grader.intake.column_check.evidence import AnsweredRow, Evidence
from grader.intake.column_check.explaining import (
    confirmation,
    how_they_fit,
    remedy,
    request_for_mappings,
    what_they_hold,
)
from grader.intake.column_check.labelling import Heading
from grader.intake.column_check.rearranging import Proposal, Reading, better_reading
from item_bank.errors import InputError
from item_bank.kinds.base import Key, Rules
from item_bank.messages import Message
from item_bank.notices import Notices
from item_bank.texts.authored import Language

_LARGEST_SAMPLE = 120
_FEWEST_TELLING_ANSWERS = 10
_HARDLY_ANY = 0.05  # of the answers
# Gains in weight. A header that somebody wrote is believed for longer than one that a form counted.
_WORTH_A_WARNING = 2.5
_REFUSES_COUNTED = 3.0
_REFUSES_WRITTEN = 5.0


def check_columns(
    file: AnswersFile, rows: Sequence[AnsweredRow], papers: Sequence[Paper], language: Language, notices: Notices
) -> None:
    """Raises InputError if the columns, as they were read, would give wrong marks."""
    sample = _spread(rows)
    rules = Rules(decimal_mark="," if language == "es" else ".")
    keys = [{part.label: part.key for part in row.paper.parts()} for row in sample]
    evidence = Evidence(file.columns, sample, keys, rules)
    labels = labels_of(papers)
    proposal = better_reading(file.columns, labels, evidence)
    changes = proposal.changes if proposal else {}
    _refuse_unnamed(file, labels, changes)
    _refuse_foreign_numbering(file, papers, changes)
    _refuse_unshuffled(file, evidence, proposal)
    found = misfits(file.columns, file.header, evidence)
    if sure := [misfit for misfit in found if misfit.is_sure]:
        changes = dict.fromkeys(misfit.column for misfit in sure) | changes
        raise _refusal(file, what_they_hold(sure), changes)
    if proposal and _is_decisive(proposal, evidence):
        raise _refusal(file, how_they_fit(proposal, evidence), changes)
    if found:
        notices.notice(Message("misfits_graded", finding=what_they_hold(found)), file.header.place)
    if proposal and proposal.gain > _WORTH_A_WARNING:
        cause = Message("columns_graded_as_they_stand", finding=how_they_fit(proposal, evidence)).then(
            remedy(file, changes)
        )
        notices.notice(cause, file.header.place)
    elif not found and _is_hardly_anything_right(file, evidence):
        notices.notice(Message("hardly_anything_right"), file.header.place)


def _is_hardly_anything_right(file: AnswersFile, evidence: Evidence) -> bool:
    """So it is with points on a scale of their own, or with the answers to another exam."""
    fits = [evidence.fit(column, column.label) for column in file.columns if column.label]
    answered = sum(fit.answered for fit in fits)
    return answered >= _FEWEST_TELLING_ANSWERS and sum(len(fit.right) for fit in fits) < _HARDLY_ANY * answered


def _spread(rows: Sequence[AnsweredRow]) -> list[AnsweredRow]:
    """A sample that covers the whole class from its first few on, since a poor fit is given up early."""
    golden_ratio = 0.6180339887
    order = sorted(range(len(rows)), key=lambda index: index * golden_ratio % 1)
    return [rows[index] for index in order[:_LARGEST_SAMPLE]]


def _is_decisive(proposal: Proposal, evidence: Evidence) -> bool:
    """Whether the proposal fits so much better that the file must not be graded as it stands."""
    fits = {column: evidence.fit(column, label) for column, label in proposal.changes.items() if label}
    moved = [fit for column, fit in fits.items() if fit.right and column.label]
    found = [column for column, fit in fits.items() if fit.right and not column.label]  # were not read at all
    if any(column.heading is Heading.COUNTED for column in proposal.changes):
        is_one_cell = all(column.label for column in fits) and sum(len(fit.right) for fit in moved) <= 1
        return not is_one_cell and proposal.gain > _REFUSES_COUNTED
    if not moved:
        return False  # what fits may be a column of model answers
    if not found and len({row for fit in moved for row in fit.right}) == 1:
        # A student may put two answers in each other's boxes.
        return len(moved) > 2 and proposal.gain > 2 * _REFUSES_WRITTEN
    if not found and len(moved) == 1 and moved[0].share < 0.5:
        return False  # some of a class may give the answer to another part
    return proposal.gain > _REFUSES_WRITTEN


def _refuse_unnamed(file: AnswersFile, labels: list[str], changes: Reading) -> None:
    if file.has_row_for_each_answer or any(column.label for column in file.columns):
        return
    way_out = remedy(file, changes) if changes else Message("name_answer_columns")
    raise InputError(Message("no_column_for_any_part", labels=labels).then(way_out), file.header.place)


def _refuse_foreign_numbering(file: AnswersFile, papers: Sequence[Paper], changes: Reading) -> None:
    """A quiz may have a question for each part. If it counts past our last question, its fourth need not be Q4."""
    positions = [column.position for column in file.columns if column.position]
    guessed = [each for each in file.columns if each.position and each.label and each.heading is Heading.COUNTED]
    has_parts = any(len(question.parts) > 1 for paper in papers for question in paper.questions)
    if not guessed or not has_parts or any(position.box for position in positions):
        return
    if max(position.question for position in positions) > max(len(paper.questions) for paper in papers):
        reading = {column: column.label for column in guessed}
        way_out = remedy(file, reading | changes) if changes else request_for_mappings(guessed)
        raise InputError(Message("responses_numbered_otherwise").then(way_out), file.header.place)


def _refuse_unshuffled(file: AnswersFile, evidence: Evidence, proposal: Proposal | None) -> None:
    """No mapping can mend this, since one column would need a different label for each student."""
    orders = {tuple(question.entry for question in row.paper.questions) for row in evidence.rows}
    if len(orders) < 2:
        return
    keys = [_keys_unshuffled(row.paper) for row in evidence.rows]
    unshuffled = Evidence(file.columns, evidence.rows, keys, evidence.rules)
    columns = [column for column in file.columns if column.label and column.heading is not Heading.BY_HAND]
    weights = [unshuffled.weight(column, column.label) for column in columns]
    gain = sum(weights) - sum(evidence.weight(column, column.label) for column in columns)
    if sum(weights) > 0 and gain > max(_REFUSES_WRITTEN, proposal.gain if proposal else 0):
        cause = Message("answers_in_unshuffled_order", confirmation=confirmation(file, columns))
        raise InputError(cause, file.header.place)


def _keys_unshuffled(paper: Paper) -> dict[str, Key]:
    questions = sorted(paper.questions, key=lambda question: question.entry)
    return {
        f"Q{number}{label_order(part.label)[1]}": part.key
        for number, question in enumerate(questions, 1)
        for part in question.parts
    }


def _refusal(file: AnswersFile, finding: Message, changes: Reading) -> InputError:
    doubted = [column for column in changes if column.label]
    is_anything_left = any(changes.get(column, column.label) for column in file.columns)
    cause = Message(
        "columns_refused",
        finding=finding,
        remedy=remedy(file, changes) if is_anything_left else Message("export_typed_answers"),
        confirmation=confirmation(file, doubted or list(changes)),
    )
    return InputError(cause, file.header.place)
