"""A student's result, as feedback prints it and `scores --format json` gives it."""

from dataclasses import dataclass

from item_bank.kinds.base import Status
from item_bank.wording.numbers import decimal_text


@dataclass(frozen=True)
class PartScore:
    typed: str
    status: Status
    points: float
    max: float
    note: str
    item: str
    part: str
    by_teacher: bool
    needs_review: bool


@dataclass(frozen=True)
class Score:
    student_id: str
    name: str
    paper: str
    total: float | None  # None for an absent student
    max: float
    grade: float | None  # on the exam's scale, if it has one
    final: bool  # no part waits for the teacher
    kept: float  # the points in the total that stop a regrade from lowering it
    parts: dict[str, PartScore]


def points_text(points: float | None, decimals: int = 4) -> str:
    return "" if points is None else decimal_text(round(points + 1e-11, decimals))
