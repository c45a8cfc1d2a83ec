"""The table in a file: its header, and the column taken for each role. Rosters and answers share it."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

from grader.messages import Messages, listing
from grader.sheets.grids import Cell, Grid, Row, read_grids
from grader.sheets.headers import header_words, label_of, role_of
from item_bank.errors import InputError, Place

_MOST_ROWS_ABOVE_HEADER = 30
_IDENTIFYING = {"student_id", "email", "paper"}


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


def read_table(path: Path, roles: Collection[str], labels: Collection[str], messages: Messages) -> Table:
    grids = read_grids(path, messages)
    tables = [table for grid in grids if (table := _table_in(grid, roles, labels))]
    if not tables:
        raise _no_header(path, grids)
    tables = [table for table in tables if table.rows or table.grid.fault] or tables
    best = max(tables, key=lambda table: len(table.columns))
    if best.grid.fault:
        raise best.grid.fault
    if best.rivals:
        role, column = best.rivals[0]
        cause = f"columns {best.columns[role] + 1} and {column + 1} both look like {role}. Rename or remove one."
        raise InputError(cause, best.header.place)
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
    cause = f"no column says who the student is. Head one 'student_id' or 'email'. This row has {found}."
    return InputError(cause, grid.rows[0].place)


def _table_in(grid: Grid, roles: Collection[str], labels: Collection[str]) -> Table | None:
    tables = []
    for index, row in enumerate(grid.rows[:_MOST_ROWS_ABOVE_HEADER]):
        columns, rivals = _columns(row, roles, labels)
        if columns.keys() & _IDENTIFYING:
            tables.append(Table(grid, row, grid.rows[index + 1 :], columns, rivals))
    return max(tables, key=lambda table: len(table.columns), default=None)


def _columns(
    header: Row, roles: Collection[str], labels: Collection[str]
) -> tuple[dict[str, int], list[tuple[str, int]]]:
    words = {header_words(cell.text) for cell in header.cells}
    # Microsoft Forms numbers its responses under `ID`, and Canvas its own records.
    id_is_foreign = bool(words & {"start time", "hora de inicio", "sis login id"})
    claims: dict[str, list[tuple[int, int]]] = {}
    for column, cell in enumerate(header.cells):
        claim = role_of(cell.text) or label_of(cell.text, labels)
        is_foreign = id_is_foreign and header_words(cell.text) == "id"
        if claim and (claim[0] in roles or claim[0] in labels) and not is_foreign:
            claims.setdefault(claim[0], []).append((claim[1], column))
    columns = {role: min(ranked)[1] for role, ranked in claims.items()}
    rivals = [
        (role, column)
        for role, ranked in claims.items()
        for rank, column in ranked
        if rank == min(ranked)[0] and column != columns[role] and (role in labels or role in _IDENTIFYING)
    ]
    return columns, rivals
