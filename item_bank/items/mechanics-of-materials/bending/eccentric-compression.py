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
    leader(figure, xy(corner.real, -math.copysign(0.7 * corner.imag, e_y)), xy(4, -3), "t")
    return _annotated(figure, corner, _on_paper(e_x, e_y, h))


def i_section(b: float, h: float, t: float, e_x: float, e_y: float) -> Figure:
    figure = Figure()
    corner = _on_paper(b / 2, h / 2, h)
    root = _on_paper(t / 2, h / 2 - t, h)
    quarter = [corner, xy(corner.real, root.imag), root]
    right_half = quarter + [point.conjugate() for point in reversed(quarter)]
    figure.shape(right_half + [-point for point in right_half], "light")
    leader(figure, xy(corner.real, -math.copysign(corner.imag + root.imag, e_y) / 2), xy(4, 3), "t")
    return _annotated(figure, corner, _on_paper(e_x, e_y, h))


def _on_paper(x: float, y: float, h: float) -> Point:
    return xy(x, y) * HEIGHT / h


def _annotated(figure: Figure, corner: Point, load: Point) -> Figure:
    """Adds the axes, the overall dimensions, and the loaded point with its offsets."""
    for towards, reach, beyond, name in ((RIGHT, corner.real, 18, "x"), (UP, corner.imag, 10, "y")):
        figure.line(-reach * towards, 0, pen="centre")
        figure.arrow(0, (reach + beyond) * towards, pen="thin")
        figure.label(name, (reach + beyond) * towards, towards)
    dimension(figure, -corner, corner.conjugate(), "b", 7 * DOWN)
    dimension(figure, -corner, -corner.conjugate(), "h", 8 * LEFT)
    quadrant = xy(math.copysign(1, load.real), math.copysign(1, load.imag))
    above = corner.imag + 3.5
    dimension(figure, load, above * UP, "", (above - load.imag) * UP)
    figure.label("|e_x|", xy(quadrant.real * max(abs(load.real) / 2, 4), above + 0.5), UP)
    beside = corner.real + 8
    dimension(figure, load, beside, "", (beside - load.real) * RIGHT)
    figure.label("|e_y|", xy(beside + 0.5, quadrant.imag * max(abs(load.imag) / 2, 3)), RIGHT)
    figure.dot(load, 0.9)
    figure.dot(0, 0.5)
    # K is named outside the section, since a narrow one has no room between its walls.
    rise = quadrant.imag * (-4 if abs(load.imag) > 10 else 4)
    outside = xy(quadrant.real * (corner.real + 2), load.imag + rise)
    figure.line(load, outside, pen="thin")
    figure.label(r"\text{K}", outside, quadrant.real)
    figure.label(r"\text{G}", -1.5 * quadrant.real, -quadrant)
    return figure
