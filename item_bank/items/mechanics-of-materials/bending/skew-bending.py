import math
from collections.abc import Sequence

from item_bank.figures import DOWN, LEFT, RIGHT, UP, Figure, Point, angle_mark, dimension, force, polar, xy

HEIGHT = 28
WALL = 2.2  # thicker than to scale, so that the two corners at a flange's tip can be told apart
RAFTER = {"en": r"\text{rafter}", "es": r"\text{viga}"}


def timber(b: float, h: float, alpha: float) -> Figure:
    corner = xy(b, h) * HEIGHT / (2 * h)
    return _on_roof([corner, corner.conjugate()], alpha, marked=-corner.conjugate())


def i_profile(b: float, h: float, alpha: float) -> Figure:
    corner = xy(b, h) * HEIGHT / (2 * h)
    root = xy(0.9, corner.imag - WALL)
    quarter = [corner, xy(corner.real, root.imag), root]
    right_half = quarter + [point.conjugate() for point in reversed(quarter)]
    return _on_roof(right_half, alpha, marked=-corner.conjugate())


def z_section(b: float, h: float, alpha: float) -> Figure:
    tip = xy(b * HEIGHT / h - WALL / 2, HEIGHT / 2)
    half = [xy(-WALL / 2, tip.imag), tip, tip + WALL * DOWN, xy(WALL / 2, tip.imag - WALL)]
    figure = _on_roof(half, alpha, marked=tip)
    turn = polar(1, _drawn_slope(alpha))
    dimension(figure, turn * xy(-WALL / 2, -7), turn * xy(WALL / 2, -7), "")
    figure.label("t", turn * xy(WALL / 2 + 4.5, -7), RIGHT)
    return figure


def _drawn_slope(alpha: float) -> float:
    """In degrees. A gentle slope is drawn steeper, to part the load's line from the y axis."""
    return 15 + math.degrees(alpha) / 2


def _on_roof(half: Sequence[Point], alpha: float, marked: Point) -> Figure:
    """`half` and its image through the centroid outline the section. Points are in the section's own axes."""
    figure = Figure()
    slope = _drawn_slope(alpha)
    turn = polar(1, slope)
    outline = [*half, *(-point for point in half)]
    foot = [point.real for point in outline if math.isclose(point.imag, -HEIGHT / 2)]
    top = [point.real for point in outline if math.isclose(point.imag, HEIGHT / 2)]
    upper_end = turn * xy(30, -HEIGHT / 2)
    figure.line(turn * xy(min(foot) - 3, -HEIGHT / 2), upper_end)
    figure.label(RAFTER, upper_end, UP)
    vertex = turn * xy(13, -HEIGHT / 2)
    figure.line(vertex, vertex + 18, pen="thin")
    angle_mark(figure, vertex, 0, slope, r"\alpha", radius=13)
    figure.shape([turn * point for point in outline], "light")
    for towards, reach, name in ((RIGHT, 19, "x"), (UP, 22, "y")):
        figure.arrow(0, reach * turn * towards, pen="thin")
        figure.label(name, reach * turn * towards, RIGHT if name == "x" else LEFT)
    figure.line(0, 21 * UP, pen="centre")
    figure.dot(0, 0.5)
    force(figure, 21 * UP, DOWN, "", length=8)
    figure.label("q", 27 * UP, RIGHT)
    heel = turn * xy(min(foot), -HEIGHT / 2)
    dimension(figure, heel, turn * xy(max(foot), -HEIGHT / 2), "b", 5 * turn * DOWN)
    dimension(figure, heel, turn * xy(min(top), HEIGHT / 2), "h", 6 * turn * LEFT)
    figure.dot(turn * marked, 0.6)
    figure.label(r"\text{A}", turn * marked, turn * xy(math.copysign(0.5, marked.real), 1))
    return figure
