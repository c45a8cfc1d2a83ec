"""The teacher's own decisions, in and out of the database."""

from collections import defaultdict

from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.store.models import Decision, IssuedExam, Student

WHOLE_PAPER = "total"  # the label of points that keep a total from falling in a regrade


def current_decisions(session: Session, exam: IssuedExam) -> dict[Student, dict[str, Decision]]:
    """For each student, the decisions in force on the paper that counts for them, by label."""
    students = {student.id: student for student in exam.students}
    rows = session.scalars(
        select(Decision)
        .join(Student, (Student.id == Decision.student_row) & (Student.paper_id == Decision.paper_id))
        .where(Student.exam_id == exam.id)
        .order_by(Decision.id)
    )
    decisions: dict[Student, dict[str, Decision]] = defaultdict(dict)
    for row in rows:
        decisions[students[row.student_row]][row.label] = row
        if row.points is None:
            del decisions[students[row.student_row]][row.label]
    return decisions
