import math

from item_bank.figures import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Figure,
    Point,
    angle_of,
    arc_points,
    dimension,
    direction,
    force,
    polar,
    xy,
)

# Where the axes point on the paper. The y axis points up.
X = polar(1, -14)
Z = polar(1, 216)
SECTION = xy(50, 17)
HALF_WIDTH = 2.9


def downward_load(a: float, b: float, side: float) -> Figure:
    figure, _ = _crank(a, b, side * UP)
    return figure


def loaded_along_arm(a: float, b: float, side: float) -> Figure:
    figure, tip = _crank(a, b, side * LEFT)
    force(figure, tip, Z, "Q", length=10, pulls=True)
    return figure


def loaded_along_shaft(a: float, b: float, side: float) -> Figure:
    figure, tip = _crank(a, b, side * LEFT)
    force(figure, tip - HALF_WIDTH * X, X, "Q", length=11)
    return figure


def _crank(a: float, b: float, towards_point: Point) -> tuple[Figure, Point]:
    """The bar with its downward force and its section, and where its tip is."""
    figure = Figure()
    bend = (27 + 25 * a) * X
    tip = bend + (16 + 30 * b) * Z
    figure.shape([7.5 * (across * Z + up * UP) for across, up in ((1, 1), (1, -1), (-1, -1), (-1, 1))], "light")
    for start, end, name in ((0j, 14 * UP, "y"), (0j, 14 * Z, "z"), (bend, bend + 13 * X, "x")):
        figure.arrow(start, end, pen="thin")
        figure.label(name, end, end - start)
    _round_bar(figure, bend, tip)
    _point_at_wall(figure, towards_point)
    _measure(figure, 0, bend, -13 * Z, "a")
    _measure(figure, tip, bend, 9 * X, "b")
    figure.label(r"\text{A}", 8 * X + 3.2 * DOWN, DOWN)
    figure.label(r"\text{B}", bend + 3.2 * UP, UP + 0.3 * LEFT)
    figure.label(r"\text{C}", tip + 3.6 * UP, UP + 0.4 * LEFT)
    force(figure, tip, DOWN, "F", length=10, pulls=True)
    _section(figure, towards_point)
    return figure, tip


def _round_bar(figure: Figure, bend: Point, tip: Point) -> None:
    root = _rim(X, Z)
    end = [tip + point for point in _rim(Z, X)]
    elbow = arc_points(bend, HALF_WIDTH, angle_of(X) + 90, angle_of(Z) + 90)
    inside = direction(Z - X)
    crook = bend + inside * HALF_WIDTH / abs((inside / X).imag)
    figure.shape([*root[18::-1], *elbow, *end[:19], crook], "light")
    figure.line(*root[18:], pen="hidden")
    figure.shape(end, "grey")


def _rim(along: Point, across: Point) -> list[Point]:
    """A cross-section of the length that runs `along`, every 10 degrees, from the bar's left edge on the paper."""
    start = math.atan2((across / along).imag, (UP / along).imag)
    angles = [start + math.radians(degrees) for degrees in range(0, 361, 10)]
    return [_radius(along, across) * (math.cos(angle) * UP + math.sin(angle) * across) for angle in angles]


def _radius(along: Point, across: Point) -> float:
    """The radius at which a cross-section just fills the bar's width on the paper."""
    return HALF_WIDTH / math.hypot((across / along).imag, (UP / along).imag)


def _point_at_wall(figure: Figure, towards_point: Point) -> None:
    """H is hollow where the bar hides it. `towards_point` is as in the view of the section."""
    point = _radius(X, Z) * (towards_point.imag * UP - towards_point.real * Z)
    name_at = {DOWN: xy(2, -10), RIGHT: xy(10, 2.5)}.get(towards_point, xy(-6, 7))
    figure.line(point, name_at, pen="thin")
    figure.circle(point, 0.7, "black" if towards_point in (UP, LEFT) else "white")
    figure.label(r"\text{H}", name_at, name_at)


def _measure(figure: Figure, start: Point, end: Point, offset: Point, name: str) -> None:
    """A dimension whose extension lines follow an axis of the sketch."""
    away = direction(offset)
    figure.lines((point + 4.5 * away, point + offset + away) for point in (start, end))
    dimension(figure, start + offset, end + offset, name)


def _section(figure: Figure, towards_point: Point) -> None:
    """Section A as seen from B, so that z points left."""
    radius = 4.5
    figure.circle(SECTION, radius, "light")
    for towards, name in ((UP, "y"), (LEFT, "z")):
        figure.arrow(SECTION, SECTION + 10 * towards, pen="thin")
        figure.label(name, SECTION + 10 * towards, towards)
    point = SECTION + radius * towards_point
    figure.dot(point, 0.8)
    figure.label(r"\text{H}", point, towards_point + (RIGHT if towards_point.imag else UP))
    figure.label({"en": r"\text{section A}", "es": r"\text{sección A}"}, SECTION + 8 * DOWN, DOWN, size=9)
