"""How much a part's keys differ from one student to the next."""

from collections import Counter
from collections.abc import Hashable, Sequence
from dataclasses import dataclass

from item_bank.messages import Message

_MOST_LISTED = 6


@dataclass(frozen=True)
class Spread:
    summary: Message  # such as "12 MPa to 80 MPa"
    passing: float  # how often another student's key is right
    is_too_narrow: bool = False


def spread_of_texts(keys: Sequence[str]) -> Spread:
    """For keys that pass for one another only if they are written the same."""
    distinct = sorted(set(keys))
    passing = share_of_equal_pairs(keys)
    if len(distinct) > _MOST_LISTED:
        return Spread(Message("keys_counted", count=len(distinct)), passing)
    return Spread(Message("keys_listed", keys=distinct), passing)


def share_of_equal_pairs(things: Sequence[Hashable]) -> float:
    pairs = len(things) * (len(things) - 1)
    return sum(count * (count - 1) for count in Counter(things).values()) / pairs
