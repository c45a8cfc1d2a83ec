"""Which of a file's sheets, or of its readings with each separator, holds the table that is wanted."""

from dataclasses import replace
from pathlib import Path

from grader.intake.sheets.bare_lists import bare_list_in
from grader.intake.sheets.columns import Wanted
from grader.intake.sheets.delimited import delimited_readings
from grader.intake.sheets.headers import IGNORE
from grader.intake.sheets.layouts import has_title_for_header, headed_table_in
from grader.intake.sheets.mappings import columns_by_hand, columns_named, is_column_number
from grader.intake.sheets.raw_rows import RawSheet
from grader.intake.sheets.table import Table
from grader.intake.sheets.workbooks import is_workbook, worksheets
from item_bank.errors import InputError
from item_bank.files.decoding import read_bytes
from item_bank.messages import Message, Place
from item_bank.notices import Notices


def read_table(path: Path, wanted: Wanted, notices: Notices) -> Table:
    """The table with the most of the wanted columns. Raises InputError if there is none, or any doubt."""
    place = Place(str(path))
    sheets = _named(raw_sheets(path, notices), wanted.sheet, place)
    tables = _tables_in(sheets, wanted)
    if not tables:
        raise _no_header(sheets, place)
    tables = _not_empty(tables)
    best = max(tables, key=lambda table: len(table.columns))
    if best.source.fault:
        raise best.source.fault
    _refuse_doubtful_columns(best, wanted)
    if best.source.name:
        as_good = [table.source.name for table in tables if len(table.columns) == len(best.columns)]
        if len(as_good) > 1:
            raise InputError(Message("several_sheets_fit", sheets=as_good), place)
        if len([sheet for sheet in sheets if sheet.rows]) > 1:
            notices.notice(Message("only_one_sheet_read", sheet=best.source.name), place)
    for title in best.titles:
        notices.notice(Message("row_is_no_student", text=title.texts[0][:40]), title.place)
    return best


def likeliest_table(path: Path, wanted: Wanted) -> tuple[Table, tuple[str, ...]]:
    """Whatever the doubts, with the names of the file's sheets. If no column is known, the first row is the header."""
    place = Place(str(path))
    every_sheet = raw_sheets(path, Notices())
    sheets = _named(every_sheet, wanted.sheet, place)
    widest = _widest(sheets)
    if not widest.rows:
        raise _no_header(sheets, place)
    unknown = Table(widest, widest.rows[0], widest.rows[1:], {}, [])
    best = max(_not_empty(_tables_in(sheets, wanted)), key=lambda table: len(table.columns), default=unknown)
    return best, tuple(sheet.name for sheet in every_sheet if sheet.name and sheet.rows)


def _not_empty(tables: list[Table]) -> list[Table]:
    return [table for table in tables if table.rows or table.source.fault] or tables


def _widest(sheets: list[RawSheet]) -> RawSheet:
    return max(sheets, key=lambda sheet: len(sheet.rows[0].cells) if sheet.rows else 0, default=RawSheet([]))


def raw_sheets(path: Path, notices: Notices) -> list[RawSheet]:
    content = read_bytes(path)
    if is_workbook(content):
        return list(worksheets(content, str(path)))
    return delimited_readings(content, str(path), notices)


def _named(sheets: list[RawSheet], name: str | None, place: Place) -> list[RawSheet]:
    """The sheets of that name, or all if none is given."""
    if name is None:
        return sheets
    if chosen := [sheet for sheet in sheets if (sheet.name or "").casefold() == name.casefold()]:
        return chosen
    if names := [sheet.name for sheet in sheets if sheet.name]:
        raise InputError(Message("no_such_sheet", sheet=name, sheets=names), place)
    raise InputError(Message("file_has_no_sheets", sheet=name), place)


def _tables_in(sheets: list[RawSheet], wanted: Wanted) -> list[Table]:
    headed = [table for sheet in sheets if (table := headed_table_in(sheet, wanted))]
    # A column that is named by its number says nothing of whether there is a header.
    if not wanted.is_roster or not all(map(is_column_number, wanted.by_hand)):
        return headed
    unaided = replace(wanted, by_hand={})
    if all(_is_under_a_title(table) for sheet in sheets if (table := headed_table_in(sheet, unaided))):
        return [_with_roles(table, wanted) for sheet in sheets if (table := bare_list_in(sheet))] or headed
    return headed


def _with_roles(bare: Table, wanted: Wanted) -> Table:
    by_hand = columns_by_hand(bare.header, wanted.by_hand)
    columns = {role: column for role, column in bare.columns.items() if column not in by_hand}
    return replace(bare, columns=columns | {role: column for column, role in by_hand.items() if role != IGNORE})


def _is_under_a_title(table: Table) -> bool:
    """The colon of `Código: 25410` may pass for a separator, though no row below has one."""
    if table.source.separator == ":" and all(len(row.cells) == 1 for row in table.rows):
        return True
    return has_title_for_header(table)


def _refuse_doubtful_columns(table: Table, wanted: Wanted) -> None:
    for name in wanted.by_hand:
        if not columns_named(table.header, name):
            raise InputError(Message("mapped_column_missing", name=name), table.header.place)
    if table.rivals:
        role, column = table.rivals[0]
        cause = Message("two_columns_for_one_role", first=table.columns[role] + 1, second=column + 1, role=role)
        raise InputError(cause, table.header.place)


def _no_header(sheets: list[RawSheet], place: Place) -> InputError:
    widest = _widest(sheets)
    if not widest.rows:
        return widest.fault or InputError(Message("sheet_is_empty"), place)
    first = widest.rows[0]
    return InputError(Message("no_column_for_student", headers=[f"'{text[:30]}'" for text in first.texts]), first.place)
