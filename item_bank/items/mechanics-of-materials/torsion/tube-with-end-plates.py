from item_bank.figures import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Figure,
    diagram,
    dimension,
    leader,
    rectangle,
    thin_wall,
    torque,
    wall,
    xy,
)

TUBE = 80


def assembly(B: float, t: float, L: float, s: float, e: float, Lp: float, x1: float, x2: float) -> Figure:
    """The tube's length is shortened, so that the sections show."""
    figure = Figure()
    scale = 13 / s
    plate = 7 + 30 * Lp
    half = B * scale / 2
    for end, outward in ((0, LEFT), (TUBE, RIGHT)):
        figure.shape(rectangle(xy(end, -6.5), end + plate * outward + 6.5 * UP), "grey")
        wall(figure, end + plate * outward, outward, 19)
        dimension(figure, end + 7 * DOWN, end + plate * outward + 10 * DOWN, "L_p", 20 * DOWN)
    figure.shape(rectangle(xy(0, -half), xy(TUBE, half)), "light")
    figure.line(-plate, TUBE + plate, pen="centre")
    for number, x in enumerate((x1, x2), 1):
        torque(figure, TUBE * x / L, half + 3, "M")
        dimension(figure, 7 * DOWN, TUBE * x / L + (half + 3) * DOWN, f"x_{number}", (2 + 6 * number) * DOWN)
    dimension(figure, 7 * DOWN, TUBE + 7 * DOWN, "L", 20 * DOWN)

    centre = xy(TUBE + plate + 19, 0)
    side = 1.5 * B * scale
    corner = xy(side, side) / 2
    wall_thickness = 1.5 * t * scale
    inset = corner - xy(1, 1) * wall_thickness / 2
    thin_wall(figure, rectangle(centre - inset, centre + inset), wall_thickness, closed=True)
    dimension(figure, centre - corner, centre + corner.conjugate(), "B", 7 * DOWN)
    leader(figure, centre + xy(0, side / 2), xy(2, 4), "t")
    centre += 21
    corner = xy(e, s) * 0.75 * scale
    figure.shape(rectangle(centre - corner, centre + corner), "grey")
    dimension(figure, centre + corner.conjugate(), centre + corner, "s", 4 * RIGHT)
    dimension(figure, centre - corner.conjugate(), centre + corner, "e", 3 * UP)
    return figure


def torque_diagram(L: float, Lp: float, x1: float, x2: float, k_A: float, M_max: float) -> Figure:
    figure = Figure()
    ends = (0, Lp + x1, Lp + x2, L + 2 * Lp)
    points = [(x, (k_A - passed) * M_max) for passed in range(3) for x in ends[passed : passed + 2]]
    diagram(figure, 0, points, r"T\ (\text{N·m})")
    return figure
