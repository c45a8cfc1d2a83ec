import math

from item_bank.figures import RIGHT, UP, Figure, Point, angle_mark, arc_points, dimension, leader, polar, xy

SEAM = {"en": r"\text{seam}", "es": r"\text{soldadura}"}
HALF_LENGTH = 23
WALL = 2.2  # far thicker than to scale, so that the mean diameter can be told from the outer one


def sphere(d: float) -> Figure:
    figure = Figure()
    radius = 13 + 2.5 * d
    figure.circle(0, radius, "light")
    figure.circle(0, radius - WALL, pen="hidden")
    equator = [xy(point.real, 0.25 * point.imag) for point in arc_points(0, radius, 0, 360)]
    figure.line(*(point for point in equator if point.imag > 0), pen="hidden")
    figure.line(-radius, *(point for point in equator if point.imag < -0.01), radius, pen="bold")
    leader(figure, xy(-0.6 * radius, -0.2 * radius), xy(-0.3 * radius - 2, -0.6 * radius), SEAM)
    _mean_diameter(figure, 0, radius, radius + 6)
    _thickness(figure, polar(radius, 130), polar(1, 130))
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
    figure.shape(_capsule(radius, 0.45 * radius), "light")
    figure.shape(_capsule(radius - WALL, 0.45 * radius - WALL), pen="hidden")
    figure.lines((xy(end, -radius), xy(end, radius)) for end in (-HALF_LENGTH, HALF_LENGTH))
    reach = HALF_LENGTH + 0.45 * radius + 2
    figure.line(-reach, reach, pen="centre")
    _mean_diameter(figure, HALF_LENGTH, radius, 0.45 * radius + 5)
    _thickness(figure, xy(-13, radius), UP)
    return figure, radius


def _capsule(radius: float, head_depth: float) -> list[Point]:
    head = [xy(HALF_LENGTH + head_depth * point.real / radius, point.imag) for point in arc_points(0, radius, -90, 90)]
    return [*head, *(-point for point in head)]


def _mean_diameter(figure: Figure, x: float, radius: float, offset: float) -> None:
    """Its extension lines start inside the wall, half-way through the thickness."""
    mean = radius - WALL / 2
    dimension(figure, xy(x - 3, -mean), xy(x - 3, mean), "d", (offset + 3) * RIGHT)


def _thickness(figure: Figure, outside: Point, outwards: Point) -> None:
    dimension(figure, outside - WALL * outwards, outside, "")
    figure.label("t", outside + 4.5 * outwards, outwards)
