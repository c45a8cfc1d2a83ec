"""The errors that users can mend."""

from collections.abc import Iterable
from difflib import get_close_matches

from item_bank.messages import Message, Notice, Place


class InputError(Exception):
    """A mistake in a user's file or request. Its text names the file, the place and the cause."""

    def __init__(self, cause: Message, place: Place | None = None) -> None:
        super().__init__(cause, place)
        self.cause = cause
        self.place = place
        self.notices: tuple[Notice, ...] = ()  # what was found before it
        self.worded = ""  # a door fills it in, as the error passes out through it

    @property
    def message(self) -> Message:
        return self.cause.at(self.place or self.cause.place)

    def __str__(self) -> str:
        return self.worded or repr(self.message)


class UnfitVariantError(InputError):
    """These numbers make no sound question. Only an item with no sound variant at all is broken."""


class UnsoundVariantError(UnfitVariantError):
    """Unfit in a way that the author did not ask for, which an audit reports."""


class BadValueError(ValueError):
    """Raised by code that does not know where a value was written. Its caller does, and raises InputError."""

    def __init__(self, cause: Message) -> None:
        super().__init__(cause)
        self.cause = cause


def did_you_mean(word: str, known: Iterable[str]) -> Message | None:
    """Offers the known word that is most like this one, if any is."""
    by_lower_case = {name.lower(): name for name in known}
    nearest = get_close_matches(word.lower(), by_lower_case, n=1)
    return Message("did_you_mean", word=by_lower_case[nearest[0]]) if nearest else None
