"""A class list that has no header. Its columns are told by what they hold."""

import re
from collections.abc import Sequence

from grader.intake.sheets.headers import role_of
from grader.intake.sheets.raw_rows import MOST_TITLE_ROWS, RawSheet, Row
from grader.intake.sheets.table import Table
from grader.values.submissions import Cell

_ID = re.compile(r"(?=.*\d)[\w.+-]+")  # A-1001
_EMAIL = re.compile(r"[^\s@,;:|]+@[^\s,;:|]+")  # ana@example.org
_WORDS = re.compile(r"[^\d@]{2,}")  # Ruiz Gil
_LOGIN = re.compile(r"[a-z][a-z0-9._-]*")  # aruiz2
_DIGITS = re.compile(r"\d+")  # 101
_LETTERS = re.compile(r"[^\W\d_]+")  # MEC

_Columns = dict[int, list[str]]


def bare_list_in(sheet: RawSheet) -> Table | None:
    """The list that starts below the fewest titles, of those that tell the most columns."""
    tables = []
    for start in range(min(MOST_TITLE_ROWS, len(sheet.rows) // 2) + 1):
        titles = sheet.rows[:start]
        rows = sheet.rows[start:]
        if not rows or (titles and not _may_be_title(titles[-1], rows)):
            break
        columns = _columns_by_content(rows)
        if columns and not any(_may_be_student(title, rows, columns) for title in titles):
            no_header = Row(rows[0].place, (Cell(),) * len(rows[0].cells))
            tables.append(Table(sheet, no_header, rows, columns, rivals=[], titles=titles))
    return max(tables, key=lambda table: len(table.columns), default=None)


def _may_be_title(row: Row, below: Sequence[Row]) -> bool:
    """Such as `Curso:;2027`, or a line shorter than the list's. A full row is a student, or an unknown header."""
    last = below[-1]
    if _indent(row) > _indent(last):
        return False  # a student whose id is missing
    if row.texts[0].endswith(":"):
        return True
    if any(map(role_of, row.texts)):
        return False  # a header that names no ids
    return len(row.texts) == 1 or len(row.texts) < len(last.texts)


def _indent(row: Row) -> int:
    return next(column for column, cell in enumerate(row.cells) if cell.text)


def _may_be_student(row: Row, students: Sequence[Row], columns: dict[str, int]) -> bool:
    """Whether a row above these students could be one of them. A course's code is unlike their ids."""
    if row.texts[0].endswith(":"):
        return False
    if any(_EMAIL.fullmatch(text[:200]) for text in row.texts):
        return True
    ids = columns.get("student_id", columns.get("email"))
    if not row[ids].text:
        return len(row.texts) > 1
    if not _ID.fullmatch(row[ids].text[:200]):
        return False
    if len(columns) == 1 or len(row.texts) > 1:
        return True
    return _outline(row[ids].text) in {_outline(student[ids].text) for student in students}


def _outline(text: str) -> str:
    """Such as `a-9` for `MEC-101`."""
    return _DIGITS.sub("9", _LETTERS.sub("a", text))


def _columns_by_content(rows: Sequence[Row]) -> dict[str, int]:
    """The column of each role. Empty unless just one column can be the ids, or there are addresses."""
    columns = {column: [row[column].text[:200] for row in rows] for column in range(len(rows[0].cells))}
    emails = _like(_EMAIL, columns)
    logins = _logins(columns)
    ids = _ids(columns, logins)
    if len(ids) > 1 or not (ids or emails):
        return {}
    found = {"student_id": ids, "email": emails, "username": [column for column in logins if column not in ids]}
    names = _names(columns, logins)
    roles = ["name"] if len(names) == 1 else ["first_name", "last_name", "second_last_name"]
    return {role: each[0] for role, each in found.items() if each} | dict(zip(roles, names, strict=False))


def _like(pattern: re.Pattern[str], columns: _Columns) -> list[int]:
    return [column for column, texts in columns.items() if all(map(pattern.fullmatch, texts))]


def _all_differ(texts: list[str]) -> bool:
    return len(set(texts)) == len(texts)


def _logins(columns: _Columns) -> list[int]:
    """Single words in lower case, in a list whose names have capitals."""
    has_capitals = any(not text.islower() for column in _like(_WORDS, columns) for text in columns[column])
    return [column for column in _like(_LOGIN, columns) if has_capitals and _all_differ(columns[column])]


def _ids(columns: _Columns, logins: list[int]) -> list[int]:
    ids = [column for column in _like(_ID, columns) if _all_differ(columns[column])]
    line_numbers = [str(number) for number in range(1, len(columns[0]) + 1)]
    ids = [column for column in ids if columns[column] != line_numbers] or ids
    return [column for column in ids if column not in logins] or ids


def _names(columns: _Columns, logins: list[int]) -> list[int]:
    """The first columns of words that stand side by side. Words further on are a degree, a group or a status."""
    words = [column for column in _like(_WORDS, columns) if column not in logins]
    is_long_list = len(columns[0]) > 2
    words = [column for column in words if not (is_long_list and len(set(columns[column])) == 1)] or words
    names = words[:1]
    for column in words[1:]:
        is_whole = all("," in text for text in columns[names[-1]])  # Ruiz, Ana
        if column == names[-1] + 1 and not is_whole:
            names.append(column)
    return names
