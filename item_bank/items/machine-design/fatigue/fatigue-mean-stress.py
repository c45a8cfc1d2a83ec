import math

from item_bank.figures import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Figure,
    Plot,
    Point,
    arc_points,
    centre_lines,
    dimension,
    force,
    rectangle,
    wall,
    xy,
)


def link(w: float, d: float, F_min: float, F_max: float) -> Figure:
    figure = Figure()
    half_width = 5 + 50 * w
    radius = half_width * d / w
    centre = xy(24, 0)
    figure.shape(rectangle(xy(4, -half_width), xy(44, half_width)), "light")
    figure.circle(centre, radius, "white")
    centre_lines(figure, centre, radius + 1.5)
    dimension(figure, centre - radius, centre + radius, "d", (half_width + 3) * UP)
    dimension(figure, xy(36, half_width), xy(36, -half_width), "w")
    force(figure, 4, LEFT, "F", length=9, pulls=True)
    force(figure, 44, RIGHT, "F", length=9, pulls=True)
    _wave(figure, "F", F_min / F_max, top=-half_width - 10)
    return figure


def cantilever(d: float, r: float, L: float, F_min: float, F_max: float) -> Figure:
    figure = Figure()
    radius = 2 + 75 * d
    fillet = 2 * radius * r / d
    shoulder = 8
    tip = shoulder + 26 + 70 * L
    step = [xy(0, 1.5 * radius), xy(shoulder, 1.5 * radius)]
    corner = arc_points(xy(shoulder + fillet, radius + fillet), fillet, 180, 270)
    _round_bar(figure, [*step, *corner, xy(tip, radius)])
    wall(figure, 0, LEFT, length=3 * radius + 6)
    force(figure, xy(tip, radius), DOWN, "F", length=9)
    dimension(figure, xy(shoulder, -1.5 * radius), xy(tip, -radius), "L", 4 * DOWN)
    _diameter(figure, shoulder + 14, radius)
    _wave(figure, "F", F_min / F_max, top=-1.5 * radius - 14)
    return figure


def grooved_bar(d: float, r: float, T_min: float, T_max: float) -> Figure:
    figure = Figure()
    root = 3 + 80 * d
    groove = 2 * root * r / d
    radius = root + groove
    # Each torque comes out from behind the bar, and has its head on the near side.
    loops = {6: -radius - 3, 44: radius + 3}
    for x, height in loops.items():
        figure.line(*_loop(x, height, 180, 90), pen="bold")
    _round_bar(figure, [xy(0, radius), *arc_points(xy(25, radius), groove, 180, 360), xy(50, radius)])
    for x, height in loops.items():
        figure.arrow(*_loop(x, height, 90, -35), pen="bold")
        figure.label("T", xy(x + 1, height), height * UP)
    _diameter(figure, 25, root)
    _wave(figure, "T", T_min / T_max, top=-radius - 14)
    return figure


def _loop(x: float, height: float, start: float, end: float) -> list[Point]:
    """An arc round the bar's axis, foreshortened. It is at `height` at 90°, and nearest the reader at 0°."""
    return [xy(x + 3.5 * point.real, height * point.imag) for point in arc_points(0, 1, start, end)]


def _round_bar(figure: Figure, upper_edge: list[Point]) -> None:
    lower_edge = [point.conjugate() for point in reversed(upper_edge)]
    figure.shape(upper_edge + lower_edge, "light")
    figure.line(-3, upper_edge[-1].real + 3, pen="centre")


def _diameter(figure: Figure, x: float, radius: float) -> None:
    figure.arrow(xy(x, -radius), xy(x, radius), pen="thin", both_ends=True)
    figure.label("d", xy(x, radius / 2), RIGHT)


def _wave(figure: Figure, symbol: str, ratio: float, top: float) -> None:
    """The load in time, with its peak at the height `top` and its trough `ratio` times the peak."""
    height = 15 / (1 - min(ratio, 0))
    plot = Plot(figure, 13, height, xy(8, top - height))
    plot.x_axis(0, 3.2, {"en": r"\text{time}", "es": r"\text{tiempo}"})
    plot.y_axis(min(ratio, 0) - 0.1, 1.3, "")
    mean = (1 + ratio) / 2
    figure.line(*(plot.at(step / 32, mean + (1 - mean) * math.sin(math.tau * step / 32)) for step in range(97)))
    plot.y_tick(1, symbol + r"_{\mathrm{max}}")
    plot.y_tick(ratio, symbol + r"_{\mathrm{min}}")
