"""The tables of the practice database, as release 0.1 made them. Times are seconds since 1970."""

from sqlalchemy import REAL, Text
from sqlalchemy.orm import DeclarativeBase, Mapped, mapped_column, registry

VERSION = 1  # of these tables, kept in the file as its `user_version`


class Base(DeclarativeBase):
    registry = registry(type_annotation_map={str: Text, float: REAL})


class WorkRow(Base):
    """Where a student stands with one problem."""

    __tablename__ = "work"

    learner: Mapped[str] = mapped_column(primary_key=True)
    item: Mapped[str] = mapped_column(primary_key=True)
    seed: Mapped[str] = mapped_column(primary_key=True)
    state: Mapped[str]  # a `Work`, as JSON
    score: Mapped[float | None]  # None before any attempt
    at: Mapped[float]


class AttemptRow(Base):
    """An answer that was marked. Rows are only ever added."""

    __tablename__ = "attempts"

    id: Mapped[int] = mapped_column(primary_key=True)
    learner: Mapped[str]
    item: Mapped[str]
    seed: Mapped[str]
    part: Mapped[str]
    typed: Mapped[str]
    status: Mapped[str]
    share: Mapped[float]
    cause: Mapped[str]
    note: Mapped[str]
    is_first: Mapped[int]
    at: Mapped[float]
