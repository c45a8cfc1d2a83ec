"""Values fixed by hand, as in `d1=160 mm`."""

from collections.abc import Iterable, Sequence

from item_bank.errors import BadValueError, InputError
from item_bank.item import Item
from item_bank.messages import Message, Place
from item_bank.solver.givens import Value
from item_bank.texts.authored import ANY_LANGUAGE, Text
from item_bank.units.quantity import Quantity, parse_quantity
from item_bank.units.reading import typed_scales
from item_bank.units.unit import NO_UNIT, Unit
from item_bank.units.usual import describe

_CASE = "case"


def pinned_cases(item: Item, settings: Sequence[str]) -> tuple[list[Item], list[str]]:
    """The case that `case=overhang` names, or else those that have every name which is set; and the other settings."""
    if not item.cases:
        return [item], list(settings)
    names = [setting.partition("=")[0].strip() for setting in settings]
    others = [setting for setting, name in zip(settings, names, strict=True) if name != _CASE]
    if _CASE in names:
        setting = settings[names.index(_CASE)]
        return [item.in_case(setting.partition("=")[2].strip(), Place(f'"{setting}"'))], others
    return [each for each in item.every_case if each.graph.variables.keys() >= set(names)] or [item], others


def read_pins(item: Item, settings: Iterable[str]) -> dict[str, Value]:
    """The value in SI, or the text, that each setting gives its name. An error's place is the setting itself."""
    pins: dict[str, Value] = {}
    for setting in settings:
        name, _, written = (piece.strip() for piece in setting.partition("="))
        place = Place(f'"{setting}"')
        if not written:
            raise InputError(Message("pin_malformed"), place)
        item.graph.check_names([name], place)
        unit = item.graph.variables[name].unit
        try:
            pins[name] = _in_si(name, written, unit) if unit else Text({ANY_LANGUAGE: written}, place)
        except BadValueError as error:
            raise InputError(error.cause, place) from None
    return pins


def _in_si(name: str, written: str, unit: Unit) -> float:
    quantity = parse_quantity(written)
    if unit.is_point:
        return _in_kelvin(name, quantity, unit)
    if quantity.unit == NO_UNIT and quantity.number and unit.scale != 1 and unit.text != "%":
        raise BadValueError(Message("pin_needs_unit", name=name, number=written, unit=unit.text))
    if quantity.unit == NO_UNIT:
        return quantity.si
    scales = typed_scales(quantity.unit.text, unit)
    if not scales:
        raise BadValueError(Message("pin_of_wrong_dimension", name=name, expected=describe(unit.dimension)))
    return float(quantity.number) * scales[0]


def _in_kelvin(name: str, quantity: Quantity, unit: Unit) -> float:
    if not quantity.unit.is_temperature:
        raise BadValueError(Message("pin_needs_scale", name=name, number=str(quantity.number), unit=unit.text))
    kelvin = quantity.unit.as_point().to_si(float(quantity.number))
    if kelvin < 0:
        raise BadValueError(Message("below_absolute_zero", number=str(quantity.number), unit=quantity.unit.text))
    return kelvin
