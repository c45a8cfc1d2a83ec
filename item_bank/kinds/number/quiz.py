"""A number as Moodle's numerical field."""

from collections.abc import Iterator
from math import ceil, floor, tau

from item_bank.kinds.number.key import NumberKey
from item_bank.kinds.quiz import QuizAnswer
from item_bank.texts.numbers import decimal_text
from item_bank.units.reading import parse_unit

_MOST_PERIODS = 12


def numerical_answers(key: NumberKey, value: float, share: float, feedback: str = "") -> Iterator[QuizAnswer]:
    """What gives `share` to an answer that is as close to `value` as it would have to be to the key."""
    scale = parse_unit(key.unit).scale
    margin = decimal_text(key.moved_to(value).allowed / scale, 6)
    for each in _equal_angles(value, key.period):
        yield QuizAnswer(share, f"{decimal_text(each / scale, 8)}:{margin}", feedback)


def _equal_angles(value: float, period: float) -> list[float]:
    """The value, then the angles that equal it within a turn either way. Moodle knows no period."""
    if not period:
        return [value]
    reach = min(max(tau, period), _MOST_PERIODS * period) * (1 + 1e-9)
    counts = range(ceil((-reach - value) / period), floor((reach - value) / period) + 1)
    return [value, *(value + count * period for count in counts if count)]
