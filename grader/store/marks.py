"""Marks in and out of the database."""

from collections import defaultdict
from collections.abc import Iterable, Mapping

from sqlalchemy import insert, select
from sqlalchemy.orm import Session

from grader.marking import Marked
from grader.sheets.cells import Cell
from grader.store.models import Event, IssuedExam, Mark, Student
from item_bank.kinds.base import Status


def current_marks(session: Session, exam: IssuedExam, only: int | None = None) -> dict[Student, dict[str, Marked]]:
    """For each student, the latest mark of each part of the paper that counts for them."""
    students = {student.id: student for student in exam.students}
    rows = session.execute(
        select(Mark.student_row, Mark.label, Mark.typed, Mark.is_number, Mark.uncut)
        .add_columns(Mark.status, Mark.points, Mark.note, Mark.cause)
        .join(Student, (Student.id == Mark.student_row) & (Student.paper_id == Mark.paper_id))
        .where(Student.exam_id == exam.id if only is None else Student.id == only)
        .order_by(Mark.id)
    )
    marks: dict[Student, dict[str, Marked]] = defaultdict(dict)
    for student_row, label, typed, is_number, uncut, status, points, note, cause in rows:
        marks[students[student_row]][label] = Marked(Cell(typed, is_number, uncut), Status(status), points, note, cause)
    return marks


def store_marks(session: Session, event: Event, marks: Iterable[tuple[Student, Mapping[str, Marked]]]) -> None:
    session.flush()
    rows = [
        {
            "event_id": event.id,
            "student_row": student.id,
            "paper_id": student.paper_id,
            "label": label,
            "typed": mark.cell.text,
            "is_number": mark.cell.is_number,
            "uncut": mark.cell.uncut,
            "status": mark.status.value,
            "points": mark.points,
            "note": mark.note,
            "cause": mark.cause,
        }
        for student, by_label in marks
        for label, mark in by_label.items()
    ]
    if rows:
        session.execute(insert(Mark), rows)
