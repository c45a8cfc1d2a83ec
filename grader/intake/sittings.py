"""The rows of an answers file gathered into sittings: one student, the paper that they sat, and their answers."""

from collections import defaultdict
from collections.abc import Container, Mapping, Sequence
from dataclasses import dataclass, replace

from grader.intake.answers import AnswersFile, Entry
from grader.intake.identifying import Identifier, takes_spare_back
from grader.intake.platforms.base import Attempt
from grader.intake.sheets.times import latest
from grader.values.issued import IssuedExam
from grader.values.students import Student
from grader.values.submissions import Cell
from item_bank.errors import InputError
from item_bank.messages import Message
from item_bank.notices import Notices
from item_bank.typed.tidying import is_blank


@dataclass(frozen=True)
class Sitting:
    student: Student
    paper: str | None  # its code
    cells: Mapping[str, Cell]
    entry: Entry  # the last, if it has several


def gather_sittings(exam: IssuedExam, file: AnswersFile, notices: Notices) -> list[Sitting]:
    """One for each student who has answers. A row that is in doubt is a problem, and is left out."""
    identifier = Identifier(exam, notices)
    rows: dict[Student, list[Sitting]] = defaultdict(list)
    untouched = []
    never_begun = []
    for entry in file.entries:
        if _never_began(entry):
            never_begun.append(entry)
        elif _is_untouched(entry, file):
            untouched.append(entry)
        elif not identifier.is_key_of_unused_spare(entry) and (row := _sitting(entry, identifier, notices)):
            rows[row.student].append(row)
    if absent := _absent(untouched, identifier, rows):
        notices.notice(Message("empty_rows_skipped", students=absent))
    if absent := _absent(never_begun, identifier, rows):
        notices.notice(Message("never_answered", students=absent))
    merged = (_merged(each, file, notices) for each in rows.values())
    return list(filter(None, merged))


def _has_answers(entry: Entry) -> bool:
    return not all(is_blank(cell.text) for cell in entry.cells.values())


def _never_began(entry: Entry) -> bool:
    """Opening a quiz and leaving it is no more a zero than staying away is."""
    if takes_spare_back(entry):
        return False
    return entry.attempt is Attempt.NEVER_BEGUN or (entry.attempt is Attempt.UNFINISHED and not _has_answers(entry))


def _is_untouched(entry: Entry, file: AnswersFile) -> bool:
    """An untouched row of the blank sheet is an absent student, not a zero."""
    was_handed_in = file.is_form or file.has_row_for_each_answer
    return entry.is_empty and not was_handed_in and not takes_spare_back(entry)


def _sitting(entry: Entry, identifier: Identifier, notices: Notices) -> Sitting | None:
    try:
        student, paper = identifier.identify(entry)
    except InputError as error:
        notices.problem(error.cause.then(Message("row_left_out")), entry.place)
        return None
    only_takes_back = takes_spare_back(entry) and (entry.is_empty or paper is None)
    return Sitting(student, paper, {} if only_takes_back else entry.cells, entry)


def _absent(entries: Sequence[Entry], identifier: Identifier, present: Container[Student]) -> list[str]:
    """The ids of the students whom these rows mean, and who have no other row."""
    found = map(identifier.candidates, entries)
    return [students[0].student_id for students in found if students and students[0] not in present]


def _merged(rows: Sequence[Sitting], file: AnswersFile, notices: Notices) -> Sitting | None:
    """One student's rows as one sitting, or None if they disagree."""
    lines = [row.entry.place.line for row in rows]
    if len(rows) > 1 and file.is_form and not file.has_row_for_each_answer:
        rows = [_attempt_that_counts(rows, notices)]
    last = rows[-1]
    student = str(last.student)
    if last.entry.attempt is Attempt.UNFINISHED:
        notices.notice(Message("attempt_unfinished", student=student), last.entry.place)
    papers = {row.paper for row in rows if row.paper}
    cells: dict[str, Cell] = {}
    clashes: list[str | Message] = [Message("the_paper")] if len(papers) > 1 else []
    for row in rows:
        for label, cell in row.cells.items():
            if cells.setdefault(label, cell).text != cell.text:
                clashes.append(label)
    if clashes:
        notices.problem(Message("rows_differ", student=student, lines=lines, clashes=clashes), last.entry.place)
        return None
    paper = next(iter(papers), None)
    if paper is None and not takes_spare_back(last.entry):
        paper = last.student.paper
    if cells and paper is None:
        notices.problem(Message("student_has_no_paper", student=student), last.entry.place)
        return None
    return replace(last, paper=paper, cells=cells)


def _attempt_that_counts(rows: Sequence[Sitting], notices: Notices) -> Sitting:
    answered = [row for row in rows if _has_answers(row.entry)] or rows
    finished = [row for row in answered if row.entry.attempt is Attempt.FINISHED] or answered
    chosen = finished[latest([row.entry.time for row in finished])]
    student = str(chosen.student)
    lines = [row.entry.place.line for row in rows]
    line = chosen.entry.place.line
    if len(finished) < len(answered):
        message = Message("last_finished_counts", student=student, lines=lines, line=line)
    elif chosen is rows[-1]:
        message = Message("last_row_counts", student=student, lines=lines)
    else:
        message = Message("last_sent_counts", student=student, lines=lines, line=line)
    notices.notice(message, chosen.entry.place)
    return chosen
