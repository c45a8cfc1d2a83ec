from item_bank.figures import DOWN, LEFT, Figure, bearing, diagram, dimension, force, rectangle, shaft, torque, xy


def flywheel_shaft(L: float, P: float) -> Figure:
    figure = Figure()
    span = 38 + 6 * L
    rim = 8 + P / 4000
    shaft(figure, -9, [(span + 18, 4)])
    for end in (0, span):
        bearing(figure, end, 2, size=3.5)
    figure.shape(rectangle(xy(span / 2 - 2.5, -rim), xy(span / 2 + 2.5, rim)), "grey")
    force(figure, xy(span / 2, rim), DOWN, "P", length=10)
    torque(figure, -7, 5.5, "T")
    torque(figure, span + 7, 5.5, "T", axis=LEFT)
    dimension(figure, 6 * DOWN, span + 6 * DOWN, "L", rim * DOWN)
    return figure


def diagrams(L: float, M: float, T: float) -> Figure:
    figure = Figure()
    diagram(figure, 0, [(0, 0), (L / 2, M / 1000), (L, 0)], r"M\ (\text{kN·m})", 70, 13)
    diagram(figure, 18 * DOWN, [(0, T / 1000), (L, T / 1000)], r"T\ (\text{kN·m})", 70, 9)
    return figure
