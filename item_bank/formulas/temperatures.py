"""Which formulas give an absolute temperature, a point on a scale, and which give a difference.

A formula's *weight* is how far its value moves when every point in it moves by one degree: 1 for a point such as
`T1 + dT` or `(T1 + T2) / 2`, and 0 for a difference such as `T2 - T1`. `T1 * p2 / p1` has none: it needs kelvin.
"""

import math
from collections.abc import Mapping

from item_bank.errors import BadValueError
from item_bank.formulas.operations import COMPARISONS
from item_bank.formulas.tree import Apply, Name, Number, Tree, WithUnit, evaluate, names_in
from item_bank.messages import Message

Weight = float | None
Weights = Mapping[str, Weight]  # a name that is left out weighs 0
POINT = 1.0
DIFFERENCE = 0.0

_CHOOSING = {"min", "max", "next_size", "if"}
_ROUNDING = {"round_to", "round_up", "round_down"}


def weight_of(tree: Tree, weights: Weights) -> Weight:
    match tree:
        case Number():
            return DIFFERENCE
        case Name(name):
            return weights.get(name, DIFFERENCE)
        case WithUnit(operand, unit):
            return POINT if unit.is_point else weight_of(operand, weights)
    operands = _compared(tree)
    found = [weight for operand in operands if (weight := weight_of(operand, weights)) is not None]
    if tree.operation in COMPARISONS:
        return DIFFERENCE
    if len(found) < len(operands):
        return None
    if not any(found):
        return DIFFERENCE
    weight = _combined(tree, found)
    return None if weight is None or not math.isfinite(weight) else round(weight, 9)


def _combined(tree: Apply, found: list[float]) -> Weight:
    """The weight of an operation whose operands have the weights `found`."""
    first = tree.operands[0]
    last = tree.operands[-1]
    match tree.operation:
        case "+":
            return found[0] + found[1]
        case "-":
            return found[0] - found[1]
        case "negate":
            return -found[0]
        case "*" if _is_plain_number(first):
            return evaluate(first, {}) * found[1]
        case "*" if _is_plain_number(last):
            return found[0] * evaluate(last, {})
        case "/" if _is_plain_number(last):
            return found[0] / (evaluate(last, {}) or math.nan)
    if tree.operation in _ROUNDING:
        return found[0]
    return found[0] if tree.operation in _CHOOSING and len(set(found)) == 1 else None


def _is_plain_number(tree: Tree) -> bool:
    return not names_in(tree) and not isinstance(tree, WithUnit)


def _compared(tree: Apply) -> tuple[Tree, ...]:
    """The operands, but for the condition of an `if`."""
    return tree.operands[1:] if tree.operation == "if" else tree.operands


def with_points(tree: Tree, weights: Weights) -> Tree:
    """The tree in which `100 [degC]` is a point wherever it is compared with one, as in `T < 100 [degC]`.

    Raises BadValueError where the formula would take a point for a difference.
    """
    if not isinstance(tree, Apply):
        return tree
    tree = Apply(tree.operation, tuple(with_points(operand, weights) for operand in tree.operands))
    found = [weight_of(operand, weights) for operand in _compared(tree)]
    if tree.operation in _CHOOSING or tree.operation in COMPARISONS:
        if POINT in found:
            return Apply(tree.operation, tuple(map(as_point, tree.operands)))
        if None in found and any(as_point(each) != each for each in tree.operands if _has_offset(each)):
            raise BadValueError(Message("unclear_temperature_comparison"))
    if found[0] == POINT and _has_offset(tree.operands[-1]):
        if tree.operation == "-":
            raise BadValueError(Message("unclear_degrees_taken_away"))
        if tree.operation in _ROUNDING:
            raise BadValueError(Message("rounds_in_kelvin"))
    if tree.operation == "-" and _has_offset(tree.operands[0]) and found[1] == POINT:
        return Apply("-", tuple(map(as_point, tree.operands)))
    return tree


def as_point(tree: Tree) -> Tree:
    """A written temperature such as `-5 [degC]` as a point on its scale. Any other tree stays as it is."""
    match tree:
        case WithUnit(Number() as number, unit) if unit.is_temperature:
            return WithUnit(number, unit.as_point())
        case Apply("negate", (WithUnit(Number(value), unit),)) if unit.is_temperature:
            return WithUnit(Number(-value), unit.as_point())
    return tree


def _has_offset(tree: Tree) -> bool:
    """Whether it is a temperature written in °C or °F."""
    point = as_point(tree)
    return isinstance(point, WithUnit) and point.unit.has_offset
