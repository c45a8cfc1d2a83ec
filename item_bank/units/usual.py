"""The unit that an engineer would give a dimension when the author names none."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cache

from item_bank.messages import Message
from item_bank.units.reading import parse_unit
from item_bank.units.table import FORCE, LENGTH, US_SYMBOLS
from item_bank.units.unit import NO_DIMENSION, NO_UNIT, Dimension, Unit


@dataclass(frozen=True)
class _Kind:
    """A kind of quantity, with its usual metric and US unit."""

    name: str
    metric: str
    us: str
    description: Message


_KINDS = (
    _Kind("length", "mm", "in", Message("a_length")),
    _Kind("area", "mm^2", "in^2", Message("an_area")),
    _Kind("volume", "mm^3", "in^3", Message("a_volume")),
    _Kind("second_moment", "mm^4", "in^4", Message("a_second_moment")),
    _Kind("force", "N", "lbf", Message("a_force")),
    _Kind("moment", "N*m", "lbf*in", Message("a_moment")),
    _Kind("stress", "MPa", "psi", Message("a_stress")),
    _Kind("force_per_length", "N/mm", "lbf/in", Message("a_force_per_length")),
    _Kind("stress_intensity", "MPa*m^0.5", "ksi*in^0.5", Message("a_stress_intensity")),
    _Kind("power", "kW", "hp", Message("a_power")),
    _Kind("mass", "kg", "lbm", Message("a_mass")),
    _Kind("time", "s", "s", Message("a_time")),
    _Kind("speed", "m/s", "ft/s", Message("a_speed")),
    _Kind("voltage", "V", "V", Message("a_voltage")),
)


@cache
def _kind_of(dimension: Dimension) -> _Kind | None:
    return next((kind for kind in _KINDS if parse_unit(kind.metric).dimension == dimension), None)


def quantity_name(dimension: Dimension) -> str | None:
    """Such as `second_moment`, by which a student's note finds its words."""
    kind = _kind_of(dimension)
    return kind.name if kind else None


def usual_unit(dimension: Dimension, context: Sequence[Unit] = ()) -> Unit:
    """One of the units in `context` if any fits, else the usual one of their system."""
    if dimension == NO_DIMENSION:
        return NO_UNIT
    # A stress is rarely wanted in the GPa of the modulus that it came from.
    for unit in context:
        if unit.dimension == dimension and unit.text not in ("GPa", "Mpsi"):
            return unit
    if kind := _kind_of(dimension):
        is_us = any(symbol in US_SYMBOLS for unit in context for symbol, _ in unit.factors)
        return parse_unit(kind.us if is_us else kind.metric)
    force_power = dimension.powers[0]
    rest = dimension / FORCE**force_power
    if force_power and rest == LENGTH ** rest.powers[1]:
        factors: tuple[tuple[str, Fraction], ...] = (("N", force_power), *rest.base_factors())
        return Unit(1.0, dimension, factors)
    return Unit(1.0, dimension, dimension.base_factors())


def describe(dimension: Dimension) -> Message:
    """A detail for an author's error message, such as 'a stress (MPa)'."""
    if dimension == NO_DIMENSION:
        return Message("a_pure_number")
    if kind := _kind_of(dimension):
        return kind.description
    return Message("a_quantity_in", unit=usual_unit(dimension).text)
