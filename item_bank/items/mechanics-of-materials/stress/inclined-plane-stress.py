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
    xy,
)

# The tube is seen a little from the right, so a circle round it is an ellipse of this width over height.
FORESHORTENING = 0.3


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
    radius = 10
    ring = radius + 3.5
    left, right = 4 - half_length, half_length - 5
    # Each torque comes from behind the tube, which hides its tail, and ends on the near side.
    figure.line(*_round_tube(left, ring, -180, -90), pen="bold")
    figure.line(*_round_tube(right, ring, 180, 90), pen="bold")
    force(figure, -half_length - FORESHORTENING * radius, LEFT, "P", length=6, pulls=True)
    figure.shape(_round_tube(-half_length, radius, -90, 90) + _round_tube(half_length, radius, 90, 270), "light")
    figure.shape(_round_tube(half_length, radius, 0, 360), "grey")
    figure.shape(_round_tube(half_length, radius - 2, 0, 360), "white")
    _helical_seam(figure, half_length, radius, beta)
    figure.arrow(*_round_tube(left, ring, -90, 35), pen="bold")
    figure.arrow(*_round_tube(right, ring, 90, -35), pen="bold")
    figure.label("T", xy(left, -ring), DOWN)
    figure.label("T", xy(right, ring), UP)
    force(figure, half_length, RIGHT, "P", length=9, pulls=True)
    _tube_section(figure, xy(-3, radius + 13))
    axes(figure, xy(-33, radius + 5), length=6)
    return figure


def _round_tube(x: float, radius: float, start: int, end: int) -> list[Point]:
    """An arc about the tube's axis. Its angles are 0 on the near side and 90 at the top."""
    step = 5 if end > start else -5
    circle = [polar(radius, degrees) for degrees in range(start, end + step, step)]
    return [xy(x - FORESHORTENING * point.real, point.imag) for point in circle]


def _helical_seam(figure: Figure, half_length: float, radius: float, beta: float) -> None:
    advance = radius / math.tan(beta)  # along the axis, for each radian round it
    for whole_turns in (-1, 0, 1):
        helix = [(advance * math.radians(degrees + 360 * whole_turns), degrees) for degrees in range(-90, 91)]
        on_wall = [_round_tube(x, radius, degrees, degrees)[0] for x, degrees in helix if abs(x) <= half_length]
        if len(on_wall) > 1:
            figure.line(*on_wall, pen="bold")
    nearest = -FORESHORTENING * radius
    figure.line(nearest - half_length, nearest + half_length, pen="centre")
    _seam_angle(figure, nearest, beta)


def _tube_section(figure: Figure, centre: Point) -> None:
    mean = 6
    figure.circle(centre, mean + 1, "light")
    figure.circle(centre, mean - 1, "white")
    figure.circle(centre, mean, pen="centre")
    dimension(figure, centre + mean * DOWN, centre + mean * UP, "d", (mean + 4) * LEFT)
    dimension(figure, centre + mean - 1, centre + mean + 1, "")
    figure.label("t", centre + mean + 5.5, RIGHT)


def _piece(figure: Figure, corner: Point, beta: float) -> None:
    """A rectangle about the origin, with the seam's angle marked at its centre."""
    figure.shape(rectangle(-corner, corner), "light")
    figure.line(-corner.real, corner.real, pen="centre")
    _seam_angle(figure, 0, beta)


def _seam_angle(figure: Figure, vertex: Point, beta: float) -> None:
    """A narrow angle is marked further out, where its label fits beside the arc."""
    angle_mark(figure, vertex, 0, math.degrees(beta), r"\beta", radius=max(6.5, 5.2 / beta))


def _straight_seam(figure: Figure, corner: Point, beta: float) -> None:
    end = polar(min(corner.real / math.cos(beta), corner.imag / math.sin(beta)), math.degrees(beta))
    figure.line(-end, end, pen="bold")


def _pull(figure: Figure, half_length: float) -> None:
    for outwards in (LEFT, RIGHT):
        force(figure, half_length * outwards, outwards, "P", length=8, pulls=True)
