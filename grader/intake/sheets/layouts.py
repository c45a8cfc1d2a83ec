"""Where a sheet's header is: it may stand below titles, take up two rows, or be a platform's."""

import re
from dataclasses import replace

from grader.intake.platforms import platform_of
from grader.intake.sheets.columns import IDENTIFYING, Wanted, columns_by_header
from grader.intake.sheets.headers import IGNORE, role_of
from grader.intake.sheets.raw_rows import MOST_TITLE_ROWS, RawSheet, Row
from grader.intake.sheets.table import Table
from grader.values.submissions import Cell

_ORDINAL = re.compile(r"\d\.?[ªº]")  # 2.ª
_ORDINAL_OR_DIGIT = re.compile(r"\d\.?[ªº]?")  # 2


def headed_table_in(sheet: RawSheet, wanted: Wanted) -> Table | None:
    """The table under the row that names the most of the wanted columns, if any row says who a student is."""
    sheet = _made_plain(sheet, wanted)
    # A column's number fits any row, so it cannot show which row is the header.
    by_words = replace(wanted, by_hand={name: role for name, role in wanted.by_hand.items() if name[0] != "#"})
    tables = []
    for index, row in enumerate(sheet.rows[:MOST_TITLE_ROWS]):
        columns, rivals = columns_by_header(row, wanted)
        if columns.keys() & IDENTIFYING and columns_by_header(row, by_words)[0]:
            table = Table(sheet, row, sheet.rows[index + 1 :], columns, rivals)
            tables.append(table)
            if merged := _with_second_header_row(table, wanted):
                tables.append(merged)
    best = max(tables, key=lambda table: (not has_title_for_header(table), len(table.columns)), default=None)
    return _with_real_ids(best, wanted) if best else None


def has_title_for_header(table: Table) -> bool:
    """Such as `Código: 25410`, whose value stands beside it and not below."""
    return all(
        table.header[column].text.endswith(":")
        and table.header[column + 1].text[-1:] not in ("", ":")
        and column + 1 not in table.columns.values()
        for column in table.columns.values()
    )


def _made_plain(sheet: RawSheet, wanted: Wanted) -> RawSheet:
    """A platform's export as somebody would have typed it."""
    for index, row in enumerate(sheet.rows[:MOST_TITLE_ROWS]):
        if platform := platform_of(row):
            header, rows = platform.plain(row, sheet.rows[index + 1 :])
            if "part" not in wanted.by_hand.values():
                header, rows = platform.widened(header, rows)
            return replace(sheet, rows=[*sheet.rows[:index], header, *(each for each in rows if each.has_text)])
    return sheet


def _with_second_header_row(table: Table, wanted: Wanted) -> Table | None:
    """Such as `Pregunta 2` merged over `a`, `b` and `c`."""
    if not table.rows or any(table.text(table.rows[0], role) for role in IDENTIFYING):
        return None
    lower = table.rows[0]
    cells = []
    above = ""
    for column in range(max(len(table.header.cells), len(lower.cells))):
        below = lower[column]
        is_merged_with_previous = below.text and not table.header[column].text
        if not is_merged_with_previous:
            above = table.header[column].text
        cells.append(below if role_of(below.text) else Cell(f"{above} {below.text}".strip()))
    header = Row(table.header.place, tuple(cells))
    return Table(table.source, header, table.rows[1:], *columns_by_header(header, wanted))


def _with_real_ids(table: Table, wanted: Wanted) -> Table:
    """`Matrícula` may be an id, or may count the times that a student has enrolled."""
    ids = [text for row in table.rows if (text := table.text(row, "student_id"))]
    has_repeats = wanted.is_roster and len(set(ids)) < len(ids)
    count = _ORDINAL_OR_DIGIT if has_repeats else _ORDINAL
    if not ids or wanted.by_hand or not all(map(count.fullmatch, ids)):
        return table
    without = replace(wanted, by_hand={f"#{table.columns['student_id'] + 1}": IGNORE})
    columns, rivals = columns_by_header(table.header, without)
    return replace(table, columns=columns, rivals=rivals) if columns.keys() & IDENTIFYING else table
