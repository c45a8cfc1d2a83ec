"""The tables of links, hand-ins and mail. Every change here needs a migration in `alembic/versions`."""

import datetime

from sqlalchemy import Double, ForeignKey, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column

from grader.store.models import Base


class _OfStudent(Base):
    __abstract__ = True

    id: Mapped[int] = mapped_column(primary_key=True)
    student_row: Mapped[int] = mapped_column(ForeignKey("students.id"), index=True)


class LinkRow(_OfStudent):
    """A student's latest is the one that counts."""

    __tablename__ = "links"
    __table_args__ = (UniqueConstraint("token"),)

    token: Mapped[str]
    is_revoked: Mapped[bool]


class HeldAnswerRow(_OfStudent):
    """What stands in one box of a student's page. It becomes a mark when it is collected."""

    __tablename__ = "held_answers"
    __table_args__ = (UniqueConstraint("student_row", "paper_id", "label"),)

    paper_id: Mapped[int] = mapped_column(ForeignKey("papers.id"))
    label: Mapped[str]
    typed: Mapped[str]
    page: Mapped[str]
    turn: Mapped[int]
    at: Mapped[datetime.datetime]
    is_collected: Mapped[bool]


class PhotoRow(_OfStudent):
    __tablename__ = "photos"

    paper_id: Mapped[int] = mapped_column(ForeignKey("papers.id"))
    label: Mapped[str]
    digest: Mapped[str]
    width: Mapped[float] = mapped_column(Double)
    jpeg: Mapped[bytes] = mapped_column(deferred=True)


class MailRow(_OfStudent):
    """Written just before a message leaves, and confirmed once the server has taken it."""

    __tablename__ = "mails"
    __table_args__ = (UniqueConstraint("student_row", "kind", "digest"),)

    kind: Mapped[str]
    digest: Mapped[str]  # of what it says, and to whom
    address: Mapped[str]
    is_confirmed: Mapped[bool]
    at: Mapped[datetime.datetime]
