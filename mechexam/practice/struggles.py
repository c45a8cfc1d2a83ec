"""Where a class goes wrong in practice."""

from dataclasses import dataclass
from pathlib import Path

from sqlalchemy import Connection, func, select

from item_bank.errors import InputError
from item_bank.messages import Message, Place
from mechexam.practice.models import AttemptRow
from mechexam.practice.progress import Progress

_MOST_MISTAKES_OF_A_PART = 3
_STUDENTS = func.count(AttemptRow.learner.distinct())


@dataclass(frozen=True)
class PartResult:
    """How the first attempts at a part went."""

    item: str
    part: str
    students: int
    tries: int
    right: float  # from 0 to 1


@dataclass(frozen=True)
class Mistake:
    item: str
    part: str
    students: int
    note: str  # as one of them read it


@dataclass(frozen=True)
class Struggles:
    parts: tuple[PartResult, ...]  # the least often right first
    mistakes: tuple[Mistake, ...]  # the commonest first, and only a few of each part


def find_struggles(database: Path) -> Struggles:
    if not database.is_file():
        raise InputError(Message("no_practice_database"), Place(str(database)))
    with Progress(database).transaction(writing=False) as connection:
        parts = _part_results(connection)
        mistakes = _mistakes(connection)
    commonest: list[Mistake] = []
    for result in parts:
        of_part = [each for each in mistakes if (each.item, each.part) == (result.item, result.part)]
        commonest += of_part[:_MOST_MISTAKES_OF_A_PART]
    commonest.sort(key=lambda mistake: -mistake.students)
    return Struggles(tuple(parts), tuple(commonest))


def _part_results(connection: Connection) -> list[PartResult]:
    tries = func.count()
    right = func.avg(AttemptRow.share == 1)
    query = (
        select(AttemptRow.item, AttemptRow.part, _STUDENTS, tries, right)
        .where(AttemptRow.is_first == 1)
        .group_by(AttemptRow.item, AttemptRow.part)
        .order_by(right, tries.desc())
    )
    return [PartResult(*row) for row in connection.execute(query)]


def _mistakes(connection: Connection) -> list[Mistake]:
    """Of all attempts, the commonest first."""
    query = (
        select(AttemptRow.item, AttemptRow.part, _STUDENTS, func.min(AttemptRow.note))
        .where(AttemptRow.cause != "")
        .group_by(AttemptRow.item, AttemptRow.part, AttemptRow.cause)
        .order_by(_STUDENTS.desc())
    )
    return [Mistake(*row) for row in connection.execute(query)]
