"""What the figures of structures share."""

import cmath
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from itertools import accumulate, pairwise
from statistics import fmean

from item_bank.figures.figure import Figure
from item_bank.figures.geometry import Point, polar, xy
from item_bank.figures.lettering import letter
from item_bank.formulas.tree import Tree

SIZE = 9  # points, of every label but a name
_SAME_PLACE = 1e-6  # mm
_MARGIN = 1.6  # mm along a chain, between a label and the next thing
_LINE_HEIGHT = 2.4
_LEADER = 3.0
_TICK = polar(0.9, 45)

Station = tuple[Point, Tree]  # a point on the paper, and the coordinate that it stands for
Measure = Callable[[Tree, bool], str]  # the label of a distance, with its name or without


def dimension_chain(figure: Figure, stations: Sequence[Station], line: float, outward: Point, measure: Measure) -> None:
    """Dimensions from each station to the next, on a line so far along `outward`."""
    ordered = _in_order(stations, outward)
    if len(ordered) > 1:
        _dimension_line(figure, ordered, line, outward, measure)


def overall_dimension(
    figure: Figure, stations: Sequence[Station], line: float, outward: Point, measure: Measure
) -> None:
    """From the first station to the last, unless their chain is already that."""
    ordered = _in_order(stations, outward)
    if len(ordered) > 2:
        _dimension_line(figure, [ordered[0], ordered[-1]], line, outward, measure)


def reach(points: Iterable[Point], towards: Point) -> float:
    """How far the furthest of them is in that direction."""
    return max((point / towards).real for point in points)


def _in_order(stations: Iterable[Station], outward: Point) -> list[Station]:
    """Of those at one distance, the nearest to the line, with the first one's coordinate."""
    along = 1 if outward.imag else 1j
    kept: list[Station] = []
    for point, tree in stations:
        same = [index for index, (other, _) in enumerate(kept) if abs(((point - other) / along).real) < _SAME_PLACE]
        if not same:
            kept.append((point, tree))
        elif ((point - kept[same[0]][0]) / outward).real > 0:
            kept[same[0]] = (point, kept[same[0]][1])
    return sorted(kept, key=lambda station: (station[0] / along).real)


def onto(point: Point, line: float, outward: Point) -> Point:
    """The point moved to the line that is so far along `outward`."""
    return point + outward * (line - (point / outward).real)


def _dimension_line(figure: Figure, stations: Sequence[Station], line: float, outward: Point, measure: Measure) -> None:
    feet = [onto(point, line, outward) for point, _ in stations]
    figure.line(feet[0], feet[-1], pen="thin")
    for (point, _), foot in zip(stations, feet, strict=True):
        figure.line(point + 0.8 * outward, foot + 1.2 * outward, pen="thin")
        figure.line(foot - _TICK, foot + _TICK)
    narrow = []
    for ((_, before), (_, after)), (start, end) in zip(pairwise(stations), pairwise(feet), strict=True):
        forms = (measure(after - before, with_name) for with_name in (True, False))
        middle = (start + end) / 2
        if fitting := next((words for words in forms if _extent(words, outward) <= abs(end - start) - _MARGIN), None):
            figure.callout(fitting, middle, 1j if outward.imag else outward, SIZE)  # drawings letter above a level line
        else:
            narrow.append((middle, measure(after - before, False)))
    _fan_out(figure, narrow, outward)


def _extent(words: str, outward: Point) -> float:
    """Of a label, along its chain."""
    return letter(words, SIZE).width if outward.imag else _LINE_HEIGHT


def _fan_out(figure: Figure, labels: Sequence[tuple[Point, str]], outward: Point) -> None:
    """Labels that do not fit their dimensions stand in a row beyond the line, in order, each with a leader."""
    along = 1 if outward.imag else 1j
    wanted = [(point / along).real for point, _ in labels]
    places = _spread(wanted, [_extent(words, outward) + _MARGIN for _, words in labels])
    for (point, words), asked, place in zip(labels, wanted, places, strict=True):
        end = point + along * (place - asked) + outward * _LEADER
        figure.line(point, point + outward * 1.3, end, pen="thin")
        figure.callout(words, end, outward, SIZE)


def _spread(wanted: Sequence[float], sizes: Sequence[float]) -> list[float]:
    """The centres of things in a row, as near as they can be to where they are wanted without touching."""
    packed = [start + size / 2 for start, size in zip(accumulate(sizes, initial=0.0), sizes, strict=False)]
    groups: list[list[float]] = []  # of neighbours that touch, each as how far it would like to be moved
    for asked, place in zip(wanted, packed, strict=True):
        groups.append([asked - place])
        while len(groups) > 1 and fmean(groups[-2]) > fmean(groups[-1]):
            groups[-2:] = [groups[-2] + groups[-1]]
    shifts = [fmean(group) for group in groups for _ in group]
    return [place + shift for place, shift in zip(packed, shifts, strict=True)]


def clearest(directions: Sequence[Point], taken: Iterable[Point]) -> Point:
    """The one furthest in angle from all that are taken. Any that is 50° clear will do."""
    others = list(taken)

    def clearance(direction: Point) -> float:
        return min([0.87, *(abs(cmath.phase(direction / other)) for other in others)])

    return max(directions, key=clearance)


def joined(figures: Sequence[Figure], gap: float) -> Figure:
    """From left to right, with their middles level."""
    whole = Figure()
    right = 0.0
    for figure in figures:
        points = [point for mark in figure.marks for path in mark.paths for point in path]
        xs = [point.real for point in points]
        ys = [point.imag for point in points]
        shift = xy(right - min(xs), -(min(ys) + max(ys)) / 2)
        whole.marks += [
            replace(each, paths=[[point + shift for point in path] for path in each.paths]) for each in figure.marks
        ]
        whole.labels += [
            replace(each, at=each.at + shift, alternatives=[(at + shift, side) for at, side in each.alternatives])
            for each in figure.labels
        ]
        right += max(xs) - min(xs) + gap
    return whole
