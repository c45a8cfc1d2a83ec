"""A unit: its size in SI, its dimension, and how it prints."""

import math
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property

_BASE_SYMBOLS = ("kg", "m", "s", "A", "mol", "K")
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_ZEROS = {"K": 0.0, "°C": 273.15, "°F": 459.67 * 5 / 9, "°R": 0.0}  # of each scale of temperature, in kelvin
ATMOSPHERE = 101325.0
# Where a pressure counts from, if its unit says so.
_PRESSURE_ZEROS = {
    **dict.fromkeys(("barg", "kPag", "MPag", "psig"), ATMOSPHERE),
    **dict.fromkeys(("bara", "kPaa", "MPaa", "psia"), 0.0),
}


@dataclass(frozen=True)
class Dimension:
    """Powers of mass, length, time, current, amount of substance and temperature."""

    powers: tuple[Fraction, ...] = (Fraction(0),) * len(_BASE_SYMBOLS)

    @classmethod
    def base(cls, symbol: str) -> "Dimension":
        return cls(tuple(Fraction(1 if symbol == base else 0) for base in _BASE_SYMBOLS))

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(tuple(a + b for a, b in zip(self.powers, other.powers, strict=True)))

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other**-1

    def __pow__(self, exponent: Fraction | int) -> "Dimension":
        return Dimension(tuple(power * exponent for power in self.powers))

    def base_factors(self) -> tuple[tuple[str, Fraction], ...]:
        return tuple((base, power) for base, power in zip(_BASE_SYMBOLS, self.powers, strict=True) if power)


@dataclass(frozen=True)
class Unit:
    scale: float = 1.0
    dimension: Dimension = Dimension()
    factors: tuple[tuple[str, Fraction], ...] = ()
    # Angles have no dimension, yet 1 rad/s is not 1 Hz.
    angle_power: Fraction = Fraction(0)
    # It measures an absolute temperature, a point on its scale, and not a difference.
    is_point: bool = False

    def __hash__(self) -> int:
        return hash(self.scale)  # fractions are slow to hash, and every formula with a unit in it is hashed often

    @property
    def is_temperature(self) -> bool:
        return self.text in _ZEROS

    @property
    def has_offset(self) -> bool:
        """Whether it is °C or °F, in which a point and a difference are not the same number of kelvin."""
        return bool(_ZEROS.get(self.text))

    @property
    def zero(self) -> float:
        """The SI value of 0 in this unit."""
        return _ZEROS[self.text] if self.is_point else 0.0

    @property
    def pressure_zero(self) -> float | None:
        """An atmosphere for a gauge pressure, 0 for an absolute one, and None where the unit does not say."""
        return _PRESSURE_ZEROS.get(self.text)

    def as_point(self, is_point: bool = True) -> "Unit":
        """For an absolute temperature, or with False for a difference. Other units stay as they are."""
        return replace(self, is_point=is_point) if self.is_temperature else self

    def to_si(self, number: float) -> float:
        return number * self.scale + self.zero if self.is_point else number * self.scale

    def from_si(self, si: float) -> float:
        # Taking the zero away leaves noise, which would print.
        return round((si - self.zero) / self.scale, 10) if self.is_point else si / self.scale

    def __mul__(self, other: "Unit") -> "Unit":
        return Unit(
            self.scale * other.scale,
            self.dimension * other.dimension,
            self.factors + other.factors,
            self.angle_power + other.angle_power,
        )

    def __pow__(self, exponent: Fraction | int) -> "Unit":
        return Unit(
            math.pow(self.scale, exponent),
            self.dimension**exponent,
            tuple((symbol, power * exponent) for symbol, power in self.factors),
            self.angle_power * exponent,
        )

    @cached_property
    def text(self) -> str:
        """As a paper prints it, which also reads back: `kN·m`, `N/mm²`, `MPa·√m`."""
        above = [_power_text(symbol, power) for symbol, power in self.factors if power > 0]
        below = [_power_text(symbol, -power) for symbol, power in self.factors if power < 0]
        if not above or not below:
            return "·".join(_power_text(symbol, power) for symbol, power in self.factors)
        return "·".join(above) + "/" + (below[0] if len(below) == 1 else f"({'·'.join(below)})")


def _power_text(symbol: str, power: Fraction) -> str:
    if power == 1:
        return symbol
    if power == Fraction(1, 2):
        return f"√{symbol}"
    if power.denominator == 1:
        return symbol + str(power).translate(_SUPERSCRIPTS)
    return f"{symbol}^({power})"


NO_UNIT = Unit()
NO_DIMENSION = Dimension()
