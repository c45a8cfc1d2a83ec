"""The graph of an item's givens and steps: put in order, and checked for names and dimensions."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from item_bank.errors import BadValueError, InputError
from item_bank.files.companion import Function
from item_bank.formulas.dimensions import dimension_of
from item_bank.formulas.formula import Formula
from item_bank.formulas.temperatures import DIFFERENCE, POINT, Weight, as_point, weight_of, with_points
from item_bank.formulas.tree import CONSTANTS, Apply, Name, Number, Tree, WithUnit, walk
from item_bank.messages import Message, Place
from item_bank.solver.definitions import Definitions
from item_bank.solver.givens import Given
from item_bank.solver.roots import Root
from item_bank.solver.rows import ROW_MARK
from item_bank.solver.steps import Recipe, Step
from item_bank.texts.authored import Text
from item_bank.texts.numbers import EXACT, WORKING
from item_bank.units.reading import parse_unit
from item_bank.units.table import FREQUENCY, TEMPERATURE
from item_bank.units.unit import ATMOSPHERE, NO_DIMENSION, NO_UNIT, Dimension, Unit
from item_bank.units.usual import describe, usual_unit

KELVIN = parse_unit("K")


@dataclass(frozen=True)
class Variable:
    """A given, a step or a constant. One with no unit holds a text."""

    name: str
    unit: Unit | None
    place: Place | None = None
    symbol: Text | None = None
    step: Recipe | None = None
    compute: Formula | Function | None = None
    rounded_to: int | None = None  # significant figures, for a step that the paper prints
    absolute: bool | None = None  # as its author said. `unit.is_point` also knows what follows from the formula

    @property
    def is_unsaid_temperature(self) -> bool:
        """Whether it is a given in °C or °F that counts as a difference only because it does not say."""
        return self.step is None and self.absolute is None and self.unit is not None and self.unit.has_offset

    @property
    def inputs(self) -> tuple[str, ...]:
        return _inputs_of(self.compute) if self.compute else ()

    @property
    def digits(self) -> int:
        return self.rounded_to or (WORKING if self.step else EXACT)


class Graph:
    """It starts with the givens, and takes in each step when something first names it.

    `variables` is in an order in which each comes after its inputs.
    """

    def __init__(
        self,
        givens: Mapping[str, Given],
        definitions: Definitions,
        printed: Iterable[str],
        asked_units: Mapping[str, Unit],
    ) -> None:
        self.givens = givens
        self.definitions = definitions
        self.printed = frozenset(printed)
        self.variables: dict[str, Variable] = {}
        self.weights: dict[str, Weight] = {}  # of what depends on absolute temperatures
        self._as_meant: dict[Formula, Formula] = {}
        self._leading: dict[tuple[frozenset[str], frozenset[str]], tuple[str, ...]] = {}
        self._steps = definitions.steps
        self._asked_units = asked_units
        for group, given in givens.items():
            self._add_given(group, given)
        self.given_units = [variable.unit for variable in self.variables.values() if variable.unit]
        self._refuse_mixed_temperatures()
        self.constants = {k: v for k, v in CONSTANTS.items() if k not in self.variables and k not in self._steps}
        self.variables |= {name: Variable(name, NO_UNIT) for name in self.constants}

    def add_every_step(self) -> None:
        self.check_names(self.definitions.names, None)
        for step in self._steps.values():
            if step.show:
                self.check_condition(step.show)

    def check_names(self, names: Iterable[str], place: Place | None) -> None:
        for name in names:
            self._add_step(str(name), place, waiting=())

    def dimension(self, formula: Formula) -> Dimension:
        self.check_names(formula.names, formula.place)
        dimensions = {}
        for name in formula.names:
            unit = self.variables[name].unit
            if unit is None:
                raise InputError(Message("text_in_formula", name=name), formula.place)
            dimensions[name] = unit.dimension
        try:
            dimension = dimension_of(formula.tree, dimensions)
            with_points(formula.tree, self.weights)
        except BadValueError as error:
            raise InputError(Message("in_formula", formula=formula.source, cause=error.cause), formula.place) from None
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
                raise InputError(Message("temperature_or_difference", name=name), place)
        elif not unit.is_temperature:
            raise InputError(Message("absolute_without_temperature", name=name), place)
        elif not absolute and weight == POINT:
            raise InputError(Message("difference_comes_out_absolute", name=name), place)
        elif absolute and weight == DIFFERENCE:
            inputs = _inputs_of(compute)
            if unsaid := [each for each in self.leading_to(inputs) if self.variables[each].is_unsaid_temperature]:
                raise InputError(Message("absolute_from_difference", name=name, given=unsaid[0]), place)
            if not self.weights.keys().isdisjoint(inputs):
                raise InputError(Message("absolute_comes_out_difference", name=name), place)

    def check_unit(self, formula: Formula, unit: Unit, what: Message | str, place: Place | None) -> None:
        """Refuses a formula that `unit` does not measure. `what` names it in the error: a text is a name in quotes."""
        dimension = self.dimension(formula)
        if dimension != unit.dimension and formula.tree != Number(0.0):
            found = describe(dimension)
            if not unit.text:
                raise InputError(Message("result_lacks_unit", what=what, found=found), place)
            expected = describe(unit.dimension)
            cause = Message("result_not_in_its_unit", what=what, found=found, unit=unit.text, expected=expected)
            raise InputError(cause, place)
        used = {(self.variables[name].unit or NO_UNIT).text for name in formula.names} | {unit.text}
        if dimension == FREQUENCY and "Hz" in used and used & {"rpm", "rad/s"} and "pi" not in formula.names:
            raise InputError(Message("hertz_mixed_with_rpm", what=what), place)
        if isinstance(formula.tree, Name):
            own = self.variables[formula.tree.name].unit or NO_UNIT
            if {own.pressure_zero, unit.pressure_zero} == {0.0, ATMOSPHERE}:
                raise InputError(Message("gauge_mixed_with_absolute", what=what, one=own.text, other=unit.text), place)

    def check_dimension(self, formula: Formula, expected: Dimension, setting: str) -> None:
        found = self.dimension(formula)
        if found != expected and formula.tree != Number(0.0):
            cause = Message(
                "setting_of_wrong_dimension", name=setting, expected=describe(expected), found=describe(found)
            )
            unit = usual_unit(expected, self.given_units)
            hint = Message("give_setting_a_unit", unit=unit.text) if found == NO_DIMENSION else None
            raise InputError(cause.then(hint), formula.place)

    def check_condition(self, formula: Formula) -> None:
        self.dimension(formula)
        if not self.is_condition(formula):
            raise InputError(Message("not_a_condition", formula=formula.source), formula.place)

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
        ends = frozenset(names)
        stops = frozenset(stop_at)
        asked = (ends, stops)
        if asked not in self._leading:
            wanted = set(ends)
            for variable in reversed(self.variables.values()):
                if variable.name in wanted and variable.name not in stops:
                    wanted.update(variable.inputs)
            self._leading[asked] = tuple(name for name in self.variables if name in wanted)
        return self._leading[asked]

    def _add_given(self, group: str, given: Given) -> None:
        units = given.units(group)
        if given.absolute is not None and not any(unit and unit.is_temperature for unit in units.values()):
            raise InputError(Message("absolute_without_temperature", name=group), given.place)
        for name, unit in units.items():
            if name in self.variables or name in self._steps:
                place = self._steps[name].place if name in self._steps else given.place
                raise InputError(Message("name_defined_twice", name=name), place)
            self._add(Variable(str(name), unit, given.place, given.symbol, absolute=given.absolute))

    def _add_step(self, name: str, named_at: Place | None, waiting: tuple[str, ...]) -> None:
        """Adds the steps that it needs, and then itself. `waiting` are those that need it."""
        if name in self.variables:
            return
        step = self.definitions.recipe(name, named_at)
        if step is None:
            raise InputError(self.definitions.why_unknown(name, self.variables), named_at)
        if name in waiting:
            cycle = " -> ".join((*waiting[waiting.index(name) :], name)).replace(ROW_MARK, "")
            raise InputError(Message("steps_form_cycle", cycle=cycle), step.place)
        for needed in _inputs_of(step.compute):
            self._add_step(needed, step.compute.place, (*waiting, name))
        for formula, dimension in step.takes:
            self.check_dimension(formula, dimension, name)
        if step.is_text:
            self._add(Variable(name, None, step.place, step=step, compute=step.compute))
        else:
            self._add_number(name, step, self._unit_of(name, step))
        for condition in step.conditions:
            self.check_condition(condition)

    def _unit_of(self, name: str, step: Recipe) -> Unit:
        """The unit in which a step is shown."""
        asked = self._asked_units.get(name)
        if not step.is_written:
            unit = step.unit or NO_UNIT
            return asked if asked and asked.dimension == unit.dimension and not unit.is_point else unit
        sample = step.compute.bounds if isinstance(step.compute, Root) else step.compute
        if not isinstance(sample, Formula):
            return step.unit or asked or NO_UNIT
        unit = step.unit or self._unit_to_show(name, sample)
        self.check_unit(sample, unit, f"'{name}'", step.place)
        return unit

    def _add_number(self, name: str, step: Recipe, unit: Unit) -> None:
        compute = step.compute
        absolute = step.absolute
        if absolute is None and self._asked_units.get(name, NO_UNIT).is_point:
            absolute = True
        if isinstance(compute, Formula):
            if absolute:
                compute = replace(compute, tree=as_point(compute.tree))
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
        if isinstance(formula.tree, Apply) and self._steps[name].solve:
            inputs += [node.unit for node in walk(formula.tree) if isinstance(node, WithUnit)]
        if dimension == TEMPERATURE:
            inputs.sort(key=lambda unit: not unit.is_point)
            if self._steps[name].absolute and isinstance(written := as_point(formula.tree), WithUnit):
                return written.unit
        return usual_unit(dimension, inputs + self.given_units)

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
        units = (*self.given_units, *self._asked_units.values())
        named: list[Given | Step] = [*self.givens.values(), *self._steps.values()]
        says = any(each.absolute is not None for each in named)
        scales = {unit.text for unit in units if unit.is_temperature}
        if len(scales) > 1 and not says and not any(unit.is_point for unit in units):
            *others, last = sorted(scales)
            cause = Message("temperature_scales_mixed", one=others, other=last)
            places = [each.place for each in self.variables.values() if each.unit and each.unit.is_temperature]
            places += [step.place for step in self._steps.values()]
            raise InputError(cause, next(iter(places), None))


def _inputs_of(compute: Formula | Function) -> tuple[str, ...]:
    return compute.names if isinstance(compute, Formula) else compute.inputs
