from item_bank.figures import DOWN, LEFT, RIGHT, UP, Figure, bearing, dimension, rectangle, shaft, torque, xy

SPAN = 48  # mm of paper from A to D
WHEEL_RADIUS = 5.5
OVERHANG = 8
MM_PER_METRE_ACROSS = 65


def solid_shaft(L_1: float, L_2: float, L_3: float, d: float, driver: str) -> Figure:
    return _line_shaft((L_1, L_2, L_3), d, 0, driver)


def hollow_shaft(L_1: float, L_2: float, L_3: float, d: float, d_i: float, driver: str) -> Figure:
    return _line_shaft((L_1, L_2, L_3), d, d_i, driver)


def _line_shaft(lengths: tuple[float, float, float], outer: float, inner: float, driver: str) -> Figure:
    figure = Figure()
    radius = (1 + outer * MM_PER_METRE_ACROSS) / 2
    shaft(figure, -OVERHANG, [(SPAN + 2 * OVERHANG, 2 * radius)])
    if inner:
        bore = 0.8 * radius * inner / outer
        figure.lines([(xy(-OVERHANG, y), xy(SPAN + OVERHANG, y)) for y in (-bore, bore)], "hidden")
    for x in (1.5 - OVERHANG, SPAN + OVERHANG - 1.5):
        bearing(figure, x, radius, size=2.6)
    places = [SPAN * sum(lengths[:count]) / sum(lengths) for count in range(4)]
    for name, x in zip("ABCD", places, strict=True):
        drives = name == driver
        figure.shape(rectangle(xy(x - 1, -WHEEL_RADIUS), xy(x + 1, WHEEL_RADIUS)), "grey" if drives else "white")
        torque(figure, x, WHEEL_RADIUS + 3, f"T_{name}", axis=RIGHT if drives else LEFT)
        figure.label(rf"\mathrm{{{name}}}", xy(x, -WHEEL_RADIUS - 10.3), DOWN)
        if drives:
            figure.label(r"\text{motor}", xy(x, WHEEL_RADIUS + 8), UP, size=9)
    foot = (WHEEL_RADIUS + 3) * DOWN
    for index in range(3):
        dimension(figure, places[index] + foot, places[index + 1] + foot, f"L_{index + 1}", 6 * DOWN)
    return figure
