"""The tree of a formula, an author's or a student's."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import cast

from item_bank.formulas.operations import OPERATIONS
from item_bank.units.unit import Unit

CONSTANTS = {"pi": math.pi}


class _Arithmetic:
    """Lets code write a tree as it would a formula: `force * (x - start) / 2`."""

    def __add__(self, other: "Tree | float") -> "Apply":
        return apply("+", self, other)

    def __sub__(self, other: "Tree | float") -> "Apply":
        return apply("-", self, other)

    def __mul__(self, other: "Tree | float") -> "Apply":
        return apply("*", self, other)

    def __truediv__(self, other: "Tree | float") -> "Apply":
        return apply("/", self, other)

    def __pow__(self, other: "Tree | float") -> "Apply":
        return apply("^", self, other)

    def __neg__(self) -> "Apply":
        return apply("negate", self)


@dataclass(frozen=True)
class Number(_Arithmetic):
    value: float


@dataclass(frozen=True)
class Name(_Arithmetic):
    """Of a given or a step. A call of one of the item's own functions, such as `moment(a)`, is a step too."""

    name: str


@dataclass(frozen=True)
class WithUnit(_Arithmetic):
    operand: "Tree"
    unit: Unit


@dataclass(frozen=True)
class Apply(_Arithmetic):
    operation: str
    operands: tuple["Tree", ...]

    @cached_property
    def names(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(name for operand in self.operands for name in names_in(operand)))


Tree = Number | Name | WithUnit | Apply
ZERO = Number(0.0)
ONE = Number(1.0)
NO_VALUE = Number(math.nan)


def apply(operation: str, *operands: _Arithmetic | float) -> Apply:
    trees = (each if isinstance(each, _Arithmetic) else Number(float(each)) for each in operands)
    return Apply(operation, cast(tuple[Tree, ...], tuple(trees)))


def total(terms: Iterable[Tree]) -> Tree:
    return sum(terms, start=ZERO)


def only_if(condition: Tree, term: Tree) -> Tree:
    """Otherwise zero, which a tidied sum leaves out."""
    return apply("if", condition, term, ZERO)


def walk(tree: Tree) -> Iterator[Tree]:
    yield tree
    if isinstance(tree, WithUnit):
        yield from walk(tree.operand)
    elif isinstance(tree, Apply):
        for operand in tree.operands:
            yield from walk(operand)


def names_in(tree: Tree) -> tuple[str, ...]:
    return tree.names if isinstance(tree, Apply) else _names_in(tree)


def _names_in(tree: Number | Name | WithUnit) -> tuple[str, ...]:
    if isinstance(tree, WithUnit):
        return names_in(tree.operand)
    return (tree.name,) if isinstance(tree, Name) else ()


def substitute(tree: Tree, replacements: Mapping[str, Tree]) -> Tree:
    match tree:
        case Name(name):
            return replacements.get(name, tree)
        case WithUnit(operand, unit):
            return WithUnit(substitute(operand, replacements), unit)
        case Apply(operation, operands):
            return Apply(operation, tuple(substitute(operand, replacements) for operand in operands))
    return tree


def evaluate(tree: Tree, values: Mapping[str, float], noise: float = 0.0) -> float:
    """The value, or nan where there is none. It generates no code, so it is safe for students' text.

    A sum that is less than `noise` times its terms is zero.
    """
    try:
        return _evaluate(tree, values, noise)
    except (ArithmeticError, ValueError):
        return math.nan


def _evaluate(tree: Tree, values: Mapping[str, float], noise: float) -> float:
    # With no `match`, which takes twice as long here.
    if isinstance(tree, Name):
        return values[tree.name] if tree.name in values else CONSTANTS[tree.name]
    if isinstance(tree, Number):
        return tree.value
    if isinstance(tree, WithUnit):
        return tree.unit.to_si(_evaluate(tree.operand, values, noise))
    if tree.operation == "if":
        condition, then, otherwise = tree.operands
        return _evaluate(then if _evaluate(condition, values, noise) else otherwise, values, noise)
    operands = [_evaluate(each, values, noise) for each in tree.operands]
    result = float(OPERATIONS[tree.operation].compute(*operands))
    if tree.operation in ("+", "-") and abs(result) < noise * abs(operands[0]):
        return 0.0
    return result
