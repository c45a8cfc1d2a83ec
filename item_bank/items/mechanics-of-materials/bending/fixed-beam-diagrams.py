from item_bank.figures import DOWN, LEFT, RIGHT, UP, Figure, couple, diagram, dimension, force, wall, xy
from item_bank.mechanics.beams import PointLoad, shear_and_moment

SPAN = 66


def beam(a: float, L: float) -> Figure:
    figure = Figure()
    c = SPAN * a / L
    figure.line(0, SPAN, pen="heavy")
    wall(figure, 0, LEFT)
    wall(figure, SPAN, RIGHT)
    force(figure, c + 0.5 * UP, DOWN, "P", length=15)
    couple(figure, c, "M_0", clockwise=True, radius=6.5, middle=60)
    figure.label(r"\mathrm{A}", xy(1, 1), UP + RIGHT)
    figure.label(r"\mathrm{B}", xy(SPAN - 1, 1), UP + LEFT)
    figure.label(r"\mathrm{C}", xy(c - 0.5, -1), DOWN + LEFT)
    dimension(figure, 7 * DOWN, c + DOWN, "a", 5 * DOWN)
    dimension(figure, 7 * DOWN, SPAN + 7 * DOWN, "L", 12 * DOWN)
    return figure


def diagrams(L: float, a: float, P: float, M0: float, V_A: float, V_B: float, M_A: float, tension_side: bool) -> Figure:
    figure = Figure()
    loads = [PointLoad(0, V_A / 1000, M_A / 1000), PointLoad(a, -P / 1000, M0 / 1000), PointLoad(L, V_B / 1000)]
    shears, moments = shear_and_moment(loads)
    upper = diagram(figure, 0, shears, r"V\ (\text{kN})")
    lower = diagram(figure, 45 * DOWN, moments, r"M\ (\text{kN·m})", height=26, downwards=tension_side)
    top = max(upper.at(x, shear).imag for x, shear in shears) + 7
    for x, name in ((0, "A"), (a, "C"), (L, "B")):
        start = upper.at(x) + top * UP
        rise = max(moment * lower.y_scale for at, moment in moments if at == x)
        # The line stops short of a value that is written above the axis.
        figure.line(start, lower.at(x) + (rise + 5 if rise > 0 else 0) * UP, pen="grid")
        figure.label(rf"\mathrm{{{name}}}", start, UP)
    return figure
