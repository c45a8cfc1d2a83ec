from item_bank.figures import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Figure,
    Point,
    arc_points,
    bearing,
    circle_points,
    dimension,
    rectangle,
    shaft,
    xy,
)

SPAN = 48  # mm of paper from A to D
WHEEL_RADIUS = 5.5
RING_RADIUS = WHEEL_RADIUS + 3
SECTION_RADIUS = 5
OVERHANG = 8
MM_PER_METRE_ACROSS = 65


def solid_shaft(L_1: float, L_2: float, L_3: float, d: float, driver: str) -> Figure:
    return _line_shaft((L_1, L_2, L_3), d, 0, driver)


def hollow_shaft(L_1: float, L_2: float, L_3: float, d: float, d_i: float, driver: str) -> Figure:
    return _line_shaft((L_1, L_2, L_3), d, d_i, driver)


def _line_shaft(lengths: tuple[float, float, float], outer: float, inner: float, driver: str) -> Figure:
    figure = Figure()
    radius = (1 + outer * MM_PER_METRE_ACROSS) / 2
    places = [SPAN * sum(lengths[:count]) / sum(lengths) for count in range(4)]
    # The far half of each torque comes first, so that the shaft hides it.
    for name, x in zip("ABCD", places, strict=True):
        figure.line(*_ring(x, 245, 90, name == driver), pen="thin")
    shaft(figure, -OVERHANG, [(SPAN + 2 * OVERHANG, 2 * radius)])
    for x in (1.5 - OVERHANG, SPAN + OVERHANG - 1.5):
        bearing(figure, x, radius, size=2.6)
    for name, x in zip("ABCD", places, strict=True):
        drives = name == driver
        figure.shape(rectangle(xy(x - 1, -WHEEL_RADIUS), xy(x + 1, WHEEL_RADIUS)), "grey" if drives else "white")
        figure.arrow(*_ring(x, 90, -52, drives), pen="bold")
        figure.label(f"T_{name}", xy(x, RING_RADIUS), UP)
        figure.label(rf"\mathrm{{{name}}}", xy(x, -WHEEL_RADIUS - 10.3), DOWN)
        if drives:
            figure.label(r"\text{motor}", xy(x, WHEEL_RADIUS + 8), UP, size=9)
    foot = RING_RADIUS * DOWN
    for index in range(3):
        dimension(figure, places[index] + foot, places[index + 1] + foot, f"L_{index + 1}", 6 * DOWN)
    away_from_motor = SPAN if driver in "AB" else 2
    _section(figure, xy(away_from_motor, RING_RADIUS + 7 + SECTION_RADIUS), inner / outer)
    return figure


def _ring(x: float, start: float, end: float, drives: bool) -> list[Point]:
    """An arc round the shaft, in perspective. Angle 0 is nearest to the reader, where the motor's torque goes down."""
    height = RING_RADIUS if drives else -RING_RADIUS
    circle = arc_points(0, RING_RADIUS, start, end)
    return [xy(x + 0.38 * point.real, height * point.imag / RING_RADIUS) for point in circle]


def _section(figure: Figure, centre: Point, bore_ratio: float) -> None:
    bore = 0.9 * SECTION_RADIUS * bore_ratio  # the wall is thickened, so that it shows
    holes = [circle_points(centre, bore)] if bore else []
    figure.shape(circle_points(centre, SECTION_RADIUS), "light", holes=holes)
    bottom = centre + SECTION_RADIUS * DOWN
    top = centre + SECTION_RADIUS * UP
    dimension(figure, bottom, top, "d", (SECTION_RADIUS + 3) * LEFT)
    if bore:
        outside = centre + SECTION_RADIUS
        figure.arrow(centre + bore - 4, centre + bore, pen="thin")
        figure.arrow(outside + 4, outside, pen="thin")
        figure.label("t", outside + 4, RIGHT)
