import math

from item_bank.figures import (
    DOWN,
    LEFT,
    UP,
    Figure,
    Point,
    angle_mark,
    arc_points,
    dimension,
    leader,
    polar,
    xy,
)


def open_belt(d_1: float, d_2: float, C: float) -> Figure:
    return _drive(d_1, d_2, C, is_crossed=False)


def crossed_belt(d_1: float, d_2: float, C: float) -> Figure:
    return _drive(d_1, d_2, C, is_crossed=True)


def v_belt(d_1: float, d_2: float, C: float, beta: float) -> Figure:
    figure = _drive(d_1, d_2, C, is_crossed=False)
    _groove(figure, xy(10, 15), math.degrees(beta))
    return figure


def _drive(d_1: float, d_2: float, C: float, is_crossed: bool) -> Figure:
    figure = Figure()
    scale = min(62 / (C + (d_1 + d_2) / 2), 28 / d_2)
    small, large, span = d_1 * scale / 2, d_2 * scale / 2, C * scale
    # The direction, from the large pulley's centre, of the point where the belt meets it on top.
    top = 90 + math.degrees(math.asin((large + small if is_crossed else large - small) / span))
    on_large = arc_points(span, large, top, -top)
    on_small = arc_points(0, small, 180 - top, 180 + top) if is_crossed else arc_points(0, small, 360 - top, top)
    for centre, radius in ((0, small), (span, large)):
        figure.circle(centre, radius, "light", "thin")
        figure.dot(centre)
    figure.shape(on_large + on_small, pen="bold")
    upper, lower = (on_small[-1], on_large[0]), (on_small[0], on_large[-1])
    for (start, end), side, is_tight in ((upper, UP, is_crossed), (lower, DOWN, not is_crossed)):
        figure.label("F_1" if is_tight else "F_2", start + (0.7 if is_crossed else 0.5) * (end - start), side)
    figure.arrow(*arc_points(0, small + 2.5, 230, 145))
    figure.label("n_1", (small + 2.5) * LEFT, LEFT)
    leader(figure, polar(small, 110), polar(6, 110), "d_1")
    leader(figure, span + polar(large, 60), xy(2, 3), "d_2")
    dimension(figure, 0, span, "C", (large + 9) * DOWN)
    return figure


def _groove(figure: Figure, bottom: Point, angle: float) -> None:
    """A section of the belt in its pulley."""
    slope = math.tan(math.radians(angle / 2))
    apex = bottom + 3 * DOWN

    def flank(side: int, height: float) -> Point:
        return apex + xy(side * slope * height, height)

    rim = [apex + xy(-7, 11), apex + xy(-7, 3), apex + xy(7, 3), apex + xy(7, 11)]
    figure.shape([*rim, flank(1, 11), flank(1, 5), flank(-1, 5), flank(-1, 11)], "hatch")
    figure.shape([flank(-1, 11), flank(-1, 6.5), flank(1, 6.5), flank(1, 11)], "grey")
    figure.lines((flank(side, 11), flank(side, 16)) for side in (1, -1))
    angle_mark(figure, apex, 90 - angle / 2, 90 + angle / 2, r"\beta", radius=15)
