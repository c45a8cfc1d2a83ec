"""The dimension of a formula, or the reason why it has none."""

import math
from collections.abc import Mapping
from fractions import Fraction

from item_bank.formulas.operations import OPERATIONS, Rule
from item_bank.formulas.tree import Apply, Name, Number, Tree, WithUnit, evaluate, names_in
from item_bank.units.unit import NO_DIMENSION, Dimension
from item_bank.units.usual import describe

_ZERO = Number(0.0)


def dimension_of(tree: Tree, dimensions: Mapping[str, Dimension]) -> Dimension:
    match tree:
        case Number():
            return NO_DIMENSION
        case Name(name):
            return dimensions[name]
        case WithUnit(operand, unit):
            return dimension_of(operand, dimensions) * unit.dimension
    found = [dimension_of(operand, dimensions) for operand in tree.operands]
    match OPERATIONS[tree.operation].rule:
        case Rule.SAME:
            return _shared(tree.operation, tree.operands, found)
        case Rule.COMPARE:
            _shared(tree.operation, tree.operands, found)
            return NO_DIMENSION
        case Rule.PURE:
            for dimension in found:
                _require_pure(f"'{tree.operation}'", dimension)
            return NO_DIMENSION
    return _by_own_rule(tree, found)


def _by_own_rule(tree: Apply, found: list[Dimension]) -> Dimension:
    match tree.operation:
        case "*":
            return found[0] * found[1]
        case "/":
            return found[0] / found[1]
        case "sqrt":
            return found[0] ** Fraction(1, 2)
        case "cbrt":
            return found[0] ** Fraction(1, 3)
        case "if":
            _require_pure("the condition of 'if'", found[0])
            return _shared("if", tree.operands[1:], found[1:])
    _require_pure("an exponent", found[1])
    if found[0] == NO_DIMENSION:
        return NO_DIMENSION
    exponent = math.nan if names_in(tree.operands[1]) else evaluate(tree.operands[1], {})
    if not math.isfinite(exponent):
        raise ValueError(
            f"{describe(found[0])} can only be raised to a fixed number. "
            "Divide it by its unit first, as in (d / 1 [mm])^k."
        )
    return found[0] ** Fraction(exponent).limit_denominator(100_000)


def _shared(operation: str, operands: tuple[Tree, ...], found: list[Dimension]) -> Dimension:
    # A bare zero is zero in every unit.
    known = [dimension for operand, dimension in zip(operands, found, strict=True) if operand != _ZERO]
    for other in known[1:]:
        if other != known[0]:
            hint = " Give a number its unit in brackets: 250 [MPa]." if NO_DIMENSION in known else ""
            raise ValueError(f"wrong dimension: '{operation}' joins {describe(known[0])} and {describe(other)}.{hint}")
    return known[0] if known else NO_DIMENSION


def _require_pure(what: str, dimension: Dimension) -> None:
    if dimension != NO_DIMENSION:
        raise ValueError(f"wrong dimension: {what} takes a pure number or an angle, not {describe(dimension)}.")
