"""Marks in and out of the database."""

from collections import defaultdict
from collections.abc import Iterable, Mapping

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.marking import Marked
from grader.store.models import Decision, Event, IssuedExam, Mark, Student
from grader.values.submissions import Cell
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


def marked_students(session: Session, exam: IssuedExam) -> set[Student]:
    """Those for whom an answer or the teacher's points have ever been stored."""
    rows = set(session.scalars(select(Mark.student_row).union(select(Decision.student_row))))
    return {student for student in exam.students if student.id in rows}


def store_marks(session: Session, event: Event, marks: Iterable[tuple[Student, Mapping[str, Marked]]]) -> None:
    session.flush()
    columns = "event_id, student_row, paper_id, label, typed, is_number, uncut, status, points, note, cause"
    # Past the ORM, which would take longer over these rows than the marking does.
    statement = f"INSERT INTO marks ({columns}) VALUES ({', '.join('?' * len(columns.split()))})"
    for student, by_label in marks:
        whose = (event.id, student.id, student.paper_id)
        rows = [
            (*whose, label, m.cell.text, m.cell.is_number, m.cell.uncut, m.status.value, m.points, m.note, m.cause)
            for label, m in by_label.items()
        ]
        if rows:
            session.connection().exec_driver_sql(statement, rows)
