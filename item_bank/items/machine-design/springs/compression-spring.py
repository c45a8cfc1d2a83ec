from itertools import pairwise

from item_bank.figures import DOWN, LEFT, UP, Figure, Point, circle_points, dimension, direction, leader, xy


def squared_and_ground(d: float, D_e: float, L_0: float, N_t: float) -> Figure:
    return _spring(d, D_e, L_0, N_t, is_squared=True, is_ground=True)


def squared(d: float, D_e: float, L_0: float, N_t: float) -> Figure:
    return _spring(d, D_e, L_0, N_t, is_squared=True, is_ground=False)


def plain_and_ground(d: float, D_e: float, L_0: float, N_t: float) -> Figure:
    return _spring(d, D_e, L_0, N_t, is_squared=False, is_ground=True)


def _spring(d: float, D_e: float, L_0: float, N_t: float, is_squared: bool, is_ground: bool) -> Figure:
    """The far half of the spring, to scale, with the wire cut at every half turn."""
    figure = Figure()
    scale = min(54 / L_0, 26 / D_e)
    wire, length, outside = d * scale, L_0 * scale, D_e * scale / 2
    start = 0 if is_ground else wire / 2
    steps = _advances(round(2 * N_t), length - 2 * start, wire, is_squared)
    cuts = [xy(start + sum(steps[:index]), (-1) ** index * (outside - wire / 2)) for index in range(len(steps) + 1)]

    def ground(outline: list[Point]) -> list[Point]:
        return [xy(min(max(point.real, 0), length), point.imag) for point in outline]

    for first, second in list(pairwise(cuts))[::2]:
        across = direction(second - first) * 0.5j * wire
        figure.shape(ground([first + across, second + across, second - across, first - across]), "light", "thin")
    for cut in cuts:
        figure.shape(ground(circle_points(cut, wire / 2)), "grey")
    figure.line(-3, length + 3, pen="centre")
    dimension(figure, xy(0, -outside), xy(length, -outside), "L_0", 7 * DOWN)
    dimension(figure, xy(0, -outside), xy(0, outside), "D_e", 6 * LEFT)
    leader(figure, cuts[6] + wire / 2 * UP, xy(3, 5), "d")
    return figure


def _advances(halves: int, length: float, wire: float, is_squared: bool) -> list[float]:
    """How far each half turn moves along the axis."""
    closed = [wire / 2] * 2 if is_squared else []
    free = halves - 2 * len(closed)
    return closed + [(length - 2 * sum(closed)) / free] * free + closed
