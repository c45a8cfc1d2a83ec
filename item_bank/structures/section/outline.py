"""A section's shapes as numbers: where there is material, and whether the shapes fit together."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise, permutations

from item_bank.structures.section.description import Shape
from item_bank.structures.structure import ValueOf

_HAIR = 1e-7  # of the section's size: far less than any real feature, and far more than a float's noise


@dataclass(frozen=True)
class Patch:
    centre: complex
    half: complex  # from its centre to the top right corner of its box
    is_round: bool
    sign: int

    def chord(self, y: float) -> tuple[float, float] | None:
        rise = abs(y - self.centre.imag)
        if rise >= self.half.imag:
            return None
        reach = math.sqrt(self.half.imag**2 - rise**2) if self.is_round else self.half.real
        return self.centre.real - reach, self.centre.real + reach

    def holds(self, point: complex) -> bool:
        chord = self.chord(point.imag)
        return chord is not None and chord[0] < point.real < chord[1]


@dataclass(frozen=True)
class Outline:
    patches: Sequence[Patch]

    @classmethod
    def of(cls, shapes: Sequence[Shape], value_of: ValueOf) -> "Outline":
        def patch(shape: Shape) -> Patch:
            size = complex(*(value_of(each.tree) for each in shape.sizes))
            return Patch(complex(*map(value_of, shape.centre)), size / 2, shape.circle is not None, shape.sign)

        return cls(list(map(patch, shapes)))

    @cached_property
    def hair(self) -> float:
        return _HAIR * max(abs(patch.half) for patch in self.patches)

    def layers(self, point: complex) -> int:
        """The solids there, less the holes. In a sound section it is 0 or 1."""
        return sum(patch.sign for patch in self.patches if patch.holds(point))

    def _runs(self, y: float) -> Iterator[tuple[complex, float]]:
        """The middle and the length of each run between two edges, at that height."""
        ends = sorted(end for patch in self.patches for end in patch.chord(y) or ())
        return (
            (complex((left + right) / 2, y), right - left) for left, right in pairwise(ends) if right - left > self.hair
        )

    def width(self, y: float) -> float:
        """Where it changes, the narrower of the two, which is what carries the shear."""
        return min(filter(None, (self._width(y, side) for side in (-self.hair, self.hair))), default=0.0)

    def _width(self, y: float, side: float) -> float:
        """A rectangle's edge may be at that very height, so it is met a hair to one side."""
        chords = ((patch.sign, patch.chord(y if patch.is_round else y + side)) for patch in self.patches)
        width = sum(sign * (chord[1] - chord[0]) for sign, chord in chords if chord)
        return width if width > self.hair else 0.0

    @cached_property
    def _levels(self) -> list[float]:
        return sorted({patch.centre.imag + side * patch.half.imag for patch in self.patches for side in (-1, 1)})

    def heights(self) -> tuple[float, float] | None:
        """Of its lowest and highest material. A hole may have taken a solid's whole edge."""
        filled = [
            level
            for low, high in pairwise(self._levels)
            if high - low > self.hair and self.width((low + high) / 2)
            for level in (low, high)
        ]
        return (filled[0], filled[-1]) if filled else None

    def misfit(self) -> tuple[int, list[int]] | None:
        """The layers at a point where they are neither 0 nor 1, and the shapes that are there."""
        for y in self._telling_heights():
            for middle, _ in self._runs(y):
                if (layers := self.layers(middle)) not in (0, 1):
                    return layers, [index for index, patch in enumerate(self.patches) if patch.holds(middle)]
        return None

    def _telling_heights(self) -> Iterator[float]:
        """Two shapes that overlap do so beside a level edge, or where a circle is widest or nearest to another."""
        yield from (level + step for level in self._levels for step in (-self.hair, self.hair))
        yield from ((low + high) / 2 for low, high in pairwise(self._levels) if high - low > self.hair)
        circles = [patch for patch in self.patches if patch.is_round]
        yield from (circle.centre.imag + self.hair for circle in circles)
        for one, other in permutations(circles, 2):
            if apart := other.centre - one.centre:
                rise = (apart / abs(apart)).imag * one.half.imag * (1 - _HAIR)
                yield from (one.centre.imag + rise, one.centre.imag - rise)
