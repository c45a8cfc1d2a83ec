"""A file as rows of cells. It may give several grids: one for each worksheet, or for each separator."""

import csv
import io
import re
from pathlib import Path

from grader.intake.sheets.cells import MAX_COLUMNS, MAX_ROWS, Grid, Row, clean, too_large
from grader.intake.sheets.workbooks import is_workbook, worksheets
from grader.notices import Notices
from grader.values.submissions import Cell
from item_bank.errors import InputError
from item_bank.files.decoding import MAX_FILE_BYTES, decode, read_bytes
from item_bank.messages import Place

_SEPARATORS = ",;\t:|"


def read_grids(path: Path, notices: Notices) -> list[Grid]:
    content, file = read_bytes(path), str(path)
    if is_workbook(content):
        return list(worksheets(content, file))
    text, encoding = decode(content, Place(file))
    if encoding:
        notices.notice(f"the file is not UTF-8, and was read as {encoding}.", Place(file))
    if declared := re.match(r'"?sep=(.)"?.*', text):
        return [_separated(text[declared.end() :], declared[1], file)]
    return [_separated(text, each, file) for each in _SEPARATORS if each == "," or each in text]


def _separated(text: str, separator: str, file: str) -> Grid:
    csv.field_size_limit(MAX_FILE_BYTES)
    # The last line has one cell unless an open quote swallows it.
    reader = csv.reader(io.StringIO(text + "\n\0"), delimiter=separator, skipinitialspace=True)
    rows: list[Row] = []
    line = 1
    for cells in reader:
        place, line = Place(file, line), reader.line_num + 1
        if cells == ["\0"]:
            break
        if any(_swallows_rows(cell, separator, len(rows[-1].cells) if rows else 0) for cell in cells):
            return Grid(rows, separator, fault=InputError('a quotation mark (") is never closed.', place))
        if line > MAX_ROWS or len(cells) > MAX_COLUMNS:
            return Grid(rows, separator, fault=too_large(file))
        row = Row(place, tuple(Cell(clean(cell)) for cell in cells))
        if row.has_text and not row[0].text.startswith("```"):
            rows.append(row)
    return Grid(rows, separator)


def _swallows_rows(cell: str, separator: str, width: int) -> bool:
    if "\n" not in cell:
        return False
    lines = cell.split("\n")[1:]
    is_row = re.compile(rf"[^\s{re.escape(separator)}]*[\d@][^\s{re.escape(separator)}]*{re.escape(separator)}\S")
    return "\0" in cell or any(is_row.match(each) and each.count(separator) >= width // 2 for each in lines)
