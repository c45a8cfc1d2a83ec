"""Ids that a spreadsheet took for numbers or dates, and changed beyond repair."""

import re
from collections.abc import Collection
from enum import Enum, auto

from grader.values.submissions import Cell
from item_bank.messages import Message

_EXPONENT = re.compile(r"\d(?:[.,]\d+E[-+]?|E\+)\d+", re.IGNORECASE)  # 2.0271E+11, but not 12E345
_ERROR = re.compile(r"#{3,}|#[A-ZÑ¡¿/0]+[!?]|#N/[AD]")  # #####, #REF!
_DAY = r"(?:0?[1-9]|[12]\d|3[01])"  # 15
_MONTH = r"(?:jan|ene|feb|mar|apr|abr|may|jun|jul|aug|ago|sept?|oct|nov|dec|dic)\.?"  # ene.
_YEAR = r"(?:19|20)\d\d"  # 2027
_DATE = re.compile(  # 2027-01-15, 1/15/2027, 15-ene, Jan-27
    rf"(?:{_YEAR}[-/](?:0[1-9]|1[0-2])[-/]{_DAY}|{_DAY}/{_DAY}/(?:{_YEAR}|\d\d)|{_DAY}[-.]{_DAY}[-.]{_YEAR}"
    rf"|{_DAY}[-/ ]{_MONTH}(?:[-/ ]\d{{2,4}})?|{_MONTH}[-/ ]\d\d)(?:[ T]\d\d?:[\d:]+)?",
    re.IGNORECASE,
)
# A spreadsheet keeps 15 digits, and shows 6 once a number has 12.
_ROUNDED = re.compile(r"\d{15}0+|\d{6}0{6,}")  # 1234567890123450, 202712000000
_MOST_DIGITS_KEPT = 15
_FEWEST_TELLING_ZEROS = 2


class Damage(Enum):
    EXPONENT = auto()
    ERROR = auto()
    DATE = auto()
    LOST_DIGITS = auto()

    @property
    def message(self) -> Message:
        """What the spreadsheet did, as a clause with no full stop."""
        return {
            Damage.EXPONENT: Message("id_written_with_exponent"),
            Damage.ERROR: Message("id_shown_as_error"),
            Damage.DATE: Message("id_taken_for_date"),
            Damage.LOST_DIGITS: Message("id_lost_its_last_digits"),
        }[self]

    @property
    def is_certain(self) -> bool:
        """A real id may look like a date, or end in zeros."""
        return self in (Damage.EXPONENT, Damage.ERROR)


def damage_to(student_id: str) -> Damage | None:
    """What an id looks like on its own."""
    patterns = {Damage.EXPONENT: _EXPONENT, Damage.ERROR: _ERROR, Damage.DATE: _DATE, Damage.LOST_DIGITS: _ROUNDED}
    return next((damage for damage, pattern in patterns.items() if pattern.fullmatch(student_id)), None)


def damaged_among(ids: Collection[Cell]) -> dict[str, Damage]:
    """Those of a list's ids that are damaged. Where sound ids have the same shape, the likeness is chance."""
    suspects = {cell.text: damage for cell in ids if (damage := damage_to(cell.text))}
    sound_shapes = {_shape(cell.text) for cell in ids if cell.text not in suspects}
    damaged = {id: damage for id, damage in suspects.items() if damage.is_certain or _shape(id) not in sound_shapes}
    rounded = [id for id, damage in damaged.items() if damage is Damage.LOST_DIGITS]
    if sum(len(id) - len(id.rstrip("0")) for id in rounded) < _FEWEST_TELLING_ZEROS:
        damaged = {id: damage for id, damage in damaged.items() if id not in rounded}
    too_long = [cell.text for cell in ids if cell.is_number and len(cell.text) > _MOST_DIGITS_KEPT]
    return dict.fromkeys(too_long, Damage.LOST_DIGITS) | damaged


def _shape(student_id: str) -> str:
    """Such as `99-aaa` for `15-ene`."""
    return "".join(map(_kind_of_character, student_id))


def _kind_of_character(character: str) -> str:
    if character.isdigit():
        return "9"
    return "a" if character.isalpha() else character
