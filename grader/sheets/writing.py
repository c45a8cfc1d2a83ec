"""Spreadsheets that we write. Text stays text in them, and they read back unchanged."""

import csv
import datetime
import io
import re
from collections.abc import Sequence

Rows = Sequence[Sequence[str]]


def csv_text(rows: Rows) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows([map(_not_a_formula, row) for row in rows])
    return text.getvalue()


def csv_file(rows: Rows) -> bytes:
    """With the mark by which Excel knows UTF-8, where there are letters that need it."""
    text = csv_text(rows)
    return text.encode("ascii" if text.isascii() else "utf-8-sig")


def _not_a_formula(cell: str) -> str:
    is_risky = re.match(r"'*[-+=@\t\r]", cell) and not re.fullmatch(r"-?\d+(\.\d+)?", cell)
    return f"'{cell}" if is_risky else cell


def text_workbook(rows: Rows, frozen_columns: int) -> bytes:
    """Every column is formatted as text, so that Excel keeps `0429`, `22.5` and `3/4` as typed."""
    import xlsxwriter

    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as workbook:
        workbook.set_properties({"created": datetime.datetime(2000, 1, 1)})  # the same rows, the same file
        sheet = workbook.add_worksheet()
        text, bold = (
            workbook.add_format({"num_format": "@"}),
            workbook.add_format({"num_format": "@", "bold": True}),
        )
        for column, cells in enumerate(zip(*rows, strict=True)):
            sheet.set_column(column, column, min(40, max(10, *map(len, cells))) + 2, text)
            for line, cell in enumerate(cells):
                if cell:
                    sheet.write_string(line, column, cell, text if line else bold)
        sheet.freeze_panes(1, frozen_columns)
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
    return content.getvalue()
