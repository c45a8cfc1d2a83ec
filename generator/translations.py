"""The fixed words of papers and marks, from the translations."""

import datetime
import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from ruamel.yaml import YAML

from item_bank.texts.authored import Language
from item_bank.texts.numbers import decimal_text, with_decimal_mark
from item_bank.typed.notes import Note

_IN_WHEEL = Path(__file__).parent / "_templates"
TEMPLATES = _IN_WHEEL if _IN_WHEEL.is_dir() else Path(__file__).parent.parent / "templates"
_LABEL_START = re.compile(r"\bQ(?=\d+[a-z]?(?:$| = ))")  # the Q of Q2a, or of Q2a = 12.5
_ISO_DATE = re.compile(r"\d{4}-\d\d-\d\d")  # 2027-01-15


@cache
def _translations(language: Language) -> dict[str, dict[str, str]]:
    text = (TEMPLATES / "translations" / f"{language}.yaml").read_text(encoding="utf-8")
    translations: dict[str, dict[str, str]] = YAML(typ="safe", pure=True).load(text)
    return translations


@dataclass(frozen=True)
class Translations:
    language: Language

    def __call__(self, code: str, **details: str | float) -> str:
        return self._fill("pages", Note(code, details))

    def note(self, note: Note | None) -> str:
        return self._fill("notes", note) if note else ""

    def practice(self, code: str, **details: str | float) -> str:
        return self._fill("practice", Note(code, details))

    def hand_in(self, code: str, /, **details: str | float) -> str:
        return self._fill("hand_in", Note(code, details))

    def mail(self, code: str, **details: str | float) -> str:
        return self._fill("mail", Note(code, details))

    def report(self, code: str, **details: str | float) -> str:
        return self._fill("report", Note(code, details))

    def sheet(self, code: str, **details: str | float) -> str:
        return self._fill("sheet", Note(code, details))

    def hint_for_sheet(self, note: Note) -> str:
        """A hint under a question, for a student who answers on a sheet."""
        return self._fill("sheet_hints" if note.code in _translations(self.language)["sheet_hints"] else "notes", note)

    def topic(self, tag: str) -> str:
        return _translations(self.language)["topics"].get(tag, tag)

    def label(self, text: str) -> str:
        """A part's label, or a note that cites some, as a paper prints them: P2a beside "Pregunta 2"."""
        return _LABEL_START.sub(self("question_initial"), text)

    def ready_exam(self, name: str) -> str:
        return _translations(self.language)["ready_exams"][name]

    def level(self, level: str | None) -> str:
        return self(f"level_{level}") if level else ""

    def effort(self, level: str | None, minutes: float | None) -> str:
        """Of an item: "Basic · 10 min"."""
        return " · ".join(filter(None, [self.level(level), f"{self.number(minutes)}\xa0min" if minutes else ""]))

    def kind(self, kind: str) -> str:
        """Of a part."""
        return _translations(self.language)["kinds"].get(kind, kind)

    def status(self, status: str) -> str:
        return self._fill("statuses", Note(status))

    def number(self, value: float) -> str:
        return with_decimal_mark(decimal_text(value, 8), self.language)

    def points(self, points: float) -> str:
        return self("one_point" if round(points, 2) == 1 else "points", points=round(points, 2))

    def date(self, written: str) -> str:
        """An ISO date in words; anything else as the teacher wrote it."""
        from babel.dates import format_date

        if not _ISO_DATE.fullmatch(written):
            return written
        try:
            day = datetime.date.fromisoformat(written)
        except ValueError:
            return written
        return format_date(day, "long", locale="en_GB" if self.language == "en" else self.language)

    def moment(self, moment: datetime.datetime, with_seconds: bool = False) -> str:
        """Such as `15 January 2027, 09:00 (UTC+01:00)`."""
        clock = f"{moment:%H:%M:%S}" if with_seconds else f"{moment:%H:%M}"
        offset = f"{moment:%z}"
        zone = "UTC" if offset == "+0000" else f"UTC{offset[:3]}:{offset[3:5]}"
        return f"{self.date(moment.date().isoformat())}, {clock} ({zone})"

    def _fill(self, section: str, note: Note) -> str:
        details = {name: self._detail(value) for name, value in note.details.items()}
        return _translations(self.language)[section][note.code].format(**details)

    def _detail(self, value: str | float | Note) -> str:
        if isinstance(value, Note):
            return self.note(value)
        return value if isinstance(value, str) else self.number(value)
