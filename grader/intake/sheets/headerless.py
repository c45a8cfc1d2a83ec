"""The columns of a class list that has no header, told by what they hold."""

import re
from collections.abc import Sequence

from grader.intake.sheets.cells import Row

_ID = re.compile(r"(?=.*\d)[\w.+-]+")  # A-1001
_EMAIL = re.compile(r"[^\s@]+@\S+")  # ana@example.org
_WORDS = re.compile(r"[^\d@]{2,}")  # Ruiz Gil
_LOGIN = re.compile(r"[a-z][a-z0-9._-]*")  # aruiz2

_Columns = dict[int, list[str]]


def columns_by_content(rows: Sequence[Row]) -> dict[str, int]:
    """Empty unless just one column can be the ids, or there are addresses."""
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
    """The first columns of words that stand side by side. Translations further on are a degree, a group or a status."""
    words = [column for column in _like(_WORDS, columns) if column not in logins]
    is_long_list = len(columns[0]) > 2
    words = [column for column in words if not (is_long_list and len(set(columns[column])) == 1)] or words
    names = words[:1]
    for column in words[1:]:
        is_whole = all("," in text for text in columns[names[-1]])  # Ruiz, Ana
        if column == names[-1] + 1 and not is_whole:
            names.append(column)
    return names
