"""A cheap way to tell what has been stored since an exam was last read."""

from dataclasses import dataclass

from sqlalchemy import String, bindparam, func, select
from sqlalchemy.orm import Session

from grader.store.models import DecisionRow, EventRow, ExamRow, MarkRow, PaperRow, StudentRow
from grader.values.events import EventKind


@dataclass(frozen=True)
class Version:
    frame: int  # a hash of the settings, the papers and the students, in this process
    last_mark: int  # this and the next are ids of rows, which only grow
    last_decision: int

    def follows(self, earlier: "Version") -> bool:
        """Whether nothing but marks and decisions has been added since then."""
        has_grown = self.last_mark >= earlier.last_mark and self.last_decision >= earlier.last_decision
        return self.frame == earlier.frame and has_grown


_EXAM = bindparam("exam", type_=String)
_NEEDS_READING_AFRESH = EventRow.kind.in_([EventKind.REGRADE, EventKind.REWORD, EventKind.QUERY])
_STUDENT = (
    StudentRow.student_id,
    StudentRow.name,
    StudentRow.email,
    StudentRow.columns,
    StudentRow.paper_id,
    StudentRow.arrangements,
)
_SIGNS_OF_CHANGE = (
    select(func.max(MarkRow.id)),
    select(func.max(DecisionRow.id)),
    select(func.count()).select_from(ExamRow),
    select(func.max(EventRow.id)).where((EventRow.exam_id == _EXAM) & _NEEDS_READING_AFRESH),
    select(func.count()).where(PaperRow.exam_id == _EXAM),
    # Joined by SQLite, which is many times quicker than fetching a row for each.
    select(func.group_concat(func.json_array(*_STUDENT))).where(StudentRow.exam_id == _EXAM),
)
# Built once, since every page asks.
_VERSION = select(*(each.scalar_subquery() for each in _SIGNS_OF_CHANGE))


def version_of(session: Session, exam: ExamRow) -> Version:
    last_mark, last_decision, *frame = session.execute(_VERSION, {"exam": exam.id}).one()
    return Version(hash((exam.id, exam.source_digest, *frame)), last_mark or 0, last_decision or 0)


def marked_since(session: Session, exam: ExamRow, version: Version) -> list[str]:
    """The ids of the students who have a newer mark or decision."""
    marked = select(MarkRow.student_row).where(MarkRow.id > version.last_mark)
    decided = select(DecisionRow.student_row).where(DecisionRow.id > version.last_decision)
    is_theirs = (StudentRow.exam_id == exam.id) & StudentRow.id.in_(marked.union_all(decided))
    return list(session.scalars(select(StudentRow.student_id).where(is_theirs)))
