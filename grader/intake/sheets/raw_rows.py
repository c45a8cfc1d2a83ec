"""A file's rows as they stand, before any header is known, whatever kind of file they came from."""

import re
from dataclasses import dataclass

from grader.values.submissions import Cell
from item_bank.errors import InputError
from item_bank.messages import Message, Place

MAX_ROWS = 200_000
MAX_COLUMNS = 2_000
MAX_CELLS = 5_000_000
MOST_TITLE_ROWS = 30

# What stands in a workbook's cell that is not empty, but has no value to give.
UNCALCULATED = "#UNCALCULATED!"
ERROR = "#ERROR!"

_INVISIBLE = str.maketrans("", "", "\u200b\u200e\u200f\u202a\u202c\u2060\ufeff")
_KEPT_AS_TEXT = re.compile(r'="([^"]*)"|\'(\'*[-+=@].*|\d+)', re.DOTALL)  # ="0429", '=x, '0429


@dataclass(frozen=True, slots=True)
class Row:
    place: Place
    cells: tuple[Cell, ...]

    def __getitem__(self, column: int | None) -> Cell:
        return self.cells[column] if column is not None and column < len(self.cells) else Cell()

    @property
    def has_text(self) -> bool:
        return any(cell.text for cell in self.cells)

    @property
    def texts(self) -> list[str]:
        """Those of the cells that are not empty."""
        return [cell.text for cell in self.cells if cell.text]


@dataclass(frozen=True)
class RawSheet:
    """A worksheet, or a text file as read with one separator."""

    rows: list[Row]  # without the empty ones
    separator: str | None = None
    name: str | None = None
    fault: InputError | None = None  # matters only if this sheet is the one meant


def clean(text: str) -> str:
    """Also undoes the two ways in which exports keep a cell as text: `="0429"` and `'=x`."""
    text = text.translate(_INVISIBLE).strip()
    if kept := _KEPT_AS_TEXT.fullmatch(text):
        return kept[1] or kept[2] or ""
    return text


def too_large(file: str) -> InputError:
    cause = Message("sheet_too_large", rows=MAX_ROWS, columns=MAX_COLUMNS, cells=MAX_CELLS)
    return InputError(cause, Place(file))
