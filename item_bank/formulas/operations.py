"""The operators and functions of formulas, each with its rule for dimensions.

Comparisons, sums and rounding forgive floating-point noise: 0.1 + 0.2 is not above 0.3.
"""

import math
import operator
from collections.abc import Callable
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal
from enum import Enum, auto

_NOISE = 1e-12


class Rule(Enum):
    SAME = auto()  # operands share a dimension, which is the result's
    COMPARE = auto()  # operands share a dimension; the result is a pure number
    PURE = auto()  # pure numbers in and out
    OWN = auto()  # see `dimensions.py`


@dataclass(frozen=True)
class Operation:
    compute: Callable[..., float]
    rule: Rule
    arity: int | None = 1  # None: two or more


def round_to_digits(value: float, digits: int) -> float:
    """Significant figures, with halves going up as they do by hand."""
    if not value or not math.isfinite(value):
        return float(value)
    exact = Decimal(f"{value:.13e}")
    return float(exact.quantize(Decimal(1).scaleb(exact.adjusted() - digits + 1), ROUND_HALF_UP))


def _same(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=_NOISE)


def _add(a: float, b: float) -> float:
    return 0.0 if _same(a, -b) else a + b


def _exact_zero(function: Callable[[float], float]) -> Callable[[float], float]:
    """The sine or cosine, without the noise that would make cos(90°) differ from 0."""

    def snapped(angle: float) -> float:
        value = function(angle)
        return 0.0 if abs(value) < _NOISE * abs(angle) else value

    return snapped


_sin = _exact_zero(math.sin)
_cos = _exact_zero(math.cos)


def _sign(value: float) -> float:
    if value > 0:
        return 1
    return -1 if value < 0 else 0


def _round_up(value: float, size: float = 1.0) -> float:
    return math.ceil(round(value / size, 9)) * size


def _round_down(value: float, size: float = 1.0) -> float:
    return math.floor(round(value / size, 9)) * size


def _next_size(value: float, *sizes: float) -> float:
    return min(size for size in sizes if size > value or _same(size, value))


COMPARISONS = {
    "<": Operation(lambda a, b: a < b and not _same(a, b), Rule.COMPARE, 2),
    ">": Operation(lambda a, b: a > b and not _same(a, b), Rule.COMPARE, 2),
    "<=": Operation(lambda a, b: a < b or _same(a, b), Rule.COMPARE, 2),
    ">=": Operation(lambda a, b: a > b or _same(a, b), Rule.COMPARE, 2),
    "==": Operation(_same, Rule.COMPARE, 2),
    "!=": Operation(lambda a, b: not _same(a, b), Rule.COMPARE, 2),
}
LOGIC = {
    "and": Operation(lambda a, b: bool(a and b), Rule.PURE, 2),
    "or": Operation(lambda a, b: bool(a or b), Rule.PURE, 2),
    "not": Operation(operator.not_, Rule.PURE),
}
FUNCTIONS = {
    "sqrt": Operation(math.sqrt, Rule.OWN),
    "cbrt": Operation(math.cbrt, Rule.OWN),
    "abs": Operation(abs, Rule.SAME),
    "sign": Operation(_sign, Rule.COMPARE),
    "min": Operation(min, Rule.SAME, None),
    "max": Operation(max, Rule.SAME, None),
    "sin": Operation(_sin, Rule.PURE),
    "cos": Operation(_cos, Rule.PURE),
    "tan": Operation(lambda angle: _sin(angle) / _cos(angle), Rule.PURE),
    "cot": Operation(lambda angle: _cos(angle) / _sin(angle), Rule.PURE),
    "sec": Operation(lambda angle: 1 / _cos(angle), Rule.PURE),
    "csc": Operation(lambda angle: 1 / _sin(angle), Rule.PURE),
    "asin": Operation(math.asin, Rule.PURE),
    "acos": Operation(math.acos, Rule.PURE),
    "atan": Operation(math.atan, Rule.PURE),
    "atan2": Operation(lambda y, x: math.atan2(y + 0.0, x), Rule.COMPARE, 2),  # -0.0 + 0.0 is 0.0
    "sinh": Operation(math.sinh, Rule.PURE),
    "cosh": Operation(math.cosh, Rule.PURE),
    "tanh": Operation(math.tanh, Rule.PURE),
    "asinh": Operation(math.asinh, Rule.PURE),
    "acosh": Operation(math.acosh, Rule.PURE),
    "atanh": Operation(math.atanh, Rule.PURE),
    "exp": Operation(math.exp, Rule.PURE),
    "ln": Operation(math.log, Rule.PURE),
    "log10": Operation(math.log10, Rule.PURE),
    "ceil": Operation(_round_up, Rule.PURE),
    "floor": Operation(_round_down, Rule.PURE),
    "round_up": Operation(_round_up, Rule.SAME, 2),
    "round_down": Operation(_round_down, Rule.SAME, 2),
    "round_to": Operation(lambda value, size: _round_down(value + size / 2, size), Rule.SAME, 2),
    "gcd": Operation(lambda a, b: math.gcd(round(a), round(b)), Rule.PURE, 2),
    "next_size": Operation(_next_size, Rule.SAME, None),
    "if": Operation(lambda condition, then, otherwise: then if condition else otherwise, Rule.OWN, 3),
}
OPERATIONS = {
    "+": Operation(_add, Rule.SAME, 2),
    "-": Operation(lambda a, b: _add(a, -b), Rule.SAME, 2),
    "negate": Operation(operator.neg, Rule.SAME),
    "*": Operation(operator.mul, Rule.OWN, 2),
    "/": Operation(operator.truediv, Rule.OWN, 2),
    "^": Operation(math.pow, Rule.OWN, 2),
    **COMPARISONS,
    **LOGIC,
    **FUNCTIONS,
}
