"""The tables, but for those of `online_models.py`. Every change here needs a migration in `alembic/versions`."""

import datetime
from typing import Any, Generic, TypeVar

from pydantic import TypeAdapter
from sqlalchemy import JSON, Dialect, Double, ForeignKey, MetaData, Text, TypeDecorator, UniqueConstraint
from sqlalchemy.orm import DeclarativeBase, Mapped, mapped_column, relationship

from generator.papers.arrangements import Arrangements
from generator.papers.records import Heading, Paper
from grader.values.readings import Reading
from item_bank.files.editions import Edition

R = TypeVar("R")


class _Frozen(TypeDecorator[R], Generic[R]):
    """A record, stored as JSON text."""

    impl = Text
    cache_ok = True

    def __init__(self, record_class: type[R]) -> None:
        super().__init__()
        self.record_class = record_class
        self._adapter = TypeAdapter(record_class)

    def process_bind_param(self, value: R | None, dialect: Dialect) -> str | None:
        return self._adapter.dump_json(value).decode() if value else None

    def process_result_value(self, value: Any, dialect: Dialect) -> R | None:
        return self._adapter.validate_json(value) if value else None


def _utc_now() -> datetime.datetime:
    return datetime.datetime.now(datetime.UTC).replace(tzinfo=None, microsecond=0)


class Base(DeclarativeBase):
    # SQLite can alter a constraint in a migration only if it has a name.
    metadata = MetaData(
        naming_convention={
            "pk": "pk_%(table_name)s",
            "fk": "fk_%(table_name)s_%(column_0_name)s",
            "uq": "uq_%(table_name)s_%(column_0_N_name)s",
            "ix": "ix_%(table_name)s_%(column_0_name)s",
        }
    )


class ExamRow(Base):
    __tablename__ = "exams"

    id: Mapped[str] = mapped_column(primary_key=True)
    heading: Mapped[Heading] = mapped_column(_Frozen(Heading))
    source_digest: Mapped[str]
    rulings: Mapped[dict[str, str]] = mapped_column(JSON)  # the address of a part, and `void` or `credited`
    address: Mapped[str] = mapped_column(server_default="")  # of the site that students' links lead to
    released_at: Mapped[datetime.datetime | None]
    takes_queries: Mapped[bool] = mapped_column(server_default="0")

    papers: Mapped[list["PaperRow"]] = relationship(cascade="all, delete-orphan", order_by="PaperRow.id")
    students: Mapped[list["StudentRow"]] = relationship(cascade="all, delete-orphan", order_by="StudentRow.id")
    events: Mapped[list["EventRow"]] = relationship(cascade="all, delete-orphan", order_by="EventRow.id")
    editions: Mapped[list["EditionRow"]] = relationship(cascade="all, delete-orphan")


class EditionRow(Base):
    """The files of an item that give an exam's keys. An exam of release 0.1 has none until it is next generated."""

    __tablename__ = "editions"

    exam_id: Mapped[str] = mapped_column(ForeignKey("exams.id"), primary_key=True)
    item: Mapped[str] = mapped_column(primary_key=True)
    edition: Mapped[Edition] = mapped_column(_Frozen(Edition))
    is_worded_as_printed: Mapped[bool]  # a regrade takes an edition's keys, and not its wording


class PaperRow(Base):
    """Drawn for a student id, or as the spare of some number."""

    __tablename__ = "papers"
    __table_args__ = (UniqueConstraint("exam_id", "code"), UniqueConstraint("exam_id", "student_id"))

    id: Mapped[int] = mapped_column(primary_key=True)
    exam_id: Mapped[str] = mapped_column(ForeignKey("exams.id"))
    code: Mapped[str]
    student_id: Mapped[str | None]
    spare: Mapped[int | None]
    record: Mapped[Paper] = mapped_column(_Frozen(Paper))
    issued_at: Mapped[datetime.datetime] = mapped_column(default=_utc_now)


class StudentRow(Base):
    """A student of one exam. `paper` is the one that counts for them: their own, or a spare."""

    __tablename__ = "students"
    __table_args__ = (UniqueConstraint("exam_id", "student_id"),)

    id: Mapped[int] = mapped_column(primary_key=True)
    exam_id: Mapped[str] = mapped_column(ForeignKey("exams.id"))
    student_id: Mapped[str]
    name: Mapped[str]
    email: Mapped[str]
    columns: Mapped[dict[str, str]] = mapped_column(JSON)
    paper_id: Mapped[int | None] = mapped_column(ForeignKey("papers.id"))
    extra_minutes: Mapped[int] = mapped_column(server_default="0")
    arrangements: Mapped[Arrangements | None] = mapped_column(_Frozen(Arrangements))

    paper: Mapped[PaperRow | None] = relationship()


class EventRow(Base):
    """One command that changed marks or papers."""

    __tablename__ = "events"

    id: Mapped[int] = mapped_column(primary_key=True)
    exam_id: Mapped[str] = mapped_column(ForeignKey("exams.id"))
    kind: Mapped[str]
    source: Mapped[str]
    at: Mapped[datetime.datetime] = mapped_column(default=_utc_now)


class _OnAnswer(Base):
    """What an event said of one student's answer to one part."""

    __abstract__ = True

    id: Mapped[int] = mapped_column(primary_key=True)
    event_id: Mapped[int] = mapped_column(ForeignKey("events.id"))
    student_row: Mapped[int] = mapped_column(ForeignKey("students.id"), index=True)
    paper_id: Mapped[int] = mapped_column(ForeignKey("papers.id"))
    label: Mapped[str]
    typed: Mapped[str]


class MarkRow(_OnAnswer):
    """Rows are only ever added. The latest for a student, paper and label counts; the rest are history."""

    __tablename__ = "marks"

    is_number: Mapped[bool]
    uncut: Mapped[str]
    status: Mapped[str]
    points: Mapped[float] = mapped_column(Double)
    note: Mapped[str]
    cause: Mapped[str]
    reading: Mapped[Reading | None] = mapped_column(_Frozen(Reading))


class DecisionRow(_OnAnswer):
    """Points that the teacher gave, and what they saw. Rows are only added; one with no points withdraws the last."""

    __tablename__ = "decisions"

    key: Mapped[str]
    automatic_share: Mapped[float] = mapped_column(Double)
    points: Mapped[float | None] = mapped_column(Double)
    out_of: Mapped[float] = mapped_column(Double)
    reason: Mapped[str]
    ink: Mapped[str] = mapped_column(server_default="")


class FloorRow(_OnAnswer):
    """Points that a regrade took from the answer `typed`, and that its student keeps."""

    __tablename__ = "floors"

    points: Mapped[float] = mapped_column(Double)
    up_to: Mapped[float] = mapped_column(Double)
    out_of: Mapped[float] = mapped_column(Double)


class QueryRow(_OnAnswer):
    __tablename__ = "queries"

    text: Mapped[str]


class FormerPaperRow(Base):
    """A paper as it stood until a regrade, or until it was reworded."""

    __tablename__ = "former_papers"

    id: Mapped[int] = mapped_column(primary_key=True)
    event_id: Mapped[int] = mapped_column(ForeignKey("events.id"))
    paper_id: Mapped[int] = mapped_column(ForeignKey("papers.id"), index=True)
    record: Mapped[Paper] = mapped_column(_Frozen(Paper))


class PageRow(Base):
    """A scanned page of an answer sheet."""

    __tablename__ = "pages"
    __table_args__ = (UniqueConstraint("exam_id", "digest"),)

    id: Mapped[int] = mapped_column(primary_key=True)
    exam_id: Mapped[str] = mapped_column(ForeignKey("exams.id"))
    digest: Mapped[str]
    file: Mapped[str]
    file_page: Mapped[int | None]
    paper: Mapped[str | None]
    page: Mapped[int]
    has_codes: Mapped[bool]
    is_counted: Mapped[bool]
    is_set_aside: Mapped[bool]
    readings: Mapped[dict[str, Reading] | None] = mapped_column(_Frozen(dict[str, Reading]))
    picture: Mapped[bytes | None] = mapped_column(deferred=True)


class CropRow(Base):
    """The picture of one answer. Readings name it by its digest."""

    __tablename__ = "crops"

    exam_id: Mapped[str] = mapped_column(ForeignKey("exams.id"), primary_key=True)
    digest: Mapped[str] = mapped_column(primary_key=True)
    width: Mapped[float] = mapped_column(Double)
    jpeg: Mapped[bytes]
