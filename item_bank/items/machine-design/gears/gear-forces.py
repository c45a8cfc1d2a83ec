import math

from item_bank.figures import DOWN, LEFT, RIGHT, UP, Figure, Point, bearing, dimension, force, rectangle, shaft, xy

LENGTH = 50.0
HALF_FACE = 4.0


def spur(a: float, b: float, r: float) -> Figure:
    return _shaft_with_gear(a, b, r, is_overhung=False)


def overhung_spur(a: float, b: float, r: float) -> Figure:
    return _shaft_with_gear(a, b, r, is_overhung=True)


def helical(a: float, b: float, r: float, psi: float, s: float) -> Figure:
    return _shaft_with_gear(a, b, r, is_overhung=False, helix=s * psi)


def _shaft_with_gear(a: float, b: float, r: float, is_overhung: bool, helix: float = 0) -> Figure:
    """`helix` is positive where the thrust points to the right."""
    figure = Figure()
    middle = LENGTH * a / (a + b)
    gear, second_bearing = (LENGTH, middle) if is_overhung else (middle, LENGTH)
    radius = 10.5 + 35 * r
    stub, flange = (2, 4), (2, 10)
    _, _, coupling, *_ = shaft(figure, -12, [stub, flange, flange, (LENGTH + 11.5, 4)])
    figure.label(r"\mathrm{C}", coupling + 5.5 * UP, UP)
    for name, place in (("A", 0), ("B", second_bearing)):
        bearing(figure, place, 2, size=3.5)
        figure.label(rf"\mathrm{{{name}}}", xy(place, 5.5), UP)
    _gear(figure, gear, radius, helix)
    _tooth_force(figure, xy(gear, radius), helix)
    below = (radius + 7) * DOWN
    ends = [place + (radius if place == gear else 5.5) * DOWN for place in (0, middle, LENGTH)]
    dimension(figure, ends[0], ends[1], "a", below - ends[0].imag * UP)
    dimension(figure, ends[1], ends[2], "b", below - ends[1].imag * UP)
    return figure


def _gear(figure: Figure, centre: float, radius: float, helix: float) -> None:
    corner = xy(HALF_FACE, radius)
    figure.shape(rectangle(centre - corner, centre + corner), "white")
    half_tooth = xy(HALF_FACE, HALF_FACE * math.tan(helix))
    figure.lines((xy(centre, y) - half_tooth, xy(centre, y) + half_tooth) for y in (-4, -2, 0, 2, 4))


def _tooth_force(figure: Figure, mesh: Point, helix: float) -> None:
    thrust = LEFT if helix < 0 else RIGHT
    force(figure, mesh + 1.5 * UP, DOWN, "W_r", length=10)
    if helix:
        force(figure, mesh, thrust, length=13, pulls=True)
        figure.label("W_a", mesh + 11 * thrust + UP, UP)
    figure.circle(mesh, 1.5, "white")
    figure.dot(mesh, 0.5)
    figure.label("W_t", mesh - 2 * thrust + UP, UP - thrust)
