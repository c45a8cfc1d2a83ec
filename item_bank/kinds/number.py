"""A number with a unit, right within a tolerance."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from item_bank.errors import InputError, Place, UnsoundVariantError, suggestion
from item_bank.fields import ONE_OR_MORE, FormulaField, NameField, QuantityField, Share, TextField, UnitField
from item_bank.formulas.formula import Formula
from item_bank.formulas.tree import Name
from item_bank.graph import Graph
from item_bank.kinds.base import RIGHT, Answer, Display, Key, Part, Remark, Rules, Status, Verdict
from item_bank.typed.lengths import read_length
from item_bank.typed.notes import Note, UnreadableError
from item_bank.typed.numbers import TypedNumber, read_number
from item_bank.units.reading import is_far_fetched, parse_unit, typed_scales
from item_bank.units.table import LENGTH
from item_bank.units.unit import NO_DIMENSION, NO_UNIT, Unit
from item_bank.units.usual import describe, quantity_name
from item_bank.values import Values
from item_bank.voice import Voice
from item_bank.wording.numbers import WORKING, decimal_text, quantity_latex, unit_latex, with_decimal_mark
from item_bank.wording.runs import line_of
from item_bank.wording.text import Language, Text, Wording
from item_bank.yaml_file import Section

_NOISE = 1e-9


@dataclass(frozen=True, slots=True, kw_only=True)
class NumberKey(Key):
    kind: Literal["number"] = "number"
    value: float  # SI
    unit: str
    relative: float
    absolute: float  # SI

    @property
    def margin(self) -> float:
        """How far an answer may be from the key, with room for floating-point noise at the boundary."""
        allowed = max(self.relative * abs(self.value), self.absolute)
        return allowed + _NOISE * max(abs(self.value), allowed)

    def accepts(self, si: float) -> bool:
        return abs(si - self.value) <= self.margin

    def moved_to(self, value: float) -> "NumberKey":
        return NumberKey(value=value, unit=self.unit, relative=self.relative, absolute=self.absolute)

    def value_of(self, typed: str, rules: Rules) -> float | None:
        """An answer in SI, if it is a number with one meaning and of the right dimension."""
        try:
            number = self._read(typed, rules)
        except UnreadableError:
            return None
        asked = parse_unit(self.unit)
        scales = typed_scales(number.unit, asked) if number.unit else (asked.scale,)
        return number.value * scales[0] if len(scales) == 1 and math.isfinite(number.value * scales[0]) else None

    def reading(self, typed: str, rules: Rules, language: Language) -> str:
        number, asked = self._read(typed, rules), parse_unit(self.unit)
        scales = typed_scales(number.unit, asked) if number.unit else (asked.scale,)
        if len(scales) != 1:
            note = Note("unclear_unit", {"unit": number.unit}) if scales else self._wrong_dimension(number.unit, asked)
            raise UnreadableError(note.code, **note.details)
        return with_decimal_mark(line_of(quantity_latex(number.value * scales[0], asked, 7)).plain, language)

    def tolerance_text(self) -> str:
        absolute = f"{decimal_text(self.absolute / parse_unit(self.unit).scale)} {self.unit}".strip()
        margins = [f"{decimal_text(100 * self.relative)}%"] * bool(self.relative) + [absolute] * bool(self.absolute)
        return " or ".join(margins) or "exact"

    def _judge(self, typed: str, rules: Rules) -> Verdict:
        asked, number = parse_unit(self.unit), self._read(typed, rules)
        if not number.unit and rules.require_units and self.unit:
            return Verdict(Status.WRONG, note=Note("unit_missing"))
        scales = typed_scales(number.unit, asked) if number.unit else (asked.scale,)
        if not scales:
            if is_far_fetched(number.unit):
                raise UnreadableError("unknown_unit", unit=number.unit)
            return Verdict(Status.WRONG, note=self._wrong_dimension(number.unit, asked))
        if len(scales) > 1 and any(self.accepts(number.value * scale) for scale in scales):
            return Verdict(Status.AMBIGUOUS, note=Note("unclear_unit", {"unit": number.unit}))
        if self.accepts(number.value * scales[0]):
            return RIGHT
        other = number.other_value
        if rules.from_number_cell:
            other = number.value * (100 if self.unit == "%" else 1)  # a spreadsheet stores 5% as 0.05
        if self.accepts(other * scales[0]):
            readings = {"usual": number.value, "other": other}
            return Verdict(Status.AMBIGUOUS, note=Note("two_numbers", readings))
        return Verdict(Status.WRONG)

    def _read(self, typed: str, rules: Rules) -> TypedNumber:
        if scale := _scale_if_length(self.unit):
            return read_length(typed, rules.decimal_mark, scale)
        return read_number(typed, rules.decimal_mark)

    def _wrong_dimension(self, typed_unit: str, asked: Unit) -> Note:
        if not self.unit:
            return Note("no_unit_asked", {"unit": typed_unit})
        quantity = quantity_name(asked.dimension) or ("angle" if self.unit in ("°", "rad") else "other")
        return Note("wrong_dimension", {"unit": typed_unit, "asked": self.unit, "quantity": Note(quantity)})

    def digits(self, at_least: int = WORKING) -> int:
        """The significant figures with which the key, as printed, is itself right."""
        scale = parse_unit(self.unit).scale
        rounded = (digits for digits in range(at_least, 12) if self.accepts(float(self._text(digits)) * scale))
        return next(rounded, 12)

    def _text(self, digits: int) -> str:
        return decimal_text(self.value / parse_unit(self.unit).scale, digits)

    def as_typed(self, with_unit: bool = False) -> str:
        text = self._text(self.digits(at_least=6))
        # Exactly three decimals would read as thousands in Spanish.
        if len(text.partition(".")[2]) == 3:
            text = f"{self.value / parse_unit(self.unit).scale:.4f}"
        return f"{text} {self.unit}".strip() if with_unit else text

    def as_data(self) -> float:
        return self.value

    def as_printed(self, language: Language) -> str:
        number = with_decimal_mark(self._text(self.digits()), language).replace("-", "−")
        return f"{number}{'' if self.unit == '°' else ' '}{self.unit}".strip()


class Mistake(Section):
    replacements: dict[NameField, FormulaField] = Field(default_factory=dict, alias="with")
    answer: FormulaField | None = None
    say: TextField
    credit: Share = 0.0

    @model_validator(mode="after")
    def _changes_something(self) -> Self:
        if not self.replacements and self.answer is None:
            raise ValueError("a mistake needs 'with' (steps done another way) or 'answer' (a formula).")
        return self


class NumberPart(Part):
    kind: Literal["number"] = "number"
    answer: FormulaField | None = None
    unit: UnitField | None = None
    symbol: TextField | None = None
    tolerance: Annotated[tuple[QuantityField, ...], ONE_OR_MORE] = ()
    mistakes: tuple[Mistake, ...] = ()

    def formula(self, name: str) -> Formula:
        return self.answer or _formula_naming(name, self.place)

    def solution_texts(self) -> Iterator[Text | None]:
        yield from (self.why, *(mistake.say for mistake in self.mistakes))

    def asked_units(self, name: str) -> dict[str, Unit]:
        tree = self.formula(name).tree
        return {tree.name: self.unit} if self.unit and isinstance(tree, Name) else {}

    def check(self, name: str, graph: Graph) -> None:
        super().check(name, graph)
        if self.answer is None and name not in graph.variables:
            cause = f"the part '{name}' has no key: name it after a step or a given, or give it an 'answer'."
            raise InputError(cause + suggestion(name, graph.variables), self.place)
        unit = self._unit(name, graph)
        graph.check_unit(self.formula(name), unit, f"the answer to '{name}'", self.place_of("unit"))
        for tolerance in self.tolerance:
            if tolerance.number < 0:
                raise InputError("a tolerance cannot be negative.", self.place_of("tolerance"))
            if tolerance.unit.text not in ("", "%") and tolerance.unit.dimension != unit.dimension:
                found, expected = describe(tolerance.unit.dimension), describe(unit.dimension)
                cause = f"wrong dimension: the tolerance is {found}, and the answer is {expected}."
                raise InputError(cause, self.place_of("tolerance"))
        leading = graph.leading_to(self.formula(name).names)
        for mistake in self.mistakes:
            graph.check_replacements(mistake.replacements)
            if mistake.answer:
                graph.check_unit(mistake.answer, unit, "this mistake", mistake.place)
            elif mistake.replacements.keys().isdisjoint(leading):
                raise InputError(f"this mistake changes nothing that '{name}' depends on.", mistake.place)

    def key_inputs(self, name: str, shown: tuple[str, ...]) -> tuple[str, ...]:
        return self.formula(name).names

    def key_on(self, name: str, values: Values, shown: tuple[str, ...], issued: Key) -> Key | None:
        value = values.of(self.formula(name))
        return issued.moved_to(value) if isinstance(issued, NumberKey) and math.isfinite(value) else None

    def carries(self, answer: Answer, values: Values) -> tuple[str, float] | None:
        tree = self.formula(answer.name).tree
        value = answer.key.value_of(answer.typed, answer.rules) if isinstance(answer.key, NumberKey) else None
        # An `answer` that repeats a step's formula stands for that step.
        steps = (name for name, each in values.graph.variables.items() if getattr(each.compute, "tree", None) == tree)
        step = tree.name if isinstance(tree, Name) else next(steps, None)
        return (step, value) if step and value is not None else None

    def key(self, name: str, voice: Voice, shown: tuple[str, ...], tolerance: float) -> NumberKey:
        value, unit = voice.values.of(self.formula(name)), self._unit(name, voice.values.graph)
        if not math.isfinite(value):
            raise UnsoundVariantError(f"the answer to '{name}' is not a finite number", self.place)
        shares = [each.si for each in self.tolerance if each.unit.text == "%"]
        margins = [each.with_default(unit).si for each in self.tolerance if each.unit.text != "%"]
        relative = max(shares, default=0.0) if self.tolerance else tolerance
        return NumberKey(value=value, unit=unit.text, relative=relative, absolute=max(margins, default=0.0))

    def check_fair(self, name: str, key: Key) -> None:
        if isinstance(key, NumberKey) and key.value == 0 and key.relative and not key.absolute:
            raise UnsoundVariantError(
                f"the key of '{name}' is zero, where a relative tolerance accepts nothing else. "
                f"Give it an absolute one, such as 'tolerance: {f'0.01 {key.unit}'.strip()}'",
                self.place_of("tolerance"),
            )

    def mistaken_values(self, name: str, values: Values, key: NumberKey) -> list[tuple[Mistake, float]]:
        """What each named mistake leads to. One that lands on the right answer is left out."""
        results = [
            (mistake, values.mistaken(mistake.replacements).of(mistake.answer or self.formula(name)))
            for mistake in self.mistakes
        ]
        return [(mistake, value) for mistake, value in results if math.isfinite(value) and not key.accepts(value)]

    def display(self, name: str, voice: Voice, shown: tuple[str, ...], tolerance: float) -> Display:
        key = self.key(name, voice, shown, tolerance)
        unit, tree = parse_unit(key.unit), self.formula(name).tree
        symbol = voice.symbol(tree.name) if isinstance(tree, Name) else ""
        symbol = voice.latex(self.symbol) if self.symbol else symbol
        result = voice.quantity(key.value, unit, key.digits())
        worked = [] if isinstance(tree, Name) else voice.working(tree)
        return Display(
            answer=Wording.of_equalities([symbol, *worked, result]),
            symbol=Wording.of_latex(symbol),
            unit=Wording.of_latex(unit_latex(unit)),
            hint=None if (key.relative, key.absolute) == (tolerance, 0) else _tolerance_note(key),
            remarks=tuple(
                Remark(Wording.of_latex(voice.quantity(value, unit)), voice.say(mistake.say))
                for mistake, value in self.mistaken_values(name, voice.values, key)
            ),
        )

    def _unit(self, name: str, graph: Graph) -> Unit:
        tree = self.formula(name).tree
        variable = graph.variables.get(tree.name) if isinstance(tree, Name) else None
        if self.unit or variable is None or variable.unit is None:
            return self.unit or NO_UNIT
        is_authors_choice = variable.step is None or variable.step.unit is not None
        return variable.unit if is_authors_choice or variable.unit.dimension == NO_DIMENSION else NO_UNIT


@lru_cache(maxsize=256)
def _scale_if_length(unit: str) -> float | None:
    return parse_unit(unit).scale if parse_unit(unit).dimension == LENGTH else None


@lru_cache(maxsize=1024)
def _formula_naming(name: str, place: Place | None) -> Formula:
    return Formula(name, Name(name), place)


def _tolerance_note(key: NumberKey) -> Note:
    code = "_".join(kind for kind in ("relative", "absolute") if getattr(key, kind)) or "exact"
    margin = key.absolute / parse_unit(key.unit).scale
    unit = key.unit if key.unit in ("", "°") else f" {key.unit}"
    return Note(f"tolerance_{code}", {"percent": 100 * key.relative, "margin": margin, "unit": unit})
