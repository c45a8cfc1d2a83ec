"""Finding the table in a file: its sheet or separator, and its header. Rosters and answers share this."""

import re
from dataclasses import replace
from pathlib import Path

from grader.intake.platforms import platform_of
from grader.intake.sheets.cells import Grid, Row
from grader.intake.sheets.columns import IDENTIFYING, Wanted, columns_by_header, columns_named
from grader.intake.sheets.grids import read_grids
from grader.intake.sheets.headerless import columns_by_content
from grader.intake.sheets.headers import role_of
from grader.intake.sheets.table import Table
from grader.notices import Notices, listing
from grader.values.submissions import Cell
from item_bank.errors import InputError
from item_bank.messages import Place

_MOST_ROWS_ABOVE_HEADER = 30


def read_table(path: Path, wanted: Wanted, notices: Notices) -> Table:
    grids = _of_sheet(read_grids(path, notices), wanted.sheet, path)
    tables = [table for grid in grids if (table := _table_in(_made_plain(grid, wanted), wanted))]
    if not tables and wanted.is_roster and not wanted.by_hand:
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
        raise InputError(
            f"the sheets {listing(sheets)} all hold such a table. Name one with --sheet.", Place(str(path))
        )
    if best.grid.sheet and sum(bool(grid.rows) for grid in grids) > 1:
        notices.notice(f"only the sheet '{best.grid.sheet}' was read.", Place(str(path)))
    return best


def _of_sheet(grids: list[Grid], sheet: str | None, path: Path) -> list[Grid]:
    chosen = [grid for grid in grids if sheet is None or (grid.sheet or "").casefold() == sheet.casefold()]
    if sheet is not None and not chosen:
        sheets = listing([f"'{grid.sheet}'" for grid in grids if grid.sheet]) or "none"
        raise InputError(f"there is no sheet '{sheet}'. The file has {sheets}.", Place(str(path)))
    return chosen


def _no_header(path: Path, grids: list[Grid]) -> InputError:
    grid = max(grids, key=lambda grid: len(grid.rows[0].cells) if grid.rows else 0, default=Grid([]))
    if not grid.rows:
        return grid.fault or InputError("the file is empty.", Place(str(path)))
    found = listing([f"'{cell.text[:30]}'" for cell in grid.rows[0].cells if cell.text], 6)
    cause = f"no column says who the student is. Head one 'student_id', or name it with --column. This row has {found}."
    return InputError(cause, grid.rows[0].place)


def _made_plain(grid: Grid, wanted: Wanted) -> Grid:
    """A platform's export as somebody would have typed it."""
    for index, row in enumerate(grid.rows[:_MOST_ROWS_ABOVE_HEADER]):
        if platform := platform_of(row):
            header, rows = platform.plain(row, grid.rows[index + 1 :])
            if "part" not in wanted.by_hand.values():
                header, rows = platform.widened(header, rows)
            return replace(grid, rows=[*grid.rows[:index], header, *(each for each in rows if each.has_text)])
    return grid


def _table_in(grid: Grid, wanted: Wanted) -> Table | None:
    tables = []
    # A column's number fits any row, so it cannot show which row is the header.
    by_words = replace(wanted, by_hand={name: role for name, role in wanted.by_hand.items() if name[0] != "#"})
    for index, row in enumerate(grid.rows[:_MOST_ROWS_ABOVE_HEADER]):
        columns, rivals = columns_by_header(row, wanted)
        if columns.keys() & IDENTIFYING and columns_by_header(row, by_words)[0]:
            table = Table(grid, row, grid.rows[index + 1 :], columns, rivals)
            tables += [table, *filter(None, [_with_second_header_row(table, wanted)])]
    best = max(tables, key=lambda table: (not _is_title(table), len(table.columns)), default=None)
    return _with_real_ids(best, wanted) if best else None


def _is_title(table: Table) -> bool:
    """Such as `Código: 25410`, whose value stands beside it and not below."""
    return all(
        table.header[column].text.endswith(":")
        and table.header[column + 1].text[-1:] not in ("", ":")
        and column + 1 not in table.columns.values()
        for column in table.columns.values()
    )


def _with_second_header_row(table: Table, wanted: Wanted) -> Table | None:
    """Such as `Pregunta 2` merged over `a`, `b` and `c`."""
    if not table.rows or any(table.text(table.rows[0], role) for role in IDENTIFYING):
        return None
    lower, cells, above = table.rows[0], [], ""
    for column in range(max(len(table.header.cells), len(lower.cells))):
        above = table.header[column].text or (above if lower[column].text else "")
        cells.append(lower[column] if role_of(lower[column].text) else Cell(f"{above} {lower[column].text}".strip()))
    header = Row(table.header.place, tuple(cells))
    return Table(table.grid, header, table.rows[1:], *columns_by_header(header, wanted))


def _with_real_ids(table: Table, wanted: Wanted) -> Table:
    """`Matrícula` may be an id, or may count the times that a student has enrolled."""
    ids = [text for row in table.rows if (text := table.text(row, "student_id"))]
    repeats = wanted.is_roster and len(set(ids)) < len(ids)
    if not ids or wanted.by_hand or not all(re.fullmatch(r"\d\.?[ªº]" + "?" * repeats, each) for each in ids):
        return table
    without = replace(wanted, by_hand={f"#{table.columns['student_id'] + 1}": "ignore"})
    columns, rivals = columns_by_header(table.header, without)
    return replace(table, columns=columns, rivals=rivals) if columns.keys() & IDENTIFYING else table


def _headless_table_in(grid: Grid) -> Table | None:
    columns = columns_by_content(grid.rows) if grid.rows else {}
    if not columns:
        return None
    return Table(grid, Row(grid.rows[0].place, (Cell(),) * len(grid.rows[0].cells)), grid.rows, columns, [])
