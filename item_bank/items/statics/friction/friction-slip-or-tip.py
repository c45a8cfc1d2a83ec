import math

from item_bank.figures import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Figure,
    Point,
    angle_mark,
    dimension,
    force,
    polar,
    rectangle,
    wall,
    xy,
)

# The origin is the left end of the crate's base.
SCALE = 22  # mm on the paper for each metre
ARROW = 17.0
# A sloping force is longer, so that the name of a small angle fits beside its arc.
SLOPING_ARROW = 23.0
ARC = 16.0


def pushed_on_floor(b: float, h: float, d: float, alpha: float) -> Figure:
    figure = _floor(b)
    at = _crate(figure, b, h, d, loaded=LEFT)
    force(figure, at, polar(1, -math.degrees(alpha)), "P", SLOPING_ARROW)
    figure.line(at, at + (ARC + 4) * LEFT, pen="thin")
    angle_mark(figure, at, 180, 180 - math.degrees(alpha), r"\alpha", radius=ARC)
    return figure


def pulled_on_floor(b: float, h: float, d: float, alpha: float) -> Figure:
    figure = _floor(b)
    at = _crate(figure, b, h, d, loaded=RIGHT)
    force(figure, at, polar(1, math.degrees(alpha)), "P", SLOPING_ARROW, pulls=True)
    figure.line(at, at + (ARC + 4) * RIGHT, pen="thin")
    angle_mark(figure, at, 0, math.degrees(alpha), r"\alpha", radius=ARC)
    return figure


def pushed_up_ramp(b: float, h: float, d: float, theta: float) -> Figure:
    figure = _ramp(b, theta)
    at = _crate(figure, b, h, d, loaded=LEFT, slope=theta)
    force(figure, at, RIGHT, "P", ARROW)
    return figure


def pushed_down_ramp(b: float, h: float, d: float, theta: float) -> Figure:
    figure = _ramp(b, theta)
    at = _crate(figure, b, h, d, loaded=RIGHT, slope=theta)
    force(figure, at, -polar(1, math.degrees(theta)), "P", ARROW)
    return figure


def _floor(b: float) -> Figure:
    figure = Figure()
    wall(figure, SCALE * b / 2, DOWN, length=SCALE * b + 30)
    return figure


def _ramp(b: float, theta: float) -> Figure:
    figure = Figure()
    angle = math.degrees(theta)
    foot, top = polar(-24, angle), polar(SCALE * b + 14, angle)
    figure.line(foot, top, pen="bold")
    figure.line(foot, xy(top.real, foot.imag), top, pen="thin")
    angle_mark(figure, foot, 0, angle, r"\theta", radius=22)
    return figure


def _crate(figure: Figure, b: float, h: float, d: float, loaded: Point, slope: float = 0) -> Point:
    """Draws it with its dimensions, and gives the point of its `loaded` face at which the force acts."""
    turn = polar(1, math.degrees(slope))
    corners = [turn * corner for corner in rectangle(0, SCALE * xy(b, h))]
    low_left, low_right, high_right, high_left = corners
    loaded_foot, other_foot = (low_left, low_right) if loaded == LEFT else (low_right, low_left)
    up = turn * UP
    at = loaded_foot + SCALE * d * up
    figure.shape(corners, "light")
    figure.dot(at)
    dimension(figure, high_left, high_right, "b", 4 * up)
    dimension(figure, loaded_foot, at, "d", 6 * turn * loaded)
    dimension(figure, other_foot, other_foot + SCALE * h * up, "h", -6 * turn * loaded)
    return at
