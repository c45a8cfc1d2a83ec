"""Removing students from an exam, with all that refers to them."""

from collections.abc import Collection, Iterable

from sqlalchemy import ColumnElement, delete, select, update
from sqlalchemy.orm import Session

from grader.store.models import (
    CropRow,
    DecisionRow,
    EventRow,
    FloorRow,
    FormerPaperRow,
    MarkRow,
    PageRow,
    PaperRow,
    QueryRow,
    StudentRow,
)
from grader.store.online_models import HeldAnswerRow, LinkRow, MailRow, PhotoRow
from grader.values.events import EventKind
from grader.values.readings import Reading

_OF_A_STUDENT = (MarkRow, DecisionRow, FloorRow, QueryRow, LinkRow, HeldAnswerRow, PhotoRow, MailRow)


def delete_rows_of(session: Session, student_rows: Collection[int]) -> None:
    for table in _OF_A_STUDENT:
        session.execute(delete(table).where(table.student_row.in_(student_rows)))


def erase_student(session: Session, student: StudentRow, page_numbers: Collection[int]) -> None:
    """With their own paper, and these scanned pages. A spare that they sat is left unused."""
    exam_id = student.exam_id
    theirs = _crops_among(session, MarkRow.student_row == student.id, PageRow.id.in_(page_numbers))
    events = set(session.scalars(select(MarkRow.event_id).where(MarkRow.student_row == student.id)))
    events |= set(session.scalars(select(DecisionRow.event_id).where(DecisionRow.student_row == student.id)))
    own_paper = select(PaperRow.id).where(PaperRow.exam_id == exam_id, PaperRow.student_id == student.student_id)
    delete_rows_of(session, [student.id])
    session.execute(delete(PageRow).where(PageRow.id.in_(page_numbers)))
    session.execute(delete(FormerPaperRow).where(FormerPaperRow.paper_id.in_(own_paper)))
    session.execute(delete(StudentRow).where(StudentRow.id == student.id))
    session.execute(delete(PaperRow).where(PaperRow.id.in_(own_paper)))
    # Two blank boxes may give the very same picture.
    of_exam = MarkRow.student_row.in_(select(StudentRow.id).where(StudentRow.exam_id == exam_id))
    others = _crops_among(session, of_exam, PageRow.exam_id == exam_id)
    session.execute(delete(CropRow).where(CropRow.exam_id == exam_id, CropRow.digest.in_(theirs - others)))
    _forget_sources(session, events)
    session.expire_all()


def _crops_among(session: Session, marks: ColumnElement[bool], pages: ColumnElement[bool]) -> set[str]:
    readings: list[Reading | None] = list(session.scalars(select(MarkRow.reading).where(marks)))
    for of_page in session.scalars(select(PageRow.readings).where(pages)):
        readings += (of_page or {}).values()
    return {digest for reading in readings if reading for digest in reading.crops}


def _forget_sources(session: Session, events: Iterable[int]) -> None:
    """A file that held only this student's answers may be named after them."""
    in_use = select(MarkRow.event_id).union(select(DecisionRow.event_id))
    names_a_file = EventRow.kind.not_in([EventKind.REGRADE, EventKind.REWORD])
    session.execute(
        update(EventRow).where(EventRow.id.in_(events), names_a_file, EventRow.id.not_in(in_use)).values(source="")
    )
