import math

from item_bank.figures import DOWN, LEFT, RIGHT, UP, Figure, Point, angle_mark, pin, polar, rectangle, wall, xy

# The ring is at the origin.
CABLE = 30.0
COILS = 6


def two_cables(alpha: float, beta: float) -> Figure:
    figure = Figure()
    slope = 90 - math.degrees(beta)
    anchor = polar(CABLE, slope)
    _cable_to_the_left(figure, alpha, CABLE)
    figure.line(0, anchor)
    _anchor(figure, anchor, UP, "C", RIGHT + DOWN)
    figure.line(0, 17 * UP, pen="thin")
    angle_mark(figure, 0, 90, slope, r"\beta", radius=13)
    _ring_and_load(figure)
    return figure


def cable_and_strut(alpha: float, beta: float) -> Figure:
    figure = Figure()
    reach = min(32, 50 / (math.tan(alpha) + 1 / math.tan(beta)))
    foot = xy(-reach, -reach / math.tan(beta))
    _cable_to_the_left(figure, alpha, reach / math.cos(alpha), towards=LEFT)
    figure.line(0, foot, pen="heavy")
    pin(figure, foot, LEFT)
    figure.label(r"\mathrm{C}", foot, RIGHT + DOWN)
    angle_mark(figure, 0, 270, 270 - math.degrees(beta), r"\beta", radius=11)
    _ring_and_load(figure, drop=20)
    return figure


def cable_and_spring(alpha: float) -> Figure:
    figure = Figure()
    _cable_to_the_left(figure, alpha, CABLE)
    zigzag = [xy(9.5 + index, 1.8 * (-1) ** index) for index in range(2 * COILS)]
    figure.line(0, 9, *zigzag, 21, 26)
    figure.label("k", xy(15, 2), UP)
    _slider(figure, 29)
    _ring_and_load(figure)
    return figure


def _cable_to_the_left(figure: Figure, alpha: float, length: float, towards: Point = UP) -> None:
    slope = 180 - math.degrees(alpha)
    anchor = polar(length, slope)
    figure.line(0, anchor)
    _anchor(figure, anchor, towards, "B", LEFT + DOWN if towards == UP else RIGHT + UP)
    figure.line(0, 15 * LEFT, pen="thin")
    angle_mark(figure, 0, 180, slope, r"\alpha", radius=11)


def _anchor(figure: Figure, at: Point, towards: Point, name: str, side: Point) -> None:
    wall(figure, at, towards, length=9)
    figure.dot(at)
    figure.label(rf"\mathrm{{{name}}}", at, side)


def _slider(figure: Figure, at: Point) -> None:
    wall(figure, at + 2.5 * DOWN, DOWN, length=13)
    figure.shape(rectangle(at - xy(3, 2.5), at + xy(3, 2.5)), "light")
    figure.label(r"\mathrm{C}", at)
    figure.arrow(at + xy(-4.5, 5), at + xy(4.5, 5), pen="thin", both_ends=True)


def _ring_and_load(figure: Figure, drop: float = 10) -> None:
    figure.line(0, drop * DOWN)
    figure.shape(rectangle(xy(-4.5, -drop), xy(4.5, -drop - 8)), "light")
    figure.label("m", (drop + 4) * DOWN)
    figure.circle(0, 1.1, "white")
    figure.label(r"\mathrm{A}", xy(1, -1), RIGHT + DOWN)
