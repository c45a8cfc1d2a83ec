"""The rows of a table that are students, and who each says it is. Rosters and answers share this."""

import re
from collections.abc import Iterator

from grader.intake.platforms import canvas, is_added_by_a_platform
from grader.intake.sheets.headers import header_words
from grader.intake.sheets.raw_rows import ERROR, UNCALCULATED, Row
from grader.intake.sheets.table import Table
from item_bank.messages import Message
from item_bank.notices import Notices

NAME_ROLES = ("name", "first_name", "last_name", "second_last_name")

# Offices add these to their lists.
_SUMMARY = re.compile(  # total alumnos 2
    r"((sub)?total(es)?|promedio|average|fecha|impreso|printed|generado|generated)\b.*|(pagina|page) \d.*|media"
)
_GROUP = re.compile(r"(grupo|group|seccion|section)\b.*")  # grupo a
_USER_NAME = re.compile(r"\w+[._@-]\w|\w+_")  # average_joe
_KEPT_COLUMNS = canvas.IDENTITY_COLUMNS | {"sis id", "id number", "numero de id"}
_NO_VALUE = ("", ERROR, UNCALCULATED)


def full_name(table: Table, row: Row) -> str:
    texts = (table.text(row, role) for role in NAME_ROLES)
    name, first, *last = ("" if text in _NO_VALUE else text for text in texts)
    is_whole = name and (first or not last[0] or last[0] in name)
    # Beside a column of surnames, `Name` holds first names.
    pieces = [name] if is_whole else [first or name, *last]
    return " ".join(" ".join(pieces).split())


def identity_columns(table: Table, row: Row) -> dict[str, str]:
    """The cells by which a platform knows a student, as they came, for the files that go to it and come from it."""
    headers = (canvas.in_english(cell.text) for cell in table.header.cells)
    columns = {header: row[column].text for column, header in enumerate(headers) if header in _KEPT_COLUMNS}
    if username := table.text(row, "username"):
        columns["username"] = username
    return columns


def student_rows(table: Table, notices: Notices) -> Iterator[Row]:
    """The table's rows, less totals, headings and whatever a platform adds."""
    for row in table.sound_rows(notices):
        if remark := _remark_in(table, row):
            notices.notice(Message("row_is_no_student", text=remark[:40]), row.place)
        elif not _is_filler(table, row):
            yield row


def _is_filler(table: Table, row: Row) -> bool:
    """A row that a platform adds, or one with nothing but a formula that was dragged too far."""
    if table.text(row, "student_id"):
        return False
    is_unused = not any(row[column].text for column in table.columns.values())
    if is_unused and all(cell.text in _NO_VALUE for cell in row.cells):
        return True
    return is_added_by_a_platform(full_name(table, row), row)


def _remark_in(table: Table, row: Row) -> str | None:
    """The first cell of a totals row, a footer or a group's heading."""
    first = row.texts[0]
    who = table.text(row, "student_id") or table.text(row, "paper") or full_name(table, row) or first
    if who != first or _USER_NAME.match(first) or "@" in table.text(row, "email"):
        return None
    is_alone = len(table.columns) > 1 and len(row.texts) == 1
    words = header_words(first)
    return first if _SUMMARY.fullmatch(words) or (is_alone and _GROUP.fullmatch(words)) else None
