from item_bank.figures import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Figure,
    Point,
    dimension,
    distributed_load,
    force,
    pin,
    roller,
    wall,
    xy,
)


def l_frame(h: float, L: float) -> Figure:
    figure, end = _column_and_beam(h, L)
    wall(figure, 0, DOWN, length=10)
    force(figure, end, RIGHT, "P", length=10, pulls=True)
    figure.label(r"\text{C}", end, DOWN + RIGHT)
    dimension(figure, 3 * DOWN, end + 1.5 * DOWN, "L", 6 * DOWN)
    return figure


def pushed_portal(h: float, L: float) -> Figure:
    figure, end = _portal(h, L)
    force(figure, xy(0, end.imag), RIGHT, "", length=13)
    figure.label("P", xy(-12, end.imag), UP)
    return figure


def pulled_portal(h: float, L: float) -> Figure:
    figure, end = _portal(h, L)
    force(figure, end.real + 0.8, RIGHT, "P", length=10, pulls=True)
    return figure


def _portal(h: float, L: float) -> tuple[Figure, Point]:
    figure, end = _column_and_beam(h, L)
    figure.line(end + LEFT, end, end.real, pen="heavy")
    pin(figure, 0)
    roller(figure, end.real)
    figure.label(r"\text{C}", end + xy(-0.5, -0.5), DOWN + LEFT)
    figure.label(r"\text{D}", end.real, UP + LEFT)
    dimension(figure, 8 * DOWN, end.real + 8 * DOWN, "L", 4 * DOWN)
    return figure, end


def _column_and_beam(h: float, L: float) -> tuple[Figure, Point]:
    """The members AB and BC with A at the origin, and where C is."""
    figure = Figure()
    end = xy(L, h) * min(44 / L, 29 / h)
    corner = xy(0, end.imag)
    figure.line(0, corner, end, pen="heavy")
    distributed_load(figure, corner + 0.5 * UP, end + 0.5 * UP, "q", height=5)
    figure.label(r"\text{A}", 0, UP + RIGHT)
    figure.label(r"\text{B}", corner + xy(0.5, -0.5), DOWN + RIGHT)
    dimension(figure, LEFT, corner + LEFT, "h", 7 * LEFT)
    return figure, end
