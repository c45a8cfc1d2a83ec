"""How an answer is read, and what it earns."""

from dataclasses import dataclass
from enum import StrEnum

from item_bank.typed.decimal_marks import DecimalMark
from item_bank.typed.notes import Note


class Status(StrEnum):
    CORRECT = "correct"
    FOLLOW_THROUGH = "follow_through"
    PARTIAL = "partial"
    WRONG = "wrong"
    BLANK = "blank"
    UNREADABLE = "unreadable"
    AMBIGUOUS = "ambiguous"
    PENDING = "pending"

    @property
    def needs_teacher(self) -> bool:
        return self in (Status.UNREADABLE, Status.AMBIGUOUS, Status.PENDING)


@dataclass(frozen=True, slots=True)
class Verdict:
    status: Status
    share: float = 0.0  # of the part's points
    note: Note | None = None
    cause: str = ""  # what a wrong answer was diagnosed as


RIGHT = Verdict(Status.CORRECT, 1.0)


@dataclass(frozen=True)
class Rules:
    decimal_mark: DecimalMark = "."
    from_number_cell: bool = False  # a workbook held a number, not a text
    require_units: bool = False
    penalty: float = 0.0
