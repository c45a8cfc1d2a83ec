"""The graph of an item's givens and steps: put in order, and checked for names and dimensions."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Self

from pydantic import Field, model_validator

from item_bank.errors import InputError, suggestion
from item_bank.files.companion import Companion, Function
from item_bank.files.fields import FormulaField, TextField, UnitField
from item_bank.files.yaml_file import Section, place_of
from item_bank.formulas.dimensions import dimension_of
from item_bank.formulas.formula import Formula
from item_bank.formulas.temperatures import DIFFERENCE, POINT, Weight, as_point, weight_of, with_points
from item_bank.formulas.tree import CONSTANTS, Apply, Name, Number, Tree, WithUnit
from item_bank.messages import Place
from item_bank.solver.givens import Given
from item_bank.texts.numbers import EXACT, WORKING
from item_bank.texts.text import Text
from item_bank.units.reading import parse_unit
from item_bank.units.table import FREQUENCY, TEMPERATURE
from item_bank.units.unit import NO_DIMENSION, NO_UNIT, Dimension, Unit
from item_bank.units.usual import describe, usual_unit

_MAX_STEPS = 150
KELVIN = parse_unit("K")


class Step(Section):
    shorthand = "formula"

    formula: FormulaField | None = None
    python: str | None = None
    why: TextField | None = None
    unit: UnitField | None = None
    symbol: TextField | None = None
    digits: int | None = Field(None, ge=1, le=EXACT)
    show: FormulaField | None = None
    absolute: bool | None = None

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
    absolute: bool | None = None  # as its author said. `unit.is_point` also knows what follows from the formula

    @property
    def is_unsaid_temperature(self) -> bool:
        """Whether it is a given in °C or °F that counts as a difference only because it does not say."""
        return self.step is None and self.absolute is None and self.unit is not None and self.unit.has_offset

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
        self.weights: dict[str, Weight] = {}  # of what depends on absolute temperatures
        self._as_meant: dict[Formula, Formula] = {}
        self._leading: dict[tuple[frozenset[str], frozenset[str]], tuple[str, ...]] = {}
        self._steps, self._companion, self._asked_units = steps, companion, asked_units
        if len(steps) > _MAX_STEPS:
            raise InputError(f"an item may have {_MAX_STEPS} steps at most.", place_of(steps))
        for group, given in givens.items():
            units = given.units(group)
            if given.absolute is not None and not any(unit and unit.is_temperature for unit in units.values()):
                raise _no_temperature(group, given.place)
            for name, unit in units.items():
                if name in self.variables or name in steps:
                    place = steps[name].place if name in steps else given.place
                    raise InputError(f"'{name}' is defined twice.", place)
                self._add(Variable(str(name), unit, given.place, given.symbol, absolute=given.absolute))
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
            dimension = dimension_of(formula.tree, dimensions)
            with_points(formula.tree, self.weights)
        except ValueError as error:
            raise InputError(f"in '{formula.source}': {error}", formula.place) from None
        return dimension

    def as_meant(self, formula: Formula) -> Formula:
        """The formula in which degrees that are compared with an absolute temperature are absolute too."""
        if not self.weights:
            return formula
        if formula not in self._as_meant:
            self._as_meant[formula] = replace(formula, tree=with_points(formula.tree, self.weights))
        return self._as_meant[formula]

    def weight(self, compute: Formula | Function) -> Weight:
        if isinstance(compute, Formula):
            return weight_of(self.as_meant(compute).tree, self.weights)
        return DIFFERENCE if self.weights.keys().isdisjoint(compute.inputs) else None

    def check_absolute(
        self, name: str, compute: Formula | Function, unit: Unit, absolute: bool | None, place: Place | None
    ) -> None:
        """Refuses a step or an answer whose `absolute`, or lack of it, would put it 273 degrees out."""
        weight = self.weight(compute)
        if absolute is None:
            if unit.has_offset and weight not in (POINT, DIFFERENCE):
                cause = f"'{name}' may be a temperature or a difference. Add 'absolute: true' or 'absolute: false'."
                raise InputError(cause, place)
        elif not unit.is_temperature:
            raise _no_temperature(name, place)
        elif not absolute and weight == POINT:
            raise InputError(f"'{name}' says 'absolute: false', but it comes out as an absolute temperature.", place)
        elif absolute and weight == DIFFERENCE:
            inputs = compute.names if isinstance(compute, Formula) else compute.inputs
            if unsaid := [each for each in self.leading_to(inputs) if self.variables[each].is_unsaid_temperature]:
                cause = f"'{name}' is absolute, but comes from '{unsaid[0]}', which counts as a difference."
                raise InputError(f"{cause} Add 'absolute: true' to '{unsaid[0]}', or 'absolute: false'.", place)
            if not self.weights.keys().isdisjoint(inputs):
                raise InputError(f"'{name}' says 'absolute: true', but it comes out as a difference.", place)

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
        absolute = step.absolute
        if absolute is None and self._asked_units.get(name, NO_UNIT).is_point:
            absolute = True
        if isinstance(compute, Formula):
            compute = replace(compute, tree=as_point(compute.tree)) if absolute else compute
            compute = self.as_meant(compute)
        weight = self.weight(compute)
        if unit.has_offset and step.unit is None and absolute is None and weight not in (POINT, DIFFERENCE):
            unit = KELVIN  # right both for a point and for a difference
        self.check_absolute(name, compute, unit, absolute, step.place)
        unit = unit.as_point(bool(absolute) or weight == POINT)
        rounded_to = step.digits or (WORKING if name in self.printed else None)
        variable = Variable(name, unit, step.place, step.symbol, step, compute, rounded_to, absolute)
        self._add(variable, weight if absolute is None else DIFFERENCE)

    def _add(self, variable: Variable, weight: Weight = DIFFERENCE) -> None:
        self.variables[variable.name] = variable
        if variable.unit and variable.unit.is_point:
            weight = POINT
        if weight != DIFFERENCE:
            self.weights[variable.name] = weight

    def _unit_to_show(self, name: str, formula: Formula) -> Unit:
        dimension = self.dimension(formula)
        asked = self._asked_units.get(name)
        if asked and asked.dimension == dimension:
            return asked
        if dimension == NO_DIMENSION and self._is_angle(formula.tree):
            return parse_unit("deg")
        inputs = [self.variables[each].unit or NO_UNIT for each in formula.names]
        if dimension == TEMPERATURE:
            inputs.sort(key=lambda unit: not unit.is_point)
            if self._steps[name].absolute and isinstance(written := as_point(formula.tree), WithUnit):
                return written.unit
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
        units = (*self._given_units, *self._asked_units.values())
        named: list[Given | Step] = [*self.givens.values(), *self._steps.values()]
        says = any(each.absolute is not None for each in named)
        scales = {unit.text for unit in units if unit.is_temperature}
        if len(scales) > 1 and not says and not any(unit.is_point for unit in units):
            cause = f"temperatures count as differences, so an item cannot mix {' and '.join(sorted(scales))}."
            hint = "Add 'absolute: true' to each one that is a temperature, and not a difference."
            places = [each.place for each in self.variables.values() if each.unit and each.unit.is_temperature]
            places += [step.place for step in self._steps.values()]
            raise InputError(f"{cause} {hint}", next(iter(places), None))


def _no_temperature(name: str, place: Place | None) -> InputError:
    return InputError(f"'absolute' is for a temperature in K, degC or degF, which '{name}' is not.", place)
