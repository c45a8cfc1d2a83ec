"""What a platform can say about its files. The defaults describe a sheet that somebody made by hand."""

import re
from collections.abc import Collection, Mapping
from enum import Enum, auto
from typing import NamedTuple

from grader.intake.sheets.headers import IGNORE, Claim, header_words, role_of
from grader.intake.sheets.raw_rows import Row

IGNORED = Claim(IGNORE, 0)
ID_ROLES = ("student_id", "username", "email")
UNANSWERED = "-"  # unlike an empty cell, it says that the student was asked
LAST_RANK = 100  # a claim that gives way to any of the usual headers


class Position(NamedTuple):
    """Where a box stood in the platform's quiz, which need not be where its part stands on the paper."""

    question: int
    box: int | None = None  # in a question with several
    boxes: int | None = None  # how many that question has, where it matters


class Attempt(Enum):
    FINISHED = auto()
    UNFINISHED = auto()
    NEVER_BEGUN = auto()


class Platform:
    def recognises(self, headers: Collection[str]) -> bool:
        """`headers` are the `header_words` of a row."""
        return False

    def claim(self, header: str) -> Claim | None:
        """What a column holds, if it is not an answer."""
        return role_of(header)

    def has_own_id(self, headers: Collection[str]) -> bool:
        """Whether a column headed `ID` numbers the platform's records, and is no student id."""
        return False

    def positions(self, header: Row) -> dict[int, Position]:
        """The columns of answers that the platform has numbered."""
        return {}

    def plain(self, header: Row, rows: list[Row]) -> tuple[Row, list[Row]]:
        """The table with one answer in a cell, as it was typed. Columns keep their places, and new ones go last."""
        return header, rows

    def widened(self, header: Row, rows: list[Row]) -> tuple[Row, list[Row]]:
        """The table with a row for each attempt, if it came with a row for each answer."""
        return header, rows

    def attempt(self, fields: Mapping[str, str], answers: Collection[str]) -> Attempt:
        """`fields` are a row's cells by their `header_words`."""
        return Attempt.FINISHED

    def adds_row(self, name: str, row: Row) -> bool:
        """Whether a row with no id is the platform's own. `name` is in `header_words`."""
        return False


def numbered(header: Row, pattern: re.Pattern[str]) -> dict[int, Position]:
    """The columns whose `header_words` fit a pattern with the groups `question` and `box`."""
    positions = {}
    for column, cell in enumerate(header.cells):
        if match := pattern.fullmatch(header_words(cell.text)):
            box = int(match["box"]) if match["box"] else None
            positions[column] = Position(int(match["question"]), box)
    return positions


def field(fields: Mapping[str, str], *headers: str) -> str | None:
    """The cell under the first of these headers that the file has."""
    return next((fields[header] for header in headers if header in fields), None)


def column_headed(header: Row, *names: str) -> int | None:
    """The first column whose `header_words` are one of these."""
    return next((column for column, cell in enumerate(header.cells) if header_words(cell.text) in names), None)
