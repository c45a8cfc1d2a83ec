"""Sakai: the responses that Tests & Quizzes exports."""

import re
from collections.abc import Collection, Mapping

from grader.intake.platforms.base import IGNORED, LAST_RANK, UNANSWERED, Attempt, Platform, Position
from grader.intake.platforms.reshaping import BOX_SUFFIX, with_boxes_apart, with_texts_changed
from grader.intake.sheets.headers import Claim, header_words, role_of
from grader.intake.sheets.raw_rows import Row

_QUESTION = r"parte? (?P<section>\d{1,3}) (?:question|pregunta) (?P<question>\d{1,3})"  # part 1 question 2
_ABOUT_A_QUESTION = re.compile(_QUESTION)  # Part 1, Question 2, Rationale
_RESPONSE = re.compile(rf"{_QUESTION}(?: response| respuesta)?{BOX_SUFFIX}")  # Part 1, Question 2, Response
_BOX = re.compile(r"(?:^|\|)(\d{1,3}):")  # 1:79.6|2:0.568
_NO_ANSWER = ("no answer", "sin respuesta", "no hay respuesta")
_NO_SUBMISSION = ("no submission", "sin envio", "sin envios", "no hay envio", "no hay envios")


class Sakai(Platform):
    def recognises(self, headers: Collection[str]) -> bool:
        return any(map(_RESPONSE.fullmatch, headers))

    def claim(self, header: str) -> Claim | None:
        words = header_words(header)
        if _ABOUT_A_QUESTION.match(words) and not _RESPONSE.fullmatch(words):
            return IGNORED
        if words in ("order of submission", "order of submission 1 first", "orden de envio"):
            return Claim("attempt", 0)
        if words in ("submit time", "hora de envio"):
            return Claim("time", LAST_RANK)
        return role_of(header)

    def positions(self, header: Row) -> dict[int, Position]:
        """Each of Sakai's parts counts its questions from 1, so they are counted straight through."""
        matches = (_RESPONSE.fullmatch(header_words(cell.text)) for cell in header.cells)
        found = {column: match for column, match in enumerate(matches) if match}
        places = {column: (int(match["section"]), int(match["question"])) for column, match in found.items()}
        in_order = sorted(set(places.values()))
        positions = {}
        for column, match in found.items():
            box = int(match["box"]) if match["box"] else None
            positions[column] = Position(in_order.index(places[column]) + 1, box)
        return positions

    def plain(self, header: Row, rows: list[Row]) -> tuple[Row, list[Row]]:
        header, rows = with_boxes_apart(header, rows, self.positions(header), _BOX)
        return header, with_texts_changed(rows, self.positions(header), _answer)

    def attempt(self, fields: Mapping[str, str], answers: Collection[str]) -> Attempt:
        never_sent = any(header_words(text) in _NO_SUBMISSION for text in fields.values())
        return Attempt.NEVER_BEGUN if never_sent else Attempt.FINISHED


def _answer(text: str) -> str:
    return UNANSWERED if header_words(text) in _NO_ANSWER else text
