from item_bank.figures import DOWN, LEFT, RIGHT, UP, Figure, dimension, force, rectangle, xy

_HALF_WIDTH = 15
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
    _grip(figure, bottom)
    _hexagon(figure, 0, radius, bottom, bottom - 1.7 * radius)
    dimension(figure, xy(-_HALF_WIDTH, joint), xy(-_HALF_WIDTH, bottom), "t_2", 4 * LEFT)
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
    _grip(figure, joint - radius)
    _load(figure, bottom)
    return figure


def _cover_and_bolt(figure: Figure, radius: float, joint: float, shank: float, length: float) -> None:
    """The underside of the head is at the origin."""
    hole = rectangle(xy(-radius - _CLEARANCE, 0), xy(radius + _CLEARANCE, joint))
    figure.shape(rectangle(xy(-_HALF_WIDTH, 0), xy(_HALF_WIDTH, joint)), "hatch", holes=[hole])
    _bolt(figure, 0, radius, shank, length)
    dimension(figure, xy(-_HALF_WIDTH, 0), xy(-_HALF_WIDTH, joint), "t_1", 4 * LEFT)
    # The bolt again by itself, so that no extension line crosses the hatching.
    apart = _HALF_WIDTH + 8 + 1.75 * radius
    _bolt(figure, apart, radius, shank, length)
    dimension(figure, xy(apart + 1.75 * radius, 0), xy(apart + radius, -shank), "l_d", 3 * RIGHT)


def _bolt(figure: Figure, x: float, radius: float, shank: float, length: float) -> None:
    figure.shape(rectangle(xy(x - radius, 0), xy(x + radius, -length)), "light")
    crests = [-shank - index for index in range(int(length - shank))]
    figure.lines([(xy(x - radius, y + 0.4), xy(x + radius, y)) for y in crests])
    _hexagon(figure, x, radius, 0, 1.3 * radius)


def _hexagon(figure: Figure, x: float, radius: float, start: float, end: float) -> None:
    """A head or a nut, from the side."""
    figure.shape(rectangle(xy(x - 1.75 * radius, start), xy(x + 1.75 * radius, end)), "light")
    figure.lines([(xy(edge, start), xy(edge, end)) for edge in (x - 0.87 * radius, x + 0.87 * radius)])


def _grip(figure: Figure, end: float) -> None:
    dimension(figure, xy(_HALF_WIDTH, 0), xy(_HALF_WIDTH, end), "l", 4 * RIGHT)


def _load(figure: Figure, bottom: float) -> None:
    for x in (2.5 - _HALF_WIDTH, _HALF_WIDTH - 2.5):
        force(figure, x, UP, "P/2", length=8, pulls=True)
        force(figure, xy(x, bottom), DOWN, "P/2", length=8, pulls=True)
