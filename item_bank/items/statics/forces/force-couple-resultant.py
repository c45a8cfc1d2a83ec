import math

from item_bank.figures import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Figure,
    Point,
    angle_mark,
    couple,
    dimension,
    force,
    polar,
    thin_wall,
    wall,
    xy,
)

SCALE = 90  # mm on the paper for each metre
THICKNESS = 2.0


def l_bracket(a: float, h: float, alpha: float) -> Figure:
    corner, tip = SCALE * xy(a, 0), SCALE * xy(a, h)
    figure = _wall_and_axes(corner, tip)
    thin_wall(figure, [0, corner, tip], THICKNESS, closed=False)
    _sloping_force(figure, tip, 0, math.degrees(alpha), "F_1", r"\alpha")
    _pull(figure, corner, DOWN, "F_2")
    couple(figure, corner / 2, "M", clockwise=True, radius=5, middle=50)
    dimension(figure, tip.imag * UP, tip, "a", 5 * UP)
    dimension(figure, corner, tip, "h", 6 * RIGHT)
    return figure


def z_bracket(a: float, b: float, h: float, alpha: float) -> Figure:
    corner, knee, tip = SCALE * xy(a, 0), SCALE * xy(a, h), SCALE * xy(a + b, h)
    figure = _wall_and_axes(corner, knee)
    thin_wall(figure, [0, corner, knee, tip], THICKNESS, closed=False)
    _sloping_force(figure, tip, 0, -math.degrees(alpha), "F_1", r"\alpha")
    _pull(figure, corner, DOWN, "F_2")
    _pull(figure, knee, LEFT, "F_3")
    couple(figure, corner / 2, "M", radius=5, middle=310)
    dimension(figure, knee.imag * UP, knee, "a", 6 * UP)
    dimension(figure, knee, tip, "b", 6 * UP)
    # It ends on the arm, where an extension line would look like the tail of F_3.
    dimension(figure, knee + xy(6, -THICKNESS / 2), corner + 6, "h")
    return figure


def t_bracket(a: float, b: float, h: float, alpha: float, beta: float) -> Figure:
    joint, top, bottom = SCALE * xy(a, 0), SCALE * xy(a, h), SCALE * xy(a, -b)
    figure = _wall_and_axes(joint, top)
    thin_wall(figure, [0, joint], THICKNESS, closed=False)
    thin_wall(figure, [bottom, top], THICKNESS, closed=False)
    _sloping_force(figure, top, 0, math.degrees(alpha), "F_1", r"\alpha")
    _pull(figure, joint / 2, DOWN, "F_2")
    _pull(figure, top, LEFT, "F_3")
    _sloping_force(figure, bottom, -90, math.degrees(beta) - 90, "F_4", r"\beta")
    dimension(figure, top.imag * UP, top, "a", 6 * UP)
    dimension(figure, 0, joint / 2, "a/2", 5.5 * UP)
    dimension(figure, joint, top, "h", 6 * RIGHT)
    dimension(figure, joint, bottom, "b", 6 * RIGHT)
    return figure


def _wall_and_axes(end_of_arm: Point, top: Point) -> Figure:
    figure = Figure()
    wall(figure, 0, LEFT, length=12)
    for start, end, name in ((end_of_arm, end_of_arm + 12, "x"), (0, (top.imag + 11) * UP, "y")):
        figure.arrow(start, end, pen="thin")
        figure.label(name, end, end - start)
    figure.label(r"\mathrm{O}", 2.6 * LEFT, LEFT)
    return figure


def _pull(figure: Figure, at: Point, towards: Point, name: str, length: float = 11) -> None:
    force(figure, at, towards, name, length, pulls=True)
    figure.dot(at)


def _sloping_force(figure: Figure, at: Point, reference: float, angle: float, name: str, angle_name: str) -> None:
    figure.line(at, at + polar(15, reference), pen="thin")
    _pull(figure, at, polar(1, angle), name, length=17)
    angle_mark(figure, at, reference, angle, angle_name, radius=12)
