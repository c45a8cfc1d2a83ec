from collections.abc import Sequence
from typing import NamedTuple

from item_bank.figures import DOWN, LEFT, RIGHT, UP, Figure, dimension, force, rectangle, wall, xy

MM_PER_METRE_ACROSS = 420  # diameters are enlarged, so that the steps show
EXTRA_RADIUS = 2.2  # so that the thinnest length has room for a load's label
ARROW = 7


class Length(NamedTuple):
    """With the load at its right-hand end, whose `way` is 1 to the right."""

    length: float
    diameter: float
    diameter_name: str
    way: float
    is_steel: bool = True


def two_lengths(L_1: float, L_2: float, d_1: float, d_2: float, way_B: float, way_C: float) -> Figure:
    return _bar([Length(L_1, d_1, "d_1", way_B), Length(L_2, d_2, "d_2", way_C, is_steel=False)], span=56)


def three_lengths(
    L_1: float, L_2: float, L_3: float, d_1: float, d_2: float, d_3: float, way_B: float, way_C: float, way_D: float
) -> Figure:
    middle = Length(L_2, d_2, "d_2", way_C, is_steel=False)
    return _bar([Length(L_1, d_1, "d_1", way_B), middle, Length(L_3, d_3, "d_3", way_D)], span=62)


def four_lengths(
    L_1: float,
    L_2: float,
    L_3: float,
    L_4: float,
    d_1: float,
    d_2: float,
    way_B: float,
    way_C: float,
    way_D: float,
    way_E: float,
) -> Figure:
    thin = [Length(length, d_2, "d_2", way) for length, way in ((L_2, way_C), (L_3, way_D), (L_4, way_E))]
    return _bar([Length(L_1, d_1, "d_1", way_B), *thin], span=100)


def _bar(lengths: Sequence[Length], span: float) -> Figure:
    figure = Figure()
    radii = [EXTRA_RADIUS + each.diameter * MM_PER_METRE_ACROSS / 2 for each in lengths]
    # Each length has room for two arrows with its diameter between them, and shares what is left over.
    least = 2 * ARROW + 5
    spare = (span - least * len(lengths)) / sum(each.length for each in lengths)
    ends = [0.0]
    for index, (each, radius) in enumerate(zip(lengths, radii, strict=True)):
        start = ends[-1]
        end = start + least + spare * each.length
        ends.append(end)
        figure.shape(rectangle(xy(start, -radius), xy(end, radius)), "light" if each.is_steel else "white")
        middle = (start + end) / 2
        figure.arrow(xy(middle, -radius), xy(middle, radius), pen="thin", both_ends=True)
        figure.line(xy(middle, radius), xy(middle, radius + 4.5), pen="thin")
        figure.label(rf"\varnothing {each.diameter_name}", xy(middle, radius + 3), RIGHT, size=9)
        foot = -max(radii)
        dimension(figure, xy(start, foot), xy(end, foot), f"L_{index + 1}", 7 * DOWN)
    wall(figure, 0, LEFT, 2 * max(radii) + 5)
    for name, end in zip("ABCDE", ends, strict=False):
        figure.label(rf"\mathrm{{{name}}}", xy(end, -max(radii) - 8.3), DOWN)
    for index, each in enumerate(lengths):
        at = ends[index + 1]
        figure.dot(at)
        force(figure, at, each.way, length=ARROW, pulls=True)
        figure.label(f"P_{'BCDE'[index]}", xy(at + each.way * ARROW / 2, 0.4), UP, size=9)
    return figure
