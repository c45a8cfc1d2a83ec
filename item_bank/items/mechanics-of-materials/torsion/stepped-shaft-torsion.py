from item_bank.figures import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Figure,
    Plot,
    dimension,
    rectangle,
    shaft,
    torque,
    wall,
    xy,
)

SPAN = 88  # mm of paper between the walls


def built_in_shaft(d1: float, d2: float, L1: float, L2: float) -> Figure:
    figure = Figure()
    along = SPAN / (L1 + L2)
    # Diameters keep their ratio, but are enlarged so that the step shows.
    thick = 10 + 45 * d1
    thin = thick * d2 / d1
    a, b, c = shaft(figure, 0, [(L1 * along, thick), (L2 * along, thin)])
    wall(figure, a, LEFT, thick + 9)
    wall(figure, c, RIGHT, thick + 9)
    torque(figure, b, thick / 2 + 4, "M")
    for middle, diameter, words in (((a + b) / 2, thick, "d_1"), ((b + 2 * c) / 3, thin, "d_2")):
        top = middle + xy(0, diameter / 2)
        bottom = middle - xy(0, diameter / 2)
        figure.arrow(top + 6 * UP, top, pen="thin")
        figure.arrow(bottom + 4 * DOWN, bottom, pen="thin")
        figure.line(top, bottom, pen="thin")
        figure.label(words, top + 4.5 * UP, RIGHT)
    foot = xy(0, -thick / 2 - 4.5)
    dimension(figure, a + foot, b + foot, "L_1", 6 * DOWN)
    dimension(figure, b + foot, c + foot, "L_2", 6 * DOWN)
    for point, name in ((a, "A"), (b, "B"), (c, "C")):
        figure.label(rf"\mathrm{{{name}}}", point + foot + 7.3 * DOWN, DOWN)
    return figure


def torque_diagram(L1: float, L2: float, M_max: float, M_2: float) -> Figure:
    figure = Figure()
    plot = Plot(figure, SPAN / (L1 + L2), 17 / M_max)
    M_1 = M_max - M_2
    figure.shape(rectangle(plot.at(0), plot.at(L1, M_1)), "light")
    figure.shape(rectangle(plot.at(L1), plot.at(L1 + L2, -M_2)), "light")
    figure.label(rf"M_1 = {M_1 / 1000:.4g}\,\text{{kN·m}}", plot.at(L1 / 2, M_1), UP)
    figure.label("M_2 = {{ M_2 }}", plot.at(L1 + L2 / 2, -M_2), DOWN)
    figure.label(r"\mathrm{A}", plot.at(0), LEFT)
    figure.label(r"\mathrm{B}", plot.at(L1), UP + RIGHT)
    figure.label(r"\mathrm{C}", plot.at(L1 + L2), RIGHT)
    return figure
