"""The values of one variant: its graph evaluated on its givens."""

import math
from collections.abc import Iterable, Mapping
from numbers import Real

from item_bank.errors import InputError
from item_bank.files.companion import Function
from item_bank.formulas.formula import Derived, Formula
from item_bank.formulas.operations import round_to_digits
from item_bank.formulas.tree import Tree, evaluate, names_in
from item_bank.messages import Message
from item_bank.solver.givens import Value
from item_bank.solver.graph import Graph, Variable
from item_bank.texts.authored import Text


class Values:
    """Steps are computed when first asked for. A step among `known` keeps that value instead.

    With `working_digits`, every step is rounded as a student would round it.
    """

    def __init__(self, graph: Graph, known: Mapping[str, Value], working_digits: int | None = None) -> None:
        self.graph = graph
        self.known = known
        self._working_digits = working_digits
        self._values: dict[str, Value] = {**graph.constants, **known}

    def __getitem__(self, name: str) -> Value:
        if name not in self._values:
            self._values[name] = self._compute(self.graph.variables[name])
        return self._values[name]

    def number(self, name: str) -> float:
        value = self[name]
        return math.nan if isinstance(value, Text) else value

    def has(self, names: Iterable[str]) -> bool:
        """Whether each is a text or a finite number."""
        return all(isinstance(self[name], Text) or math.isfinite(self.number(name)) for name in names)

    def of(self, formula: Formula) -> float:
        return self.graph.as_meant(formula).value(self.number)

    def of_tree(self, tree: Tree) -> float:
        return evaluate(tree, {name: self.number(name) for name in names_in(tree)})

    def of_derived(self, tree: Tree) -> float:
        """The same, where terms that cancel give exactly zero."""
        return Derived("", tree).value(self.number)

    def holds(self, condition: Formula | None) -> bool:
        """True where there is no condition."""
        return condition is None or self.of(condition) == 1

    def argument(self, name: str) -> float | str:
        """For an item's Python, which gets a text in English if it has several versions."""
        value = self[name]
        return value.source("en" if value.has("en") else "es") if isinstance(value, Text) else value

    def mistaken(self, replacements: Mapping[str, Formula]) -> "Values":
        """The values of a student who computes some names by other formulas.

        A replacement sees the mistakes listed before it, and otherwise the right values.
        """
        values = self
        for name, formula in replacements.items():
            values = Values(self.graph, {**values.known, name: values.of(formula)})
        return values

    def _compute(self, variable: Variable) -> Value:
        if isinstance(variable.compute, Function):
            value = self._call(variable.compute)
            if isinstance(value, Text):
                return value
        else:
            value = self.of(variable.compute) if variable.compute else math.nan
        digits = variable.rounded_to or self._working_digits
        if digits and variable.unit:
            return variable.unit.to_si(round_to_digits(variable.unit.from_si(value), digits))
        return value

    def _call(self, function: Function) -> Value:
        arguments = map(self.argument, function.inputs)
        if any(isinstance(argument, float) and not math.isfinite(argument) for argument in arguments):
            return math.nan
        result = function(self.argument)
        if isinstance(result, Text):
            return result
        if not isinstance(result, Real):
            raise InputError(Message("step_returns_no_number", result=repr(result)), function.place)
        return float(result)
