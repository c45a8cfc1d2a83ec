"""Supports. `towards` points from the body to the ground that holds it."""

from item_bank.figures.figure import Figure
from item_bank.figures.geometry import DOWN, Point, direction, xy


def wall(figure: Figure, at: Point, towards: Point, length: float = 14) -> None:
    """A fixed surface, centred on `at`: a built-in end, or the ground."""
    depth = 2.6 * direction(towards)
    along = length / 2 * 1j * direction(towards)
    figure.shape([at - along, at + along, at + along + depth, at - along + depth], "hatch", "none")
    figure.line(at - along, at + along, pen="bold")


def pin(figure: Figure, at: Point, towards: Point = DOWN) -> None:
    _triangle(figure, at, direction(towards), height=5)
    wall(figure, at + 5 * direction(towards), towards, length=9)
    figure.circle(at, 0.8, "white")


def roller(figure: Figure, at: Point, towards: Point = DOWN) -> None:
    down = direction(towards)
    _triangle(figure, at, down, height=3.6)
    for side in (-1.4, 1.4):
        figure.circle(at + down * xy(4.3, side), 0.7, "white")
    wall(figure, at + 5.2 * down, towards, length=9)
    figure.circle(at, 0.8, "white")


def bearing(figure: Figure, on_axis: Point, shaft_radius: float, size: float = 4) -> None:
    """A bearing on a horizontal shaft: a crossed box on each side of it."""
    for sign in (1, -1):
        near = on_axis + xy(-size / 2, sign * shaft_radius)
        corners = [near, near + size, near + xy(size, sign * size), near + xy(0, sign * size)]
        figure.shape(corners, "white")
        figure.lines([(corners[0], corners[2]), (corners[1], corners[3])])


def _triangle(figure: Figure, apex: Point, down: Point, height: float) -> None:
    figure.shape([apex, apex + down * xy(height, 2.8), apex + down * xy(height, -2.8)], "white")
