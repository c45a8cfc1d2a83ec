"""The sheets of an xlsx, xls or ods workbook."""

import datetime
import io
import re
import zipfile
import zlib
from collections.abc import Iterator

from grader.sheets.cells import MAX_CELLS, MAX_COLUMNS, MAX_ROWS, Cell, Grid, Row, clean, too_large
from item_bank.errors import InputError, Place
from item_bank.wording.numbers import decimal_text

_MAX_UNPACKED_BYTES = 100_000_000

_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _OLD_EXCEL))


def worksheets(content: bytes, file: str) -> Iterator[Grid]:
    from python_calamine import CalamineError, CalamineWorkbook, SheetVisibleEnum

    try:
        readable = _prepared(content, file) if content.startswith(_ZIP) else io.BytesIO(content)
        workbook = CalamineWorkbook.from_filelike(readable)
        for sheet in workbook.sheets_metadata:
            if sheet.visible == SheetVisibleEnum.Visible:
                cells = workbook.get_sheet_by_name(sheet.name)
                _check_extent(cells.end or (0, 0), file)
                values = cells.to_python(skip_empty_area=False)
                rows = (Row(Place(file, line), tuple(map(_cell, each))) for line, each in enumerate(values, 1))
                yield Grid([row for row in rows if any(cell.text for cell in row.cells)], sheet=sheet.name)
    except (CalamineError, zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
        cause = f"this workbook cannot be opened ({error}). Save it again as xlsx or CSV, with no password."
        raise InputError(cause, Place(file)) from None


def _prepared(content: bytes, file: str) -> io.BytesIO:
    """Checks sizes before the reader takes memory for them, and turns error cells into text.

    The reader would give `#DIV/0!` as an empty cell, which passes for a blank answer.
    """
    rewritten = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as archive, zipfile.ZipFile(rewritten, "w") as copy:
        if sum(member.file_size for member in archive.infolist()) > _MAX_UNPACKED_BYTES:
            limit = _MAX_UNPACKED_BYTES // 10**6
            raise InputError(f"unpacked, the workbook is over the limit of {limit} MB.", Place(file))
        for name in dict.fromkeys(archive.namelist()):
            member = archive.read(name)
            if name == "content.xml":
                _check_extent(_ods_extent(member), file)
                member = re.sub(rb' office:string-value=""', b"", member)
            elif "worksheets/" in name:
                _check_extent(_xlsx_extent(member), file)
                member = re.sub(rb'(<(?:\w+:)?c [^<>]{0,200}?\bt=")e"', rb'\1str"', member)
            copy.writestr(name, member)
    rewritten.seek(0)
    return rewritten


def _check_extent(extent: tuple[int, int], file: str) -> None:
    rows, columns = extent
    if rows > MAX_ROWS or columns > MAX_COLUMNS or rows * columns > MAX_CELLS:
        raise too_large(file)


def _xlsx_extent(sheet: bytes) -> tuple[int, int]:
    """Of the cells that hold something: one that is only formatted closes its own tag."""
    found = re.findall(rb"""<(?:\w+:)?c [^<>]{0,200}?\br=["']([A-Z]{1,9})(\d{1,12})["'][^<>]{0,200}(?<!/)>""", sheet)
    letters = max((letters for letters, _ in found), key=lambda each: (len(each), each), default=b"")
    column = sum((letter - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters)))
    return max((int(row) for _, row in found), default=0), column


def _ods_extent(content: bytes) -> tuple[int, int]:
    """Of the cells that hold something. Rows and cells are stored once, with a count of their repeats."""
    row = column = rows = columns = 0
    for tag, attributes in re.findall(rb"<table:(table|table-row|(?:covered-)?table-cell)((?:\s[^<>]*)?)/?>", content):
        repeats = re.search(rb'-repeated="(\d{1,12})', attributes)
        count = int(repeats[1]) if repeats else 1
        if tag == b"table":
            row = 0
        elif tag == b"table-row":
            row, column = row + count, 0
        else:
            column += count
            if b"value" in attributes:
                rows, columns = max(rows, row), max(columns, column)
    return rows, columns


def _cell(value: object) -> Cell:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return Cell(str(int(value)) if float(value).is_integer() else decimal_text(value, 14), is_number=True)
    if isinstance(value, datetime.date | datetime.time):
        return Cell(value.isoformat())
    return Cell(clean(str(value)))
