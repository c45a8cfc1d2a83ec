"""A function of one variable with the student's own numbers in it, such as M(x) = 12.5x - 2x², on a range."""

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Literal

from pydantic import Field

from item_bank.errors import BadValueError, InputError, UnsoundVariantError
from item_bank.files.fields import FormulaField, NameField, Share, SizeField, TextField, UnitField
from item_bank.formulas.dimensions import dimension_of
from item_bank.formulas.formula import Formula
from item_bank.formulas.numbers_in import rounded, with_numbers
from item_bank.formulas.parser import parse_formula
from item_bank.formulas.printing import plain_text
from item_bank.formulas.tidying import tidied
from item_bank.formulas.tree import Name, Tree, WithUnit, apply, evaluate, names_in, substitute, walk
from item_bank.kinds.base import Diagnosis, Display, Key, KeyChange, Part, Rules, Verdict
from item_bank.kinds.expression import verdict_on_readings
from item_bank.messages import Message
from item_bank.showing.voice import Voice
from item_bank.showing.working import fitted
from item_bank.solver.graph import Graph
from item_bank.solver.values import Values
from item_bank.texts.authored import Language, RichText
from item_bank.texts.numbers import WORKING, unit_latex, with_decimal_mark
from item_bank.texts.runs import line_of
from item_bank.typed.expressions import read_expression
from item_bank.typed.notes import Note, UnreadableError
from item_bank.units.reading import parse_unit, typed_scales
from item_bank.units.unit import NO_UNIT, Unit
from item_bank.units.usual import describe, usual_unit

_SAMPLES = 24
_KEY_DIGITS = 8
_POWER_OF_TEN = re.compile(r"(\d+(?:[.,]\d+)?)[eE]([-+]?\d+)")  # 2.5e-3
_MAY_GROUP_THOUSANDS = re.compile(r"(?<![\d.,])([1-9]\d{0,2})[.,](\d{3})(?![\d.,])")  # 1,250
_BEFORE_A_UNIT = re.compile(r"(?<=[ )\]\d²³])(?=[(\[]?[^\W\d])")  # where kN·m begins in 3x kN·m


def _points(start: float, end: float) -> list[float]:
    """They keep off the ends, where a diagram may jump."""
    return [start + (end - start) * (index + 0.5) / _SAMPLES for index in range(_SAMPLES)]


@dataclass(frozen=True, slots=True, kw_only=True)
class FunctionKey(Key):
    kind: Literal["function"] = "function"
    expression: str  # in `unit`, for a variable in `variable_unit`
    variable: str
    symbol: str  # the variable as the paper prints it
    start: float
    end: float
    unit: str
    variable_unit: str
    relative: float

    def _judge(self, typed: str, rules: Rules) -> Verdict:
        return verdict_on_readings(self._trees(typed), self._equals, self._spelt)

    def _trees(self, typed: str) -> list[Tree]:
        text = _POWER_OF_TEN.sub(r"(\1*10^(\2))", self._without_unit(typed))
        symbols = {self.variable: self.symbol}
        trees = read_expression(text, symbols)
        with suppress(UnreadableError):
            trees += read_expression(_MAY_GROUP_THOUSANDS.sub(r"\1\2", text), symbols)
        return trees

    def _without_unit(self, typed: str) -> str:
        """Only the unit that was asked for may follow. With another, a person must see what the variable is in."""
        unit = parse_unit(self.unit)
        for cut in _BEFORE_A_UNIT.finditer(typed) if self.unit else ():
            ending = typed[cut.start() :].strip("()[] ")
            if ending != self.symbol and any(math.isclose(scale, unit.scale) for scale in typed_scales(ending, unit)):
                return typed[: cut.start()]
        return typed

    def _equals(self, tree: Tree) -> bool:
        samples, margin = _samples(self)
        return all(abs(evaluate(tree, {self.variable: x}) - value) <= margin for x, value in samples)

    def diagnose(self, typed: str, rules: Rules) -> Diagnosis | None:
        return Diagnosis("wrong_sign", Note("wrong_sign")) if self._equals(-self._trees(typed)[0]) else None

    def _spelt(self, tree: Tree) -> str:
        return plain_text(substitute(tree, {self.variable: Name(self.symbol)}))

    def reading(self, typed: str, rules: Rules, language: Language) -> str:
        return with_decimal_mark(self._spelt(self._trees(typed)[0]), language).replace("*", "·")

    def as_typed(self, with_unit: bool = False) -> str:
        return self.expression

    def as_printed(self, language: Language) -> str:
        return with_decimal_mark(self._spelt(self.short_tree), language).replace("*", "·")

    @property
    def short_tree(self) -> Tree:
        """With the fewest figures, from four up, with which it is itself right."""
        tree = parse_formula(self.expression)
        return next(filter(self._equals, (rounded(tree, digits) for digits in range(WORKING, _KEY_DIGITS))), tree)

    def tolerance_message(self) -> Message:
        return Message("tolerance_share", percent=100 * self.relative)

    @property
    def printed_unit(self) -> str:
        return self.unit

    def _change_in(self, field_names: set[str]) -> KeyChange:
        return KeyChange.TOLERANCE if field_names == {"relative"} else KeyChange.ANSWER


@lru_cache(maxsize=1024)
def _samples(key: FunctionKey) -> tuple[list[tuple[float, float]], float]:
    """The key at each point, and the margin: its share of the greatest value, or what four figures may lose."""
    tree = parse_formula(key.expression)
    samples = [(x, evaluate(tree, {key.variable: x})) for x in _points(key.start, key.end)]
    short = rounded(tree, WORKING)
    lost = max(abs(evaluate(short, {key.variable: x}) - value) for x, value in samples)
    return samples, max(key.relative * max(abs(value) for _, value in samples), lost) * (1 + 1e-9)


class FunctionPart(Part):
    key_type = FunctionKey
    is_calculated = True

    kind: Literal["function"]
    answer: FormulaField
    variable: NameField = "x"
    start: SizeField = Field(alias="from")
    to: SizeField
    unit: UnitField | None = None
    variable_unit: UnitField | None = None
    symbol: TextField | None = None
    tolerance: Share | None = None

    @cached_property
    def _inlined(self) -> dict[Graph, Formula]:
        return {}

    def _formula(self, graph: Graph) -> Formula:
        """The answer, with each step that depends on the variable written out."""
        if graph not in self._inlined:
            tree = graph.definitions.inlined(self.answer.tree, {self.variable}, self.answer.place)
            self._inlined[graph] = Formula(self.answer.source, tree, self.answer.place)
        return self._inlined[graph]

    def _others(self, graph: Graph) -> Iterator[str]:
        return (name for name in self._formula(graph).names if name != self.variable)

    def answer_names(self, name: str) -> tuple[str, ...]:
        return self.answer.names

    def key_inputs(self, name: str, shown: tuple[str, ...]) -> tuple[str, ...]:
        inputs = (each for graph in self._inlined for each in self._others(graph))
        return tuple(dict.fromkeys((*inputs, *self.start.names, *self.to.names)))

    def _variable_unit(self, graph: Graph) -> Unit:
        bounds = Formula("", apply("min", self.start.tree, self.to.tree), self.to.place)
        named = [graph.variables[name].unit or NO_UNIT for name in bounds.names if name in graph.variables]
        written = [node.unit for node in walk(bounds.tree) if isinstance(node, WithUnit)]
        return self.variable_unit or usual_unit(graph.dimension(bounds), named + written)

    def check(self, name: str, graph: Graph) -> None:
        super().check(name, graph)
        variable_unit = self._variable_unit(graph)
        unit = self.unit or NO_UNIT
        graph.check_dimension(self.start, variable_unit.dimension, "from")
        graph.check_dimension(self.to, variable_unit.dimension, "to")
        graph.check_names(self._others(graph), self.answer.place)
        if variable_unit.text == "°" or variable_unit.has_offset or unit.has_offset:
            raise InputError(Message("function_in_unfit_unit"), self.place)
        dimensions = {
            each: graph.dimension(Formula(each, Name(each), self.answer.place)) for each in self._others(graph)
        }
        try:
            found = dimension_of(self._formula(graph).tree, dimensions | {self.variable: variable_unit.dimension})
        except BadValueError as error:
            cause = Message("in_formula", formula=self.answer.source, cause=error.cause)
            raise InputError(cause, self.answer.place) from None
        if found != unit.dimension:
            expected = describe(unit.dimension)
            cause = Message("setting_of_wrong_dimension", name="answer", expected=expected, found=describe(found))
            raise InputError(cause.then(Message("function_needs_unit")), self.place_of("unit"))

    def _on_its_range(self, name: str, values: Values) -> Tree:
        """The one formula that holds from one end of the range to the other."""
        whole = self._formula(values.graph).tree
        known = {each: values.number(each) for each in self._others(values.graph)}
        points = _points(values.of(self.start), values.of(self.to))
        if not points[0] < points[-1]:
            raise UnsoundVariantError(Message("function_range_empty", part=name), self.place_of("to"))
        tree = tidied(whole, lambda each: evaluate(each, known | {self.variable: points[_SAMPLES // 2]}))
        pairs = [[evaluate(each, known | {self.variable: x}) for each in (whole, tree)] for x in points]
        noise = 1e-9 * max(abs(value) for value, _ in pairs)
        if not all(abs(value - other) <= noise for value, other in pairs):
            raise UnsoundVariantError(Message("function_not_one_formula", part=name), self.place_of("to"))
        return tree

    def _expression(self, name: str, values: Values) -> str:
        scales = (self._variable_unit(values.graph).scale, (self.unit or NO_UNIT).scale)
        tree = with_numbers(self._on_its_range(name, values), self.variable, values.of_tree, scales, _KEY_DIGITS)
        try:
            return plain_text(tree)
        except BadValueError as error:
            raise InputError(Message("answer_is_no_expression", cause=error.cause), self.answer.place) from None

    def key(self, name: str, voice: Voice, shown: tuple[str, ...], tolerance: float) -> FunctionKey:
        values = voice.values
        variable_unit = self._variable_unit(values.graph)
        symbol = line_of(voice.symbol(self.variable)).plain
        return FunctionKey(
            expression=self._expression(name, values),
            variable=str(self.variable),
            symbol=symbol if symbol.replace("_", "").isalnum() else str(self.variable),
            start=variable_unit.from_si(values.of(self.start)),
            end=variable_unit.from_si(values.of(self.to)),
            unit=(self.unit or NO_UNIT).text,
            variable_unit=variable_unit.text,
            relative=tolerance if self.tolerance is None else self.tolerance,
        )

    def key_on(self, name: str, values: Values, shown: tuple[str, ...], issued: Key) -> Key | None:
        try:
            expression = self._expression(name, values)
        except UnsoundVariantError:
            return None
        return replace(issued, expression=expression) if isinstance(issued, FunctionKey) else None

    def misfit(self, name: str, printed: Key, today: Key, is_redrawn: bool) -> Message | None:
        if not (isinstance(printed, FunctionKey) and isinstance(today, FunctionKey)):
            return None
        for was, now in ((printed.unit, today.unit), (printed.variable_unit, today.variable_unit)):
            if was != now:
                return Message("box_in_other_unit", part=name, printed=was, today=now)
        return None

    def _symbol(self, name: str, voice: Voice) -> str:
        return voice.latex(self.symbol) if self.symbol else f"{voice.symbol(name)}({voice.symbol(self.variable)})"

    def last_hint(self, name: str, voice: Voice) -> RichText:
        tree = self._on_its_range(name, voice.values)
        has_symbols = set(names_in(tree)) - {self.variable}
        return RichText.of_equalities([self._symbol(name, voice), fitted(tree, voice)]) if has_symbols else RichText()

    def display(self, name: str, voice: Voice, shown: tuple[str, ...], tolerance: float) -> Display:
        key = self.key(name, voice, shown, tolerance)
        symbol = self._symbol(name, voice)
        variable_unit = parse_unit(key.variable_unit)
        start, end = (voice.values.of(each) for each in (self.start, self.to))
        bounds = [voice.quantity(each, variable_unit) if each else "0" for each in (start, end)]
        in_symbols = self._on_its_range(name, voice.values)
        sides = [fitted(in_symbols, voice), voice.formula(key.short_tree)]
        details: dict[str, str | float] = {"variable": key.symbol, "unit": key.variable_unit}
        return Display(
            answer=RichText.of_equalities([symbol, *sides]),
            symbol=RichText.of_latex(symbol),
            unit=RichText.of_latex(unit_latex(self.unit or NO_UNIT)),
            hint=Note("with_numbers_in" if key.variable_unit else "with_numbers", details),
            hint_maths=RichText.of_latex(f"{bounds[0]} < {voice.symbol(self.variable)} < {bounds[1]}"),
        )
