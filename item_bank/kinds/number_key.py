"""The key of a number, and how an answer is judged against it."""

import math
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal

from item_bank.kinds.base import RIGHT, Key, Rules, Status, Verdict
from item_bank.typed.lengths import read_length
from item_bank.typed.notes import Note, UnreadableError
from item_bank.typed.numbers import TypedNumber, read_number
from item_bank.units.reading import is_far_fetched, parse_unit, typed_scales
from item_bank.units.table import LENGTH
from item_bank.units.unit import Unit
from item_bank.units.usual import quantity_name
from item_bank.wording.numbers import WORKING, decimal_text, quantity_latex, with_decimal_mark
from item_bank.wording.runs import line_of
from item_bank.wording.text import Language

_NOISE = 1e-9


@dataclass(frozen=True, slots=True, kw_only=True)
class NumberKey(Key):
    kind: Literal["number"] = "number"
    value: float  # SI
    unit: str
    relative: float
    absolute: float  # SI
    is_point_on_scale: bool = False  # a temperature that is no difference; `value` counts from the zero of `unit`
    period: float = 0.0  # SI. Angles that differ by it are equal
    senses: tuple[str, ...] = ()  # what plus and minus mean, in that order, as the author wrote them

    @property
    def margin(self) -> float:
        """How far an answer may be from the key, with room for floating-point noise at the boundary."""
        allowed = max(self.relative * abs(self.value), self.absolute)
        return allowed + _NOISE * max(abs(self.value), allowed)

    def accepts(self, si: float) -> bool:
        return abs(si - self.value) <= self.margin

    def moved_to(self, value: float) -> "NumberKey":
        return replace(self, value=value)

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


@lru_cache(maxsize=256)
def _scale_if_length(unit: str) -> float | None:
    return parse_unit(unit).scale if parse_unit(unit).dimension == LENGTH else None
