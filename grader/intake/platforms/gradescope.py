"""Gradescope: the responses to an online assignment. Its grades export holds only points."""

import re
from collections.abc import Collection, Mapping

from grader.intake.platforms.base import IGNORED, Attempt, Platform, Position, numbered
from grader.intake.sheets.headers import Claim, header_words, role_of
from grader.intake.sheets.raw_rows import Row

_RESPONSE = re.compile(r"question (?P<question>\d{1,3})(?: (?P<box>\d{1,3}))? response")  # Question 2.1 Response
_BESIDE_A_RESPONSE = re.compile(r"question [\d ]+ (?:score|weight|graded|submitted at)")  # Question 2.1 Graded?


class Gradescope(Platform):
    def recognises(self, headers: Collection[str]) -> bool:
        return any(map(_RESPONSE.fullmatch, headers))

    def claim(self, header: str) -> Claim | None:
        return IGNORED if _BESIDE_A_RESPONSE.fullmatch(header_words(header)) else role_of(header)

    def positions(self, header: Row) -> dict[int, Position]:
        return numbered(header, _RESPONSE)

    def attempt(self, fields: Mapping[str, str], answers: Collection[str]) -> Attempt:
        return Attempt.NEVER_BEGUN if fields.get("status") == "Missing" else Attempt.FINISHED
