"""The unit that an engineer would give a dimension when the author names none."""

from collections.abc import Sequence
from fractions import Fraction
from functools import cache

from item_bank.units.reading import parse_unit
from item_bank.units.table import FORCE, LENGTH, US_SYMBOLS
from item_bank.units.unit import NO_DIMENSION, NO_UNIT, Dimension, Unit

# The name of a quantity, then its usual metric and US unit.
_QUANTITIES = (
    ("length", "mm", "in"),
    ("area", "mm^2", "in^2"),
    ("volume", "mm^3", "in^3"),
    ("second_moment", "mm^4", "in^4"),
    ("force", "N", "lbf"),
    ("moment", "N*m", "lbf*in"),
    ("stress", "MPa", "psi"),
    ("force_per_length", "N/mm", "lbf/in"),
    ("stress_intensity", "MPa*m^0.5", "ksi*in^0.5"),
    ("power", "kW", "hp"),
    ("mass", "kg", "lbm"),
    ("time", "s", "s"),
    ("speed", "m/s", "ft/s"),
    ("voltage", "V", "V"),
)


@cache
def _quantity(dimension: Dimension) -> tuple[str, str, str] | None:
    return next((row for row in _QUANTITIES if parse_unit(row[1]).dimension == dimension), None)


def quantity_name(dimension: Dimension) -> str | None:
    row = _quantity(dimension)
    return row[0] if row else None


def usual_unit(dimension: Dimension, context: Sequence[Unit] = ()) -> Unit:
    """One of the units in `context` if any fits, else the usual one of their system."""
    if dimension == NO_DIMENSION:
        return NO_UNIT
    row = _quantity(dimension)
    # A stress is rarely wanted in the GPa of the modulus that it came from.
    for unit in context:
        if unit.dimension == dimension and unit.text not in ("GPa", "Mpsi"):
            return unit
    if row:
        is_us = any(symbol in US_SYMBOLS for unit in context for symbol, _ in unit.factors)
        return parse_unit(row[2] if is_us else row[1])
    force_power = dimension.powers[0]
    rest = dimension / FORCE**force_power
    if force_power and rest == LENGTH ** rest.powers[1]:
        factors: tuple[tuple[str, Fraction], ...] = (("N", force_power), *rest.base_factors())
        return Unit(1.0, dimension, factors)
    return Unit(1.0, dimension, dimension.base_factors())


def describe(dimension: Dimension) -> str:
    """For an author's error message: 'a stress (MPa)'."""
    if dimension == NO_DIMENSION:
        return "a pure number"
    name = quantity_name(dimension)
    if name is None:
        return f"a quantity in {usual_unit(dimension).text}"
    return f"{'an' if name == 'area' else 'a'} {name.replace('_', ' ')} ({usual_unit(dimension).text})"
