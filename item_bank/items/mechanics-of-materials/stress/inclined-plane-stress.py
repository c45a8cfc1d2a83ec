import math

from item_bank.figures import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Figure,
    Point,
    angle_mark,
    axes,
    dimension,
    distributed_load,
    force,
    polar,
    rectangle,
    torque,
    xy,
)


def bar(b: float, beta: float) -> Figure:
    figure = Figure()
    corner = xy(25, 8 + 20 * b)
    _piece(figure, corner, beta)
    _straight_seam(figure, corner, beta)
    _pull(figure, corner.real)
    dimension(figure, xy(-22, -corner.imag), xy(-22, corner.imag), "")
    figure.label("b", xy(-22, corner.imag / 2), RIGHT)
    axes(figure, xy(-33, corner.imag + 3), length=6)
    return figure


def plate(a: float, b: float, beta: float) -> Figure:
    figure = Figure()
    corner = xy(a, b) * min(20 / a, 13 / b)
    other = corner.conjugate()
    _piece(figure, corner, beta)
    _straight_seam(figure, corner, beta)
    distributed_load(figure, -other, corner, "Q", UP, height=4.5)
    distributed_load(figure, -corner, other, "Q", DOWN, height=4.5)
    for outwards in (LEFT, RIGHT):
        edge = corner.real * outwards
        for share in (-1, -0.5, 0, 0.5, 1):
            at = edge + share * corner.imag * UP
            figure.arrow(at, at + 5 * outwards, pen="thin")
        figure.label("P", edge + 5 * outwards, outwards)
    dimension(figure, -corner + 5 * DOWN, other + 5 * DOWN, "", 6 * DOWN)
    figure.label("a", (corner.imag + 11) * DOWN, DOWN)
    dimension(figure, other + 5, corner + 5, "b", 7 * RIGHT)
    axes(figure, -corner + xy(-12, -10), length=6)
    return figure


def tube(beta: float) -> Figure:
    figure = Figure()
    half_length = 24
    radius = 9
    _piece(figure, xy(half_length, radius), beta)
    advance = radius / math.tan(beta)  # along the axis, for each radian round it
    turns = [math.radians(degrees) for degrees in range(-90, 91, 2)]
    for whole_turns in (-1, 0, 1):
        helix = [xy(advance * (turn + whole_turns * math.tau), radius * math.sin(turn)) for turn in turns]
        on_wall = [point for point in helix if abs(point.real) <= half_length]
        if len(on_wall) > 1:
            figure.line(*on_wall, pen="bold")
    _pull(figure, half_length)
    for outwards in (LEFT, RIGHT):
        torque(figure, (half_length - 7) * outwards, radius + 3.5, "T", axis=outwards)
    axes(figure, xy(-34, radius + 3), length=6)
    return figure


def _piece(figure: Figure, corner: Point, beta: float) -> None:
    """A rectangle about the origin, with the seam's angle marked at its centre."""
    figure.shape(rectangle(-corner, corner), "light")
    figure.line(-corner.real, corner.real, pen="centre")
    angle_mark(figure, 0, 0, math.degrees(beta), r"\beta", radius=6.5)


def _straight_seam(figure: Figure, corner: Point, beta: float) -> None:
    end = polar(min(corner.real / math.cos(beta), corner.imag / math.sin(beta)), math.degrees(beta))
    figure.line(-end, end, pen="bold")


def _pull(figure: Figure, half_length: float) -> None:
    for outwards in (LEFT, RIGHT):
        force(figure, half_length * outwards, outwards, "P", length=8, pulls=True)
