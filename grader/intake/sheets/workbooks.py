"""The sheets of an xlsx, xls or ods workbook."""

import datetime
import io
import re
import zipfile
import zlib
from collections.abc import Iterator

from grader.intake.sheets.raw_rows import (
    ERROR,
    MAX_CELLS,
    MAX_COLUMNS,
    MAX_ROWS,
    UNCALCULATED,
    RawSheet,
    Row,
    clean,
    too_large,
)
from grader.values.submissions import Cell
from item_bank.errors import InputError
from item_bank.messages import Message, Place
from item_bank.texts.numbers import decimal_text

_MAX_UNPACKED_BYTES = 100_000_000

_ZIP = b"PK\x03\x04"
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"

_XLSX_FORMULA = re.compile(  # <c r="B2"><f>A2*2</f><v>4</v></c>
    rb"<(?:\w+:)?c(?P<attributes>(?:\s[^<>]{0,200})?)(?<!/)>\s*<(?:\w+:)?f\b[^<>]*(?:/>|>[^<]*</(?:\w+:)?f>)\s*"
    rb"(?:<(?:\w+:)?v\b[^<>]*>(?P<value>[^<]*)(?:</(?:\w+:)?v>\s*)?)?</(?:\w+:)?c>"
)
_XLSX_TYPE = re.compile(rb'\st="\w+"')  # t="n"
_XLSX_ERROR_TYPE = re.compile(rb'(<(?:\w+:)?c [^<>]{0,200}?\bt=")e"')  # <c r="B2" t="e"
_XLSX_FILLED_CELL = re.compile(  # <c r="B2" s="1">, but not <c r="B2" s="1"/>
    rb"""<(?:\w+:)?c [^<>]{0,200}?\br=["']([A-Z]{1,9})(\d{1,12})["'][^<>]{0,200}(?<!/)>"""
)
_ODS_TAG = re.compile(  # <table:table-row table:style-name="ro1">
    rb"<table:(table|table-row|(?:covered-)?table-cell)((?:\s[^<>]*)?)/?>"
)
_ODS_REPEATS = re.compile(rb'-repeated="(\d{1,12})')  # table:number-rows-repeated="3"
_ODS_BARE_FORMULA = re.compile(  # <table:table-cell table:formula="of:=A2*2"/>
    rb"<table:table-cell(?![^<>]*value-type)(?=[^<>]*table:formula)[^<>]*(?:/>|></table:table-cell>)"
)
_ODS_UNCALCULATED = (
    b'<table:table-cell office:value-type="string"><text:p>%s</text:p></table:table-cell>' % UNCALCULATED.encode()
)
# Records of an xls file: a type, a length, six bytes for the cell's place and format, and then its value.
_XLS_ERROR_CODE = rb"[\x00\x07\x0f\x17\x1d\x24\x2a\x2b]"  # 07 is #DIV/0!
_XLS_ERROR = re.compile(rb"(\x05\x02\x08\x00.{6})%s\x01" % _XLS_ERROR_CODE, re.DOTALL)  # 05 02 08 00 ... 07 01
_XLS_FORMULA_ERROR = re.compile(  # 06 00 ... 02 00 07 00 00 00 ff ff
    rb"(\x06\x00.{8})\x02.%s(?=...\xff\xff)" % _XLS_ERROR_CODE, re.DOTALL
)

_Sheets = dict[str, list[list[object]]]


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _OLD_EXCEL))


def worksheets(content: bytes, file: str) -> Iterator[RawSheet]:
    from python_calamine import CalamineError

    try:
        if content.startswith(_ZIP):
            sheets = _values(_prepared(content, file), file)
        else:
            sheets = _values_of_old_excel(content, file)
    except (CalamineError, zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
        raise InputError(Message("workbook_cannot_be_opened", reason=str(error)), Place(file)) from None
    for name, values in sheets.items():
        rows = (Row(Place(file, line), tuple(map(_cell, each))) for line, each in enumerate(values, 1))
        yield RawSheet([row for row in rows if row.has_text], name=name)


def _values(content: io.BytesIO, file: str) -> _Sheets:
    from python_calamine import CalamineWorkbook, SheetVisibleEnum

    workbook = CalamineWorkbook.from_filelike(content)
    sheets: _Sheets = {}
    for sheet in workbook.sheets_metadata:
        if sheet.visible == SheetVisibleEnum.Visible:
            cells = workbook.get_sheet_by_name(sheet.name)
            _check_extent(cells.end or (0, 0), file)
            sheets[sheet.name] = [list(row) for row in cells.to_python(skip_empty_area=False)]
    return sheets


def _values_of_old_excel(content: bytes, file: str) -> _Sheets:
    """The reader gives an error as an empty cell. A second reading, of a copy with TRUE for each, shows where."""
    sheets = _values(io.BytesIO(content), file)
    marked = _XLS_ERROR.sub(lambda record: record[1] + b"\1\0", content)
    marked = _XLS_FORMULA_ERROR.sub(lambda record: record[1] + b"\1\0\1", marked)
    if marked != content:
        for name, rows in _values(io.BytesIO(marked), file).items():
            for row, marked_row in zip(sheets.get(name, []), rows, strict=False):
                for column, (value, marked_value) in enumerate(zip(row, marked_row, strict=False)):
                    if value == "" and marked_value is True:
                        row[column] = ERROR
    return sheets


def _prepared(content: bytes, file: str) -> io.BytesIO:
    """Checks sizes before the reader takes memory for them, and turns cells with no value into text.

    The reader would give `#DIV/0!`, or a formula that was never calculated, as an empty cell: a blank answer.
    """
    rewritten = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as archive, zipfile.ZipFile(rewritten, "w") as copy:
        if sum(member.file_size for member in archive.infolist()) > _MAX_UNPACKED_BYTES:
            limit = _MAX_UNPACKED_BYTES // 10**6
            raise InputError(Message("workbook_too_large", megabytes=limit), Place(file))
        names = dict.fromkeys(archive.namelist())
        # A program that cannot calculate writes 0 for each formula, and asks Excel to calculate on opening.
        doubts_zeros = "xl/workbook.xml" in names and b'fullCalcOnLoad="1"' in archive.read("xl/workbook.xml")
        for name in names:
            member = archive.read(name)
            if name == "content.xml":
                _check_extent(_ods_extent(member), file)
                member = member.replace(b' office:string-value=""', b"")
                member = _ODS_BARE_FORMULA.sub(_ODS_UNCALCULATED, member)
            elif "worksheets/" in name:
                _check_extent(_xlsx_extent(member), file)
                member = _XLSX_ERROR_TYPE.sub(rb'\1str"', member)
                member = _XLSX_FORMULA.sub(lambda cell: _formula_cell(cell, doubts_zeros), member)
            copy.writestr(name, member)
    rewritten.seek(0)
    return rewritten


def _formula_cell(cell: re.Match[bytes], doubts_zeros: bool) -> bytes:
    """The cell's XML as it is, or as the text UNCALCULATED if its formula has no value."""
    value = cell["value"]
    is_empty_text = value == b"" and b't="str"' in cell["attributes"]  # as from =IF(A1, B1, "")
    is_placeholder = doubts_zeros and value == b"0"
    if is_empty_text or (value and not is_placeholder):
        return cell[0]
    attributes = _XLSX_TYPE.sub(b"", cell["attributes"])
    return b'<c%s t="str"><v>%s</v></c>' % (attributes, UNCALCULATED.encode())


def _check_extent(extent: tuple[int, int], file: str) -> None:
    rows, columns = extent
    if rows > MAX_ROWS or columns > MAX_COLUMNS or rows * columns > MAX_CELLS:
        raise too_large(file)


def _xlsx_extent(sheet: bytes) -> tuple[int, int]:
    """The last row and column that hold something. A cell that is only formatted closes its own tag."""
    found = _XLSX_FILLED_CELL.findall(sheet)
    letters = max((letters for letters, _ in found), key=lambda each: (len(each), each), default=b"")
    column = sum((letter - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters)))
    return max((int(row) for _, row in found), default=0), column


def _ods_extent(content: bytes) -> tuple[int, int]:
    """The last row and column that hold something. Rows and cells are stored once, with a count of repeats."""
    row = column = rows = columns = 0
    for tag, attributes in _ODS_TAG.findall(content):
        repeats = _ODS_REPEATS.search(attributes)
        count = int(repeats[1]) if repeats else 1
        if tag == b"table":
            row = 0
        elif tag == b"table-row":
            row += count
            column = 0
        else:
            column += count
            if b"value" in attributes:
                rows = max(rows, row)
                columns = max(columns, column)
    return rows, columns


def _cell(value: object) -> Cell:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return Cell(str(int(value)) if float(value).is_integer() else decimal_text(value, 14), is_number=True)
    if isinstance(value, datetime.date | datetime.time):
        return Cell(value.isoformat())
    return Cell(clean(str(value)))
