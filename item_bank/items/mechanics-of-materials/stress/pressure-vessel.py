import math

from item_bank.figures import RIGHT, Figure, Point, angle_mark, arc_points, dimension, leader, polar, xy

SEAM = {"en": r"\text{seam}", "es": r"\text{soldadura}"}
HALF_LENGTH = 23


def sphere(d: float) -> Figure:
    figure = Figure()
    radius = 13 + 2.5 * d
    figure.circle(0, radius, "light")
    equator = [xy(point.real, 0.25 * point.imag) for point in arc_points(0, radius, 0, 360)]
    figure.line(*(point for point in equator if point.imag > 0), pen="hidden")
    figure.line(-radius, *(point for point in equator if point.imag < -0.01), radius, pen="bold")
    leader(figure, xy(-0.6 * radius, -0.2 * radius), xy(-0.3 * radius - 2, -0.6 * radius), SEAM)
    dimension(figure, xy(0, -radius), xy(0, radius), "d", (radius + 6) * RIGHT)
    leader(figure, polar(radius, 130), xy(-4, 4), "t")
    return figure


def girth_seam(d: float) -> Figure:
    figure, radius = _cylinder(d)
    figure.line(xy(0, -radius), xy(0, radius), pen="bold")
    leader(figure, xy(0, -0.6 * radius), xy(6, -0.4 * radius - 5), SEAM)
    return figure


def helical_seam(d: float, alpha: float) -> Figure:
    figure, radius = _cylinder(d)
    advance = radius / math.tan(alpha)  # along the axis, for each radian round it
    turns = [math.radians(degrees) for degrees in range(-90, 91, 3)]
    for whole_turns in (-1, 0, 1):
        helix = [xy(advance * (turn + whole_turns * math.tau), radius * math.sin(turn)) for turn in turns]
        on_wall = [point for point in helix if abs(point.real) <= HALF_LENGTH]
        if len(on_wall) > 1:
            figure.line(*on_wall, pen="bold")
    angle_mark(figure, 0, 0, math.degrees(alpha), r"\alpha", radius=5.5)
    leader(figure, xy(-advance * math.pi / 4, -radius * math.sin(math.pi / 4)), xy(6, -0.3 * radius - 5), SEAM)
    return figure


def _cylinder(d: float) -> tuple[Figure, float]:
    """A closed cylinder seen from the side, and its radius on the paper."""
    figure = Figure()
    radius = 9.5 + 1.8 * d
    head: list[Point] = [xy(HALF_LENGTH + 0.45 * point.real, point.imag) for point in arc_points(0, radius, -90, 90)]
    figure.shape([*head, *(-point for point in head)], "light")
    figure.lines((xy(end, -radius), xy(end, radius)) for end in (-HALF_LENGTH, HALF_LENGTH))
    reach = HALF_LENGTH + 0.45 * radius + 2
    figure.line(-reach, reach, pen="centre")
    dimension(figure, head[0], head[-1], "d", (0.45 * radius + 5) * RIGHT)
    leader(figure, xy(-14, radius), xy(-3, 4), "t")
    return figure, radius
