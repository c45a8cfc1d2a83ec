"""Cross-sections and shafts."""

from collections.abc import Sequence

from item_bank.figures.figure import Figure
from item_bank.figures.geometry import Point, direction, xy


def thin_wall(figure: Figure, midline: Sequence[Point], thickness: float, closed: bool) -> None:
    """A thin-walled section, drawn solid about its midline."""
    one_side, other_side = (_offset(midline, sign * thickness / 2, closed) for sign in (1, -1))
    if closed:
        figure.shape(one_side, "grey", holes=[other_side])
    else:
        figure.shape(one_side + other_side[::-1], "grey")


def shaft(figure: Figure, start: Point, lengths: Sequence[tuple[float, float]]) -> list[Point]:
    """A level shaft of (length, diameter) pieces with its centre line. Gives their ends, on the axis."""
    ends = [start]
    for length, diameter in lengths:
        left = ends[-1]
        right = ends[-1] + length
        radius = xy(0, diameter / 2)
        figure.shape([left - radius, right - radius, right + radius, left + radius], "light")
        ends.append(right)
    figure.line(start - 4, ends[-1] + 4, pen="centre")
    return ends


def _offset(path: Sequence[Point], distance: float, closed: bool) -> list[Point]:
    """The path moved to its left, with mitred corners."""
    moved = []
    for index, point in enumerate(path):
        before = point - path[index - 1] if closed or index else path[1] - point
        after = path[(index + 1) % len(path)] - point if closed or index + 1 < len(path) else before
        normal = direction(direction(before) + direction(after)) * 1j
        moved.append(point + normal * distance / (normal / (direction(before) * 1j)).real)
    return moved
