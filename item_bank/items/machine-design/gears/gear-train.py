from item_bank.figures import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Figure,
    Point,
    arc_points,
    circle_points,
    dimension,
    leader,
    polar,
    xy,
)


def with_idler(z_1: float, z_2: float, z_3: float, s: float) -> Figure:
    figure = Figure()
    scale = min(64 / (z_1 + z_2 + z_3), 38 / z_3) / 2
    r_1, r_2, r_3 = (z * scale for z in (z_1, z_2, z_3))
    last = r_1 + 2 * r_2 + r_3
    for name, centre, radius in (("1", 0, r_1), ("2", r_1 + r_2, r_2), ("3", last, r_3)):
        _gear(figure, centre, radius, name)
    _input(figure, r_1 + 2, s)
    dimension(figure, 0, last, "a", (r_3 + 6) * DOWN)
    return figure


def compound(z_1: float, z_2: float, z_3: float, z_4: float, z_5: float, s: float) -> Figure:
    figure = Figure()
    scale = 66 / (z_1 + z_2 + z_3 / 2 + z_4 / 2 + z_5) / 2
    r_1, r_2, r_3, r_4, r_5 = (z * scale for z in (z_1, z_2, z_3, z_4, z_5))
    shared = r_1 + 2 * r_2 + r_3
    last = shared + r_4 + r_5
    _gear(figure, 0, r_1, "1")
    _gear(figure, r_1 + r_2, r_2, "2")
    figure.circle(shared, r_3, "light")
    figure.label("3", shared + polar(r_3, 110), UP)
    for name, centre, radius in (("4", shared, r_4), ("5", last, r_5)):
        figure.circle(centre, radius, "white")
        figure.dot(centre)
        figure.label(name, centre, UP, size=9)
    hidden = [point for point in arc_points(shared, r_3, -90, 90) if abs(point - last) < r_5]
    figure.line(*hidden, pen="hidden")
    _input(figure, r_1 + 2, s)
    dimension(figure, 0, last, "a", (max(r_3, r_5) + 6) * DOWN)
    return figure


def planetary(z_1: float, z_2: float, s: float) -> Figure:
    figure = Figure()
    ring = 23.0
    sun = ring * z_1 / (z_1 + 2 * z_2)
    planet = (ring - sun) / 2
    centres = [polar(sun + planet, angle) for angle in (90, 210, 330)]
    figure.shape(circle_points(0, ring + 2.5), "hatch", holes=[circle_points(0, ring)])
    figure.circle(0, sun, "light")
    for centre in centres:
        figure.circle(centre, planet, "light")
        figure.line(0, centre, pen="heavy")
    for centre in (0, *centres):
        figure.circle(centre, 0.9, "white")
    figure.arrow(*arc_points(0, sun - 1.4, 270 - 45 * s, 270 + 45 * s))
    figure.label("n_1", sun * DOWN, DOWN)
    figure.label("1", polar(0.62 * sun, 150), size=9)
    figure.label("2", centres[1], DOWN + LEFT, size=9)
    leader(figure, polar(ring + 2.5, 135), xy(-3, 3), "3")
    on_carrier = xy(-0.4, sun + planet / 2)
    leader(figure, on_carrier, xy(-10.5, 11) - on_carrier, r"\mathrm{c}")
    dimension(figure, 0, centres[0], "a", (ring + 6) * RIGHT)
    return figure


def _gear(figure: Figure, centre: Point, radius: float, name: str) -> None:
    figure.circle(centre, radius, "light")
    figure.dot(centre)
    figure.label(name, centre + xy(0, radius), UP)


def _input(figure: Figure, radius: float, sense: float) -> None:
    figure.arrow(*arc_points(0, radius, 180 - 50 * sense, 180 + 50 * sense))
    figure.label("n_1", radius * LEFT, LEFT)
