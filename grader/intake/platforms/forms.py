"""Google's and Microsoft's forms. Both head each column with the question that the teacher wrote."""

import re
from collections.abc import Collection

from grader.intake.platforms.base import IGNORED, LAST_RANK, Platform
from grader.intake.sheets.headers import Claim, header_words, role_of

_MICROSOFT_MARKING = re.compile(r"(?:points|feedback|puntos|comentarios) ?[-:] ", re.IGNORECASE)  # Points - Q1


class GoogleForms(Platform):
    def recognises(self, headers: Collection[str]) -> bool:
        return any(header in headers for header in ("timestamp", "marca temporal", "marca de tiempo"))

    def claim(self, header: str) -> Claim | None:
        if header_words(header) in ("username", "nombre de usuario"):
            return Claim("email", LAST_RANK)
        return role_of(header)


class MicrosoftForms(Platform):
    def recognises(self, headers: Collection[str]) -> bool:
        return "start time" in headers or "hora de inicio" in headers

    def claim(self, header: str) -> Claim | None:
        return IGNORED if _MICROSOFT_MARKING.match(header) else role_of(header)

    def has_own_id(self, headers: Collection[str]) -> bool:
        return True
