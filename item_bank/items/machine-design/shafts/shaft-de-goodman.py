from item_bank.figures import DOWN, RIGHT, UP, Figure, bearing, dimension, rectangle, shaft, torque, xy

_LENGTH = 42  # from A to the furthest of B and the gear


def gear_between(L: float, a: float, D: float) -> Figure:
    figure = Figure()
    gear = _LENGTH * a / L
    radius = _gear_shaft(figure, _LENGTH, gear, D)
    dimension(figure, xy(gear, -radius), xy(0, -5.5), "a", 5 * DOWN)
    dimension(figure, xy(0, -5.5), xy(_LENGTH, -5.5), "L", (radius + 6) * DOWN)
    _diameter(figure, gear + (5 if a < L / 2 else -5), 3)
    return figure


def gear_overhung(L: float, a: float, D: float) -> Figure:
    figure = Figure()
    span = _LENGTH * L / (L + a) - 4  # leaves room for d
    radius = _gear_shaft(figure, span, _LENGTH, D)
    dimension(figure, xy(0, -5.5), xy(span, -5.5), "L", radius * DOWN)
    dimension(figure, xy(span, -5.5), xy(_LENGTH, -radius), "a", radius * DOWN)
    _diameter(figure, span + 5, 2)
    return figure


def _diameter(figure: Figure, x: float, radius: float) -> None:
    for side in (UP, DOWN):
        figure.arrow(x + (radius + 4) * side, x + radius * side, pen="thin")
    figure.line(xy(x, -radius), xy(x, radius), pen="thin")
    figure.label("d", xy(x, radius + 4), UP)


def _gear_shaft(figure: Figure, span: float, gear: float, pitch_diameter: float) -> float:
    """Bearing A is at the origin. Gives the gear's radius on the paper."""
    radius = 6 + 32 * pitch_diameter
    shaft(figure, -14, [(15.75, 4), (span - 3.5, 6), (_LENGTH - span + 5, 4)])
    figure.shape(rectangle(xy(-9, -4), xy(-6, 4)), "white")
    figure.line(xy(-7.5, -4), xy(-7.5, 4))
    torque(figure, -13, 5.5, "T")
    for name, x in (("A", 0), ("B", span)):
        bearing(figure, x, 2, size=3.5)
        figure.label(rf"\mathrm{{{name}}}", xy(x, 5.5), UP)
    figure.shape(rectangle(xy(gear - 2, -radius - 1), xy(gear + 2, radius + 1)), "grey")
    figure.lines([(xy(gear - 3, y), xy(gear + 3, y)) for y in (radius, -radius)], "centre")
    dimension(figure, xy(gear + 3, radius), xy(gear + 3, -radius), "D", (_LENGTH - gear + 6) * RIGHT)
    return radius + 1
