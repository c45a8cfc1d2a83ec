"""A numeric part as its author writes it."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache, partial
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from item_bank.errors import BadValueError, InputError, UnsoundVariantError
from item_bank.files.fields import (
    ONE_OR_MORE,
    Figures,
    FormulaField,
    QuantityField,
    Share,
    StepField,
    TextField,
    ToleranceField,
    UnitField,
)
from item_bank.files.yaml_file import Section
from item_bank.formulas.formula import Formula
from item_bank.formulas.temperatures import POINT
from item_bank.formulas.tree import Name, WithUnit
from item_bank.kinds.base import Answer, Diagnosis, Display, Key, OwnResult, Part, Remark
from item_bank.kinds.number.key import NumberKey
from item_bank.kinds.number.quiz import numerical_answers
from item_bank.kinds.number.slips import near_miss, slip_in_sign_or_unit, slip_in_working
from item_bank.kinds.quiz import QuizField
from item_bank.messages import Message, Place
from item_bank.showing.voice import Voice
from item_bank.solver.graph import Graph
from item_bank.solver.values import Values
from item_bank.texts.authored import LANGUAGES, Language, RichText, Text
from item_bank.texts.folding import folded
from item_bank.texts.numbers import unit_latex
from item_bank.typed.notes import Note
from item_bank.units.quantity import Quantity
from item_bank.units.reading import parse_unit
from item_bank.units.unit import NO_DIMENSION, NO_UNIT, Unit
from item_bank.units.usual import describe

_NO_SENSE = re.compile(r"^[-+−\s]*$|^[-+−]?\d|[{$]")  # "", "+", "1", "$x$"


class Mistake(Section):
    replacements: dict[StepField, FormulaField] = Field(default_factory=dict, alias="with")
    answer: FormulaField | None = None
    say: TextField
    credit: Share = 0.0

    @model_validator(mode="after")
    def _changes_something(self) -> Self:
        if not self.replacements and self.answer is None:
            raise BadValueError(Message("mistake_is_empty"))
        return self


class NumberPart(Part):
    key_type = NumberKey
    is_calculated = True

    kind: Literal["number"] = "number"
    answer: FormulaField | None = None
    unit: UnitField | None = None
    symbol: TextField | None = None
    tolerance: Annotated[tuple[ToleranceField, ...], ONE_OR_MORE] = ()
    mistakes: tuple[Mistake, ...] = ()
    absolute: bool | None = None
    period: QuantityField | None = None
    senses: tuple[TextField, ...] | None = None

    @property
    def _margins(self) -> list[Quantity]:
        return [each for each in self.tolerance if isinstance(each, Quantity)]

    def formula(self, name: str) -> Formula:
        return self.answer or _formula_naming(name, self.place)

    def formulas(self) -> tuple[Formula, ...]:
        return (self.answer,) if self.answer else ()

    def solution_texts(self) -> Iterator[Text | None]:
        yield from (self.why, *(mistake.say for mistake in self.mistakes))

    def asked_units(self, name: str) -> dict[str, Unit]:
        tree = self.formula(name).tree
        return {tree.name: self.unit.as_point(bool(self.absolute))} if self.unit and isinstance(tree, Name) else {}

    def check(self, name: str, graph: Graph) -> None:
        super().check(name, graph)
        if self.answer is None and name not in graph.variables and not graph.definitions.recipe(name, self.place):
            cause = Message("part_has_no_key", part=name)
            raise InputError(cause.then(graph.definitions.nearest(name, graph.variables)), self.place)
        graph.check_names(self.formula(name).names, self.formula(name).place)
        what = Message("the_answer_to_part", part=name)
        graph.check_unit(self.formula(name), self._box_unit(name, graph), what, self.place_of("unit"))
        unit = self.unit_asked(name, graph)
        self._check_absolute(name, graph)
        self._check_period(unit)
        self._check_senses(unit)
        self._check_tolerance(unit)
        self._check_mistakes(name, graph, unit)

    def _check_tolerance(self, unit: Unit) -> None:
        for tolerance in self._margins:
            if tolerance.number < 0:
                raise InputError(Message("tolerance_negative"), self.place_of("tolerance"))
            if tolerance.unit.text not in ("", "%") and tolerance.unit.dimension != unit.dimension:
                found = describe(tolerance.unit.dimension)
                cause = Message("tolerance_wrong_dimension", found=found, expected=describe(unit.dimension))
                raise InputError(cause, self.place_of("tolerance"))

    def _check_mistakes(self, name: str, graph: Graph, unit: Unit) -> None:
        leading = graph.leading_to(self.formula(name).names)
        for mistake in self.mistakes:
            graph.check_replacements(mistake.replacements)
            if mistake.answer:
                graph.check_unit(mistake.answer, unit, Message("this_mistake"), mistake.place)
            elif mistake.replacements.keys().isdisjoint(leading):
                raise InputError(Message("mistake_changes_nothing", part=name), mistake.place)

    def _check_absolute(self, name: str, graph: Graph) -> None:
        formula = self.formula(name)
        unit = self.unit_asked(name, graph)
        place = self.place_of("absolute")
        graph.check_absolute(name, formula, unit, self.absolute, place)
        if unit.is_point and graph.weight(formula) != POINT and isinstance(formula.tree, Name | WithUnit):
            named = graph.variables[formula.tree.name] if isinstance(formula.tree, Name) else None
            if named is None or named.absolute is False or (named.unit or NO_UNIT).has_offset:
                cause = Message("part_absolute_needs_absolute", part=name, formula=formula.source)
                raise InputError(cause, place)

    def _check_period(self, unit: Unit) -> None:
        if self.period is None:
            return
        period = self.period.with_default(unit)
        place = self.place_of("period")
        if unit != NO_UNIT and not _is_angle(unit):
            raise InputError(Message("period_needs_angle", unit=unit.text), place)
        if not _is_angle(period.unit) or period.number <= 0:
            raise InputError(Message("period_not_positive_angle"), place)

    def _check_senses(self, unit: Unit) -> None:
        if self.senses is None:
            return
        place = self.place_of("senses")
        if unit.is_point:
            raise InputError(Message("senses_on_temperature"), place)
        for language in LANGUAGES:
            words = [folded(word) for word in self._senses(language)]
            if len(words) != 2 or words[0] == words[1] or any(map(_NO_SENSE.search, words)):
                raise InputError(Message("senses_not_two_words"), place)

    def _senses(self, language: Language) -> tuple[str, ...]:
        return tuple(
            str(sense.source(language) if sense.has(language) else next(iter(sense.versions.values())))
            for sense in self.senses or ()
        )

    def key_formulas(self, name: str, shown: tuple[str, ...]) -> tuple[Formula, ...]:
        return (self.formula(name),)

    def key_on(self, name: str, values: Values, shown: tuple[str, ...], issued: Key) -> Key | None:
        value = self.on_key_scale(name, values.of(self.formula(name)), values.graph)
        return issued.moved_to(value) if isinstance(issued, NumberKey) and math.isfinite(value) else None

    def misfit(self, name: str, printed: Key, today: Key, is_redrawn: bool) -> Message | None:
        if printed.printed_unit == today.printed_unit:
            return None
        return Message("box_in_other_unit", part=name, printed=printed.printed_unit, today=today.printed_unit)

    def on_key_scale(self, name: str, si: float, graph: Graph) -> float:
        """Formulas give an absolute temperature in kelvin, and its key counts from the zero of the part's unit."""
        unit = self.unit_asked(name, graph)
        return unit.from_si(si) * unit.scale if unit.is_point else si

    def typed_value(self, answer: Answer, graph: Graph) -> float | None:
        """A student's answer as formulas see it. An angle stays as it was written, however many periods off."""
        if not isinstance(answer.key, NumberKey):
            return None
        key = replace(answer.key, period=0.0) if answer.key.period else answer.key
        value = key.value_of(answer.typed, answer.rules)
        return None if value is None else value + self.unit_asked(answer.name, graph).zero

    def carries(self, answer: Answer, values: Values) -> dict[str, float]:
        tree = self.formula(answer.name).tree
        value = self.typed_value(answer, values.graph)
        # An `answer` that repeats a step's formula stands for that step.
        steps = (name for name, each in values.graph.variables.items() if getattr(each.compute, "tree", None) == tree)
        step = tree.name if isinstance(tree, Name) else next(steps, None)
        return {step: value} if step and value is not None else {}

    def own_result(self, answer: Answer, graph: Graph) -> OwnResult | None:
        value = self.typed_value(answer, graph)
        if value is None:
            return None
        return OwnResult(self.formula(answer.name), self.unit_asked(answer.name, graph), value)

    def diagnose(self, answer: Answer, voice: Voice) -> Diagnosis | None:
        key = answer.key
        value = key.value_of(answer.typed, answer.rules)
        if not value or not isinstance(key, NumberKey):
            return None
        on_key_scale = partial(self.on_key_scale, answer.name, graph=voice.values.graph)
        # The most specific first.
        return (
            self._named_mistake(answer.name, key, value, voice)
            or slip_in_sign_or_unit(key, value)
            or slip_in_working(key, value, self.formula(answer.name), voice.values, on_key_scale)
            or near_miss(key, value)
        )

    def _named_mistake(self, name: str, key: NumberKey, value: float, voice: Voice) -> Diagnosis | None:
        for mistake, mistaken in self.mistaken_values(name, voice.values, key):
            if key.moved_to(mistaken).accepts(value):
                number = next(index for index, each in enumerate(self.mistakes, 1) if each is mistake)
                note = Note("mistake", {"say": voice.say(mistake.say).plain})
                return Diagnosis(f"mistake {number}", note, mistake.credit)
        return None

    def key(self, name: str, voice: Voice, shown: tuple[str, ...], tolerance: float) -> NumberKey:
        value = voice.values.of(self.formula(name))
        unit = self.unit_asked(name, voice.values.graph)
        if not math.isfinite(value):
            raise UnsoundVariantError(Message("answer_not_finite", part=name), self.place)
        shares = [each.si for each in self._margins if each.unit.text == "%"]
        margins = [each.with_default(unit.as_point(False)).si for each in self._margins if each.unit.text != "%"]
        relative = max(shares, default=0.0) if self.tolerance else tolerance
        return NumberKey(
            value=self.on_key_scale(name, value, voice.values.graph),
            unit=unit.text,
            relative=relative,
            absolute=max(margins, default=0.0),
            figures=min((each.count for each in self.tolerance if isinstance(each, Figures)), default=0),
            is_point_on_scale=unit.is_point,
            period=self.period.with_default(unit).si if self.period else 0.0,
            senses=self._senses(voice.language),
        )

    def check_fair(self, name: str, key: Key) -> None:
        if isinstance(key, NumberKey) and key.value == 0 and (key.relative or key.figures) and not key.absolute:
            cause = Message("key_is_zero", part=name, example=f"0.01 {key.unit}".strip())
            raise UnsoundVariantError(cause, self.place_of("tolerance"))

    def faults_in_draws(self, name: str, draws: Sequence[tuple[Values, Key]]) -> Iterator[InputError]:
        unseen = {id(mistake): mistake for mistake in self.mistakes}
        for values, key in draws:
            if unseen and isinstance(key, NumberKey):
                for mistake, _ in self.mistaken_values(name, values, key):
                    unseen.pop(id(mistake), None)
        for mistake in unseen.values():
            yield InputError(Message("mistake_never_wrong", part=name), mistake.place)

    def mistaken_answers(self, name: str, values: Values, key: Key) -> list[float]:
        assert isinstance(key, NumberKey)
        return [value for _, value in self.mistaken_values(name, values, key)]

    def mistaken_values(self, name: str, values: Values, key: NumberKey) -> list[tuple[Mistake, float]]:
        """What each named mistake leads to. One that lands on the right answer is left out."""
        return [(mistake, value) for mistake, value in self._led_to(name, values) if not key.accepts(value)]

    def mistakes_that_pass(self, name: str, values: Values, key: Key) -> list[Place | None]:
        """One that gives the very key does not apply to this variant, unless the key is a rounded size."""
        assert isinstance(key, NumberKey)
        passing = ((mistake, value) for mistake, value in self._led_to(name, values) if key.accepts(value))
        return [mistake.place for mistake, value in passing if not key.allowed or not math.isclose(value, key.value)]

    def _led_to(self, name: str, values: Values) -> Iterator[tuple[Mistake, float]]:
        for mistake in self.mistakes:
            si = values.mistaken(mistake.replacements).of(mistake.answer or self.formula(name))
            if math.isfinite(si):
                yield mistake, self.on_key_scale(name, si, values.graph)

    def display(self, name: str, voice: Voice, shown: tuple[str, ...], tolerance: float) -> Display:
        key = self.key(name, voice, shown, tolerance)
        unit = parse_unit(key.unit)
        tree = self.formula(name).tree
        symbol = voice.symbol(tree.name) if isinstance(tree, Name) else ""
        symbol = voice.latex(self.symbol) if self.symbol else symbol
        result = voice.quantity(key.value, unit, key.digits())
        worked = [] if isinstance(tree, Name) else voice.working(tree, self.unit_asked(name, voice.values.graph))
        return Display(
            answer=RichText.of_equalities([symbol, *worked, result]),
            symbol=RichText.of_latex(symbol),
            unit=RichText.of_latex(unit_latex(unit)),
            hint=None if (key.relative, key.absolute, key.figures) == (tolerance, 0, 0) else key.tolerance_note(),
            remarks=tuple(
                Remark(RichText.of_latex(voice.quantity(value, unit)), voice.say(mistake.say))
                for mistake, value in self.mistaken_values(name, voice.values, key)
            ),
        )

    def quiz_field(self, name: str, voice: Voice, shown: tuple[str, ...], key: Key) -> QuizField:
        assert isinstance(key, NumberKey)
        answers = list(numerical_answers(key, key.value, share=1.0))
        for mistake, value in self.mistaken_values(name, voice.values, key):
            answers += numerical_answers(key, value, mistake.credit, voice.say(mistake.say).plain)
        return QuizField("NUMERICAL", answers)

    def last_hint(self, name: str, voice: Voice) -> RichText:
        tree = self.formula(name).tree
        return RichText() if isinstance(tree, Name) else RichText.of_latex(voice.formula(tree))

    def unit_asked(self, name: str, graph: Graph) -> Unit:
        unit = self._box_unit(name, graph)
        if not unit.is_temperature:
            return unit
        return unit.as_point(bool(self.absolute) or graph.weight(self.formula(name)) == POINT)

    def _box_unit(self, name: str, graph: Graph) -> Unit:
        tree = self.formula(name).tree
        variable = graph.variables.get(tree.name) if isinstance(tree, Name) else None
        if self.unit or variable is None or variable.unit is None:
            return self.unit or NO_UNIT
        is_authors_choice = variable.step is None or variable.step.unit is not None
        return variable.unit if is_authors_choice or variable.unit.dimension == NO_DIMENSION else NO_UNIT


def _is_angle(unit: Unit) -> bool:
    return unit.dimension == NO_DIMENSION and unit.angle_power == 1


@lru_cache(maxsize=1024)
def _formula_naming(name: str, place: Place | None) -> Formula:
    return Formula(name, Name(name), place)
