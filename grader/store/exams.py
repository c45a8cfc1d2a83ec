"""The exams of a course, within one transaction."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path

from sqlalchemy import delete, select
from sqlalchemy.orm import Session

from generator.papers.drawing import Holder
from generator.papers.records import Heading, Paper
from grader.store.database import transaction
from grader.store.erasing import delete_rows_of, erase_student
from grader.store.events import add_event, past_events
from grader.store.hand_ins import StoredHandIns
from grader.store.mails import StoredMails
from grader.store.models import (
    DecisionRow,
    EditionRow,
    EventRow,
    ExamRow,
    FormerPaperRow,
    MarkRow,
    PaperRow,
    StudentRow,
)
from grader.store.scans import StoredScans
from grader.store.scripts import latest_marks, read_scripts, rulings_of, student_of
from grader.store.versions import Version, marked_since, version_of
from grader.values.events import Event, EventKind, PastEvent
from grader.values.issued import IssuedExam
from grader.values.marks import Ruling, Script
from grader.values.students import Student
from grader.values.submissions import Cell
from item_bank.files.editions import Edition

_ANSWERING = (EventKind.GRADE, EventKind.TYPE, EventKind.HAND_IN, EventKind.OVERRIDE)


class StoredExam:
    def __init__(self, session: Session, row: ExamRow) -> None:
        self._session = session
        self._row = row
        self.scans = StoredScans(session, row.id)
        self.hand_ins = StoredHandIns(session, row.id)
        self.mails = StoredMails(session, row.id)
        # One use case asks for the same few students several times, and a paper is slow to decode.
        self._students_by_ids: dict[frozenset[str], Sequence[StudentRow]] = {}
        self._papers_by_ids: dict[frozenset[int | None], Sequence[PaperRow]] = {}

    def issued(self, only: Collection[str] | None = None) -> IssuedExam:
        """With the ids of `only` some students, it holds just those and the papers that count for them."""
        row = self._row
        kinds = set(self._session.scalars(select(EventRow.kind).where(EventRow.exam_id == row.id).distinct()))
        return IssuedExam(
            id=row.id,
            heading=row.heading,
            source_digest=row.source_digest,
            rulings=rulings_of(row),
            papers={Holder(paper.student_id, paper.spare): paper.record for paper in self._papers(only)},
            students=tuple(self.students(only)),
            editions=self.editions(),
            worded_otherwise=frozenset(kept.item for kept in row.editions if not kept.is_worded_as_printed),
            is_regraded=EventKind.REGRADE in kinds,
            has_answers=not kinds.isdisjoint(_ANSWERING) or bool(self.hand_ins.uncollected_ids()),
        )

    def heading(self) -> Heading:
        return self._row.heading

    @property
    def source_digest(self) -> str:
        return self._row.source_digest

    @property
    def address(self) -> str:
        return self._row.address

    @address.setter
    def address(self, address: str) -> None:
        self._row.address = address

    @property
    def is_released(self) -> bool:
        return self._row.released_at is not None

    @property
    def takes_queries(self) -> bool:
        return self._row.takes_queries

    def release(self, at: datetime | None, takes_queries: bool = False) -> None:
        """None withdraws the marks again."""
        self._row.released_at = at and at.replace(tzinfo=None)
        self._row.takes_queries = takes_queries

    def paper(self, code: str) -> Paper:
        return self._session.scalars(
            select(PaperRow.record).where(PaperRow.exam_id == self._row.id, PaperRow.code == code)
        ).one()

    def own_code(self, student_id: str) -> str | None:
        """Of the paper that was drawn for the student, whichever they sat."""
        return self._session.scalar(
            select(PaperRow.code).where(PaperRow.exam_id == self._row.id, PaperRow.student_id == student_id)
        )

    def erase(self, student_id: str, page_numbers: Collection[int]) -> None:
        erase_student(self._session, self._students([student_id])[0], page_numbers)

    def version(self) -> Version:
        return version_of(self._session, self._row)

    def marked_since(self, version: Version) -> list[str]:
        return marked_since(self._session, self._row, version)

    def editions(self) -> dict[str, Edition]:
        return {kept.item: kept.edition for kept in self._row.editions}

    def students(self, only: Collection[str] | None = None) -> list[Student]:
        """Without reading their papers, which is the slow part of an exam."""
        students = self._students(only)
        theirs = select(PaperRow.id, PaperRow.code).where(PaperRow.id.in_([row.paper_id for row in students]))
        codes: dict[int | None, str] = {row.id: row.code for row in self._session.execute(theirs)}
        return [student_of(row, codes.get(row.paper_id)) for row in students]

    def marked_ids(self) -> set[str]:
        """Of the students for whom an answer or the teacher's points have ever been stored."""
        rows = set(self._session.scalars(select(MarkRow.student_row).union(select(DecisionRow.student_row))))
        marked = {student.student_id for student in self._row.students if student.id in rows}
        return marked | self.hand_ins.uncollected_ids()

    def cells(self) -> dict[str, dict[str, Cell]]:
        """The answers by student id and label, on the paper that counts for each student."""
        marks = latest_marks(self._session, StudentRow.exam_id == self._row.id)
        return {
            row.student_id: {label: mark.cell for label, mark in marks[row.id].items()} for row in self._row.students
        }

    def scripts(self, only: Collection[str] | None = None) -> list[Script]:
        """Of every student who has a paper, or of `only` those with these ids."""
        papers = {paper.id: paper.record for paper in self._papers(only)}
        sitters = [(row, papers[row.paper_id]) for row in self._students(only) if row.paper_id]
        return read_scripts(self._session, self._row, sitters)

    def script(self, student: Student) -> Script:
        return self.scripts(only=[student.student_id])[0]

    def events(self, student: Student) -> list[PastEvent]:
        return past_events(self._session, self._row, self._students([student.student_id])[0])

    def add_event(self, event: Event) -> None:
        add_event(
            self._session,
            self._row,
            event,
            self._students({*event.marks, *event.decisions, *event.floors, *event.queries}),
        )

    def add_papers(self, papers: Mapping[Holder, Paper]) -> None:
        for holder, paper in papers.items():
            row = PaperRow(code=paper.code, student_id=holder.student_id, spare=holder.spare, record=paper)
            self._row.papers.append(row)
        self._session.flush()

    def save_students(self, students: Iterable[Student]) -> None:
        """Adds those who are new, and brings the others up to date."""
        rows = {row.student_id: row for row in self._row.students}
        papers = {row.code: row for row in self._row.papers}
        for student in students:
            row = rows.get(student.student_id)
            if row is None:
                row = StudentRow(student_id=student.student_id)
                self._row.students.append(row)
            row.name = student.name
            row.email = student.email
            row.columns = dict(student.columns)
            row.arrangements = student.arrangements
            row.paper = papers[student.paper] if student.paper else None
        self._session.flush()
        self._students_by_ids.clear()

    def save_settings(self, heading: Heading, rulings: Mapping[str, Ruling]) -> None:
        self._row.heading = heading
        self._row.rulings = {address: ruling.value for address, ruling in rulings.items()}

    def save_editions(self, editions: Iterable[Edition], digest: str, worded_otherwise: Collection[str] = ()) -> None:
        """Records the files that give the exam's keys from now on. `digest` covers them and the exam file."""
        rows = {row.item: row for row in self._row.editions}
        kept = []
        for edition in editions:
            row = rows.get(edition.item_id) or EditionRow(item=edition.item_id)
            row.edition = edition
            row.is_worded_as_printed = edition.item_id not in worded_otherwise
            kept.append(row)
        self._row.editions = kept
        self._row.source_digest = digest

    def withdraw(self) -> None:
        """Deletes an exam that has no answers."""
        event_ids = [event.id for event in self._row.events]
        self._session.execute(delete(FormerPaperRow).where(FormerPaperRow.event_id.in_(event_ids)))
        delete_rows_of(self._session, [student.id for student in self._row.students])
        self.scans.delete()
        self._session.delete(self._row)
        self._session.flush()

    def other_headings(self) -> dict[str, Heading]:
        """Of the course's other exams, by id."""
        others = self._session.scalars(select(ExamRow).where(ExamRow.id != self._row.id))
        return {row.id: row.heading for row in others}

    def other_titles(self) -> list[str]:
        return [heading.title or id for id, heading in self.other_headings().items()]

    def _students(self, only: Collection[str] | None) -> Sequence[StudentRow]:
        if only is None:
            return self._row.students
        ids = frozenset(only)
        if ids not in self._students_by_ids:
            is_theirs = (StudentRow.exam_id == self._row.id) & StudentRow.student_id.in_(ids)
            theirs = select(StudentRow).where(is_theirs).order_by(StudentRow.id)
            self._students_by_ids[ids] = self._session.scalars(theirs).all()
        return self._students_by_ids[ids]

    def _papers(self, only: Collection[str] | None) -> Sequence[PaperRow]:
        if only is None:
            return self._row.papers
        ids = frozenset(row.paper_id for row in self._students(only))
        if ids not in self._papers_by_ids:
            self._papers_by_ids[ids] = self._session.scalars(select(PaperRow).where(PaperRow.id.in_(ids))).all()
        return self._papers_by_ids[ids]


class StoredCourse:
    def __init__(self, session: Session) -> None:
        self._session = session

    def exam(self, exam_id: str) -> StoredExam | None:
        row = self._session.get(ExamRow, exam_id)
        return StoredExam(self._session, row) if row else None

    def exam_ids(self) -> set[str]:
        return set(self._session.scalars(select(ExamRow.id)))

    def add_exam(self, exam_id: str, heading: Heading) -> StoredExam:
        row = ExamRow(id=exam_id, heading=heading, source_digest="", rulings={})
        self._session.add(row)
        return StoredExam(self._session, row)


@contextmanager
def open_course(path: Path, writing: bool, create: bool = False) -> Iterator[StoredCourse]:
    """What the block adds or saves is kept only if `writing`, and only if the block ends well."""
    with transaction(path, writing, create) as session:
        yield StoredCourse(session)
