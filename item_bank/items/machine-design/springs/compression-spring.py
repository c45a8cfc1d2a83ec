import cmath
import math
from itertools import pairwise

from item_bank.figures import DOWN, LEFT, UP, Figure, Point, arc_points, dimension, leader, xy


def squared_and_ground(d: float, D_e: float, L_0: float, N_t: float) -> Figure:
    return _spring(d, D_e, L_0, N_t, is_squared=True, is_ground=True)


def squared(d: float, D_e: float, L_0: float, N_t: float) -> Figure:
    return _spring(d, D_e, L_0, N_t, is_squared=True, is_ground=False)


def plain_and_ground(d: float, D_e: float, L_0: float, N_t: float) -> Figure:
    return _spring(d, D_e, L_0, N_t, is_squared=False, is_ground=True)


def _spring(d: float, D_e: float, L_0: float, N_t: float, is_squared: bool, is_ground: bool) -> Figure:
    """The spring from its side, to scale, as half turns that pass behind and in front of its axis."""
    figure = Figure()
    scale = min(54 / L_0, 26 / D_e)
    wire, length, outside = d * scale, L_0 * scale, D_e * scale / 2
    start = 0 if is_ground else wire / 2
    steps = _advances(round(2 * N_t), length - 2 * start, wire, is_squared)
    bends = [xy(start + sum(steps[:index]), (-1) ** index * (outside - wire / 2)) for index in range(len(steps) + 1)]

    def ground(outline: list[Point]) -> list[Point]:
        return [xy(min(max(point.real, 0), length), point.imag) for point in outline]

    half_turns = [ground(_half_turn(first, second, wire)) for first, second in pairwise(bends)]
    for behind in half_turns[::2]:
        figure.shape(behind, "grey", "thin")
    for in_front in half_turns[1::2]:
        figure.shape(in_front, "light", "thin")
    figure.line(-3, length + 3, pen="centre")
    dimension(figure, xy(0, -outside), xy(length, -outside), "L_0", 7 * DOWN)
    dimension(figure, xy(0, -outside), xy(0, outside), "D_e", 6 * LEFT)
    leader(figure, bends[6] + wire / 2 * UP, xy(3, 5), "d")
    return figure


def _half_turn(first: Point, second: Point, wire: float) -> list[Point]:
    """The outline of the wire from one bend to the next, with round ends."""
    left = math.degrees(cmath.phase(second - first)) + 90
    return arc_points(first, wire / 2, left, left + 180) + arc_points(second, wire / 2, left - 180, left)


def _advances(halves: int, length: float, wire: float, is_squared: bool) -> list[float]:
    """How far each half turn moves along the axis."""
    closed = [wire / 2] * 2 if is_squared else []
    free = halves - 2 * len(closed)
    return closed + [(length - 2 * sum(closed)) / free] * free + closed
