"""Canvas: the gradebook, and a quiz's student analysis."""

import re
from collections.abc import Collection

from grader.intake.platforms.base import IGNORED, Platform, Position
from grader.intake.platforms.reshaping import with_texts_changed
from grader.intake.platforms.rich_text import as_typed
from grader.intake.sheets.headers import Claim, header_words, role_of
from grader.intake.sheets.raw_rows import Row

IDENTITY_COLUMNS = frozenset({"student", "id", "sis user id", "sis login id", "section"})

_SIS_COLUMNS = frozenset({"sis user id", "sis login id", "sis id"})
_QUESTION = re.compile(r"\d{3,}: ")  # 9001: Find the stress.
_POINTS = re.compile(r"\d+(?:[.,]\d+)?")  # 1.0, which heads the score beside each question
_ADDED_ROW = re.compile(  # Points Possible; Student, Test
    r"points possible|puntos posibles|student test|test student|(de )?prueba estudiante( de)?|estudiante (de )?prueba"
)


class Canvas(Platform):
    def recognises(self, headers: Collection[str]) -> bool:
        is_quiz = "n correct" in headers and "n incorrect" in headers
        return is_quiz or not _SIS_COLUMNS.isdisjoint(map(in_english, headers))

    def claim(self, header: str) -> Claim | None:
        if _POINTS.fullmatch(header) or header_words(header) in ("n correct", "n incorrect"):
            return IGNORED
        return role_of(in_english(header)) or role_of(header)

    def has_own_id(self, headers: Collection[str]) -> bool:
        # With no SIS column at all, Canvas's own number is the only id there is.
        return not {"sis login id", "sis id"}.isdisjoint(map(in_english, headers))

    def positions(self, header: Row) -> dict[int, Position]:
        questions = [column for column, cell in enumerate(header.cells) if _QUESTION.match(cell.text)]
        return {column: Position(number) for number, column in enumerate(questions, 1)}

    def plain(self, header: Row, rows: list[Row]) -> tuple[Row, list[Row]]:
        return header, with_texts_changed(rows, self.positions(header), as_typed)

    def adds_row(self, name: str, row: Row) -> bool:
        if name:
            return bool(_ADDED_ROW.fullmatch(name))
        return any("posting" in header_words(cell.text) for cell in row.cells)


def in_english(header: str) -> str:
    """Its `header_words`, with those of a Spanish Canvas as an English one has them."""
    words = header_words(header)
    if "sis" not in words.split():
        return {"estudiante": "student", "seccion": "section"}.get(words, words)
    if "usuario" in words:
        return "sis user id"
    return "sis login id" if "sesion" in words or "acceso" in words else words
