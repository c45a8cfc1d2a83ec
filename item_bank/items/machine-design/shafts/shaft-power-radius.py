from item_bank.figures import DOWN, UP, Figure, arc_points, bearing, diagram, dimension, force, rectangle, shaft, xy


def _opposite_torques(figure: Figure, left: float, right: float) -> None:
    """One arc, followed in both senses. A mirrored arc would seem to turn the same way."""
    arc = [xy(0.36 * point.real, point.imag) for point in arc_points(0, 5.5, 122, -122)]
    for end, points in ((left, arc), (right, arc[::-1])):
        figure.arrow(*(end + point for point in points), pen="bold")
        figure.label("T", end + 5.5 * UP, UP)


def flywheel_shaft(L: float, P: float) -> Figure:
    figure = Figure()
    span = 38 + 6 * L
    rim = 8 + P / 4000
    shaft(figure, -9, [(span + 18, 4)])
    for end in (0, span):
        bearing(figure, end, 2, size=3.5)
    figure.shape(rectangle(xy(span / 2 - 2.5, -rim), xy(span / 2 + 2.5, rim)), "grey")
    force(figure, xy(span / 2, rim), DOWN, "P", length=10)
    _opposite_torques(figure, -7.5, span + 5.5)
    dimension(figure, 6 * DOWN, span + 6 * DOWN, "L", rim * DOWN)
    return figure


def diagrams(L: float, M: float, T: float, tension_side: bool) -> Figure:
    figure = Figure()
    moments = [(0, 0), (L / 2, M / 1000), (L, 0)]
    diagram(figure, 16 * UP if tension_side else 0, moments, r"M\ (\text{kN·m})", 70, 13, downwards=tension_side)
    diagram(figure, 18 * DOWN, [(0, T / 1000), (L, T / 1000)], r"T\ (\text{kN·m})", 70, 9)
    return figure
