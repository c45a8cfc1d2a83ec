"""What a roster says of a student's group, room, seat, language and print."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import Any

from grader.intake.sheets.headers import header_words
from grader.intake.sheets.raw_rows import ERROR, UNCALCULATED, Row
from grader.intake.sheets.table import Table
from grader.values.students import Student
from item_bank.errors import InputError
from item_bank.messages import Message
from item_bank.notices import Notices
from item_bank.texts.authored import Language
from item_bank.texts.folding import folded

ARRANGEMENT_ROLES = ("group", "room", "seat", "language", "large_print", "screen_reader")

_LONGEST = 120
_LANGUAGES: dict[str, Language] = {
    **dict.fromkeys(["en", "eng", "english", "ingles"], "en"),
    **dict.fromkeys(["es", "esp", "spa", "spanish", "espanol", "castellano"], "es"),
}
_YES = re.compile(r"y|yes|s|si|x|1|true|verdadero|[✓✔☑]|large( print)?|(letra )?grande|(1[4-9]|2\d) ?(pt)?")  # 18 pt
_NO = re.compile(r"|n|no|0|false|falso|[-–—]|n/a|normal|standard|estandar|1[0-2] ?(pt)?")  # falso


def arrangements_in(table: Table, row: Row, notices: Notices) -> dict[str, Any]:
    """The fields of `Arrangements` that this roster has a column for. An empty cell says "none"."""
    texts = {role: " ".join(table.text(row, role).split()) for role in (*ARRANGEMENT_ROLES, "last_name")}
    texts = {role: "" if text in ("-", ERROR, UNCALCULATED) else text[:_LONGEST] for role, text in texts.items()}
    said: dict[str, Any] = {"surname": texts["last_name"]} if texts["last_name"] else {}
    for role in ARRANGEMENT_ROLES:
        if role not in table.columns:
            continue
        if role == "language":
            said[role] = _language(texts[role], row, notices)
        elif role in ("large_print", "screen_reader"):
            said[role] = _is_yes(texts[role], table.text(table.header, role) or role, row)
        else:
            said[role] = texts[role]
    return said


def _language(text: str, row: Row, notices: Notices) -> Language | None:
    """Also from `es_MX`, or from Moodle's `Español - Internacional (es)`."""
    language = _LANGUAGES.get(header_words(text).partition(" ")[0])
    if text and language is None:
        notices.warning(Message("roster_language_unknown", text=text), row.place)
    return language


def _is_yes(text: str, header: str, row: Row) -> bool:
    if _YES.fullmatch(folded(text)):
        return True
    if _NO.fullmatch(folded(text)):
        return False
    raise InputError(Message("roster_needs_yes_or_no", text=text, header=header), row.place)


def warn_of_shared_seats(students: Iterable[Student], notices: Notices) -> None:
    seats: Mapping[tuple[str, str], list[Student]] = defaultdict(list)
    for student in students:
        if student.arrangements.seat:
            seats[folded(student.arrangements.place), folded(student.arrangements.seat)].append(student)
    for sharing in seats.values():
        if len(sharing) > 1:
            notices.warning(
                Message("seat_is_shared", seat=sharing[0].arrangements.seat, students=list(map(str, sharing)))
            )
