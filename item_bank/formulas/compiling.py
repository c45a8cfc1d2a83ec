"""An author's tree as a plain numeric function, for the many evaluations of a draw.

SymPy is handed objects, never text, and the author's names are replaced by its own.
"""

import math
from collections.abc import Callable
from functools import cache, lru_cache
from typing import Any

import sympy

from item_bank.formulas.operations import OPERATIONS
from item_bank.formulas.tree import Apply, Name, Number, Tree, WithUnit, names_in

_CALLED_AS = {operation: f"operation{index}" for index, operation in enumerate(OPERATIONS)}
_NAMESPACE = {_CALLED_AS[name]: operation.compute for name, operation in OPERATIONS.items()}


@lru_cache(maxsize=4096)
def numeric_function(tree: Tree) -> Callable[..., float]:
    """Takes the values of `names_in(tree)` in that order. Gives nan where the formula has no value."""
    symbols = {name: sympy.Symbol(f"x{index}") for index, name in enumerate(names_in(tree))}
    expression = _to_sympy(tree, symbols)
    if expression.has(sympy.zoo, sympy.nan):
        return lambda *values: math.nan
    arguments = list(symbols.values())
    compiled = sympy.lambdify(arguments, expression, [_NAMESPACE, "math"], use_imps=False, docstring_limit=0)

    def function(*values: float) -> float:
        try:
            return float(compiled(*values))
        except (ArithmeticError, ValueError):
            return math.nan

    return function


def _to_sympy(tree: Tree, symbols: dict[str, Any]) -> Any:
    match tree:
        case Number(value):
            return sympy.Float(value, 17) if value else sympy.Integer(0)
        case Name(name):
            return symbols[name]
        case WithUnit(operand, unit):
            scaled = _to_sympy(operand, symbols) * sympy.Float(unit.scale, 17)
            return scaled + sympy.Float(unit.zero, 17) if unit.zero else scaled
        case Apply(operation, operands):
            return _apply(operation, [_to_sympy(operand, symbols) for operand in operands])


def _apply(operation: str, operands: list[Any]) -> Any:
    match operation:
        case "*":
            return operands[0] * operands[1]
        case "/":
            return operands[0] / operands[1]
        case "negate":
            return -operands[0]
        case "if":
            return sympy.Piecewise((operands[1], sympy.Ne(operands[0], 0)), (operands[2], True))
    return _opaque_function(operation)(*operands)


@cache
def _opaque_function(operation: str) -> Any:
    """One that SymPy leaves as it is, so that the compiled code calls ours."""
    return sympy.Function(_CALLED_AS[operation])
