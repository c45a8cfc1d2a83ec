from collections.abc import Mapping
from itertools import pairwise

from item_bank.figures import DOWN, LEFT, RIGHT, UP, Figure, Point, dimension, force, pin, rectangle, wall, xy

SPAN = 58  # mm of paper
HALF_DEPTH = 1.5
UNDER_BAR = HALF_DEPTH * DOWN
UNDER_PIN = 7.6 * DOWN
UNDER_LOAD = 10.5 * DOWN


def end_pivot(a: float, b: float, c: float, L_a: float, L_s: float) -> Figure:
    scale = SPAN / (a + b + c)
    points = {"O": 0.0, "B": a * scale, "C": (a + b) * scale, "D": SPAN}
    figure = _bar(points)
    pin(figure, 0)
    _rod(figure, points["B"], L_a, "L_a")
    _rod(figure, points["C"], L_s, "L_s")
    _load(figure, SPAN)
    _dimensions(figure, [UNDER_PIN, points["B"] + UNDER_BAR, points["C"] + UNDER_BAR, SPAN + UNDER_LOAD])
    return figure


def inner_pivot(a: float, b: float, c: float, L_a: float, L_s: float) -> Figure:
    scale = SPAN / (a + b + c)
    points = {"B": 0.0, "O": a * scale, "C": (a + b) * scale, "D": SPAN}
    figure = _bar(points)
    pin(figure, points["O"])
    anchor = _rod(figure, 0, L_a, "L_a", DOWN)
    _rod(figure, points["C"], L_s, "L_s")
    _load(figure, SPAN)
    _dimensions(figure, [anchor + 2.6 * DOWN, points["O"] + UNDER_PIN, points["C"] + UNDER_BAR, SPAN + UNDER_LOAD])
    return figure


def three_rods(a: float, b: float, L_a: float, L_s: float) -> Figure:
    middle = SPAN / 2
    load = middle * (1 + b / a)
    figure = _bar({"A": 0.0, "B": middle, "D": load, "C": SPAN})
    _rod(figure, 0, L_s, "L_s")
    _rod(figure, middle, L_a, "L_a")
    _rod(figure, SPAN, L_s, "L_s")
    _load(figure, load)
    dimension(figure, middle + UNDER_BAR, load + UNDER_LOAD, "b", 13 * DOWN)
    for start in (0, middle):
        dimension(figure, start + UNDER_BAR, start + middle + UNDER_BAR, "a", 20 * DOWN)
    return figure


def _bar(points: Mapping[str, float]) -> Figure:
    figure = Figure()
    figure.shape(rectangle(xy(-2, -HALF_DEPTH), xy(SPAN + 2, HALF_DEPTH)), "light")
    for name, x in points.items():
        figure.dot(x)
        figure.label(rf"\mathrm{{{name}}}", xy(x, HALF_DEPTH), UP if name in "OD" else UP + LEFT)
    return figure


def _rod(figure: Figure, x: float, length: float, words: str, towards: Point = UP) -> Point:
    """Gives the point at which it is anchored."""
    anchor = x + (8 + 9 * length) * towards
    figure.line(x, anchor, pen="bold")
    wall(figure, anchor, towards, length=8)
    figure.circle(x, 0.8, "white")
    figure.label(words, x + 0.6 * (anchor - x), RIGHT)
    return anchor


def _load(figure: Figure, x: float) -> None:
    force(figure, x + UNDER_BAR, DOWN, length=abs(UNDER_LOAD - UNDER_BAR), pulls=True)
    figure.label("P", xy(x, -7), RIGHT)


def _dimensions(figure: Figure, feet: list[Point]) -> None:
    """The distances a, b and c. Each foot is the lowest thing drawn at a point of the bar."""
    level = min(foot.imag for foot in feet) - 5
    for (start, end), name in zip(pairwise(feet), "abc", strict=True):
        dimension(figure, start, end, name, xy(0, level - start.imag))
