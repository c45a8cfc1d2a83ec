"""Brightspace: the grades export, which serves as a roster, and a quiz's attempt details."""

import re
from collections import defaultdict
from collections.abc import Collection, Mapping

from grader.intake.platforms.base import (
    ID_ROLES,
    IGNORED,
    LAST_RANK,
    UNANSWERED,
    Attempt,
    Platform,
    Position,
    column_headed,
    field,
    numbered,
)
from grader.intake.platforms.reshaping import BOX_SUFFIX, with_answers_across, with_texts_changed
from grader.intake.platforms.rich_text import as_typed
from grader.intake.sheets.headers import Claim, header_words, role_of
from grader.intake.sheets.raw_rows import Row
from grader.values.submissions import Cell

_ID = ("orgdefinedid", "org defined id", "id definido por la organizacion", "id definida por la organizacion")
_USERNAME = ("username", "nombre de usuario")
_END_OF_LINE = ("end of line indicator", "indicador de fin de linea", "indicador de final de linea")
_ATTEMPT = ("attempt", "intento", "no de intento", "numero de intento")
_STARTED = ("attempt start", "inicio del intento")
_ENDED = ("attempt end", "fin del intento", "finalizacion del intento")
_SECTION = ("section", "seccion", "no de seccion")
_QUESTION = ("q", "p", "no de p", "no de pregunta", "numero de pregunta")
_MATCH = ("answer match", "coincidencia de respuesta", "coincidencia de respuestas")
_CHECKED = ("checked", "marcado", "marcada", "seleccionado", "seleccionada")
_UNCHECKED = re.compile(r"unchecked|(?:no |des)(?:marc|seleccion)ad[oa]|sin (?:marcar|seleccionar)")  # no marcada
_ANSWER = re.compile(rf"answer (?P<question>\d{{1,3}}){BOX_SUFFIX}")  # answer 2
_GRADE_ITEM = re.compile(r"points grade|<numeric", re.IGNORECASE)  # Q1 Points Grade <Numeric MaxPoints:2>


class Brightspace(Platform):
    def recognises(self, headers: Collection[str]) -> bool:
        return any(header in headers for header in _ID + _END_OF_LINE + _MATCH)

    def claim(self, header: str) -> Claim | None:
        words = header_words(header)
        if words in _ID:
            return Claim("student_id", LAST_RANK)
        if words in _STARTED:
            return Claim("time", 0)
        if words in _ATTEMPT:
            return Claim("attempt", 0)
        return IGNORED if words in _MATCH + _QUESTION or _GRADE_ITEM.search(header) else role_of(header)

    def positions(self, header: Row) -> dict[int, Position]:
        return numbered(header, _ANSWER)

    def plain(self, header: Row, rows: list[Row]) -> tuple[Row, list[Row]]:
        ids = [column for column, cell in enumerate(header.cells) if header_words(cell.text) in _ID + _USERNAME]
        rows = with_texts_changed(rows, ids, lambda text: text.removeprefix("#"))
        answer = column_headed(header, "answer", "respuesta")
        if answer is not None:
            rows = with_texts_changed(rows, [answer], as_typed)
        return header, rows

    def widened(self, header: Row, rows: list[Row]) -> tuple[Row, list[Row]]:
        question = column_headed(header, *_QUESTION)
        answer = column_headed(header, "answer", "respuesta")
        if question is None or answer is None:
            return header, rows
        section = column_headed(header, *_SECTION)
        match = column_headed(header, *_MATCH)
        numbers = _question_numbers([(row[section].text, row[question].text) for row in rows])
        attempt = column_headed(header, *_ATTEMPT)
        roles = [(self.claim(cell.text) or IGNORED).role for cell in header.cells]
        ids = [roles.index(role) for role in ID_ROLES if role in roles]
        grouped: dict[tuple[str, str], dict[str, list[Row]]] = defaultdict(lambda: defaultdict(list))
        for row in rows:
            number = numbers[row[section].text, row[question].text]
            student = next((row[column].text for column in ids if row[column].text), row[0].text)
            grouped[student, row[attempt].text][number].append(row)
        attempts = []
        for questions in grouped.values():
            answers: dict[str, Cell] = {}
            for number, lines in questions.items():
                answers |= _answers(f"Answer {number}", [(line[answer], line[match].text) for line in lines])
            first_row = next(iter(questions.values()))[0]
            attempts.append((first_row, answers))
        return with_answers_across(header, attempts, {answer})

    def attempt(self, fields: Mapping[str, str], answers: Collection[str]) -> Attempt:
        return Attempt.UNFINISHED if field(fields, *_ENDED) == "" else Attempt.FINISHED


def _question_numbers(places: list[tuple[str, str]]) -> dict[tuple[str, str], str]:
    """By section and number. Where each section counts from 1 again, they are counted straight through."""
    distinct = sorted(set(places), key=lambda place: [(len(text), text) for text in place])
    if len({number for _, number in distinct}) == len(distinct):
        return {place: place[1].removesuffix(".0") for place in distinct}
    return {place: str(number) for number, place in enumerate(distinct, 1)}


def _answers(header: str, lines: list[tuple[Cell, str]]) -> dict[str, Cell]:
    """A question has a line for each of its options, checked or not, or else for each of its boxes."""
    states = [header_words(state) for _, state in lines]
    if all(state in _CHECKED or _UNCHECKED.fullmatch(state) for state in states):
        checked = [cell.text for (cell, _), state in zip(lines, states, strict=True) if state in _CHECKED]
        return {header: Cell(", ".join(checked) or UNANSWERED)}
    if len(lines) == 1:
        return {header: lines[0][0]}
    return {f"{header} part {box}": cell for box, (cell, _) in enumerate(lines, 1)}
