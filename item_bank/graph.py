"""The graph of an item's givens and steps: put in order, and checked for names and dimensions."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Self

from pydantic import Field, model_validator

from item_bank.companion import Companion, Function
from item_bank.errors import InputError, Place, suggestion
from item_bank.fields import FormulaField, TextField, UnitField
from item_bank.formulas.dimensions import dimension_of
from item_bank.formulas.formula import Formula
from item_bank.formulas.tree import CONSTANTS, Apply, Name, Number, Tree, WithUnit
from item_bank.givens import Given
from item_bank.units.reading import parse_unit
from item_bank.units.table import FREQUENCY
from item_bank.units.unit import NO_DIMENSION, NO_UNIT, Dimension, Unit
from item_bank.units.usual import describe, usual_unit
from item_bank.wording.numbers import EXACT, WORKING
from item_bank.wording.text import Text
from item_bank.yaml_file import Section, place_of

_MAX_STEPS = 150


class Step(Section):
    shorthand = "formula"

    formula: FormulaField | None = None
    python: str | None = None
    why: TextField | None = None
    unit: UnitField | None = None
    symbol: TextField | None = None
    digits: int | None = Field(None, ge=1, le=EXACT)
    show: FormulaField | None = None

    @model_validator(mode="after")
    def _is_computed_one_way(self) -> Self:
        if (self.formula is None) == (self.python is None):
            raise ValueError("a step needs either a formula or the name of a python function.")
        return self


@dataclass(frozen=True)
class Variable:
    """A given, a step or a constant. One with no unit holds a text."""

    name: str
    unit: Unit | None
    place: Place | None = None
    symbol: Text | None = None
    step: Step | None = None
    compute: Formula | Function | None = None
    rounded_to: int | None = None  # significant figures, for a step that the paper prints

    @property
    def inputs(self) -> tuple[str, ...]:
        if isinstance(self.compute, Function):
            return self.compute.inputs
        return self.compute.names if self.compute else ()

    @property
    def digits(self) -> int:
        return self.rounded_to or (WORKING if self.step else EXACT)


class Graph:
    """`variables` is in an order in which each comes after its inputs."""

    def __init__(
        self,
        givens: Mapping[str, Given],
        steps: Mapping[str, Step],
        companion: Companion,
        printed: Iterable[str],
        asked_units: Mapping[str, Unit],
    ) -> None:
        self.givens = givens
        self.printed = frozenset(printed)
        self.variables: dict[str, Variable] = {}
        self._leading: dict[tuple[frozenset[str], frozenset[str]], tuple[str, ...]] = {}
        self._steps, self._companion, self._asked_units = steps, companion, asked_units
        if len(steps) > _MAX_STEPS:
            raise InputError(f"an item may have {_MAX_STEPS} steps at most.", place_of(steps))
        for group, given in givens.items():
            for name, unit in given.units(group).items():
                if name in self.variables or name in steps:
                    place = steps[name].place if name in steps else given.place
                    raise InputError(f"'{name}' is defined twice.", place)
                self.variables[str(name)] = Variable(str(name), unit, given.place, given.symbol)
        self._given_units = [variable.unit for variable in self.variables.values() if variable.unit]
        self._refuse_mixed_temperatures()
        self.constants = {k: v for k, v in CONSTANTS.items() if k not in self.variables and k not in steps}
        self.variables |= {name: Variable(name, NO_UNIT) for name in self.constants}
        for name in steps:
            self._add_step(str(name), waiting=())
        for step in steps.values():
            if step.show:
                self.check_condition(step.show)

    def check_names(self, names: Iterable[str], place: Place | None) -> None:
        for name in names:
            if name not in self.variables:
                hint = suggestion(name, [*self.variables, *self._steps])
                raise InputError(f"unknown name '{name}': it is neither a given nor a step.{hint}", place)

    def dimension(self, formula: Formula) -> Dimension:
        self.check_names(formula.names, formula.place)
        dimensions = {}
        for name in formula.names:
            unit = self.variables[name].unit
            if unit is None:
                raise InputError(f"'{name}' is a text, so a formula cannot use it.", formula.place)
            dimensions[name] = unit.dimension
        try:
            return dimension_of(formula.tree, dimensions)
        except ValueError as error:
            raise InputError(f"in '{formula.source}': {error}", formula.place) from None

    def check_unit(self, formula: Formula, unit: Unit, what: str, place: Place | None) -> None:
        dimension = self.dimension(formula)
        if dimension != unit.dimension and formula.tree != Number(0.0):
            stated = f"its unit {unit.text} measures {describe(unit.dimension)}" if unit.text else "it has no unit"
            raise InputError(f"wrong dimension: {what} comes out as {describe(dimension)}, but {stated}.", place)
        used = {(self.variables[name].unit or NO_UNIT).text for name in formula.names} | {unit.text}
        if dimension == FREQUENCY and "Hz" in used and used & {"rpm", "rad/s"} and "pi" not in formula.names:
            cause = f"{what} mixes Hz with rpm or rad/s. Formulas see rad/s, so multiply or divide by 2 * pi."
            raise InputError(cause, place)

    def check_condition(self, formula: Formula) -> None:
        self.dimension(formula)
        if not self.is_condition(formula):
            raise InputError(f"'{formula.source}' should be true, false or a comparison.", formula.place)

    def is_condition(self, formula: Formula) -> bool:
        if isinstance(formula.tree, Name):
            compute = self.variables[formula.tree.name].compute
            return isinstance(compute, Formula) and self.is_condition(compute)
        return formula.is_condition or formula.source in ("true", "false")

    def check_replacements(self, replacements: Mapping[str, Formula]) -> None:
        for name, formula in replacements.items():
            self.check_names([name], formula.place)
            self.check_unit(formula, self.variables[name].unit or NO_UNIT, f"'{name}'", formula.place)

    def leading_to(self, names: Iterable[str], stop_at: Iterable[str] = ()) -> tuple[str, ...]:
        """These names and all that they depend on, in order. What `stop_at` depends on is left out."""
        asked = frozenset(names), frozenset(stop_at)
        if asked not in self._leading:
            wanted, stops = set(asked[0]), asked[1]
            for variable in reversed(self.variables.values()):
                if variable.name in wanted and variable.name not in stops:
                    wanted.update(variable.inputs)
            self._leading[asked] = tuple(name for name in self.variables if name in wanted)
        return self._leading[asked]

    def _add_step(self, name: str, waiting: tuple[str, ...]) -> None:
        if name in self.variables or name not in self._steps:
            return
        step = self._steps[name]
        if name in waiting:
            cycle = " -> ".join((*waiting[waiting.index(name) :], name))
            raise InputError(f"these steps form a cycle, each needing the next: {cycle}.", step.place)
        compute = step.formula or self._companion.function(step.python or "", step.place)
        for needed in compute.names if isinstance(compute, Formula) else compute.inputs:
            self._add_step(needed, (*waiting, name))
        if isinstance(compute, Formula):
            unit = step.unit or self._unit_to_show(name, compute)
            self.check_unit(compute, unit, f"'{name}'", step.place)
        else:
            self.check_names(compute.inputs, compute.place)
            unit = step.unit or self._asked_units.get(name, NO_UNIT)
        rounded_to = step.digits or (WORKING if name in self.printed else None)
        self.variables[name] = Variable(name, unit, step.place, step.symbol, step, compute, rounded_to)

    def _unit_to_show(self, name: str, formula: Formula) -> Unit:
        dimension = self.dimension(formula)
        asked = self._asked_units.get(name)
        if asked and asked.dimension == dimension:
            return asked
        if dimension == NO_DIMENSION and self._is_angle(formula.tree):
            return parse_unit("deg")
        inputs = [self.variables[each].unit or NO_UNIT for each in formula.names]
        return usual_unit(dimension, inputs + self._given_units)

    def _is_angle(self, tree: Tree) -> bool:
        match tree:
            case Name(name):
                return (self.variables[name].unit or NO_UNIT).text == "°"
            case WithUnit(_, unit):
                return unit.text == "°"
            case Apply("asin" | "acos" | "atan" | "atan2"):
                return True
            case Apply("+" | "-" | "negate" | "abs" | "min" | "max" | "if", operands):
                return any(map(self._is_angle, operands))
            case Apply("*" | "/", (operand, Number())) | Apply("*", (Number(), operand)):
                return self._is_angle(operand)
        return False

    def _refuse_mixed_temperatures(self) -> None:
        scales = {unit.text for unit in (*self._given_units, *self._asked_units.values())} & {"K", "°C", "°F"}
        if len(scales) > 1:
            cause = "temperatures count as differences, so an item cannot mix "
            raise InputError(cause + " and ".join(sorted(scales)) + ".", place_of(self.givens))
