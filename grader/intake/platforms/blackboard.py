"""Blackboard: a test's results, by user or by question and user."""

import re
from collections.abc import Collection

from grader.intake.platforms.base import ID_ROLES, IGNORED, UNANSWERED, Platform, Position, column_headed, numbered
from grader.intake.platforms.reshaping import BOX_SUFFIX, with_answers_across, with_texts_changed
from grader.intake.platforms.rich_text import as_typed
from grader.intake.sheets.headers import Claim, header_words, role_of
from grader.intake.sheets.raw_rows import Row
from grader.values.submissions import Cell

_QUESTION_ID = r"question id|(?:id|identificador|identificacion) de (?:la )?pregunta"  # id de la pregunta
_MARKING = r"possible points|(?:auto|manual) score|puntos posibles|puntuacion (?:automatica|manual)"  # auto score
_OWN_HEADER = re.compile(rf"(?:{_QUESTION_ID}|{_MARKING})(?: \d+)?")  # auto score 2
_QUESTION_TEXT = re.compile(r"(?:question|pregunta) \d+")  # question 2
_ANSWER = re.compile(rf"(?:answer|respuesta) (?P<question>\d{{1,3}}){BOX_SUFFIX}")  # answer 2
_ID_HEADER = re.compile(_QUESTION_ID)  # question id
_QUESTION_NUMBER = re.compile(rf"(?:(?:{_QUESTION_ID}) )?(\d{{1,3}})")  # question id 2
_NO_ANSWER = re.compile(  # <Unanswered>
    r"<(?:unanswered|sin (?:responder|respuesta|contestar)|no respondid[ao])>", re.IGNORECASE
)


class Blackboard(Platform):
    def recognises(self, headers: Collection[str]) -> bool:
        has_answers = "answer" in headers or "respuesta" in headers or any(map(_ANSWER.fullmatch, headers))
        if has_answers and any(map(_OWN_HEADER.fullmatch, headers)):
            return True
        # In Spanish these headers are Moodle's too, but its reports say how each attempt stands.
        in_spanish = {"nombre de usuario", "pregunta 1", "respuesta 1"} <= set(headers) and "estado" not in headers
        return in_spanish or "answer 1" in headers

    def claim(self, header: str) -> Claim | None:
        words = header_words(header)
        return IGNORED if _OWN_HEADER.fullmatch(words) or _QUESTION_TEXT.fullmatch(words) else role_of(header)

    def positions(self, header: Row) -> dict[int, Position]:
        return numbered(header, _ANSWER)

    def plain(self, header: Row, rows: list[Row]) -> tuple[Row, list[Row]]:
        columns = [column for column, cell in enumerate(header.cells) if not _says_who(cell.text)]
        return header, with_texts_changed(rows, columns, _answer)

    def widened(self, header: Row, rows: list[Row]) -> tuple[Row, list[Row]]:
        words = [header_words(cell.text) for cell in header.cells]
        question = next((column for column, each in enumerate(words) if _ID_HEADER.fullmatch(each)), None)
        answer = column_headed(header, "answer", "respuesta")
        if question is None or answer is None:
            return header, rows
        who = [column for column, cell in enumerate(header.cells) if _says_who(cell.text)] or [0]
        attempts: list[tuple[Row, dict[str, Cell]]] = []
        latest: dict[tuple[Cell, ...], dict[str, Cell]] = {}
        for row in rows:
            student = tuple(row[column] for column in who)
            name = _header_for(row[question].text)
            if student not in latest or name in latest[student]:
                latest[student] = {}
                attempts.append((row, latest[student]))
            latest[student][name] = row[answer]
        return with_answers_across(header, attempts, {answer, column_headed(header, "question", "pregunta")})


def _answer(text: str) -> str:
    typed = as_typed(text)
    return UNANSWERED if _NO_ANSWER.fullmatch(typed) else typed


def _says_who(header: str) -> bool:
    claim = role_of(header)
    return claim is not None and claim.role in ID_ROLES


def _header_for(question_id: str) -> str:
    number = _QUESTION_NUMBER.fullmatch(header_words(question_id))
    return f"Answer {number[1]}" if number else question_id
