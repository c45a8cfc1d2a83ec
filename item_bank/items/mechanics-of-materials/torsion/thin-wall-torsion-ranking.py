from item_bank.figures import (
    DOWN,
    LEFT,
    Figure,
    Point,
    arc_points,
    circle_points,
    dimension,
    polar,
    rectangle,
    thin_wall,
    xy,
)

SCALE = 290  # mm of paper for a metre, the same for every section


def _section(midline: list[Point], t: float, closed: bool, width: float, height: float | None = None) -> Figure:
    """The section, dimensioned from the corner of its bounding box at the origin."""
    figure = Figure()
    thin_wall(figure, midline, t * SCALE, closed)
    dimension(figure, 0, width * SCALE, f"{width * 1000:g}", 7 * DOWN)
    if height:
        dimension(figure, 0, xy(0, height * SCALE), f"{height * 1000:g}", 4 * LEFT)
    return figure


def _round(diameter: float, t: float, closed: bool) -> Figure:
    figure = Figure()
    radius = diameter * SCALE / 2
    midline = circle_points(0, radius) if closed else arc_points(0, radius, 94, 446)
    thin_wall(figure, midline, t * SCALE, closed)
    dimension(figure, -radius, radius, rf"\varnothing {diameter * 1000:g}", (radius + 7) * DOWN)
    return figure


def round_tube(D: float, t: float) -> Figure:
    return _round(D, t, closed=True)


def slit_tube(D_slit: float, t: float) -> Figure:
    return _round(D_slit, t, closed=False)


def square_tube(a: float, t: float) -> Figure:
    return rectangular_tube(a, a, t)


def rectangular_tube(b: float, h: float, t: float) -> Figure:
    return _section(rectangle(0, xy(b, h) * SCALE), t, closed=True, width=b, height=h)


def triangular_tube(c: float, t: float) -> Figure:
    return _section([0, c * SCALE, polar(c * SCALE, 60)], t, closed=True, width=c)


def channel(b_channel: float, h_channel: float, t: float) -> Figure:
    corner, tip, top_tip, top = rectangle(0, xy(b_channel, h_channel) * SCALE)
    return _section([tip, corner, top, top_tip], t, closed=False, width=b_channel, height=h_channel)


def angle(a_angle: float, t: float) -> Figure:
    leg = a_angle * SCALE
    return _section([leg, 0, xy(0, leg)], t, closed=False, width=a_angle, height=a_angle)
