"""Where each label goes: as near as it can to where it was asked for, clear of lines and other labels."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from item_bank.figures.figure import Label, Mark
from item_bank.figures.geometry import Point, direction, edges, is_inside, polar, xy
from item_bank.figures.lettering import Lettering

_GAP = 0.9  # mm from the point to its label
_CLEARANCE = 0.35
# Turns of the side in degrees and extra distances in mm, the least noticeable first.
_MOVES = sorted(
    ((turn, push) for turn in (0, 30, -30, 60, -60, 90, -90) for push in (0, 0.7, 1.5, 2.5, 4)),
    key=lambda move: abs(move[0]) / 35 + move[1],
)


@dataclass(frozen=True)
class Placed:
    lettering: Lettering
    centre: Point
    is_clear: bool = True

    @property
    def half(self) -> Point:
        """From its centre to its top right corner."""
        return xy(self.lettering.width, self.lettering.ascent + self.lettering.descent) / 2

    def touches(self, other: "Placed") -> bool:
        apart = self.centre - other.centre
        reach = self.half + other.half
        return abs(apart.real) < reach.real + 3 * _CLEARANCE and abs(apart.imag) < reach.imag + _CLEARANCE


class Placer:
    def __init__(self, marks: Sequence[Mark]) -> None:
        lines = [
            (segment, layer)
            for layer, mark in enumerate(marks)
            if mark.pen != "grid" and (mark.pen != "none" or mark.fill == "black")
            for path in mark.paths
            for segment in (edges(path) if mark.closed else pairwise(path))
        ]
        ends = np.array([segment for segment, _ in lines], dtype=complex).reshape(-1, 2)
        self._middles = ends.mean(axis=1)
        self._halves = (ends[:, 1] - ends[:, 0]) / 2
        self._layers = np.array([layer for _, layer in lines], dtype=int)
        self._marks = marks
        self.placed: list[Placed] = []

    def place(self, label: Label, lettering: Lettering) -> None:
        first = None
        for candidate in _candidates(label, lettering):
            first = first or candidate
            if not self._crosses_a_line(candidate) and not any(map(candidate.touches, self.placed)):
                self.placed.append(candidate)
                return
        self.placed.append(Placed(lettering, first.centre if first else label.at, is_clear=False))

    def _crosses_a_line(self, box: Placed) -> bool:
        """A segment misses a box if x, y or the segment's own normal separates them."""
        apart = self._middles - box.centre
        halves = self._halves
        width = box.half.real + _CLEARANCE
        height = box.half.imag + _CLEARANCE
        across = np.abs(halves.real)
        up = np.abs(halves.imag)
        near = (np.abs(apart.real) <= width + across) & (np.abs(apart.imag) <= height + up)
        crossing = near & (np.abs((apart * halves.conj()).imag) <= width * up + height * across)
        if not crossing.any():
            return False
        # A line is no obstacle where a later shape hides it.
        later = self._marks[self._layers[crossing].max() + 1 :]
        return not any(mark.fill != "none" and is_inside(box.centre, mark.paths) for mark in later)


def _candidates(label: Label, lettering: Lettering) -> Iterator[Placed]:
    half = Placed(lettering, 0).half
    for turn, push in _MOVES:
        for at, side in ((label.at, label.side), *label.alternatives):
            if not side:
                yield Placed(lettering, at + polar(push / 2, 90 + 2 * turn))
                continue
            towards = direction(side) * polar(1, turn)
            # The box meets the point with the middle of an edge, or with a corner on a slant.
            anchor = xy(max(-1, min(1, 2 * towards.real)) * half.real, max(-1, min(1, 2 * towards.imag)) * half.imag)
            yield Placed(lettering, at + towards * (_GAP + push) + anchor)
