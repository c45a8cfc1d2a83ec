"""Moodle: a quiz's responses, and the row of averages under any report."""

import re
from collections.abc import Collection, Mapping

from grader.intake.platforms.base import IGNORED, LAST_RANK, UNANSWERED, Attempt, Platform, Position, field, numbered
from grader.intake.platforms.reshaping import BOX_SUFFIX, with_boxes_apart
from grader.intake.sheets.headers import Claim, header_words, role_of
from grader.intake.sheets.raw_rows import Row

_RESPONSE = re.compile(rf"(?:response|respuesta) (?P<question>\d{{1,3}}){BOX_SUFFIX}")  # response 2
_BESIDE_A_RESPONSE = re.compile(r"(?:question|pregunta|right answer|respuesta correcta) \d+")  # right answer 2
_CLOZE_BOX = re.compile(r"(?:^|;\s*)parte? (\d{1,3}):", re.IGNORECASE)  # part 1: 79.6; part 2: 0.568
_UNFINISHED = re.compile(  # never submitted
    r"in progress|overdue|never .*|en curso|en progreso|nunca .*|(?:a|re)trasado|vencido"
)
_NOT_BEGUN = re.compile(r"not (?:yet )?started|(?:aun )?(?:no|sin) (?:ha )?(?:comenz|inici|empez).*")  # sin comenzar
_STATE = ("state", "status", "estado")
_STARTED = ("started on", "started", "comenzado el", "comenzado", "iniciado")
_COMPLETED = ("completed", "finalizado", "completado")


class Moodle(Platform):
    def recognises(self, headers: Collection[str]) -> bool:
        return any(map(_RESPONSE.fullmatch, headers))

    def claim(self, header: str) -> Claim | None:
        words = header_words(header)
        if _BESIDE_A_RESPONSE.fullmatch(words):
            return IGNORED
        if words in _STATE:
            return Claim("attempt", 0)
        if words in _STARTED + _COMPLETED:
            return role_of(header) or Claim("time", LAST_RANK)
        return role_of(header)

    def positions(self, header: Row) -> dict[int, Position]:
        return numbered(header, _RESPONSE)

    def plain(self, header: Row, rows: list[Row]) -> tuple[Row, list[Row]]:
        return with_boxes_apart(header, rows, self.positions(header), _CLOZE_BOX)

    def attempt(self, fields: Mapping[str, str], answers: Collection[str]) -> Attempt:
        state = field(fields, *_STATE)
        started = field(fields, *_STARTED)
        if _UNFINISHED.fullmatch(header_words(state or "")):
            return Attempt.UNFINISHED
        has_begun = any(text not in (None, "", UNANSWERED) for text in (state, started, *answers))
        if not has_begun or _NOT_BEGUN.fullmatch(header_words(state or "")):
            return Attempt.NEVER_BEGUN
        return Attempt.UNFINISHED if field(fields, *_COMPLETED) == UNANSWERED else Attempt.FINISHED

    def adds_row(self, name: str, row: Row) -> bool:
        return name in ("overall average", "promedio general", "group average", "promedio del grupo")
