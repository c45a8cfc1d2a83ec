"""The dimension of a formula, or the reason why it has none."""

import math
from collections.abc import Mapping
from fractions import Fraction

from item_bank.errors import BadValueError
from item_bank.formulas.operations import OPERATIONS, Rule
from item_bank.formulas.tree import NO_VALUE, ZERO, Apply, Name, Number, Tree, WithUnit, evaluate, names_in
from item_bank.messages import Message
from item_bank.units.unit import NO_DIMENSION, Dimension
from item_bank.units.usual import describe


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
                if dimension != NO_DIMENSION:
                    raise BadValueError(
                        Message("operand_not_pure", operation=tree.operation, found=describe(dimension))
                    )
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
            if found[0] != NO_DIMENSION:
                raise BadValueError(Message("condition_not_pure", found=describe(found[0])))
            return _shared("if", tree.operands[1:], found[1:])
    if found[1] != NO_DIMENSION:
        raise BadValueError(Message("exponent_not_pure", found=describe(found[1])))
    if found[0] == NO_DIMENSION:
        return NO_DIMENSION
    exponent = math.nan if names_in(tree.operands[1]) else evaluate(tree.operands[1], {})
    if not math.isfinite(exponent):
        raise BadValueError(Message("exponent_not_fixed", quantity=describe(found[0])))
    return found[0] ** Fraction(exponent).limit_denominator(100_000)


def _shared(operation: str, operands: tuple[Tree, ...], found: list[Dimension]) -> Dimension:
    """The one dimension that all the operands have. A bare zero is zero in every unit."""
    known = [dimension for operand, dimension in zip(operands, found, strict=True) if operand not in (ZERO, NO_VALUE)]
    for other in known[1:]:
        if other != known[0]:
            cause = Message("dimensions_joined", operation=operation, one=describe(known[0]), other=describe(other))
            raise BadValueError(cause.then(Message("give_number_a_unit") if NO_DIMENSION in known else None))
    return known[0] if known else NO_DIMENSION
