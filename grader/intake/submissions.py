"""The way in for a file of answers: read it, find its students, test its columns, and give submissions."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path

from generator.papers.records import label_order
from grader.intake.answers import AnswersFile, read_answers
from grader.intake.column_check.evidence import AnsweredRow
from grader.intake.column_check.verdict import check_columns
from grader.intake.sittings import Sitting, gather_sittings
from grader.values.issued import IssuedExam
from grader.values.submissions import Cell, Submission
from item_bank.messages import Message, Place
from item_bank.notices import Notices


def read_submissions(
    path: Path, exam: IssuedExam, notices: Notices, mappings: Iterable[str] = (), sheet: str | None = None
) -> list[Submission]:
    papers = list(exam.papers.values())
    file = read_answers(path, papers, notices, mappings, sheet)
    sittings = gather_sittings(exam, file, notices)
    check_columns(file, _evidence(file, sittings, exam), papers, exam.heading.terms.language, notices)
    _notice_missing_parts(sittings, file, exam, notices)
    unfilled = frozenset(file.empty_labels)
    return [
        Submission(each.student, each.paper, each.cells, each.entry.place, each.entry.time, unfilled)
        for each in sittings
    ]


def _evidence(file: AnswersFile, sittings: Sequence[Sitting], exam: IssuedExam) -> list[AnsweredRow]:
    """Each student's paper, beside all the columns of their row that might be answers."""
    found = []
    for sitting in sorted(sittings, key=lambda sitting: sitting.student.student_id):
        if sitting.paper is None:
            continue
        student = sitting.student
        identity = (student.student_id, student.email, student.name, sitting.paper, sitting.entry.student_id)
        cells = {
            column.name: sitting.cells.get(column.label, Cell()) if column.label else sitting.entry.row[column.index]
            for column in file.columns
        }
        found.append(AnsweredRow(exam.by_code[sitting.paper], identity, cells, sitting.entry.row))
    return found


def _notice_missing_parts(sittings: Sequence[Sitting], file: AnswersFile, exam: IssuedExam, notices: Notices) -> None:
    given = {label for sitting in sittings for label in sitting.cells}
    papers = [exam.by_code[sitting.paper] for sitting in sittings if sitting.paper and sitting.cells]
    asked = {part.label for paper in papers for part in paper.parts() if part.key.is_automatic}
    missing = sorted(asked - given, key=label_order)
    place = Place(file.header.place.file)
    if missing and file.has_row_for_each_answer:
        notices.notice(Message("no_row_for_parts", labels=missing), place)
    elif missing:
        notices.notice(Message("no_column_for_parts", labels=missing), place)


def with_papers_unshared(submissions: Sequence[Submission], exam: IssuedExam, notices: Notices) -> list[Submission]:
    """Leaves out each submission that would put its student on a paper that another has."""
    seats = {student: student.paper for student in exam.students}
    seats |= {each.student: each.paper for each in submissions}
    claims = defaultdict(list)
    for student, paper in seats.items():
        claims[paper].append(student)
    kept = []
    for each in submissions:
        others = [str(student) for student in claims[each.paper] if student != each.student]
        if each.paper and others and each.student.paper != each.paper:
            message = Message("paper_claimed_twice", code=each.paper, student=str(each.student), others=others)
            notices.problem(message, each.place)
        else:
            kept.append(each)
    # A student who is left out keeps their former paper, which another submission may have claimed.
    return kept if len(kept) == len(submissions) else with_papers_unshared(kept, exam, notices)
