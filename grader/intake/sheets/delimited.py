"""The rows of a CSV or TSV file, read once for each separator that it may have."""

import csv
import io
import re
from functools import cache

from grader.intake.sheets.raw_rows import MAX_COLUMNS, MAX_ROWS, RawSheet, Row, clean, too_large
from grader.values.submissions import Cell
from item_bank.errors import InputError
from item_bank.files.decoding import MAX_FILE_BYTES, decode
from item_bank.messages import Message, Place
from item_bank.notices import Notices

_SEPARATORS = ",;\t:|"
_DECLARED_SEPARATOR = re.compile(r'"?sep=(.)"?.*')  # sep=;
_START_OF_A_ROW = r"[^\s{separator}]*[\d@][^\s{separator}]*{separator}\S"  # 1002,B


def delimited_readings(content: bytes, file: str, notices: Notices) -> list[RawSheet]:
    text, encoding = decode(content, Place(file))
    if encoding:
        notices.notice(Message("sheet_not_in_utf8", encoding=encoding), Place(file))
    if declared := _DECLARED_SEPARATOR.match(text):
        return [_separated(text[declared.end() :], declared[1], file)]
    return [_separated(text, each, file) for each in _SEPARATORS if each == "," or each in text]


def _separated(text: str, separator: str, file: str) -> RawSheet:
    csv.field_size_limit(MAX_FILE_BYTES)
    # The last line has one cell unless an open quote swallows it.
    reader = csv.reader(io.StringIO(text + "\n\0"), delimiter=separator, skipinitialspace=True)
    rows: list[Row] = []
    line = 1
    for cells in reader:
        place = Place(file, line)
        line = reader.line_num + 1
        if cells == ["\0"]:
            break
        width = len(rows[-1].cells) if rows else 0
        if any(_swallows_rows(cell, separator, width) for cell in cells):
            return RawSheet(rows, separator, fault=InputError(Message("cell_quote_never_closed"), place))
        if line > MAX_ROWS or len(cells) > MAX_COLUMNS:
            return RawSheet(rows, separator, fault=too_large(file))
        row = Row(place, tuple(Cell(clean(cell)) for cell in cells))
        if row.has_text and not row[0].text.startswith("```"):
            rows.append(row)
    return RawSheet(rows, separator)


def _swallows_rows(cell: str, separator: str, width: int) -> bool:
    """Whether a quoted cell runs on over lines that look like rows of this width, or to the end of the file."""
    if "\n" not in cell:
        return False
    if "\0" in cell:
        return True
    lines = cell.split("\n")[1:]
    return any(_start_of_a_row(separator).match(each) and each.count(separator) >= width // 2 for each in lines)


@cache
def _start_of_a_row(separator: str) -> re.Pattern[str]:
    return re.compile(_START_OF_A_ROW.format(separator=re.escape(separator)))
