"""The key of a number, and how an answer is judged against it."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import lru_cache
from itertools import product
from typing import ClassVar, Literal, Self

from item_bank.kinds.base import RIGHT, Diagnosis, Key, KeyChange, Rules, Status, Verdict
from item_bank.kinds.number.slips import near_miss, slip_in_sign_or_unit
from item_bank.kinds.spread import Spread
from item_bank.messages import Message
from item_bank.sheet_forms import NUMBER_CELLS, POWER_CELLS, SheetForm
from item_bank.texts.authored import Language
from item_bank.texts.numbers import WORKING, decimal_text, quantity_latex, with_decimal_mark
from item_bank.texts.runs import line_of
from item_bank.typed.glance import is_lone_letter, lone_figure
from item_bank.typed.notes import Note, UnreadableError
from item_bank.typed.numeric.whole_cell import Other, TypedQuantity, read_quantity
from item_bank.typed.numeric.with_unit import Asked, WrongDimensionError
from item_bank.units.reading import parse_unit

_NOISE = 1e-9
_TOLERANCE_FIELDS = {"relative", "absolute", "figures"}
_READING_FIELDS = {"period", "senses"}
_MOST_PASSING = 0.05
_MOST_PASSING_IF_EXACT = 0.10


@dataclass(frozen=True, slots=True, kw_only=True)
class NumberKey(Key):
    has_quiz_box: ClassVar[bool] = True

    kind: Literal["number"] = "number"
    value: float  # SI
    unit: str
    relative: float
    absolute: float  # SI
    is_point_on_scale: bool = False  # a temperature that is no difference; `value` counts from the zero of `unit`
    period: float = 0.0  # SI. Angles that differ by it are equal
    senses: tuple[str, ...] = ()  # what plus and minus mean, in that order, as the author wrote them
    figures: int = 0  # significant ones, to which an answer must agree

    @property
    def allowed(self) -> float:
        """How far an answer may be from the key."""
        by_figures = 0.0
        if self.figures and self.value:
            scale = parse_unit(self.unit).scale
            first_place = Decimal(f"{self.value / scale:.9e}").adjusted()
            by_figures = 10.0 ** (first_place - self.figures + 1) / 2 * scale
        return max(self.relative * abs(self.value), self.absolute, by_figures)

    @property
    def margin(self) -> float:
        """The same, with room for floating-point noise at the boundary."""
        allowed = self.allowed
        return allowed + _NOISE * max(abs(self.value), allowed)

    @property
    def numeric_value(self) -> float:
        return self.value

    def is_given_away_by(self, si: float) -> bool:
        zero = parse_unit(self.unit).as_point(self.is_point_on_scale).zero
        return self.accepts(si - zero) or self.accepts(-si - zero)

    def accepts(self, si: float) -> bool:
        return abs(self._nearest(si) - self.value) <= self.margin

    def _nearest(self, si: float) -> float:
        """Of the angles that equal this one, that nearest the key."""
        if not self.period or not math.isfinite(si - self.value):
            return si
        return si - self.period * round((si - self.value) / self.period)

    def moved_to(self, value: float) -> "NumberKey":
        return replace(self, value=value)

    def value_of(self, typed: str, rules: Rules) -> float | None:
        """An answer on the footing of `value`, if it is a number of the right dimension, in a clear unit."""
        try:
            return self._nearest(self._in_clear_unit(typed, rules).value)
        except UnreadableError:
            return None

    def diagnose(self, typed: str, rules: Rules) -> Diagnosis | None:
        value = self.value_of(typed, rules)
        if not value:
            return None
        return slip_in_sign_or_unit(self, value) or near_miss(self, value)

    def reading(self, typed: str, rules: Rules, language: Language) -> str:
        latex = quantity_latex(self._in_clear_unit(typed, rules).value, parse_unit(self.unit), 7)
        return with_decimal_mark(line_of(latex).plain, language)

    @property
    def printed_unit(self) -> str:
        return self.unit

    @property
    def sheet_form(self) -> SheetForm:
        return SheetForm.NUMBER

    @property
    def fits_sheet(self) -> bool:
        number = Decimal(self._text(self.digits(at_least=1))).normalize()
        sign, digits, last_place = number.as_tuple()
        if len(f"{number:f}") <= NUMBER_CELLS:
            return True
        # As a whole number times a power of ten, or with the point as far left as the cells allow.
        spare_cells = NUMBER_CELLS - sign - len(digits)
        powers = (last_place, number.adjusted() + spare_cells - 1) if spare_cells > 0 else (last_place,)
        return spare_cells >= 0 and any(len(str(power)) <= POWER_CELLS for power in powers)

    def _change_in(self, field_names: set[str]) -> KeyChange:
        if field_names <= _READING_FIELDS:
            return KeyChange.READING
        return KeyChange.TOLERANCE if field_names <= _READING_FIELDS | _TOLERANCE_FIELDS else KeyChange.ANSWER

    @property
    def chance_of_guess(self) -> float:
        is_round = math.isclose(self.value, float(f"{self.value:.0e}"))  # such as 0, 2 or 500, which people guess
        return 0.08 if is_round else 0.01

    def status_at_a_glance(self, typed: str) -> Status | None:
        if is_lone_letter(typed):
            return Status.UNREADABLE
        figure = float(lone_figure(typed) or 0)
        if not figure or self.margin >= 0.1 * abs(self.value):
            return None
        # Whatever its prefix or decimal mark, a right answer has the key's digits.
        powers_of_ten = math.log10(figure * parse_unit(self.unit).scale / abs(self.value))
        return Status.WRONG if abs(powers_of_ten - round(powers_of_ten)) > 0.05 else None

    @classmethod
    def spread(cls, keys: Sequence[Self]) -> Spread:
        least = min(keys, key=lambda key: key.value).as_printed("en")
        greatest = max(keys, key=lambda key: key.value).as_printed("en")
        if least == greatest:
            return Spread(Message("keys_constant", key=least), 1.0)
        passing = share_passing(keys)
        most = _MOST_PASSING if keys[0].allowed else _MOST_PASSING_IF_EXACT
        return Spread(Message("keys_range", least=least, greatest=greatest), passing, is_too_narrow=passing > most)

    def tolerance_message(self) -> Message:
        if self.figures:
            rest = replace(self, figures=0)
            return Message("tolerance_figures", count=self.figures).then(
                Message("tolerance_or", other=rest.tolerance_message()) if rest.relative or rest.absolute else None
            )
        percent = 100 * self.relative
        margin = self.absolute / parse_unit(self.unit).scale
        unit = f" {self.unit}".rstrip()
        if self.relative and self.absolute:
            return Message("tolerance_share_or_margin", percent=percent, margin=margin, unit=unit)
        if self.relative:
            return Message("tolerance_share", percent=percent)
        if self.absolute:
            return Message("tolerance_margin", margin=margin, unit=unit)
        return Message("tolerance_none")

    def tolerance_note(self) -> Note:
        """The same, for the student."""
        if self.figures:
            rest = replace(self, figures=0)
            if not (rest.relative or rest.absolute):
                return Note("tolerance_figures", {"count": self.figures})
            return Note("tolerance_figures_or", {"count": self.figures, "other": rest.tolerance_note()})
        kinds = [kind for kind, margin in (("relative", self.relative), ("absolute", self.absolute)) if margin]
        margin = self.absolute / parse_unit(self.unit).scale
        unit = self.unit if self.unit in ("", "°") else f" {self.unit}"
        code = f"tolerance_{'_'.join(kinds) or 'exact'}"
        return Note(code, {"percent": 100 * self.relative, "margin": margin, "unit": unit})

    def _judge(self, typed: str, rules: Rules) -> Verdict:
        try:
            quantity = self._read(typed, rules)
        except WrongDimensionError as error:
            return Verdict(Status.WRONG, note=error.note)
        if not quantity.has_unit and rules.require_units and self.unit:
            return Verdict(Status.WRONG, note=Note("unit_missing"))
        if self.accepts(quantity.value):
            doubts = [other for other in quantity.others if other.is_as_likely and not self.accepts(other.value)]
            return Verdict(Status.AMBIGUOUS, note=doubts[0].note) if doubts else RIGHT
        doubts = [other for other in self._other_readings(quantity, rules) if self.accepts(other.value)]
        return Verdict(Status.AMBIGUOUS, note=doubts[0].note) if doubts else Verdict(Status.WRONG)

    def _other_readings(self, quantity: TypedQuantity, rules: Rules) -> Iterator[Other]:
        if not rules.from_number_cell:
            yield from quantity.others
        elif self.unit == "%":  # a spreadsheet stores 5% as 0.05
            shown = quantity.value / parse_unit("%").scale
            yield Other(100 * quantity.value, Note("two_numbers", {"usual": shown, "other": 100 * shown}))
        if self._asked.is_angle and not self.period:
            # A direction repeats each turn. A line or a plane repeats each half turn, and is given within one.
            apart = (360, 180) if abs(self.value) <= math.pi else (360,)
            values = [quantity.value, *(other.value for other in quantity.others)]
            for value, degrees, sign in product(values, apart, (1, -1)):
                yield Other(value + sign * math.radians(degrees), Note("angle_apart", {"degrees": degrees}))

    @property
    def _asked(self) -> Asked:
        return _asked(self.unit, self.is_point_on_scale, self.senses)

    def _read(self, typed: str, rules: Rules) -> TypedQuantity:
        return read_quantity(typed, rules.decimal_mark, self._asked)

    def _in_clear_unit(self, typed: str, rules: Rules) -> TypedQuantity:
        quantity = self._read(typed, rules)
        for other in quantity.others:
            if other.note.code == "unclear_unit":
                raise UnreadableError(other.note.code, **other.note.details)
        return quantity

    def digits(self, at_least: int = WORKING) -> int:
        """The significant figures with which the key, as printed, is itself right."""
        scale = parse_unit(self.unit).scale
        rounded = (digits for digits in range(at_least, 12) if self.accepts(float(self._text(digits)) * scale))
        return next(rounded, 12)

    def _text(self, digits: int) -> str:
        return decimal_text(self.value / parse_unit(self.unit).scale, digits)

    def as_typed(self, with_unit: bool = False) -> str:
        text = _typed_number(self)
        return f"{text} {self.unit}".strip() if with_unit else text

    def as_data(self) -> float:
        return self.value + parse_unit(self.unit).as_point(self.is_point_on_scale).zero

    def as_printed(self, language: Language) -> str:
        number = with_decimal_mark(self._text(self.digits()), language).replace("-", "−")
        return f"{number}{'' if self.unit == '°' else ' '}{self.unit}".strip()


@lru_cache(maxsize=4096)
def _typed_number(key: NumberKey) -> str:
    number = key.value / parse_unit(key.unit).scale
    text = decimal_text(number, key.digits(at_least=6))
    # Exactly three decimals would read as thousands in Spanish.
    return f"{number:.4f}" if len(text.partition(".")[2]) == 3 else text


def share_passing(keys: Sequence[NumberKey]) -> float:
    """How often one student's key is right on another's paper."""
    ordered = sorted(key.value for key in keys)
    others = 0
    for key in keys:
        accepted = bisect_right(ordered, key.value + key.margin) - bisect_left(ordered, key.value - key.margin)
        others += accepted - 1
    return others / len(keys) / (len(keys) - 1)


@lru_cache(maxsize=256)
def _asked(unit: str, is_point_on_scale: bool, senses: tuple[str, ...]) -> Asked:
    return Asked(parse_unit(unit), is_point_on_scale, senses)
