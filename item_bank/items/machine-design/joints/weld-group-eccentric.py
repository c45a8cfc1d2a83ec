from item_bank.figures import DOWN, LEFT, RIGHT, UP, Figure, dimension, force, rectangle, wall, xy

_BEAD = 1.2


def plate_with_two_welds(b: float, d: float, e: float) -> Figure:
    return _lapped_plate(b, d, e, has_end_weld=False)


def plate_with_three_welds(b: float, d: float, e: float) -> Figure:
    return _lapped_plate(b, d, e, has_end_weld=True)


def flat_bracket(d: float, e: float) -> Figure:
    figure = Figure()
    scale = 26 / max(d, e)
    depth = scale * d
    left = _side_view(figure, depth, scale * e, overrun=0)
    figure.shape(rectangle(xy(left, 0), xy(left + 3 + 2 * _BEAD, depth)), "black")
    figure.shape(rectangle(xy(left + _BEAD, 0), xy(left + _BEAD + 3, depth)), "light")
    right = left + 3 + 2 * _BEAD
    dimension(figure, xy(right, 0), xy(right, depth), "d", 5 * RIGHT)
    return figure


def tube_bracket(b: float, d: float, e: float) -> Figure:
    figure = Figure()
    scale = 42 / (b + max(d, e))
    depth = scale * d
    left = _side_view(figure, depth, scale * e, overrun=_BEAD)
    right = left + scale * b
    figure.shape(rectangle(xy(left - _BEAD, -_BEAD), xy(right + _BEAD, depth + _BEAD)), "black")
    figure.shape(rectangle(xy(left, 0), xy(right, depth)), "light")
    figure.shape(rectangle(xy(left + 1.3, 1.3), xy(right - 1.3, depth - 1.3)), "white")
    dimension(figure, xy(right, 0), xy(right, depth), "d", 5 * RIGHT)
    dimension(figure, xy(left, 0), xy(right, 0), "b", 8 * DOWN)
    return figure


def _lapped_plate(b: float, d: float, e: float, has_end_weld: bool) -> Figure:
    """The plate's lower left corner is at the origin."""
    figure = Figure()
    scale = min(52 / (b + e), 26 / d)
    edge = scale * b
    depth = scale * d
    tip = scale * (b + e)
    figure.shape(rectangle(xy(-4, -4), xy(edge, depth + 6)), "light", "none")
    figure.lines([(xy(x, -4), xy(x, depth + 6)) for x in (-4, edge)], "outline")
    start = -_BEAD if has_end_weld else 0
    figure.shape(rectangle(xy(start, -_BEAD), xy(edge, depth + _BEAD)), "black", "none")
    figure.shape(rectangle(0, xy(tip + 2, depth)), "white")
    figure.line(edge, xy(edge, depth), pen="hidden")
    force(figure, xy(tip, depth), DOWN, "F", length=10)
    dimension(figure, xy(0, -_BEAD), xy(edge, -4), "b", 9 * DOWN)
    dimension(figure, xy(tip, 0), xy(edge, -4), "e", (9 + _BEAD) * DOWN)
    dimension(figure, xy(tip + 2, 0), xy(tip + 2, depth), "d", 4 * RIGHT)
    return figure


def _side_view(figure: Figure, depth: float, arm: float, overrun: float) -> float:
    """A bracket on a wall, whose weld passes its top and bottom by `overrun`. Gives the x at which its section fits."""
    figure.shape(rectangle(0, xy(arm + 2, depth)), "light")
    figure.shape(rectangle(xy(0, -overrun), xy(_BEAD + 0.3, depth + overrun)), "black", "none")
    wall(figure, depth / 2 * UP, LEFT, length=depth + 8)
    force(figure, xy(arm, depth), DOWN, "F", length=10)
    dimension(figure, xy(arm, 0), xy(0, -4), "e", 8 * DOWN)
    return arm + 11
