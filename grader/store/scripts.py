"""Reading scripts: the latest of what is stored for each student, on the paper that counts for them."""

from collections import defaultdict
from collections.abc import Sequence
from typing import TypeVar

from sqlalchemy import ColumnElement, select
from sqlalchemy.orm import Session

from generator.papers.arrangements import Arrangements
from generator.papers.records import Paper
from grader.store.models import DecisionRow, EventRow, ExamRow, FloorRow, MarkRow, QueryRow, StudentRow
from grader.values.events import EventKind
from grader.values.marks import Decision, Floor, Mark, Query, Ruling, Script
from grader.values.students import Student
from grader.values.submissions import Cell
from item_bank.kinds.base import Status

_Row = TypeVar("_Row", DecisionRow, FloorRow, QueryRow)


def read_scripts(session: Session, exam: ExamRow, sitters: Sequence[tuple[StudentRow, Paper]]) -> list[Script]:
    whose = StudentRow.id.in_([row.id for row, _ in sitters])
    marks = latest_marks(session, whose)
    decisions = _by_student(session, DecisionRow, whose)
    floors = _by_student(session, FloorRow, whose)
    queries = _by_student(session, QueryRow, whose)
    rulings = rulings_of(exam)
    return [
        Script(
            student=student_of(row, paper.code),
            paper=paper,
            terms=paper.under(exam.heading.terms),
            rulings=rulings,
            marks=marks[row.id],
            decisions=_in_force(decisions[row.id]),
            floors=[floor_of(each) for each in floors[row.id]],
            queries=[query_of(each, _reply_to(each, decisions[row.id], session)) for each in queries[row.id]],
        )
        for row, paper in sitters
    ]


def latest_marks(session: Session, whose: ColumnElement[bool]) -> dict[int, dict[str, Mark]]:
    """By the student's row, and then by label."""
    rows = session.execute(
        select(MarkRow.student_row, MarkRow.label, MarkRow.typed, MarkRow.is_number, MarkRow.uncut, MarkRow.reading)
        .add_columns(MarkRow.status, MarkRow.points, MarkRow.note, MarkRow.cause)
        .join(StudentRow, (StudentRow.id == MarkRow.student_row) & (StudentRow.paper_id == MarkRow.paper_id))
        .where(whose)
        .order_by(MarkRow.id)
    )
    marks: dict[int, dict[str, Mark]] = defaultdict(dict)
    for student_row, label, typed, is_number, uncut, reading, status, points, note, cause in rows:
        marks[student_row][label] = Mark(Cell(typed, is_number, uncut, reading), Status(status), points, note, cause)
    return marks


def _by_student(session: Session, table: type[_Row], whose: ColumnElement[bool]) -> dict[int, list[_Row]]:
    """The oldest first."""
    is_on_their_paper = (StudentRow.id == table.student_row) & (StudentRow.paper_id == table.paper_id)
    rows: dict[int, list[_Row]] = defaultdict(list)
    for row in session.scalars(select(table).join(StudentRow, is_on_their_paper).where(whose).order_by(table.id)):
        rows[row.student_row].append(row)
    return rows


def _reply_to(query: QueryRow, decisions: Sequence[DecisionRow], session: Session) -> str | None:
    """The reason of the teacher's next decision. Saying what the ink says settles it too, with no reason."""
    for decision in decisions:
        if decision.label == query.label and decision.event_id > query.event_id:
            return decision.reason
    is_later = (
        (MarkRow.student_row == query.student_row)
        & (MarkRow.label == query.label)
        & (MarkRow.event_id > query.event_id)
    )
    readings = select(MarkRow.reading).join(EventRow).where(is_later, EventRow.kind == EventKind.READ)
    return "" if any(reading and reading.is_confirmed for reading in session.scalars(readings)) else None


def _in_force(rows: Sequence[DecisionRow]) -> dict[str, Decision]:
    latest = {row.label: row for row in rows}
    return {label: decision_of(row) for label, row in latest.items() if row.points is not None}


def student_of(row: StudentRow, paper_code: str | None) -> Student:
    return Student(row.student_id, row.name, row.email, row.columns, paper_code, row.arrangements or Arrangements())


def rulings_of(exam: ExamRow) -> dict[str, Ruling]:
    return {address: Ruling(ruling) for address, ruling in exam.rulings.items()}


def decision_of(row: DecisionRow) -> Decision:
    return Decision(
        label=row.label,
        typed=row.typed,
        key=row.key,
        automatic_share=row.automatic_share,
        points=row.points,
        out_of=row.out_of,
        reason=row.reason,
        ink=row.ink,
        event_id=row.event_id,
    )


def query_of(row: QueryRow, reply: str | None) -> Query:
    return Query(label=row.label, typed=row.typed, text=row.text, reply=reply)


def floor_of(row: FloorRow) -> Floor:
    return Floor(
        label=row.label, typed=row.typed, points=row.points, up_to=row.up_to, out_of=row.out_of, event_id=row.event_id
    )
