"""A quantity along a beam, as numbers: a sum of ramps, which is a polynomial on each stretch."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from math import comb
from typing import NamedTuple

from item_bank.formulas.polynomials import Polynomial

NOISE = 1e-9


class Ramp(NamedTuple):
    """Macaulay's size·⟨x − at⟩^power, which is zero to the left of `at`."""

    size: float
    at: float
    power: int

    @property
    def polynomial(self) -> Polynomial:
        terms = (comb(self.power, each) * (-self.at) ** (self.power - each) for each in range(self.power + 1))
        return Polynomial(tuple(self.size * term for term in terms))


class Stretch(NamedTuple):
    start: float
    end: float
    polynomial: Polynomial


class Spot(NamedTuple):
    x: float
    value: float


@dataclass(frozen=True)
class Curve:
    length: float
    ramps: tuple[Ramp, ...] = ()

    def __add__(self, other: "Curve") -> "Curve":
        return Curve(self.length, self.ramps + other.ramps)

    def times(self, factor: float) -> "Curve":
        return Curve(self.length, tuple(ramp._replace(size=ramp.size * factor) for ramp in self.ramps))

    def derivative(self) -> "Curve":
        """A step leaves a ramp of no size, so the stretches stay the same."""
        return Curve(self.length, tuple(Ramp(size * power, at, max(power - 1, 0)) for size, at, power in self.ramps))

    def integral(self) -> "Curve":
        return Curve(self.length, tuple(Ramp(size / (power + 1), at, power + 1) for size, at, power in self.ramps))

    def right_of(self, x: float) -> Polynomial:
        reached = (ramp.polynomial for ramp in self.ramps if ramp.at <= x + NOISE * self.length)
        return sum(reached, start=Polynomial())

    def at(self, x: float) -> float:
        """Just to the right of x."""
        reached = (ramp for ramp in self.ramps if ramp.at <= x + NOISE * self.length)
        return self.snapped(sum(size * (x - at) ** power for size, at, power in reached))

    def snapped(self, value: float) -> float:
        return 0.0 if abs(value) <= self._noise else value

    @cached_property
    def _noise(self) -> float:
        return NOISE * max((abs(size) * self.length**power for size, _, power in self.ramps), default=0.0) / 100

    def from_the_right(self) -> "Curve":
        """A moment as summed from the other end. It differs only if the reactions are out of equilibrium."""
        beyond = self.right_of(self.length).coefficients[:2]
        return self + Curve(self.length, tuple(Ramp(-size, 0.0, power) for power, size in enumerate(beyond)))

    @cached_property
    def stretches(self) -> list[Stretch]:
        ends = [0.0]
        for x in sorted(ramp.at for ramp in self.ramps):
            if ends[-1] + NOISE * self.length < x < (1 - NOISE) * self.length:
                ends.append(x)
        return [Stretch(start, end, self.right_of(start)) for start, end in pairwise([*ends, self.length])]

    def spots(self) -> Iterator[Spot]:
        """Wherever it may be extreme, from left to right: the ends of each stretch, and its turning points."""
        for start, end, polynomial in self.stretches:
            margin = 1e-6 * self.length  # a turning point that near an end is that end
            for x in (start, *polynomial.derivative().crossings(start + margin, end - margin), end):
                yield Spot(x, self.snapped(polynomial(x)))

    def overlap(self, other: "Curve") -> float:
        """The integral of their product over the beam."""
        stretches = (self + other).stretches
        return sum((self.right_of(start) * other.right_of(start)).integral(start, end) for start, end, _ in stretches)
