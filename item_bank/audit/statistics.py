"""How much an item's variants and keys differ from one student to the next."""

import math
from collections import Counter
from collections.abc import Hashable, Sequence
from string import ascii_uppercase

import numpy as np

from item_bank.kinds.choice import ChoiceKey
from item_bank.kinds.number_key import NumberKey


def share_of_equal_pairs(things: Sequence[Hashable]) -> float:
    pairs = len(things) * (len(things) - 1)
    return sum(count * (count - 1) for count in Counter(things).values()) / pairs


def share_passing(keys: Sequence[NumberKey]) -> float:
    """How often one student's key is right on another's paper."""
    values = np.array([key.value for key in keys])
    margins, ordered = np.array([key.margin for key in keys]), np.sort(values)
    passing = np.searchsorted(ordered, values + margins, "right") - np.searchsorted(ordered, values - margins, "left")
    return float((passing - 1).mean() / (len(keys) - 1))


def uneven_letter(keys: Sequence[ChoiceKey]) -> tuple[str, float] | None:
    """A letter that is right half as often again as it should be, or half as often, beyond chance."""
    counts = Counter(key.right for key in keys)
    for index, letter in enumerate(ascii_uppercase[: max(len(key.options) for key in keys)]):
        expected = sum(1 / len(key.options) for key in keys if index < len(key.options))
        if abs(counts[letter] - expected) > max(expected / 2, 4 * math.sqrt(expected)):
            return letter, counts[letter] / len(keys)
    return None
