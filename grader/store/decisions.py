"""The teacher's own decisions, out of the database: points given, and points kept through a regrade."""

from collections import defaultdict
from typing import TypeVar

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.store.models import Decision, Floor, IssuedExam, Student

Row = TypeVar("Row", Decision, Floor)


def in_force(session: Session, exam: IssuedExam, table: type[Row]) -> dict[Student, dict[str, Row]]:
    """For each student, the latest rows on the paper that counts for them, by label."""
    students = {student.id: student for student in exam.students}
    rows = session.scalars(
        select(table)
        .join(Student, (Student.id == table.student_row) & (Student.paper_id == table.paper_id))
        .where(Student.exam_id == exam.id)
        .order_by(table.id)
    )
    latest: dict[Student, dict[str, Row]] = defaultdict(dict)
    for row in rows:
        latest[students[row.student_row]][row.label] = row
        if row.points is None:
            del latest[students[row.student_row]][row.label]
    return latest
