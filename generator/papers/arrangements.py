"""Where a student sits, and how their paper is printed. The database stores these as JSON, so they are a format."""

import re
from dataclasses import dataclass

from item_bank.texts.authored import Language
from item_bank.texts.folding import folded

_DIGITS = re.compile(r"(\d{1,9})")  # the 12 of B12


@dataclass(frozen=True, slots=True, kw_only=True)
class Arrangements:
    group: str = ""
    room: str = ""
    seat: str = ""
    language: Language | None = None  # None for the exam's
    large_print: bool = False
    screen_reader: bool = False
    surname: str = ""  # if the roster had it apart, for lists in name order

    @property
    def place(self) -> str:
        """Each group has a room to itself, unless the roster names rooms."""
        return self.room or self.group

    @property
    def groups(self) -> list[str]:
        """Moodle lists all of a student's groups in one cell."""
        return list(filter(None, map(str.strip, (self.group or self.room).split(","))))

    def is_in(self, group: str) -> bool:
        """A room counts as a group too."""
        return folded(group.strip()) in [folded(each) for each in (*self.groups, self.group, self.room) if each]


def natural_order(text: str) -> list[str]:
    """A sort key, by which B2 comes before B10, and Álvarez before Bravo."""
    return [piece.zfill(9) if piece.isdecimal() else piece for piece in _DIGITS.split(folded(text))]
