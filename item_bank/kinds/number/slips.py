"""The slips that any numeric part invites. Each function is given a wrong answer's value, on the key's footing."""

import math
from collections.abc import Callable, Iterator
from functools import cache, lru_cache
from typing import TYPE_CHECKING

from item_bank.formulas.formula import Formula
from item_bank.formulas.tree import Apply, Number, Tree, WithUnit, evaluate
from item_bank.kinds.base import Diagnosis
from item_bank.solver.graph import Graph
from item_bank.solver.values import Values
from item_bank.typed.notes import Note
from item_bank.units.reading import parse_unit
from item_bank.units.unit import NO_DIMENSION

if TYPE_CHECKING:
    from item_bank.kinds.number.key import NumberKey

_NEAR_MISS_MARGINS = 3
_FARTHEST_ROUNDING = 0.2
_GREATEST_POWER = 12
_CONFUSED_UNITS = (
    "mm in ft mm^2 in^2 mm^3 in^3 mm^4 in^4 N kN kgf lbf N*m kN*m kgf*m lbf*in lbf*ft MPa psi ksi kgf/cm^2 "
    "kW hp CV rpm rad/s s min h rad deg"
)
_SCALES = ("K", "°C", "°F", "°R")
_DEGREE = math.pi / 180
_TRIGONOMETRIC = {"sin", "cos", "tan", "cot", "sec", "csc"}
_INVERSE = {"asin", "acos", "atan", "atan2"}
_WRONG_SIGN = Diagnosis("wrong_sign", Note("wrong_sign"))
_ANGLE_MODE = Diagnosis("angle_mode", Note("angle_mode"))
_NEAR_MISS = Diagnosis("near_miss", Note("near_miss"))


def slip_in_sign_or_unit(key: "NumberKey", value: float) -> Diagnosis | None:
    if key.accepts(-value):
        return _WRONG_SIGN
    note = _unit_slip(key, value)
    return Diagnosis("unit_slip", note) if note else None


def slip_in_working(
    key: "NumberKey", value: float, formula: Formula, values: Values, on_key_scale: Callable[[float], float]
) -> Diagnosis | None:
    """A calculator in the wrong mode for angles, or too few figures kept on the way to `formula`."""
    slipped = map(on_key_scale, _in_wrong_mode(formula, values))
    if any(key.moved_to(each).accepts(value) for each in slipped):
        return _ANGLE_MODE
    if key.relative and abs(value - key.value) <= _FARTHEST_ROUNDING * abs(key.value):
        rounded = (Values(values.graph, values.known, digits).of(formula) for digits in (2, 3))
        if any(math.isclose(on_key_scale(each), value, rel_tol=0.002) for each in rounded):
            return _NEAR_MISS
    return None


def near_miss(key: "NumberKey", value: float) -> Diagnosis | None:
    return _NEAR_MISS if abs(value - key.value) <= _NEAR_MISS_MARGINS * key.margin else None


def _unit_slip(key: "NumberKey", value: float) -> Note | None:
    if key.is_point_on_scale:
        return _scale_slip(key, value)
    if value * key.value <= 0 or abs(key.value) <= key.margin:
        return None
    power = round(math.log10(abs(value)) - math.log10(abs(key.value)))
    if 0 < abs(power) <= _GREATEST_POWER and key.accepts(value / 10**power):
        return Note("too_large" if power > 0 else "too_small", {"factor": 10 ** abs(power)})
    for unit, factor in _other_units(key.unit):
        if key.accepts(value * factor):
            return Note("other_unit", {"unit": unit, "asked": key.unit})
    return None


def _scale_slip(key: "NumberKey", value: float) -> Note | None:
    """The right temperature, on another scale than the one that was written or asked for."""
    asked = parse_unit(key.unit).as_point()
    for scale in _SCALES:
        if key.accepts(parse_unit(scale).as_point().to_si(value / asked.scale) - asked.zero):
            return Note("other_unit", {"unit": scale, "asked": key.unit})
    return None


@cache
def _other_units(printed: str) -> list[tuple[str, float]]:
    asked = parse_unit(printed)
    if asked.dimension == NO_DIMENSION and printed not in ("°", "rad"):
        return []
    units = map(parse_unit, _CONFUSED_UNITS.split())
    return [(unit.text, unit.scale / asked.scale) for unit in units if unit.dimension == asked.dimension]


def _in_wrong_mode(formula: Formula, values: Values) -> Iterator[float]:
    """Degrees typed into a calculator that is set to radians, and the reverse."""
    if _has_angles(formula, values.graph):
        for factor in (_DEGREE, 1 / _DEGREE):
            for inverse_factor in (1 / factor, 1.0):
                if math.isfinite(result := _SlippedValues(values, factor, inverse_factor).of(formula)):
                    yield result


@lru_cache(maxsize=1024)
def _has_angles(formula: Formula, graph: Graph) -> bool:
    steps = (graph.variables[name].compute for name in graph.leading_to(formula.names))
    trees = [formula.tree, *(step.tree for step in steps if isinstance(step, Formula))]
    return any(_slipped(tree, _DEGREE, _DEGREE) != tree for tree in trees)


class _SlippedValues(Values):
    def __init__(self, right: Values, factor: float, inverse_factor: float) -> None:
        super().__init__(right.graph, right.known)
        self._factors = factor, inverse_factor

    def of(self, formula: Formula) -> float:
        tree = self.graph.as_meant(formula).tree
        return evaluate(_slipped(tree, *self._factors), {name: self.number(name) for name in formula.names})


@lru_cache(maxsize=4096)
def _slipped(tree: Tree, factor: float, inverse_factor: float) -> Tree:
    if isinstance(tree, WithUnit):
        return WithUnit(_slipped(tree.operand, factor, inverse_factor), tree.unit)
    if not isinstance(tree, Apply):
        return tree
    operands = tuple(_slipped(operand, factor, inverse_factor) for operand in tree.operands)
    if tree.operation in _TRIGONOMETRIC:
        operands = (Apply("*", (operands[0], Number(factor))),)
    applied = Apply(tree.operation, operands)
    return Apply("*", (applied, Number(inverse_factor))) if tree.operation in _INVERSE else applied
