"""The table in a file: its header, and the column taken for each role. Rosters and answers share it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from pathlib import Path

from grader.messages import Messages, listing
from grader.sheets.cells import Cell, Grid, Row
from grader.sheets.columns import IDENTIFYING, Wanted, columns_by_content, columns_by_header, columns_named
from grader.sheets.grids import read_grids
from grader.sheets.headers import header_words
from item_bank.errors import InputError, Place

_MOST_ROWS_ABOVE_HEADER = 30


@dataclass(frozen=True)
class Table:
    grid: Grid
    header: Row
    rows: list[Row]
    columns: dict[str, int]  # by role or part label
    rivals: list[tuple[str, int]]  # columns with as good a claim to a role as the one taken

    def text(self, row: Row, role: str) -> str:
        return row[self.columns.get(role)].text

    def sound_rows(self, messages: Messages) -> Iterator[Row]:
        """Leaves out a row with more cells than the header, since its columns may have shifted."""
        # Some programs end every row, but not the header, with a separator.
        width = max(len(self.header.cells), min(len(row.cells) for row in self.rows) if len(self.rows) > 1 else 0)
        for row in self.rows:
            if self.grid.separator and self._has_shifted(row, width):
                cause = (
                    "this row has more cells than the header, so it was left out. "
                    f"A value with a '{self.grid.separator}' in it, such as a decimal comma, needs \"quotes\"."
                )
                messages.problem(cause, row.place)
            elif row.cells != self.header.cells:
                yield row

    def _has_shifted(self, row: Row, width: int) -> bool:
        if any(cell.text for cell in row.cells[len(self.header.cells) :]):
            return True
        has_halves = any(split_decimal(*pair) for pair in pairwise(row.cells[1:]))
        return len(row.cells) > width and self.grid.separator == "," and has_halves

    def describe(self, messages: Messages) -> None:
        taken = [
            role if header_words(self.header[column].text) == header_words(role) else f"{self._name(column)} as {role}"
            for role, column in sorted(self.columns.items(), key=lambda entry: entry[1])
        ]
        ignored = [
            self._name(column)
            for column in range(max(len(row.cells) for row in (self.header, *self.rows)))
            if column not in self.columns.values() and any(row[column].text for row in (self.header, *self.rows))
        ]
        text = f"columns read: {listing(taken, 60)}." + (f" Ignored: {listing(ignored)}." if ignored else "")
        messages.notice(text, Place(self.header.place.file))

    def _name(self, column: int) -> str:
        header = " ".join(self.header[column].text.split())
        return f"'{header if len(header) <= 40 else header[:39] + '…'}'" if header else f"column {column + 1}"


def split_decimal(before: Cell, after: Cell) -> bool:
    """Whether two cells could be the halves of a number cut at its decimal comma."""
    return bool(re.fullmatch(r"[-+−]?[\d.]+", before.text) and re.match(r"\d+(?![\d.,])", after.text))


def read_table(path: Path, wanted: Wanted, messages: Messages) -> Table:
    grids = read_grids(path, messages)
    tables = [table for grid in grids if (table := _table_in(grid, wanted))]
    if not tables and wanted.may_lack_header and not wanted.by_hand:
        tables = list(filter(None, map(_headless_table_in, grids)))
    if not tables:
        raise _no_header(path, grids)
    tables = [table for table in tables if table.rows or table.grid.fault] or tables
    best = max(tables, key=lambda table: len(table.columns))
    if best.grid.fault:
        raise best.grid.fault
    for name in wanted.by_hand:
        if not columns_named(best.header, name):
            raise InputError(f"--column names '{name}', but there is no such column.", best.header.place)
    if best.rivals:
        role, column = best.rivals[0]
        cause = f"columns {best.columns[role] + 1} and {column + 1} both look like {role}."
        raise InputError(f'{cause} Choose one, as in --column "#{column + 1}={role}".', best.header.place)
    sheets = [f"'{table.grid.sheet}'" for table in tables if len(table.columns) == len(best.columns)]
    if best.grid.sheet and len(sheets) > 1:
        raise InputError(f"the sheets {listing(sheets)} all hold such a table. Keep one.", Place(str(path)))
    if best.grid.sheet and sum(bool(grid.rows) for grid in grids) > 1:
        messages.notice(f"only the sheet '{best.grid.sheet}' was read.", Place(str(path)))
    return best


def _no_header(path: Path, grids: list[Grid]) -> InputError:
    grid = max(grids, key=lambda grid: len(grid.rows[0].cells) if grid.rows else 0, default=Grid([]))
    if not grid.rows:
        return grid.fault or InputError("the file is empty.", Place(str(path)))
    found = listing([f"'{cell.text[:30]}'" for cell in grid.rows[0].cells if cell.text], 6)
    cause = f"no column says who the student is. Head one 'student_id', or name it with --column. This row has {found}."
    return InputError(cause, grid.rows[0].place)


def _table_in(grid: Grid, wanted: Wanted) -> Table | None:
    tables = []
    # A column's number fits any row, so it cannot show which row is the header.
    by_words = replace(wanted, by_hand={name: role for name, role in wanted.by_hand.items() if name[0] != "#"})
    for index, row in enumerate(grid.rows[:_MOST_ROWS_ABOVE_HEADER]):
        columns, rivals = columns_by_header(row, wanted)
        if columns.keys() & IDENTIFYING and columns_by_header(row, by_words)[0]:
            tables.append(Table(grid, row, grid.rows[index + 1 :], columns, rivals))
    return max(tables, key=lambda table: len(table.columns), default=None)


def _headless_table_in(grid: Grid) -> Table | None:
    columns = columns_by_content(grid.rows) if grid.rows else {}
    if not columns:
        return None
    return Table(grid, Row(grid.rows[0].place, (Cell(),) * len(grid.rows[0].cells)), grid.rows, columns, [])
