from typing import NamedTuple

from item_bank.figures import DOWN, LEFT, RIGHT, UP, Figure, Point, direction, force, rectangle, xy


class View(NamedTuple):
    """Where a metre along each axis goes on the paper. The axes are right-handed."""

    x: Point
    y: Point
    z: Point

    def at(self, x: float, y: float, z: float = 0) -> Point:
        return x * self.x + y * self.y + z * self.z


def mast(z_A: float, z_D: float, x_B: float, y_B: float, x_C: float, y_C: float, z_C: float) -> Figure:
    figure = Figure()
    view = View(xy(-1.9, -1.6), 5 * RIGHT, 3.8 * UP)
    _axes(figure, view, x_B + 2, max(y_B, y_C) + 2.5, z_D + 2)
    for x, y in ((x_B, y_B), (x_C, y_C)):
        figure.line(view.at(0, y), view.at(x, y), pen="hidden")
    top_of_pillar = view.at(x_C, y_C, z_C)
    if z_C:
        figure.shape(rectangle(view.at(x_C, y_C) - 1, top_of_pillar + 1), "grey")
    _rigging(figure, view.at(0, 0, z_A), view.at(0, 0, z_D), view.at(x_B, y_B), top_of_pillar)
    force(figure, view.at(0, 0, z_D), LEFT, "P", pulls=True)
    _names(figure, O=(0, UP + LEFT), A=(view.at(0, 0, z_A), LEFT), D=(view.at(0, 0, z_D), RIGHT))
    _names(figure, B=(view.at(x_B, y_B), DOWN), C=(top_of_pillar, UP + RIGHT))
    return figure


def boom(z_A: float, z_D: float, x_B: float, y_B: float, x_C: float, y_C: float) -> Figure:
    figure = Figure()
    view = View(xy(3.8, -2.4), 8 * UP, 8.5 * LEFT)  # x comes towards the reader, clear of the cables
    near = x_B + 1.4
    far = x_C - 1.4
    top = max(y_B, y_C) + 0.7
    figure.shape([view.at(near, -0.7), view.at(far, -0.7), view.at(far, top), view.at(near, top)], "light", "none")
    _axes(figure, view, near + 1, top + 0.8, z_A + 1.1)
    for x, y in ((x_B, y_B), (x_C, y_C)):
        figure.line(0, view.at(x, 0), view.at(x, y), pen="hidden")
    _rigging(figure, view.at(0, 0, z_A), view.at(0, 0, z_D), view.at(x_B, y_B), view.at(x_C, y_C))
    force(figure, view.at(0, 0, z_D), DOWN, "P", pulls=True)
    _names(figure, O=(0, DOWN), A=(view.at(0, 0, z_A), DOWN), D=(view.at(0, 0, z_D), DOWN + LEFT))
    _names(figure, B=(view.at(x_B, y_B), UP), C=(view.at(x_C, y_C), UP))
    return figure


def _axes(figure: Figure, view: View, x: float, y: float, z: float) -> None:
    for name, end in (("x", x * view.x), ("y", y * view.y), ("z", z * view.z)):
        figure.arrow(0, end, pen="thin")
        figure.label(name, end, direction(end))


def _rigging(figure: Figure, a: Point, d: Point, b: Point, c: Point) -> None:
    figure.line(0, max(a, d, key=abs), pen="heavy")
    figure.line(b, a, c)
    for point in (a, b, c, d):
        figure.dot(point, 0.8)
    figure.circle(0, 1.2, "white")


def _names(figure: Figure, **places: tuple[Point, Point]) -> None:
    """Each has its point, and the side on which it is written."""
    for name, (point, side) in places.items():
        figure.label(rf"\mathrm{{{name}}}", point + 0.6 * direction(side), side)
