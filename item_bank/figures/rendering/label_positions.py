"""Where each label goes: as near as it can to where it was asked for, clear of lines and other labels."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from item_bank.figures.figure import Label, Mark
from item_bank.figures.geometry import Point, Segment, direction, edges, is_inside, polar, xy
from item_bank.figures.lettering import Lettering

_GAP = 0.9  # mm from the point to its label
_CLEARANCE = 0.35
# Turns of the side in degrees and extra distances in mm, the least noticeable first.
_MOVES = sorted(
    ((turn, push) for turn in (0, 30, -30, 60, -60, 90, -90) for push in (0, 0.7, 1.5, 2.5, 4)),
    key=lambda move: abs(move[0]) / 35 + move[1],
)
# A label that may have a leader keeps so near without one that nobody takes it for a neighbour's.
_SHORT_MOVES = [(turn, push) for turn, push in _MOVES if abs(turn) <= 30 and push <= 0.7]
_LEADERS = sorted(
    (
        (turn, length)
        for turn in (25, -25, 0, 50, -50, 75, -75, 110, -110, 150, -150)
        for length in (3, 5, 7.5, 10, 13, 17, 22, 28)
    ),
    key=lambda leader: abs(leader[0]) / 12 + leader[1],
)

_Points = NDArray[np.complex128]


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
        self._middles, self._halves = _segments([segment for segment, _ in lines])
        self._layers = np.array([layer for _, layer in lines], dtype=int)
        self._marks = marks
        self.placed: list[Placed] = []
        self.leaders: list[Segment] = []

    def place_all(self, labels: Sequence[tuple[Label, Lettering]]) -> None:
        """Those that need a leader go last, so that they take no other's place."""
        left = [each for each in labels if not self._place_beside(*each)]
        for label, lettering in left:
            self._place_further(label, lettering)

    def _is_clear(self, box: Placed) -> bool:
        return not self._crosses_a_line(box) and not any(map(box.touches, self.placed))

    def _place_beside(self, label: Label, lettering: Lettering) -> bool:
        if label.leader == "always":
            return False
        moves = _MOVES if label.leader == "never" else _SHORT_MOVES
        found = next(filter(self._is_clear, _candidates(label, lettering, moves)), None)
        if found is None and label.leader == "never":
            found = self._overlapping(label, lettering)
        self.placed += filter(None, [found])
        return found is not None

    def _overlapping(self, label: Label, lettering: Lettering) -> Placed:
        return replace(next(_candidates(label, lettering, _MOVES)), is_clear=False)

    def _place_further(self, label: Label, lettering: Lettering) -> None:
        half = Placed(lettering, 0).half
        for turn, distance in _LEADERS:
            for at, side in ((label.at, label.side), *label.alternatives):
                towards = direction(side or 1 + 1j) * polar(1, turn)
                box = Placed(lettering, at + towards * (distance + 0.5) + _anchor(towards, half))
                leader = (at, at + towards * distance)
                if self._is_clear(box) and not any(_crossing(*_segments([leader]), each).any() for each in self.placed):
                    self.placed.append(box)
                    self._add_leader(leader)
                    return
        self.placed.append(self._overlapping(label, lettering))

    def _add_leader(self, leader: Segment) -> None:
        middles, halves = _segments([leader])
        self._middles = np.append(self._middles, middles)
        self._halves = np.append(self._halves, halves)
        self._layers = np.append(self._layers, len(self._marks))
        self.leaders.append(leader)

    def _crosses_a_line(self, box: Placed) -> bool:
        crossing = _crossing(self._middles, self._halves, box)
        if not crossing.any():
            return False
        # A line is no obstacle where a later shape hides it.
        later = self._marks[self._layers[crossing].max() + 1 :]
        return not any(mark.fill != "none" and is_inside(box.centre, mark.paths) for mark in later)


def _segments(segments: Sequence[Segment]) -> tuple[_Points, _Points]:
    """Their middles, and the way from each middle to an end."""
    ends = np.array(segments, dtype=complex).reshape(-1, 2)
    return ends.mean(axis=1), (ends[:, 1] - ends[:, 0]) / 2


def _crossing(middles: _Points, halves: _Points, box: Placed) -> NDArray[np.bool_]:
    """A segment misses a box if x, y or the segment's own normal separates them."""
    apart = middles - box.centre
    width = box.half.real + _CLEARANCE
    height = box.half.imag + _CLEARANCE
    across = np.abs(halves.real)
    up = np.abs(halves.imag)
    near = (np.abs(apart.real) <= width + across) & (np.abs(apart.imag) <= height + up)
    return near & (np.abs((apart * halves.conj()).imag) <= width * up + height * across)


def _candidates(label: Label, lettering: Lettering, moves: Sequence[tuple[int, float]]) -> Iterator[Placed]:
    half = Placed(lettering, 0).half
    for turn, push in moves:
        for at, side in ((label.at, label.side), *label.alternatives):
            if not side:
                yield Placed(lettering, at + polar(push / 2, 90 + 2 * turn))
                continue
            towards = direction(side) * polar(1, turn)
            yield Placed(lettering, at + towards * (_GAP + push) + _anchor(towards, half))


def _anchor(towards: Point, half: Point) -> Point:
    """The box meets the point with the middle of an edge, or with a corner on a slant."""
    return xy(max(-1, min(1, 2 * towards.real)) * half.real, max(-1, min(1, 2 * towards.imag)) * half.imag)
