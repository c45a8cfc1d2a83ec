"""Cells, rows and grids, whatever kind of file they came from."""

import re
from dataclasses import dataclass

from grader.values.submissions import Cell
from item_bank.errors import InputError
from item_bank.messages import Place

MAX_ROWS = 200_000
MAX_COLUMNS = 2_000
MAX_CELLS = 5_000_000

# What stands in a workbook's cell that is not empty, but has no value to give.
UNCALCULATED = "#UNCALCULATED!"
ERROR = "#ERROR!"

_INVISIBLE = str.maketrans("", "", "\u200b\u200e\u200f\u202a\u202c\u2060\ufeff")


@dataclass(frozen=True, slots=True)
class Row:
    place: Place
    cells: tuple[Cell, ...]

    def __getitem__(self, column: int | None) -> Cell:
        return self.cells[column] if column is not None and column < len(self.cells) else Cell()

    @property
    def has_text(self) -> bool:
        return any(cell.text for cell in self.cells)


@dataclass(frozen=True)
class Grid:
    rows: list[Row]  # without the empty ones
    separator: str | None = None
    sheet: str | None = None
    fault: InputError | None = None  # matters only if this grid is the one meant


def clean(text: str) -> str:
    """Also undoes the two ways in which exports keep a cell as text: `="0429"` and `'=x`."""
    text = text.translate(_INVISIBLE).strip()
    if kept := re.fullmatch(r'="([^"]*)"|\'(\'*[-+=@].*|\d+)', text, re.DOTALL):
        return kept[1] or kept[2] or ""
    return text


def too_large(file: str) -> InputError:
    limit = f"{MAX_ROWS} rows, {MAX_COLUMNS} columns or {MAX_CELLS} cells"
    return InputError(f"a sheet is over the limit of {limit}. Is there a stray value far down it?", Place(file))
