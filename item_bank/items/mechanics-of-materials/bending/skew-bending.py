import math
from collections.abc import Sequence

from item_bank.figures import DOWN, LEFT, RIGHT, UP, Figure, Point, angle_mark, dimension, force, leader, polar, xy

HEIGHT = 28


def timber(b: float, h: float, alpha: float) -> Figure:
    corner = xy(b, h) * HEIGHT / (2 * h)
    return _on_roof([corner, corner.conjugate()], alpha, marked=-corner.conjugate())


def i_profile(b: float, h: float, alpha: float) -> Figure:
    corner = xy(b, h) * HEIGHT / (2 * h)
    root = xy(0.6, corner.imag - 1.5)
    quarter = [corner, xy(corner.real, root.imag), root]
    right_half = quarter + [point.conjugate() for point in reversed(quarter)]
    return _on_roof(right_half, alpha, marked=-corner.conjugate())


def z_section(b: float, h: float, t: float, alpha: float) -> Figure:
    wall = t * HEIGHT / h
    tip = xy(b * HEIGHT / h - wall / 2, HEIGHT / 2)
    half = [xy(-wall / 2, tip.imag), tip, tip + wall * DOWN, xy(wall / 2, tip.imag - wall)]
    figure = _on_roof(half, alpha, marked=tip)
    leader(figure, xy(wall / 2, -7) * polar(1, math.degrees(alpha)), xy(4, 1.5), "t")
    return figure


def _on_roof(half: Sequence[Point], alpha: float, marked: Point) -> Figure:
    """`half` and its image through the centroid outline the section. Points are in the section's own axes."""
    figure = Figure()
    slope = math.degrees(alpha)
    turn = polar(1, slope)
    outline = [*half, *(-point for point in half)]
    foot = [point.real for point in outline if math.isclose(point.imag, -HEIGHT / 2)]
    top = [point.real for point in outline if math.isclose(point.imag, HEIGHT / 2)]
    eaves = turn * xy(-27, -HEIGHT / 2)
    figure.line(eaves, turn * xy(22, -HEIGHT / 2), pen="bold")
    figure.line(eaves, eaves + 15, pen="thin")
    angle_mark(figure, eaves, 0, slope, "", radius=12)
    figure.label(r"\alpha", eaves + 12, DOWN)
    figure.shape([turn * point for point in outline], "light")
    for towards, reach, name in ((RIGHT, 19, "x"), (UP, 19, "y")):
        figure.arrow(0, reach * turn * towards, pen="thin")
        figure.label(name, reach * turn * towards, RIGHT if name == "x" else LEFT)
    figure.line(0, 21 * UP, pen="centre")
    force(figure, 21 * UP, DOWN, "", length=8)
    figure.label("q", 27 * UP, RIGHT)
    heel = turn * xy(min(foot), -HEIGHT / 2)
    dimension(figure, heel, turn * xy(max(foot), -HEIGHT / 2), "b", 5 * turn * DOWN)
    dimension(figure, heel, turn * xy(min(top), HEIGHT / 2), "h", 6 * turn * LEFT)
    figure.dot(turn * marked, 0.7)
    figure.label(r"\text{A}", turn * marked, turn * xy(math.copysign(0.5, marked.real), 1))
    return figure
