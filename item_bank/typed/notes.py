"""Remarks on an answer. They are worded later, in the exam's language."""

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Note:
    code: str  # an entry under `notes` in the translations
    details: Mapping[str, "str | float | Note"] = field(default_factory=dict)


class UnreadableError(Exception):
    """A student's text has no clear meaning. That is for the teacher to settle: it is not wrong."""

    def __init__(self, code: str, **details: "str | float | Note") -> None:
        super().__init__(code)
        self.note = Note(code, details)
