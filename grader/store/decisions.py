"""The teacher's own decisions, out of the database: points given, and points kept through a regrade."""

from collections import defaultdict
from typing import TypeVar

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.store.models import Decision, Floor, IssuedExam, Student

_Row = TypeVar("_Row", Decision, Floor)


def current_decisions(session: Session, exam: IssuedExam) -> dict[Student, dict[str, Decision]]:
    """For each student, the decisions in force, by label."""
    latest = {student: {row.label: row for row in rows} for student, rows in _rows(session, exam, Decision).items()}
    return {
        student: {label: row for label, row in rows.items() if row.points is not None}
        for student, rows in latest.items()
    }


def current_floors(session: Session, exam: IssuedExam) -> dict[Student, list[Floor]]:
    return _rows(session, exam, Floor)


def _rows(session: Session, exam: IssuedExam, table: type[_Row]) -> dict[Student, list[_Row]]:
    """For each student, those on the paper that counts for them, the oldest first."""
    students = {student.id: student for student in exam.students}
    query = (
        select(table)
        .join(Student, (Student.id == table.student_row) & (Student.paper_id == table.paper_id))
        .where(Student.exam_id == exam.id)
        .order_by(table.id)
    )
    rows: dict[Student, list[_Row]] = defaultdict(list)
    for row in session.scalars(query):
        rows[students[row.student_row]].append(row)
    return rows
