from item_bank.figures import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Figure,
    Point,
    dimension,
    force,
    leader,
    pin,
    rectangle,
    roller,
    wall,
    xy,
)

TALL = 33 * UP
YZ_FOOT = 0j
XZ_FOOT = 19 + 0j
CENTROID = xy(47, 17)
HALF_DEPTH = 9


def braced_profile(n: float) -> Figure:
    figure = _two_views()
    for foot in (YZ_FOOT, XZ_FOOT):
        pin(figure, foot)
        roller(figure, foot + TALL, RIGHT)
    for brace in range(1, round(n)):
        at = XZ_FOOT + TALL * brace / n
        figure.line(at, at + 5.2)
        wall(figure, at + 5.2, RIGHT, length=4)
        figure.circle(at + 1, 0.6, "white")
        figure.circle(at + 4.5, 0.6, "white")
    corner = xy(4.6, HALF_DEPTH)
    quarter = [corner, corner + 1.2 * DOWN, xy(0.5, HALF_DEPTH - 1.2)]
    right_half = quarter + [point.conjugate() for point in reversed(quarter)]
    figure.shape([CENTROID + side * point for side in (1, -1) for point in right_half], "light")
    _section_axes(figure, corner)
    return figure


def forked_bar(b: float, h: float) -> Figure:
    figure = _two_views()
    pin(figure, YZ_FOOT)
    roller(figure, YZ_FOOT + TALL, RIGHT)
    wall(figure, XZ_FOOT, DOWN, length=9)
    for side in (LEFT, RIGHT):
        wall(figure, XZ_FOOT + TALL + 2.5 * DOWN + side, side, length=5)
    _rectangle(figure, b, h)
    return figure


def propped_tube(b: float, h: float, t: float) -> Figure:
    figure = _two_views()
    for foot in (YZ_FOOT, XZ_FOOT):
        wall(figure, foot, DOWN, length=9)
    roller(figure, XZ_FOOT + TALL, RIGHT)
    _rectangle(figure, b, h, t)
    return figure


def _two_views() -> Figure:
    figure = Figure()
    for foot, plane in ((YZ_FOOT, "yz"), (XZ_FOOT, "xz")):
        figure.line(foot, foot + TALL, pen="heavy")
        force(figure, foot + TALL + UP, DOWN, "", length=7)
        figure.label("P", foot + TALL + 6 * UP, LEFT)
        caption = {"en": rf"{plane}\text{{ plane}}", "es": rf"\text{{plano }}{plane}"}
        figure.label(caption, foot + 8 * DOWN, DOWN, size=9)
    dimension(figure, YZ_FOOT + LEFT, YZ_FOOT + TALL + LEFT, "L", 6 * LEFT)
    return figure


def _rectangle(figure: Figure, b: float, h: float, t: float = 0) -> None:
    """Solid, or with walls of thickness `t`."""
    scale = 2 * HALF_DEPTH / h
    corner = xy(b, h) * scale / 2
    inner = corner - xy(t, t) * scale
    holes = [rectangle(CENTROID - inner, CENTROID + inner)] if t else []
    figure.shape(rectangle(CENTROID - corner, CENTROID + corner), "light", holes=holes)
    dimension(figure, CENTROID - corner, CENTROID + corner.conjugate(), "b", 6.5 * DOWN)
    dimension(figure, CENTROID - corner, CENTROID - corner.conjugate(), "h", 3.5 * LEFT)
    if t:
        leader(figure, CENTROID + xy(corner.real, 5), xy(2, 2.5), "t")
    _section_axes(figure, corner)


def _section_axes(figure: Figure, corner: Point) -> None:
    for towards, reach, name in ((RIGHT, corner.real, "x"), (UP, corner.imag, "y")):
        tip = CENTROID + (reach + 4.5) * towards
        figure.arrow(CENTROID, tip, pen="thin")
        figure.label(name, tip, towards)
