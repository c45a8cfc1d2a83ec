"""A step that is the root of an equation."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from itertools import pairwise

from item_bank.files.companion import Function
from item_bank.formulas.formula import Formula
from item_bank.formulas.tree import Apply, Tree, apply, evaluate, names_in
from item_bank.messages import Place

_INTERVALS = 64
_HALVINGS = 200  # far more than a float has room for
_JUMP = 1e-3


@dataclass(frozen=True)
class Root(Function):
    equation: Apply  # with every step that depends on the unknown written out
    bounds: Formula  # it has the root's dimension


def root_of(equation: Apply, unknown: str, start: Tree, end: Tree, place: Place, source: str) -> Root:
    left, right = equation.operands
    difference = left - right
    bounds = Formula(source, apply("min", start, end), place)

    def solve(**values: float) -> float:
        def residual(value: float) -> float:
            return evaluate(difference, {**values, unknown: value})

        return single_root(residual, *_ordered(start, end, values))

    inputs = dict.fromkeys((*(name for name in names_in(equation) if name != unknown), *bounds.names))
    return Root(solve, tuple(inputs), place, equation, bounds)


def _ordered(start: Tree, end: Tree, values: Mapping[str, float]) -> list[float]:
    return sorted((evaluate(start, values), evaluate(end, values)))


def single_root(residual: Callable[[float], float], start: float, end: float) -> float:
    """Gives nan unless the residual crosses zero just once, since a student could find either of two roots."""
    samples = [(x, residual(x)) for x in _points(start, end)]
    roots = {x for x, value in samples if value == 0}
    for (low, at_low), (high, at_high) in pairwise(samples):
        if at_low * at_high < 0:
            root = _bisected(residual, low, high, is_rising=at_high > 0)
            # A pole or a jump changes the sign too.
            if abs(residual(root)) < _JUMP * abs(at_high - at_low):
                roots.add(root)
    return roots.pop() if len(roots) == 1 else math.nan


def _points(start: float, end: float) -> list[float]:
    """Evenly spaced, and ever closer towards the ends, where an equation often has no value."""
    near_ends = [10.0**-power for power in (2, 3, 4, 6, 9)]
    shares = {index / _INTERVALS for index in range(_INTERVALS + 1)}
    shares.update(near_ends, (1 - share for share in near_ends))
    return [start + (end - start) * share for share in sorted(shares)]


def _bisected(residual: Callable[[float], float], low: float, high: float, is_rising: bool) -> float:
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        value = residual(middle)
        if value == 0 or middle in (low, high):
            break
        if (value > 0) == is_rising:
            high = middle
        else:
            low = middle
    return middle
