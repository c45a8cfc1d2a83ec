"""A section to scale: with its dimensions, or with its shapes numbered."""

from collections.abc import Iterator, Sequence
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
from item_bank.structures.drawing import SIZE, Station, dimension_chain, overall_dimension, reach
from item_bank.structures.labels import coordinate_text, size_label
from item_bank.structures.section.description import Shape
from item_bank.structures.section.outline import Outline, Patch
from item_bank.structures.setting import Setting
from item_bank.texts.numbers import unit_latex
from item_bank.units.unit import Unit

_BOX = 40.0  # mm
_SMALL_BOX = 26.0
_SAME_PLACE = 1e-6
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


def _axes(figure: Figure, outline: Outline) -> None:
    corners = [0j, *_corners(outline)]
    for axis, name in ((RIGHT, "x"), (UP, "y")):
        tip = axis * (reach(corners, axis) + 5)
        figure.line(-axis * (reach(corners, -axis) + 1.5), tip - 2 * axis, pen="centre")
        figure.arrow(tip - 2.4 * axis, tip, pen="thin")
        figure.callout(name, tip, axis, alternatives=[(tip, axis * 1j), (tip, axis * -1j)])
    figure.dot(0, 0.45)


def section_figure(shapes: Sequence[Shape], unit: Unit, setting: Setting, voice: Voice, is_small: bool) -> Figure:
    outline = _on_paper(shapes, voice, _SMALL_BOX if is_small else _BOX)
    figure = _material(outline)
    _axes(figure, outline)
    corners = [0j, *_corners(outline)]

    def measure(distance: Tree, with_name: bool) -> str:
        """A drawing gives its unit once."""
        label = size_label(distance, unit, voice, setting, with_name and not is_small)
        return label.removesuffix(rf"\,{unit_latex(unit)}")

    for axis, outward in enumerate((DOWN, LEFT)):
        stations = _stations(shapes, outline, axis)
        dimension_chain(figure, stations, reach(corners, outward) + 6.5, outward, measure)
        if not any(shape.circle and not shape.hole for shape in shapes):
            edges_only = [station for station in stations if station is not _ORIGIN]
            overall_dimension(figure, edges_only, reach(corners, -outward) + (9 if axis else 10.5), -outward, measure)
    _note_unit(figure, unit, corners)
    for index, (shape, patch) in enumerate(zip(shapes, outline.patches, strict=True)):
        if shape.circle:
            figure.lines([(patch.centre - each, patch.centre + each) for each in (0.8, 0.8j)])
            first, *others = [
                (patch.centre + polar(patch.half.real, angle), polar(1, angle)) for angle in _angles(index)
            ]
            figure.callout(rf"\varnothing\,{measure(shape.circle.tree, False)}", *first, SIZE, others, has_leader=True)
    return figure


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
    stations: list[Station] = []
    for shape, patch in zip(shapes, outline.patches, strict=True):
        if shape.circle:
            stations.append((patch.centre, shape.centre[axis]))
            continue
        for side, edge in zip((-1, 1), shape.edges(axis), strict=True):
            for end in (-1, 1):
                corner = (
                    xy(end * patch.half.real, side * patch.half.imag)
                    if axis
                    else xy(side * patch.half.real, end * patch.half.imag)
                )
                stations.append((patch.centre + corner, edge))
    positions = [(point / along).real for point, _ in stations]
    if abs(min(positions) + max(positions)) > _SAME_PLACE:
        stations.append(_ORIGIN)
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
