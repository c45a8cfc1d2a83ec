"""A whole cell as a quantity: its value in SI, and what else it may mean."""

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import islice

from item_bank.typed.decimal_marks import DecimalMark
from item_bank.typed.notes import Note, UnreadableError
from item_bank.typed.numeric.arithmetic import plain_number
from item_bank.typed.numeric.names import may_say_compression, possible_unit_in, senses_in_name, sure_unit_in
from item_bank.typed.numeric.with_unit import Asked, Measure, WrongDimensionError, read_measure
from item_bank.typed.remarks.finding import Effect, Remark, cuts_after, cuts_before, unbracketed
from item_bank.typed.remarks.senses import Sign, says_declared_tension, sign_of
from item_bank.typed.remarks.working import Working, read_working
from item_bank.typed.tidying import tidy
from item_bank.units.reading import typed_units
from item_bank.units.table import UNITS
from item_bank.units.unit import ATMOSPHERE, Unit

_MOST_CUTS = 60  # far more than any real answer has
_SAME_VALUE = 0.02  # `80 MPa (79.58)`
_ROUNDED_TO_A_SIZE = 0.2  # `27.4 mm, so 30 mm`
_NEW_NAME = re.compile(r"-?[\d.].*[\w)°%] [^\W\d]\w*")  # the middle of `Ra = 5 kN Rb = 7 kN`


@dataclass(frozen=True, slots=True)
class Other:
    """Another value that a cell may mean."""

    value: float
    note: Note
    is_as_likely: bool = False  # so the cell is right only if this is right too


@dataclass(frozen=True, slots=True)
class TypedQuantity:
    value: float
    has_unit: bool
    others: tuple[Other, ...] = ()


@lru_cache(maxsize=256)
def read_quantity(typed: str, mark: DecimalMark, asked: Asked) -> TypedQuantity:
    """Raises UnreadableError unless all of the cell is understood."""
    text = unbracketed(tidy(typed))
    # Nearly every answer is one number and perhaps a unit, and has no remarks to look for.
    plain = plain_number(text, mark)
    if plain and (units := _sure_units(plain.unit, asked)):
        return _signed(Measure(plain, units, asked), Sign())
    found: list[tuple[bool, TypedQuantity]] = []
    errors: list[UnreadableError] = []
    for working, remarks in islice(_cuts(text, asked, errors), _MOST_CUTS):
        try:
            found.append((says_declared_tension(remarks, asked.senses), _reading(working, remarks, mark, asked)))
        except UnreadableError as error:
            if not found:
                errors.append(error)
    # Where the part asks for tension or compression, the T of `26.9 T` is more likely that than tonnes.
    readings = [reading for _, reading in sorted(found, key=lambda each: not each[0])]
    wrong_dimension = next((error for error in errors if isinstance(error, WrongDimensionError)), None)
    if not readings:
        raise wrong_dimension or _most_telling(errors)
    if wrong_dimension and not readings[0].has_unit:  # `30 min` for a length may be a least size
        raise UnreadableError("unclear_unit", unit=wrong_dimension.note.details["unit"])
    usual, *rest = readings
    others = [Other(each.value, _two_numbers(usual.value, each.value, asked)) for each in rest]
    return replace(usual, others=(*usual.others, *others))


@lru_cache(maxsize=1024)
def _sure_units(text: str, asked: Asked) -> tuple[Unit, ...]:
    """Empty if the text does not measure what is asked, or may hold a remark, as `T` and `kN min` do."""
    if not text:
        return (asked.unit,)
    has_remark = any(cut.remarks for cut in cuts_after(f"1 {text}", asked.senses))
    return () if has_remark else typed_units(text, asked.unit)


def _cuts(text: str, asked: Asked, errors: list[UnreadableError]) -> Iterator[tuple[Working, tuple[Remark, ...]]]:
    """Each way to part the text into a working and its remarks. Adds to `errors` why others fail."""
    for after in cuts_after(text, asked.senses):
        try:
            working = read_working(after.value)
        except UnreadableError as error:
            errors.append(error)
            continue
        in_name = senses_in_name(working.name, asked)
        for before in cuts_before(working.result, asked.senses):
            yield replace(working, result=before.value), (*in_name, *before.remarks, *after.remarks)


def _most_telling(errors: list[UnreadableError]) -> UnreadableError:
    """The last is about what was left when all known remarks had been taken away."""
    telling = [error for error in errors if error.note.code != "not_a_number"]
    return telling[-1] if telling else UnreadableError("not_a_number")


def _reading(working: Working, remarks: tuple[Remark, ...], mark: DecimalMark, asked: Asked) -> TypedQuantity:
    """What the cell means, if it is cut into this working and these remarks."""
    if working.result.count("(") != working.result.count(")"):
        raise UnreadableError("not_a_number")
    try:
        measure = read_measure(working.result, mark, asked, sure_unit_in(working.name, asked))
    except WrongDimensionError:
        has_other_numbers = any(step.lstrip("-")[:1].isdigit() for step in working.steps)
        if has_other_numbers or any(remark.effect in (Effect.RESTATES, Effect.COMPARES) for remark in remarks):
            raise UnreadableError("several_values") from None
        if any(remark.sense and len(remark.text) == 1 for remark in remarks):  # the C of W/m C is no compression
            raise UnreadableError("not_understood", text=working.result) from None
        raise
    last_name = working.name.rpartition(",")[2].strip()
    if not measure.number.unit and len(last_name) > 1 and last_name in UNITS and typed_units(last_name, asked.unit):
        raise UnreadableError("not_understood", text=working.name)  # in `kPa: 80` it may be the unit
    sign = sign_of(remarks, asked.senses, asked.is_axial)
    quantity = _signed(measure, sign)
    others = [*quantity.others, *_hinted_by(working.name, measure, sign)]
    for remark in remarks:
        if remark.effect == Effect.RESTATES:
            others.append(_restated(remark.text, measure, sign, mark))
        if remark.effect == Effect.COMPARES:
            with suppress(UnreadableError):
                limit = read_measure(remark.text, mark, asked, measure.number.unit)
                others.append(Other(limit.si(limit.number.value), Note("several_values")))
    for step in working.steps:
        others += _earlier(step, measure, sign, mark)
    return replace(quantity, others=tuple(others))


def _signed(measure: Measure, sign: Sign) -> TypedQuantity:
    """The measure in SI with the sign that its remarks give, and the other values that it may mean."""
    number = measure.number
    asked = measure.asked
    usual = sign.applied_to(number.value)
    value = measure.si(usual)
    if not math.isfinite(value):
        raise UnreadableError("not_a_number")
    others = []
    if sign.open:
        others.append(Other(measure.si(-usual), sign.open, is_as_likely=True))
    if sign.said < 0 and (sign.is_only_usual or number.value < 0):
        others.append(Other(measure.si(-usual), Note("sign_or_size", {"sense": sign.text})))
    for unit in measure.units[1:]:
        others.append(Other(measure.si(usual, unit), Note("unclear_unit", {"unit": number.unit}), is_as_likely=True))
    if number.other_value != number.value:
        other = math.copysign(number.other_value, usual) if sign.said else number.other_value
        note = Note("two_numbers", {"usual": usual, "other": other})
        others.append(Other(measure.si(other), note))
        if sign.open:
            others.append(Other(measure.si(-other), note))
    if measure.shift and not asked.is_point_on_scale:
        others.append(Other(value + measure.shift, Note("point_on_scale")))
    others += _from_other_zero(value, measure.units[0], asked.unit)
    return TypedQuantity(value, bool(number.unit), tuple(others))


def _from_other_zero(value: float, typed: Unit, asked: Unit) -> list[Other]:
    """A gauge pressure as an absolute one, or the reverse. The question's atmosphere may not be the standard one."""
    if typed.pressure_zero is None or typed.pressure_zero == asked.pressure_zero:
        return []
    shift = ATMOSPHERE if typed.pressure_zero else -ATMOSPHERE
    return [Other(value + shift, Note("gauge_or_absolute"), is_as_likely=asked.pressure_zero is not None)]


def _hinted_by(name: str, measure: Measure, sign: Sign) -> Iterator[Other]:
    """The values that a subscript, which may be a mere label, would make of the number."""
    number = sign.applied_to(measure.number.value)
    if not sign.said and number > 0 and may_say_compression(name, measure.asked):
        yield Other(measure.si(-number), Note("unknown_sense", {"sense": name}))
    if not measure.number.unit and (unit := possible_unit_in(name, measure.asked)):
        in_that_unit = replace(measure, units=typed_units(unit, measure.asked.unit))
        yield Other(in_that_unit.si(number), Note("unclear_unit", {"unit": unit}), is_as_likely=True)


def _restated(text: str, measure: Measure, sign: Sign, mark: DecimalMark) -> Other:
    """A second statement of the value, as in `80 MPa (79.58)`. Raises UnreadableError unless the two agree."""
    with suppress(UnreadableError):
        again = read_measure(text, mark, measure.asked, measure.number.unit)
        if _agree(again, measure, sign, _SAME_VALUE):
            return Other(_signed(again, sign).value, Note("several_values"), is_as_likely=True)
    raise UnreadableError("several_values")


def _earlier(step: str, measure: Measure, sign: Sign, mark: DecimalMark) -> list[Other]:
    """A value in the working. The student may have had it right, and then rounded or converted it badly."""
    try:
        earlier = read_measure(step, mark, measure.asked, "")
    except WrongDimensionError:
        return []
    except UnreadableError:
        if _NEW_NAME.fullmatch(step) and "/" not in step:
            raise UnreadableError("several_values") from None
        return []
    is_on_same_footing = earlier.number.unit or (plain_number(step, mark) and not measure.number.unit)
    if is_on_same_footing and not _agree(earlier, measure, sign, _ROUNDED_TO_A_SIZE):
        raise UnreadableError("several_values")
    number = sign.applied_to(earlier.number.value)
    if not sign.said and number * measure.number.value < 0:
        raise UnreadableError("signs_disagree")
    values = [earlier.si(number)] if earlier.number.unit else [earlier.si(number), measure.si(number)]
    return [Other(value, Note("several_values")) for value in values]


def _agree(first: Measure, second: Measure, sign: Sign, tolerance: float) -> bool:
    """Temperatures on two scales may agree as differences or as points."""
    one, other = (each.si(sign.applied_to(each.number.value)) for each in (first, second))
    if not first.asked.is_point_on_scale and math.isclose(one + first.shift, other + second.shift, rel_tol=tolerance):
        return True
    return math.isclose(one, other, rel_tol=tolerance)


def _two_numbers(usual: float, other: float, asked: Asked) -> Note:
    return Note("two_numbers", {"usual": usual / asked.unit.scale, "other": other / asked.unit.scale})
