import math

from item_bank.figures import DOWN, LEFT, RIGHT, UP, Figure, Point, angle_mark, dimension, force, rectangle, torque, xy

_RADIUS = 7
_THREAD_START = 5
_THREAD_LENGTH = 25


def square_on_collar(d: float, p: float, starts: float, d_c: float) -> Figure:
    return _on_collar(_screw(p / d, starts, flank=0), d_c / d)


def square_on_bearing(d: float, p: float, starts: float) -> Figure:
    return _on_bearing(_screw(p / d, starts, flank=0))


def trapezoidal_on_collar(d: float, p: float, starts: float, alpha: float, d_c: float) -> Figure:
    return _on_collar(_screw(p / d, starts, alpha), d_c / d)


def trapezoidal_on_bearing(d: float, p: float, starts: float, alpha: float) -> Figure:
    return _on_bearing(_screw(p / d, starts, alpha))


def _screw(pitch_ratio: float, starts: float, flank: float) -> Figure:
    """In section, with the underside of its flange at the origin."""
    figure = Figure()
    pitch = 2 * _RADIUS * pitch_ratio
    top = _THREAD_START + _THREAD_LENGTH
    figure.shape(rectangle(xy(-18, 11), xy(18, 18)), "hatch")
    right = _profile(pitch, flank, shift=0)
    # Half a turn round, the thread has advanced half a lead.
    left = [-point.conjugate() for point in _profile(pitch, flank, shift=starts * pitch / 2 % pitch)]
    root = _RADIUS - pitch / 2
    foot = [xy(root, 3), xy(13, 3), xy(13, 0), xy(4, 0), xy(4, -13)]
    outline = [*foot, *(-point.conjugate() for point in reversed(foot)), xy(-root, _THREAD_START)]
    figure.shape([*outline, *left, xy(-root, top), xy(root, top), *reversed(right)], "light")
    figure.line(15 * DOWN, (top + 2) * UP, pen="centre")
    for x in (-15, 15):
        force(figure, xy(x, 18), DOWN, "F/2", length=9)
    torque(figure, 10 * DOWN, 7, axis=UP)
    figure.label("T", xy(-4.5, -13), LEFT)
    dimension(figure, left[-2], right[-2], "d", (top + 3 - left[-2].imag) * UP)
    dimension(figure, right[1], right[5], "p", 15 * RIGHT)
    if flank:
        _enlarged_tooth(figure, xy(28, 27), flank)
    return figure


def _enlarged_tooth(figure: Figure, at: Point, flank: float) -> None:
    """`at` is the middle of the tooth's root."""
    slope = xy(1, math.tan(flank))
    root = xy(0, -4.5)
    lower_edge = [xy(-3, -7), xy(0, -7), root, root + 6 * slope]
    edge = [at + point for point in (*lower_edge, *(point.conjugate() for point in reversed(lower_edge)))]
    figure.shape(edge, "light", "none")
    figure.line(*edge)
    corner = at + root
    figure.lines([(corner, corner + 14 * RIGHT), (corner, corner + 14 * slope)])
    angle_mark(figure, corner, 0, math.degrees(flank), r"\alpha", radius=12.5)
    figure.label({"en": r"\text{thread detail}", "es": r"\text{detalle del filete}"}, at + xy(5, 7.5), UP, size=8)


def _profile(pitch: float, flank: float, shift: float) -> list[Point]:
    """The right edge of the thread, upwards, with four corners to a tooth."""
    root = _RADIUS - pitch / 2
    taper = pitch / 4 * math.tan(flank)
    tooth = [xy(root, -taper), xy(_RADIUS, taper), xy(_RADIUS, pitch / 2 - taper), xy(root, pitch / 2 + taper)]
    count = int((_THREAD_LENGTH - shift) / pitch + 0.3)
    return [corner + (_THREAD_START + shift + index * pitch) * UP for index in range(count) for corner in tooth]


def _on_collar(figure: Figure, diameter_ratio: float) -> Figure:
    radius = _RADIUS * diameter_ratio
    for x in (-radius, radius):
        figure.shape(rectangle(xy(x - 1.8, 0), xy(x + 1.8, -2.4)), "grey")
    _base(figure)
    dimension(figure, xy(-radius, -1), xy(radius, -1), "d_c", 23 * DOWN)
    return figure


def _on_bearing(figure: Figure) -> Figure:
    for side in (LEFT, RIGHT):
        figure.circle(10 * side + 1.2 * DOWN, 1.2, "white")
    _base(figure)
    return figure


def _base(figure: Figure) -> None:
    for sign in (-1, 1):
        figure.shape(rectangle(xy(5 * sign, -2.4), xy(18 * sign, -5.5)), "counterhatch")
