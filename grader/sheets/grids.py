"""A file as rows of cells. It may give several grids: one for each worksheet, or for each separator."""

import csv
import datetime
import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from grader.messages import Messages
from item_bank.errors import InputError, Place
from item_bank.text_files import MAX_FILE_BYTES, decode, read_bytes
from item_bank.wording.numbers import decimal_text

MAX_ROWS = 200_000
MAX_COLUMNS = 2_000
MAX_UNPACKED_BYTES = 100_000_000

_SEPARATORS = ",;\t:|"
_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_INVISIBLE = str.maketrans("", "", "\u200b\u200e\u200f\u202a\u202c\u2060\ufeff")


@dataclass(frozen=True)
class Cell:
    text: str = ""
    is_number: bool = False  # a workbook held a number here, so its point is surely a decimal point


@dataclass(frozen=True)
class Row:
    place: Place
    cells: tuple[Cell, ...]

    def __getitem__(self, column: int | None) -> Cell:
        return self.cells[column] if column is not None and column < len(self.cells) else Cell()


@dataclass(frozen=True)
class Grid:
    rows: list[Row]  # without the empty ones
    separator: str | None = None
    sheet: str | None = None
    fault: InputError | None = None  # matters only if this grid is the one meant


def read_grids(path: Path, messages: Messages) -> list[Grid]:
    content, file = read_bytes(path), str(path)
    if content.startswith((_ZIP, _OLD_EXCEL)):
        return list(_worksheets(content, file))
    text, encoding = decode(content, Place(file))
    if encoding:
        messages.notice(f"the file is not UTF-8, and was read as {encoding}.", Place(file))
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
            return Grid(rows, separator, fault=_too_large(file))
        row = Row(place, tuple(Cell(_clean(cell)) for cell in cells))
        if any(cell.text for cell in row.cells) and not row[0].text.startswith("```"):
            rows.append(row)
    return Grid(rows, separator)


def _swallows_rows(cell: str, separator: str, width: int) -> bool:
    if "\n" not in cell:
        return False
    lines = cell.split("\n")[1:]
    is_row = re.compile(rf"[^\s{re.escape(separator)}]*[\d@][^\s{re.escape(separator)}]*{re.escape(separator)}\S")
    return "\0" in cell or any(is_row.match(each) and each.count(separator) >= width // 2 for each in lines)


def _clean(text: str) -> str:
    """Also undoes the two ways in which exports keep a cell as text: `="0429"` and `'=x`."""
    text = text.translate(_INVISIBLE).strip()
    if kept := re.fullmatch(r'="([^"]*)"|\'(\'*[-+=@].*|\d+)', text, re.DOTALL):
        return kept[1] or kept[2] or ""
    return text


def _worksheets(content: bytes, file: str) -> Iterator[Grid]:
    from python_calamine import CalamineError, CalamineWorkbook, SheetVisibleEnum

    try:
        readable = _with_errors_as_text(content, file) if content.startswith(_ZIP) else io.BytesIO(content)
        workbook = CalamineWorkbook.from_filelike(readable)
        for sheet in workbook.sheets_metadata:
            if sheet.visible == SheetVisibleEnum.Visible:
                values = workbook.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
                rows = (Row(Place(file, line), tuple(map(_cell, each))) for line, each in enumerate(values, 1))
                yield Grid([row for row in rows if any(cell.text for cell in row.cells)], sheet=sheet.name)
    except (CalamineError, zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
        cause = f"this workbook cannot be opened ({error}). Save it again as xlsx or CSV, with no password."
        raise InputError(cause, Place(file)) from None


def _with_errors_as_text(content: bytes, file: str) -> io.BytesIO:
    """The reader gives `#DIV/0!` as an empty cell, which would pass for a blank answer."""
    rewritten = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as archive, zipfile.ZipFile(rewritten, "w") as copy:
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
            limit = MAX_UNPACKED_BYTES // 10**6
            raise InputError(f"unpacked, the workbook is over the limit of {limit} MB.", Place(file))
        for name in dict.fromkeys(archive.namelist()):
            member = archive.read(name)
            if name.endswith(".xml"):
                member = re.sub(rb'(<(?:\w+:)?c [^<>]{0,200}?\bt=")e"', rb'\1str"', member)
            copy.writestr(name, member)
    rewritten.seek(0)
    return rewritten


def _cell(value: object) -> Cell:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return Cell(str(int(value)) if float(value).is_integer() else decimal_text(value, 14), is_number=True)
    if isinstance(value, datetime.date | datetime.time):
        return Cell(value.isoformat())
    return Cell(_clean(str(value)))


def _too_large(file: str) -> InputError:
    return InputError(f"the sheet is over the limit of {MAX_ROWS} rows or {MAX_COLUMNS} columns.", Place(file))
