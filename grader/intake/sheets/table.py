"""A table: its header, its rows, and the column taken for each role."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from grader.intake.sheets.cells import Grid, Row
from grader.intake.sheets.headers import header_words
from grader.notices import Notices, listing
from grader.values.submissions import Cell
from item_bank.messages import Place


@dataclass(frozen=True)
class Table:
    grid: Grid
    header: Row
    rows: list[Row]
    columns: dict[str, int]  # by role or part label
    rivals: list[tuple[str, int]]  # columns with as good a claim to a role as the one taken

    def text(self, row: Row, role: str) -> str:
        return row[self.columns.get(role)].text

    def sound_rows(self, notices: Notices) -> Iterator[Row]:
        """Leaves out a row with more cells than the header, since its columns may have shifted."""
        # Some programs end every row, but not the header, with a separator.
        width = max(len(self.header.cells), min(len(row.cells) for row in self.rows) if len(self.rows) > 1 else 0)
        for row in self.rows:
            if self.grid.separator and self._has_shifted(row, width):
                cause = (
                    "this row has more cells than the header, so it was left out. "
                    f"A value with a '{self.grid.separator}' in it, such as a decimal comma, needs \"quotes\"."
                )
                notices.problem(cause, row.place)
            elif row.cells != self.header.cells:
                yield row

    def _has_shifted(self, row: Row, width: int) -> bool:
        if any(cell.text for cell in row.cells[len(self.header.cells) :]):
            return True
        has_halves = any(split_decimal(*pair) for pair in pairwise(row.cells[1:]))
        return len(row.cells) > width and self.grid.separator == "," and has_halves

    def describe(self, notices: Notices) -> None:
        taken = [
            role
            if header_words(self.header[column].text) == header_words(role)
            else f"{self.name_of(column)} as {role}"
            for role, column in sorted(self.columns.items(), key=lambda entry: entry[1])
        ]
        ignored = [
            self.name_of(column)
            for column in range(max(len(row.cells) for row in (self.header, *self.rows)))
            if column not in self.columns.values() and any(row[column].text for row in (self.header, *self.rows))
        ]
        text = f"columns read: {listing(taken, 60)}." + (f" Ignored: {listing(ignored)}." if ignored else "")
        notices.notice(text, Place(self.header.place.file))

    def name_of(self, column: int) -> str:
        header = " ".join(self.header[column].text.split())
        return f"'{header if len(header) <= 40 else header[:39] + '…'}'" if header else f"column {column + 1}"


def split_decimal(before: Cell, after: Cell) -> bool:
    """Whether two cells could be the halves of a number cut at its decimal comma."""
    return bool(re.fullmatch(r"[-+−]?[\d.]+", before.text) and re.match(r"\d+(?![\d.,])", after.text))
