"""The tree of a formula, an author's or a student's."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from item_bank.formulas.operations import OPERATIONS
from item_bank.units.unit import Unit

CONSTANTS = {"pi": math.pi}


@dataclass(frozen=True)
class Number:
    value: float


@dataclass(frozen=True)
class Name:
    name: str


@dataclass(frozen=True)
class WithUnit:
    operand: "Tree"
    unit: Unit


@dataclass(frozen=True)
class Apply:
    operation: str
    operands: tuple["Tree", ...]


Tree = Number | Name | WithUnit | Apply


def walk(tree: Tree) -> Iterator[Tree]:
    yield tree
    if isinstance(tree, WithUnit):
        yield from walk(tree.operand)
    elif isinstance(tree, Apply):
        for operand in tree.operands:
            yield from walk(operand)


def names_in(tree: Tree) -> tuple[str, ...]:
    return tuple(dict.fromkeys(node.name for node in walk(tree) if isinstance(node, Name)))


def substitute(tree: Tree, replacements: Mapping[str, Tree]) -> Tree:
    match tree:
        case Name(name):
            return replacements.get(name, tree)
        case WithUnit(operand, unit):
            return WithUnit(substitute(operand, replacements), unit)
        case Apply(operation, operands):
            return Apply(operation, tuple(substitute(operand, replacements) for operand in operands))
    return tree


def evaluate(tree: Tree, values: Mapping[str, float]) -> float:
    """The value, or nan where there is none. It generates no code, so it is safe for students' text."""
    try:
        return _evaluate(tree, values)
    except (ArithmeticError, ValueError):
        return math.nan


def _evaluate(tree: Tree, values: Mapping[str, float]) -> float:
    match tree:
        case Number(value):
            return value
        case Name(name):
            return values[name] if name in values else CONSTANTS[name]
        case WithUnit(operand, unit):
            return unit.to_si(_evaluate(operand, values))
        case Apply("if", (condition, then, otherwise)):
            return _evaluate(then if _evaluate(condition, values) else otherwise, values)
    return float(OPERATIONS[tree.operation].compute(*(_evaluate(each, values) for each in tree.operands)))
