from item_bank.figures import DOWN, UP, Figure, Point, couple, dimension, force, rectangle, xy
from item_bank.mechanics.bolts import bolt_forces

CORNER = xy(1, 1)
MIDSIDE = xy(1, 0)


def _pattern(figure: Figure, centre: Point, first: Point, half_side: float) -> list[Point]:
    corner = CORNER * half_side
    figure.shape(rectangle(centre - corner, centre + corner), pen="centre")
    bolts = [centre + first * half_side * 1j**turn for turn in range(4)]
    for bolt in bolts:
        figure.circle(bolt, 1.7, "grey")
    return bolts


def patterns(a: float) -> Figure:
    figure = Figure()
    half_side = 8.5 + 11 * a
    for number, first in enumerate((CORNER, MIDSIDE), 1):
        centre = xy(38 * number, 0)
        edge = CORNER * (half_side + 4)
        figure.shape(rectangle(centre - edge, centre + edge), "light")
        _pattern(figure, centre, first, half_side)
        couple(figure, centre, radius=5)
        figure.label("M", centre)
        dimension(figure, centre - CORNER * half_side, centre + xy(half_side, -half_side), "a", 10 * DOWN)
        words = {"en": rf"\text{{Pattern {number}}}", "es": rf"\text{{Disposición {number}}}"}
        figure.label(words, centre + xy(0, edge.imag + 1), UP)
    return figure


def force_vectors() -> Figure:
    figure = Figure()
    for number, first in enumerate((CORNER, MIDSIDE), 1):
        centre = xy(62 * number, 0)
        bolts = _pattern(figure, centre, first, 13)
        for bolt, push in zip(bolts, bolt_forces(bolts, moment=600), strict=True):
            figure.line(centre, bolt, pen="thin")
            force(figure, bolt, push, f"F_{number}", length=abs(push), pulls=True)
        figure.label(f"r_{number}", (centre + bolts[0]) / 2, first * 1j)
    return figure
