"""Dimension lines, angles and leaders."""

from item_bank.figures.figure import Figure, Words
from item_bank.figures.geometry import Point, arc_points, direction, polar

_ROOM_FOR_HEADS = 6.0


def dimension(figure: Figure, start: Point, end: Point, words: Words, offset: Point = 0) -> None:
    """Measures from one point to another, on a line moved by `offset` from `start`.

    The line is square to `offset`, so the two points may be at different distances from it.
    """
    outward = direction(offset) if offset else direction(end - start) * 1j
    first = start + offset
    last = end + outward * ((first - end) / outward).real
    for point, on_line in ((start, first), (end, last)):
        if abs(on_line - point) > 1:
            away = direction(on_line - point)
            figure.line(point + 0.8 * away, on_line + 1.3 * away, pen="thin")
    along = direction(last - first)
    reach = 1.5
    if abs(last - first) >= _ROOM_FOR_HEADS:
        figure.arrow(first, last, pen="thin", both_ends=True)
    else:
        reach = 4.5
        figure.line(first, last, pen="thin")
        figure.arrow(first - reach * along, first, pen="thin")
        figure.arrow(last + reach * along, last, pen="thin")
    # Drawings letter a level dimension above its line.
    side = 1j if abs(along.imag) < 1e-6 else outward
    middle = (first + last) / 2
    slid = [(first + (last - first) * share, side) for share in (0.3, 0.7) if abs(last - first) > 3 * _ROOM_FOR_HEADS]
    elsewhere = [*slid, (middle, -side), (last + reach * along, along), (first - reach * along, -along)]
    figure.label(words, middle, side, alternatives=elsewhere)


def angle_mark(figure: Figure, vertex: Point, start: float, end: float, words: Words, radius: float = 9) -> None:
    """An arc from one direction to another, with a head at `end` where there is room for one."""
    points = arc_points(vertex, radius, start, end)
    if abs(points[-1] - points[0]) > 3.5 or abs(end - start) > 180:
        figure.arrow(*points, pen="thin")
    else:
        figure.line(*points, pen="thin")
    middle = (start + end) / 2
    past = 90 if end > start else -90
    further = [(vertex + polar(radius + extra, middle), polar(1, middle)) for extra in (3, 6)]
    outside = [(points[-1], polar(1, end + past)), (points[0], polar(1, start - past))]
    figure.label(words, vertex + polar(radius, middle), polar(1, middle), alternatives=further + outside)


def leader(figure: Figure, target: Point, offset: Point, words: Words) -> None:
    """A label at some distance, with an arrow to what it names."""
    elbow = target + offset
    shelf = 2 if offset.real >= 0 else -2
    figure.arrow(elbow + shelf, elbow, target, pen="thin")
    figure.label(words, elbow + shelf, shelf)


def centre_lines(figure: Figure, centre: Point, radius: float) -> None:
    figure.lines([(centre - radius, centre + radius), (centre - radius * 1j, centre + radius * 1j)], "centre")
