"""Forces, couples and torques."""

import math

from item_bank.figures.figure import Figure, Words
from item_bank.figures.geometry import UP, Point, arc_points, direction, polar, xy


def force(
    figure: Figure, at: Point, towards: Point, words: Words = "", length: float = 12, pulls: bool = False
) -> None:
    """An arrow that ends at the point, or that starts there if it `pulls`. The label is at the free end."""
    along = direction(towards)
    free_end = at + along * length if pulls else at - along * length
    figure.arrow(*((at, free_end) if pulls else (free_end, at)), pen="bold")
    if words:
        beside = [((at + 3 * free_end) / 4, along * turn) for turn in (1j, -1j)]
        figure.label(words, free_end, free_end - at, alternatives=beside)


def distributed_load(
    figure: Figure, start: Point, end: Point, words: Words = "", side: Point = UP, height: float = 7
) -> None:
    """A uniform load that presses on the line from `side`."""
    offset = height * direction(side)
    count = max(2, round(abs(end - start) / 5))
    for index in range(count + 1):
        at = start + (end - start) * index / count
        figure.arrow(at + offset, at, pen="thin")
    figure.line(start + offset, end + offset)
    if words:
        figure.label(words, (start + end) / 2 + offset, side)


def couple(
    figure: Figure,
    at: Point,
    words: Words = "",
    clockwise: bool = False,
    radius: float = 6,
    middle: float = 90,
) -> None:
    """A moment in the plane of the paper. `middle` is the angle at which its arc is centred and labelled."""
    sweep = -115 if clockwise else 115
    figure.arrow(*arc_points(at, radius, middle - sweep, middle + sweep), pen="bold")
    if words:
        around = [(at + polar(radius, middle + turn), polar(1, middle + turn)) for turn in (45, -45)]
        figure.label(words, at + polar(radius, middle), polar(1, middle), alternatives=around)


def torque(figure: Figure, on_axis: Point, radius: float, words: Words = "", axis: Point = 1) -> None:
    """An arrow that wraps round the near side of a shaft, turning by the right-hand rule about `axis`.

    `radius` should be a few millimetres more than the shaft's.
    """
    along = direction(axis)
    angles = [math.radians(degrees) for degrees in range(122, -127, -8)]
    points = [on_axis + along * xy(0.36 * radius * math.cos(a), radius * math.sin(a)) for a in angles]
    figure.arrow(*points, pen="bold")
    if words:
        side = along * 1j if (along * 1j).imag >= 0 else along * -1j
        figure.label(words, on_axis + side * radius, side)
