"""A section to scale: with its dimensions, or with its shapes numbered."""

from collections.abc import Collection, Iterator, Sequence
from itertools import pairwise

from item_bank.figures.figure import Figure
from item_bank.figures.geometry import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Point,
    Segment,
    arc_points,
    circle_points,
    edges,
    polar,
    rectangle,
    xy,
)
from item_bank.formulas.tree import ZERO, Tree
from item_bank.showing.voice import Voice
from item_bank.structures import words
from item_bank.structures.drawing import SIZE, Measure, Station, dimension_chain, onto, overall_dimension, reach
from item_bank.structures.labels import coordinate_text, size_label
from item_bank.structures.section.description import Shape
from item_bank.structures.section.outline import Outline, Patch
from item_bank.structures.setting import Setting
from item_bank.texts.numbers import unit_latex
from item_bank.units.unit import Unit

_BOX = 40.0  # mm
_SMALL_BOX = 26.0
_SAME_PLACE = 1e-6
_TO_DIMENSIONS = 6.5  # mm from the section
_TO_TIP = 6.0  # of an axis
_PAST_TIP = 11.5
_PAST_DIMENSIONS = 14.0
_ARROW = 4.5
_NEAR_AN_AXIS = 3.0
_ORIGIN: Station = (0j, ZERO)


def _on_paper(shapes: Sequence[Shape], voice: Voice, box: float) -> Outline:
    """The origin stays in the picture, since coordinates are measured from it."""
    real = Outline.of(shapes, voice.values.of_tree)
    corners = [0j, *_corners(real)]
    scale = box / max(reach(corners, axis) + reach(corners, -axis) for axis in (RIGHT, UP))
    return Outline([Patch(each.centre * scale, each.half * scale, each.is_round, each.sign) for each in real.patches])


def _corners(outline: Outline) -> list[Point]:
    return [patch.centre + side * patch.half for patch in outline.patches for side in (-1, 1)]


def _path(patch: Patch) -> list[Point]:
    if patch.is_round:
        return circle_points(patch.centre, patch.half.real)
    return rectangle(patch.centre - patch.half, patch.centre + patch.half)


def _material(outline: Outline) -> Figure:
    """The larger go first, so a hole covers its solid, and a solid in a hole covers that."""
    figure = Figure()
    for patch in sorted(outline.patches, key=lambda patch: _depth(patch, outline)):
        figure.shape(_path(patch), "light" if patch.sign > 0 else "white", "none")
    figure.lines(_boundary(outline), "outline")
    return figure


def _depth(patch: Patch, outline: Outline) -> tuple[int, float]:
    if patch.sign < 0:
        return 1, -abs(patch.half)
    holes = (each for each in outline.patches if each.sign < 0)
    is_inside = any(
        all(each.holds(patch.centre + 0.99 * (point - patch.centre)) for point in _path(patch)) for each in holes
    )
    return int(is_inside), -abs(patch.half)


def _boundary(outline: Outline) -> Iterator[Segment]:
    """The pieces of the shapes' edges that have material on one side only."""
    corners = _corners(outline)
    for patch in outline.patches:
        if patch.is_round:
            yield from pairwise(arc_points(patch.centre, patch.half.real, 0, 360))
            continue
        for start, end in edges(_path(patch)):
            shares = {((corner - start) / (end - start)).real for corner in corners}
            points = [
                start + (end - start) * share for share in sorted({0, 1, *(each for each in shares if 0 < each < 1)})
            ]
            across = (end - start) / abs(end - start) * 1e-4j
            for one, other in pairwise(points):
                middle = one + (other - one) * 0.37  # not halfway, where a circle may touch it
                if outline.layers(middle + across) != outline.layers(middle - across):
                    yield one, other


def _axes(figure: Figure, outline: Outline, passing: Collection[Point] = ()) -> None:
    """Those that are `passing` end beyond the dimensions."""
    corners = [0j, *_corners(outline)]
    for axis, name in ((RIGHT, "x"), (UP, "y")):
        tip = axis * (reach(corners, axis) + (_PAST_DIMENSIONS if axis in passing else _TO_TIP))
        figure.line(-axis * (reach(corners, -axis) + 1.5), tip - _ARROW * axis, pen="centre")
        figure.arrow(tip - _ARROW * axis, tip)
        figure.callout(name, tip, axis, alternatives=[(tip, axis * 1j), (tip, axis * -1j)])
    figure.dot(0, 0.9)


def _is_along_an_end(axis: Point, outline: Outline) -> bool:
    """Whether an extension line of the overall dimension would hide its arrow."""
    return any(abs(reach(_corners(outline), axis * turn)) < _NEAR_AN_AXIS for turn in (1j, -1j))


def section_figure(shapes: Sequence[Shape], unit: Unit, setting: Setting, voice: Voice, is_small: bool) -> Figure:
    outline = _on_paper(shapes, voice, _SMALL_BOX if is_small else _BOX)
    figure = _material(outline)
    corners = [0j, *_corners(outline)]
    has_overall = not any(shape.circle and not shape.hole for shape in shapes)
    passing = [axis for axis in (RIGHT, UP) if has_overall and _is_along_an_end(axis, outline)]
    _axes(figure, outline, passing)

    def measure(distance: Tree, with_name: bool) -> str:
        """A drawing gives its unit once."""
        label = size_label(distance, unit, voice, setting, with_name and not is_small)
        return label.removesuffix(rf"\,{unit_latex(unit)}")

    for axis, outward in enumerate((DOWN, LEFT)):
        stations = _stations(shapes, outline, axis)
        edges_only = [station for station in stations if station is not _ORIGIN]
        near = reach(corners, outward) + _TO_DIMENSIONS
        far = reach(corners, -outward) + (_TO_DIMENSIONS if -outward in passing else _PAST_TIP)
        if has_overall and outward == DOWN and (upper := _of_a_narrow_top(shapes, outline)):
            _widths_on_both_sides(figure, stations, upper, (near, far), measure)
            continue
        dimension_chain(figure, stations, near, outward, measure)
        if has_overall:
            overall_dimension(figure, edges_only, far, -outward, measure)
    _note_unit(figure, unit, corners)
    for index, (shape, patch) in enumerate(zip(shapes, outline.patches, strict=True)):
        if shape.circle:
            figure.lines([(patch.centre - each, patch.centre + each) for each in (0.8, 0.8j)])
            first, *others = [
                (patch.centre + polar(patch.half.real, angle), polar(1, angle)) for angle in _angles(index)
            ]
            figure.callout(rf"\varnothing\,{measure(shape.circle.tree, False)}", *first, SIZE, others, has_leader=True)
    return figure


def _of_a_narrow_top(shapes: Sequence[Shape], outline: Outline) -> list[Station]:
    """The sides of the topmost rectangles that are neither the section's ends nor in line with a lower shape's."""
    corners = _corners(outline)
    upper: list[Station] = []
    taken = [reach(corners, RIGHT), -reach(corners, LEFT)]
    for shape, patch in zip(shapes, outline.patches, strict=True):
        own = [patch.centre - patch.half, patch.centre + patch.half]
        at_top, at_bottom = (reach(corners, side) - reach(own, side) < _SAME_PLACE for side in (UP, DOWN))
        stations = _stations_of(shape, patch, 0)
        if at_top and not at_bottom and not shape.hole:
            upper += stations
        else:
            taken += [point.real for point, _ in stations]
    return [station for station in upper if all(abs(station[0].real - x) > _SAME_PLACE for x in taken)]


def _widths_on_both_sides(
    figure: Figure, stations: Sequence[Station], upper: Sequence[Station], lines: tuple[float, float], measure: Measure
) -> None:
    """A narrow top has its own widths above it. The overall width goes below, where it is not taken for the top's."""
    below, above = lines
    lower = [station for station in stations if station not in upper]
    edges_only = [station for station in lower if station is not _ORIGIN]
    points = [point for point, _ in edges_only]
    ends = [
        station
        for station in edges_only
        if any(reach(points, side) - reach(station[:1], side) < _SAME_PLACE for side in (LEFT, RIGHT))
    ]
    dimension_chain(figure, lower, below, DOWN, measure)
    dimension_chain(figure, [*ends, *upper], above, UP, measure)
    lowest = reach((label.at for label in figure.labels), DOWN)
    line = lowest + (9 if lowest > below + 1 else 6.5)  # under any row of labels that did not fit
    overall_dimension(figure, [(onto(point, line - 3.5, DOWN), at) for point, at in edges_only], line, DOWN, measure)


def _note_unit(figure: Figure, unit: Unit, corners: Sequence[Point]) -> None:
    note = {language: rf"\text{{{each} }}{unit_latex(unit)}" for language, each in words.DIMENSIONS.versions.items()}
    middle = (reach(corners, RIGHT) - reach(corners, LEFT)) / 2
    lowest = reach([*corners, *(label.at for label in figure.labels)], DOWN)
    figure.callout(note, xy(middle, -lowest - 3.6), DOWN, SIZE - 1)


def _angles(index: int) -> list[int]:
    """Neighbouring circles try different corners first."""
    angles = [50, 130, -50, -130]
    return angles[index % 2 :] + angles[: index % 2]


def _stations(shapes: Sequence[Shape], outline: Outline, axis: int) -> list[Station]:
    """The edges of the rectangles, the centres of the circles, and the origin unless it is in the middle."""
    along = (RIGHT, UP)[axis]
    pairs = zip(shapes, outline.patches, strict=True)
    stations = [station for shape, patch in pairs for station in _stations_of(shape, patch, axis)]
    positions = [(point / along).real for point, _ in stations]
    if abs(min(positions) + max(positions)) > _SAME_PLACE:
        stations.append(_ORIGIN)
    return stations


def _stations_of(shape: Shape, patch: Patch, axis: int) -> list[Station]:
    if shape.circle:
        return [(patch.centre, shape.centre[axis])]
    stations: list[Station] = []
    for side, edge in zip((-1, 1), shape.edges(axis), strict=True):
        for end in (-1, 1):
            across, up = (end, side) if axis else (side, end)
            stations.append((patch.centre + xy(across * patch.half.real, up * patch.half.imag), edge))
    return stations


def numbered_figure(shapes: Sequence[Shape], voice: Voice) -> Figure:
    outline = _on_paper(shapes, voice, _BOX * 0.8)
    figure = _material(outline)
    figure.lines((edge for patch in outline.patches for edge in edges(_path(patch))), "thin")
    _axes(figure, outline)
    for number, patch in enumerate(outline.patches, 1):
        # A point that is in this shape, and in no smaller one.
        smaller = [each for each in outline.patches if abs(each.half) < abs(patch.half)]
        shares = [0j, *(polar(size, angle) for size in (0.5, 0.75, 0.9, 0.97) for angle in (45, 135, 0, 90, 180, 270))]
        spots = [patch.centre + xy(each.real * patch.half.real, each.imag * patch.half.imag) for each in shares]
        spots = [spot for spot in spots if not any(each.holds(spot) for each in smaller)] or spots
        figure.callout(str(number), spots[0], 0, SIZE, [(spot, 0) for spot in spots[1:]])
    return figure


def described(shapes: Sequence[Shape], unit: Unit, setting: Setting, voice: Voice) -> str:
    """What its figure shows, for someone who cannot see it."""
    sentences = [words.SECTION_OF.source(voice.language)]
    for shape in shapes:
        sizes = " × ".join(coordinate_text(each.tree, unit, voice, setting) for each in dict.fromkeys(shape.sizes))
        centre = "; ".join(coordinate_text(each, unit, voice, setting) for each in shape.centre)
        kind = f"{shape.kind} hole" if shape.hole else shape.kind
        sentences.append(words.thing_at(voice, kind, f"Ø {sizes}" if shape.circle else sizes, f"({centre})"))
    return " ".join(sentences)
