from item_bank.figures import DOWN, LEFT, RIGHT, UP, Figure, Point, dimension, direction, force, polar, thin_wall, xy

# Where the axes point on the paper. The y axis points up.
X = polar(1, -14)
Z = polar(1, 216)
SECTION = xy(47, 15)


def downward_load(a: float, b: float, side: float) -> Figure:
    figure, _ = _crank(a, b, side * UP)
    return figure


def loaded_along_arm(a: float, b: float, side: float) -> Figure:
    figure, tip = _crank(a, b, side * LEFT)
    force(figure, tip, Z, "Q", length=10, pulls=True)
    return figure


def loaded_along_shaft(a: float, b: float, side: float) -> Figure:
    figure, tip = _crank(a, b, side * LEFT)
    force(figure, tip - 1.5 * X, X, "Q", length=11)
    return figure


def _crank(a: float, b: float, towards_point: Point) -> tuple[Figure, Point]:
    """The bar with its downward force and its section, and where its tip is."""
    figure = Figure()
    bend = (23 + 25 * a) * X
    tip = bend + (13 + 30 * b) * Z
    figure.shape([6 * (across * Z + up * UP) for across, up in ((1, 1), (1, -1), (-1, -1), (-1, 1))], "light")
    for start, end, name in ((0j, 13 * UP, "y"), (0j, 13 * Z, "z"), (bend, bend + 13 * X, "x")):
        figure.arrow(start, end, pen="thin")
        figure.label(name, end, end - start)
    thin_wall(figure, [0, bend, tip], 2.8, closed=False)
    _measure(figure, 0, bend, -12 * Z, "a")
    _measure(figure, tip, bend, 7 * X, "b")
    figure.label(r"\text{A}", 4 * X + 1.4 * DOWN, DOWN)
    figure.label(r"\text{B}", bend + 1.2 * UP, UP + 0.3 * LEFT)
    figure.label(r"\text{C}", tip + 2 * UP, UP + 0.4 * LEFT)
    force(figure, tip, DOWN, "F", length=10, pulls=True)
    _section(figure, towards_point)
    return figure, tip


def _measure(figure: Figure, start: Point, end: Point, offset: Point, name: str) -> None:
    """A dimension whose extension lines follow an axis of the sketch."""
    away = direction(offset)
    figure.lines((point + 2.5 * away, point + offset + away) for point in (start, end))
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
