"""Messages put into words."""

import string
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal

from item_bank.messages import Detail, Message, Place
from mechexam.language import Text, _, ngettext, teacher_language
from mechexam.messages import CATALOGUE

_MOST_LISTED = 12
_MOST_LINES = 15


@dataclass(frozen=True)
class Phrasing(string.Formatter):
    """One door's way of wording messages. Its `advice`, by code, follows a message and says what to do there.

    In a text, `{names}` lists up to twelve of a sequence, `{names:40}` up to forty, `{names:quoted}` puts each in
    quotes, and `{names:lines}` each on a line of its own. Only a template is ever formatted, never a user's text.
    """

    advice: Mapping[str, Text]

    def __call__(self, message: Message) -> str:
        sentences = [self._filled(CATALOGUE[message.code], message), *map(self, message.following)]
        if message.code in self.advice:
            sentences.append(self._filled(self.advice[message.code], message))
        text = _joined(sentences)
        return f"{place_text(message.place)}: {text}" if message.place else text

    def _filled(self, text: Text, message: Message) -> str:
        if isinstance(text, str):
            return self.vformat(_(text), (), message.details)
        count = message.details["count"]
        assert isinstance(count, int)
        one, many = text
        return self.vformat(ngettext(one, many, count), (), message.details)

    def format_field(self, value: Detail, format_spec: str) -> str:
        if value is None:
            return ""
        if isinstance(value, Message):
            return self(value)
        if isinstance(value, str):
            return value
        if isinstance(value, Sequence):
            return self._list([self.format_field(each, "") for each in value], format_spec)
        if isinstance(value, int):
            return format(value, format_spec)
        # Through Decimal, so that a small number has no exponent.
        return localised(format(value, format_spec) if format_spec else format(Decimal(f"{value:.10g}"), "f"))

    def _list(self, entries: list[str], style: str) -> str:
        if style == "lines":
            return "".join(f"\n  - {line}" for line in _cut(entries, _MOST_LINES)) + "\n"
        if style == "quoted":
            return listing([f"'{entry}'" for entry in entries])
        return listing(entries, int(style or _MOST_LISTED))


def _joined(sentences: Sequence[str]) -> str:
    """With a space between them, except after a list of lines."""
    text = ""
    for sentence in sentences:
        text += sentence if not text or text.endswith("\n") else f" {sentence}"
    return text.rstrip("\n")


def _cut(entries: Sequence[str], most: int) -> list[str]:
    if len(entries) <= most:
        return list(entries)
    return [*entries[:most], _("and {count} more").format(count=len(entries) - most)]


def listing(entries: Sequence[str], most: int = _MOST_LISTED) -> str:
    """Such as `Q1, Q2 and 5 more`."""
    shown = _cut(entries, most)
    return " ".join([", ".join(shown[:most]), *shown[most:]])


def place_text(place: Place) -> str:
    if place.line is None:
        return place.file
    return _("{file}, line {line}").format(file=place.file, line=place.line)


def localised(number: str) -> str:
    """A number written with a point, with the teacher's decimal mark."""
    return number.replace(".", ",") if teacher_language() == "es" else number
