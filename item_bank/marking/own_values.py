"""What a student's answer says of the item's values, and the item solved again on that."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from item_bank.formulas.formula import Formula
from item_bank.formulas.tree import Apply, Name, Number, Tree, WithUnit, evaluate, names_in
from item_bank.kinds.base import Answer
from item_bank.solver.values import Values
from item_bank.units.unit import NO_UNIT, Unit
from item_bank.variants.variant import Variant


@dataclass(frozen=True, eq=False)
class Carried:
    """The student's value of a given, a step, or a piece of a formula. Values are in SI."""

    answer: Answer
    is_accepted: bool
    tree: Tree
    unit: Unit
    value: float
    true_value: float

    @property
    def step(self) -> str | None:
        return self.tree.name if isinstance(self.tree, Name) else None

    @property
    def ratio(self) -> float:
        return abs(self.value / self.true_value) if self.true_value else 1.0

    @property
    def is_exact(self) -> bool:
        return math.isclose(self.value, self.true_value)

    def is_within(self, factor: float) -> bool:
        return 1 / factor <= self.ratio <= factor


def carried_by(answer: Answer, is_accepted: bool, variant: Variant) -> list[Carried]:
    """What the answer stands for, and then what follows from it: `abs(M)` also gives `M`."""
    values = variant.values
    part = variant.item.file.parts[answer.name]
    stated = []
    for step, value in part.carries(answer, values).items():
        unit = values.graph.variables[step].unit or NO_UNIT
        stated.append(Carried(answer, is_accepted, Name(step), unit, value, values.number(step)))
    if not stated and (own := part.own_result(answer, values.graph)):
        stated.append(Carried(answer, is_accepted, own.formula.tree, own.unit, own.value, values.of(own.formula)))
    return [each for first in stated if math.isfinite(first.value) for each in (first, *_underlying(first, values))]


def _underlying(carried: Carried, values: Values) -> Iterator[Carried]:
    tree = carried.tree
    if carried.step:
        variable = values.graph.variables[carried.step]
        if not isinstance(variable.compute, Formula) or variable.rounded_to:
            return
        tree = variable.compute.tree
    inner = _undone(tree, carried.value, values)
    # The student read the givens, and did not work them out.
    if inner is None or not any(values.graph.variables[name].step for name in names_in(inner[0])):
        return
    operand, value = inner
    deeper = replace(carried, tree=operand, value=value, true_value=values.of(Formula("", operand)))
    yield deeper
    yield from _underlying(deeper, values)


def _undone(tree: Tree, value: float, values: Values) -> tuple[Tree, float] | None:
    """If the formula only renames something, or changes its sign or size: that thing, and its value."""
    match tree:
        case Name():
            return tree, value
        case Apply("negate", (operand,)):
            return operand, -value
        case Apply("abs", (operand,)):
            sign = evaluate(operand, {name: values.number(name) for name in names_in(operand)})
            return operand, math.copysign(value, sign)
        case Apply("*", (Number(factor), operand) | (operand, Number(factor))) if factor:
            return operand, value / factor
        case Apply("/", (operand, Number(divisor))):
            return operand, value * divisor
    return None


def reaching(answer: Answer, carried: Sequence[Carried], variant: Variant, shadowed: bool = False) -> list[Carried]:
    """Those that the answer's key depends on. Unless `shadowed`, not those that count only through another."""
    graph = variant.item.graph
    part = variant.item.file.parts[answer.name]
    shown = variant.shown[answer.name]
    stops = set() if shadowed else {each.step for each in carried if each.step}
    leading = graph.leading_to(part.key_inputs(answer.name, shown), stop_at=stops)
    pieces: set[Tree] = set(map(Name, leading))
    if not all(each.step for each in carried):
        formulas = [graph.variables[name].compute for name in leading if name not in stops]
        formulas += part.key_formulas(answer.name, shown)
        pieces.update(*(formula.pieces for formula in formulas if isinstance(formula, Formula)))
    return [each for each in carried if each.tree in pieces]


class OwnValues(Values):
    """A variant's values, with the student's own in place of the right ones."""

    def __init__(self, right: Values, carried: Sequence[Carried]) -> None:
        super().__init__(right.graph, {**right.known, **{each.step: each.value for each in carried if each.step}})
        self._pieces = {each.tree: each.value for each in carried if not each.step}

    def of(self, formula: Formula) -> float:
        if not self._pieces:
            return super().of(formula)
        tree = self._with_own(self.graph.as_meant(formula).tree)
        return evaluate(tree, {name: self.number(name) for name in names_in(tree)})

    def _with_own(self, tree: Tree) -> Tree:
        if tree in self._pieces:
            return Number(self._pieces[tree])
        match tree:
            case WithUnit(operand, unit):
                return WithUnit(self._with_own(operand), unit)
            case Apply(operation, operands):
                return Apply(operation, tuple(map(self._with_own, operands)))
        return tree
