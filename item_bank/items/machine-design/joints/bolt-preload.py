from item_bank.figures import DOWN, LEFT, RIGHT, UP, Figure, dimension, force, rectangle, xy

_HALF_WIDTH = 17
_CLEARANCE = 0.5


def through_bolt(d: float, L: float, l_d: float, t_1: float, t_2: float) -> Figure:
    figure = Figure()
    scale = 30 / (t_1 + t_2 + d)
    radius = scale * d / 2
    joint = -scale * t_1
    bottom = joint - scale * t_2
    hole = rectangle(xy(-radius - _CLEARANCE, joint), xy(radius + _CLEARANCE, bottom))
    figure.shape(rectangle(xy(-_HALF_WIDTH, joint), xy(_HALF_WIDTH, bottom)), "counterhatch", holes=[hole])
    _cover_and_bolt(figure, radius, joint, scale * l_d, scale * L)
    _hexagon(figure, radius, bottom, bottom - 1.7 * radius)
    dimension(figure, xy(-_HALF_WIDTH, joint), xy(-_HALF_WIDTH, bottom), "t_2", 5 * LEFT)
    _load(figure, bottom)
    return figure


def cap_screw(d: float, L: float, l_d: float, t_1: float) -> Figure:
    figure = Figure()
    scale = 30 / (L + d / 2)
    radius = scale * d / 2
    joint = -scale * t_1
    hole_end = -scale * L - 2
    bottom = hole_end - 4.5
    side = [xy(0.8 * radius, joint), xy(0.8 * radius, hole_end)]
    hole = [*side, xy(0, hole_end - radius / 2), *(-point.conjugate() for point in reversed(side))]
    figure.shape(rectangle(xy(-_HALF_WIDTH, joint), xy(_HALF_WIDTH, bottom)), "counterhatch", holes=[hole])
    _cover_and_bolt(figure, radius, joint, scale * l_d, scale * L)
    _load(figure, bottom)
    return figure


def _cover_and_bolt(figure: Figure, radius: float, joint: float, shank: float, length: float) -> None:
    """The underside of the head is at the origin."""
    hole = rectangle(xy(-radius - _CLEARANCE, 0), xy(radius + _CLEARANCE, joint))
    figure.shape(rectangle(xy(-_HALF_WIDTH, 0), xy(_HALF_WIDTH, joint)), "hatch", holes=[hole])
    figure.shape(rectangle(xy(-radius, 0), xy(radius, -length)), "light")
    crests = [-shank - index for index in range(int(length - shank))]
    figure.lines([(xy(-radius, y), xy(radius, y - 0.4)) for y in crests])
    _hexagon(figure, radius, 0, 1.3 * radius)
    dimension(figure, xy(-_HALF_WIDTH, 0), xy(-_HALF_WIDTH, joint), "t_1", 5 * LEFT)
    dimension(figure, xy(_HALF_WIDTH, 0), xy(radius, -shank), "l_d", 5 * RIGHT)


def _hexagon(figure: Figure, radius: float, start: float, end: float) -> None:
    """A head or a nut, from the side."""
    figure.shape(rectangle(xy(-1.75 * radius, start), xy(1.75 * radius, end)), "light")
    figure.lines([(xy(x, start), xy(x, end)) for x in (-0.87 * radius, 0.87 * radius)])


def _load(figure: Figure, bottom: float) -> None:
    for x in (3.5 - _HALF_WIDTH, _HALF_WIDTH - 3.5):
        force(figure, x, UP, "P/2", length=8, pulls=True)
        force(figure, xy(x, bottom), DOWN, "P/2", length=8, pulls=True)
