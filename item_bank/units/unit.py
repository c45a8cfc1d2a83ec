"""A unit: its size in SI, its dimension, and how it prints."""

import math
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

_BASE_SYMBOLS = ("kg", "m", "s", "A", "K")
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True)
class Dimension:
    """Powers of mass, length, time, current and temperature."""

    powers: tuple[Fraction, ...] = (Fraction(0),) * len(_BASE_SYMBOLS)

    @classmethod
    def base(cls, symbol: str) -> "Dimension":
        return cls(tuple(Fraction(symbol == base) for base in _BASE_SYMBOLS))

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
