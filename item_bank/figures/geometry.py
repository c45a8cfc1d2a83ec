"""Points on the paper, in millimetres, with y upwards and angles in degrees.

A point is a complex number, so points add, subtract and scale as vectors do.
"""

import cmath
import math
from collections.abc import Sequence
from itertools import pairwise

Point = complex
Segment = tuple[Point, Point]

RIGHT = 1 + 0j
UP = 1j
LEFT = -1 + 0j
DOWN = -1j


def xy(x: float, y: float) -> Point:
    return complex(x, y)


def polar(length: float, angle: float) -> Point:
    return cmath.rect(length, math.radians(angle))


def angle_of(vector: Point) -> float:
    return math.degrees(cmath.phase(vector))


def direction(vector: Point) -> Point:
    return vector / abs(vector)


def rectangle(corner: Point, opposite: Point) -> list[Point]:
    return [corner, xy(opposite.real, corner.imag), opposite, xy(corner.real, opposite.imag)]


def arc_points(centre: Point, radius: float, start: float, end: float) -> list[Point]:
    """Counter-clockwise if `end` is the greater. The chords stay within 0.02 mm of the arc."""
    count = max(2, math.ceil(math.radians(abs(end - start)) * math.sqrt(max(radius, 1) / 0.16)))
    return [centre + polar(radius, start + (end - start) * index / count) for index in range(count + 1)]


def circle_points(centre: Point, radius: float) -> list[Point]:
    return arc_points(centre, radius, 0, 360)[:-1]


def edges(outline: Sequence[Point]) -> list[Segment]:
    return list(pairwise([*outline, outline[0]]))


def _crossings(sides: Sequence[Segment], y: float) -> list[float]:
    """The x at which each side crosses this height, from left to right."""
    return sorted(
        a.real + (b.real - a.real) * (y - a.imag) / (b.imag - a.imag)
        for a, b in sides
        if (a.imag <= y) != (b.imag <= y)
    )


def is_inside(point: Point, outlines: Sequence[Sequence[Point]]) -> bool:
    sides = [side for outline in outlines for side in edges(outline)]
    to_the_right = [x for x in _crossings(sides, point.imag) if x > point.real]
    return len(to_the_right) % 2 == 1


def hatch_lines(outlines: Sequence[Sequence[Point]], angle: float, spacing: float) -> list[Segment]:
    """Parallel lines inside the first outline and outside the others."""
    turn = polar(1, angle)
    sides = [(a / turn, b / turn) for outline in outlines for a, b in edges(outline)]
    heights = [a.imag for a, _ in sides]
    lines = []
    for index in range(math.floor(min(heights) / spacing), math.ceil(max(heights) / spacing)):
        y = (index + 0.5) * spacing
        crossings = _crossings(sides, y)
        lines += [(xy(a, y) * turn, xy(b, y) * turn) for a, b in zip(crossings[::2], crossings[1::2], strict=True)]
    return lines
