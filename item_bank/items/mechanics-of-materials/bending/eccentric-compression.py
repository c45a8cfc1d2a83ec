import math

from item_bank.figures import DOWN, LEFT, RIGHT, UP, Figure, Point, dimension, leader, rectangle, xy

HEIGHT = 38


def solid(b: float, h: float, e_x: float, e_y: float) -> Figure:
    figure = Figure()
    corner = _on_paper(b / 2, h / 2, h)
    figure.shape(rectangle(-corner, corner), "light")
    return _annotated(figure, corner, _on_paper(e_x, e_y, h))


def box(b: float, h: float, t: float, e_x: float, e_y: float) -> Figure:
    figure = Figure()
    corner = _on_paper(b / 2, h / 2, h)
    inner = corner - _on_paper(t, t, h)
    figure.shape(rectangle(-corner, corner), "light", holes=[rectangle(-inner, inner)])
    leader(figure, xy(corner.real, -0.7 * corner.imag), xy(4, -3), "t")
    return _annotated(figure, corner, _on_paper(e_x, e_y, h))


def i_section(b: float, h: float, t: float, e_x: float, e_y: float) -> Figure:
    figure = Figure()
    corner = _on_paper(b / 2, h / 2, h)
    root = _on_paper(t / 2, h / 2 - t, h)
    quarter = [corner, xy(corner.real, root.imag), root]
    right_half = quarter + [point.conjugate() for point in reversed(quarter)]
    figure.shape(right_half + [-point for point in right_half], "light")
    leader(figure, xy(corner.real, -(corner.imag + root.imag) / 2), xy(4, 3), "t")
    return _annotated(figure, corner, _on_paper(e_x, e_y, h))


def _on_paper(x: float, y: float, h: float) -> Point:
    return xy(x, y) * HEIGHT / h


def _annotated(figure: Figure, corner: Point, load: Point) -> Figure:
    """Adds the axes, the overall sizes and the loaded point."""
    for towards, reach, name in ((RIGHT, corner.real, "x"), (UP, corner.imag, "y")):
        figure.line(-reach * towards, 0, pen="centre")
        figure.arrow(0, (reach + 6) * towards, pen="thin")
        figure.label(name, (reach + 6) * towards, towards)
    dimension(figure, -corner, corner.conjugate(), "b", 7 * DOWN)
    dimension(figure, -corner, -corner.conjugate(), "h", 5 * LEFT)
    figure.line(load.real, load, load.imag * UP, pen="hidden")
    figure.dot(load, 0.9)
    figure.dot(0, 0.5)
    quadrant = xy(math.copysign(1, load.real), math.copysign(1, load.imag))
    figure.callout(r"\text{K}", load, quadrant, alternatives=[(load, quadrant.real), (load, quadrant.conjugate())])
    figure.callout(r"\text{G}", -0.8 * quadrant.real, -quadrant)
    return figure
