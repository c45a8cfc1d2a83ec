"""Spreadsheets that we write. Text stays text in them, and they read back unchanged."""

import csv
import datetime
import io
import re
from collections.abc import Sequence

Rows = Sequence[Sequence[str]]


class Number(str):
    """A cell that is a number, written with a decimal point. Every other cell is text."""


def number_or_text(cell: str) -> str:
    return Number(cell) if re.fullmatch(r"-?\d+(\.\d+)?", cell) else cell


def csv_text(rows: Rows, separator: str = ",") -> str:
    text = io.StringIO()
    csv.writer(text, delimiter=separator, lineterminator="\n").writerows([map(_not_a_formula, row) for row in rows])
    return text.getvalue()


def decimal_comma_file(rows: Rows) -> bytes:
    """For an Excel that would read 1.33 as 133, and 22.5 as a date."""
    rows = [[Number(cell.replace(".", ",")) if isinstance(cell, Number) else cell for cell in row] for row in rows]
    return csv_text(rows, ";").encode("utf-8-sig")


def csv_file(rows: Rows) -> bytes:
    """With the mark by which Excel knows UTF-8, where there are letters that need it."""
    text = csv_text(rows)
    return text.encode("ascii" if text.isascii() else "utf-8-sig")


def _not_a_formula(cell: str) -> str:
    is_risky = re.match(r"'*[-+=@\t\r]", cell) and not isinstance(cell, Number)
    return f"'{cell}" if is_risky else cell


def workbook(rows: Rows, frozen_columns: int) -> bytes:
    """All but numbers is formatted as text, so that Excel keeps `0429`, `22.5` and `3/4` as typed."""
    import xlsxwriter

    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        book.set_properties({"created": datetime.datetime(2000, 1, 1)})  # the same rows, the same file
        sheet = book.add_worksheet()
        text, bold = (
            book.add_format({"num_format": "@"}),
            book.add_format({"num_format": "@", "bold": True}),
        )
        general = book.add_format({"num_format": "General"})
        for column, cells in enumerate(zip(*rows, strict=True)):
            sheet.set_column(column, column, min(40, max(10, *map(len, cells))) + 2, text)
            for line, cell in enumerate(cells):
                if isinstance(cell, Number):
                    sheet.write_number(line, column, float(cell), general)
                elif cell:
                    sheet.write_string(line, column, cell, text if line else bold)
        sheet.freeze_panes(1, frozen_columns)
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
    return content.getvalue()
