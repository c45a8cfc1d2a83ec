"""What a use case has to tell the teacher, gathered while it works."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from item_bank.errors import InputError
from item_bank.messages import Level, Message, Notice, Place


@dataclass
class Notices:
    _gathered: list[Notice] = field(default_factory=list)

    def notice(self, message: Message, place: Place | None = None) -> None:
        """Something was interpreted, and is said so."""
        self._add(Level.NOTE, message, place)

    def warning(self, message: Message, place: Place | None = None) -> None:
        """The work was done, but may not be what was meant."""
        self._add(Level.WARNING, message, place)

    def problem(self, message: Message, place: Place | None = None) -> None:
        """Something was left out."""
        self._add(Level.PROBLEM, message, place)

    def extend(self, notices: Iterable[Notice]) -> None:
        self._gathered.extend(notices)

    @property
    def problems(self) -> list[Message]:
        return [each.message for each in self._gathered if each.level is Level.PROBLEM]

    @property
    def all(self) -> tuple[Notice, ...]:
        return tuple(self._gathered)

    def _add(self, level: Level, message: Message, place: Place | None) -> None:
        self._gathered.append(Notice(level, message.at(place or message.place)))


@contextmanager
def gathering(*known: Notice) -> Iterator[Notices]:
    """If the block fails, its error carries what was gathered until then, which often explains it."""
    notices = Notices(list(known))
    try:
        yield notices
    except InputError as error:
        error.notices = (*notices.all, *error.notices)
        raise
