"""What the teacher is told: a code with details. A door puts it into words, in the teacher's language."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import Any


@dataclass(frozen=True)
class Place:
    file: str
    line: int | None = None


@dataclass(frozen=True, init=False)
class Message:
    """Its code has an entry in `mechexam/messages`, which names the same details.

    A detail is a user's text, a number, another message, or a sequence of those. None stands for no text.
    """

    code: str
    details: dict[str, "Detail"] = field(hash=False)
    place: Place | None = None
    following: tuple["Message", ...] = ()

    def __init__(self, code: str, /, **details: "Detail") -> None:
        vars(self).update(code=code, details=details, place=None, following=())

    def at(self, place: Place | None) -> "Message":
        """The same, about a place in a file."""
        return self._with(place=place)

    def then(self, *others: "Message | None") -> "Message":
        """The same, followed by further sentences."""
        return self._with(following=(*self.following, *filter(None, others)))

    def _with(self, **fields: Any) -> "Message":
        changed = Message(self.code)
        vars(changed).update(vars(self), **fields)
        return changed


Detail = str | float | Message | Sequence["Detail"] | None


class Level(Enum):
    NOTE = auto()
    WARNING = auto()
    PROBLEM = auto()


@dataclass(frozen=True)
class Notice:
    """A message from work that went on."""

    level: Level
    message: Message
