"""A beam to scale with its loads: on its supports, or as a free body."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

from item_bank.figures.figure import Figure, Words
from item_bank.figures.geometry import DOWN, LEFT, RIGHT, UP, Point, arc_points, polar, rectangle, xy
from item_bank.figures.supports import pin, roller, wall
from item_bank.formulas.tree import ZERO, Tree
from item_bank.showing.voice import Voice
from item_bank.structures.beam.description import Load
from item_bank.structures.beam.model import Model
from item_bank.structures.drawing import SIZE, dimension_chain, overall_dimension
from item_bank.structures.labels import size_label

SPAN = 110.0  # mm
_SMALL_SPAN = 70.0
_HALF_DEPTH = 1.0
_SPREAD_HEIGHT = 7.0
_BETWEEN_SPREADS = 1.2
_ROOM_FOR_A_HEAD = 2.3
_FORCE_LENGTH = 11.0
_COUPLE_RADIUS = 4.5
_COUPLE_SWEEP = 140  # degrees to each side, so that its head is clear below the beam
_UNDER_SUPPORTS = 9.0
_AT_AN_END = 1e-6  # mm


@dataclass
class _Drawing:
    model: Model
    voice: Voice
    span: float
    figure: Figure = field(default_factory=Figure)
    bands: list[tuple[float, float, float]] = field(
        default_factory=list
    )  # the ends and the top of each distributed load
    couples: list[float] = field(default_factory=list)
    tips: list[Point] = field(default_factory=list)  # the free ends of the forces

    def x(self, position: Tree) -> float:
        return self.span * self.voice.values.of_tree(position / self.model.length)

    def top(self, start: float, end: float) -> float:
        """Of all that is drawn on that stretch."""
        return max([_HALF_DEPTH, *(top for left, right, top in self.bands if left < end and start < right)])

    def overlap(self, *loads: Load) -> bool:
        spreads = list(map(self.model.spread_of, loads))
        return max(self.x(each.start) for each in spreads) + _AT_AN_END < min(self.x(each.end) for each in spreads)

    def words(self, load: Load, size: Tree, length_power: int) -> Words:
        if load.label:
            return load.label.versions
        return size_label(size, self.model.unit(length_power), self.voice, self.model.setting)


def beam_figure(model: Model, voice: Voice, is_small: bool) -> Figure:
    drawing = _Drawing(model, voice, _SMALL_SPAN if is_small else SPAN)
    for support in model.written.supports.values():
        _support(drawing, support.kind, drawing.x(support.at.tree))
    _loaded_bar(drawing)
    stations = [
        (xy(drawing.x(each), -_UNDER_SUPPORTS), each) for each in (ZERO, *(at.tree for _, at in model.positions()))
    ]

    def measure(distance: Tree, with_name: bool) -> str:
        return size_label(distance, model.length_unit, voice, model.setting, with_name)

    dimension_chain(drawing.figure, stations, _UNDER_SUPPORTS + 6, DOWN, measure)
    lowest = max(-label.at.imag for label in drawing.figure.labels)
    line = lowest + (9.5 if lowest > _UNDER_SUPPORTS + 7 else 7)  # under any row of labels that did not fit
    overall_dimension(drawing.figure, [(xy(at.real, 2.5 - line), each) for at, each in stations], line, DOWN, measure)
    return drawing.figure


def free_body(model: Model, voice: Voice) -> Figure:
    """Each reaction is drawn in its positive sense."""
    drawing = _Drawing(model, voice, SPAN)
    figure = drawing.figure
    _loaded_bar(drawing)
    for reaction in model.reactions:
        x = drawing.x(reaction.unit_action.at)
        symbol = voice.symbol(reaction.name.name)
        if reaction.is_couple:
            middle = 180 if x < SPAN / 2 else 0
            _couple(
                figure,
                x,
                symbol,
                voice.values.of_tree(reaction.unit_action.clockwise) > 0,
                middle,
                sweep=65,
                radius=6.5,
            )
        else:
            figure.arrow(xy(x, -_FORCE_LENGTH), xy(x, -_HALF_DEPTH), pen="bold")
            figure.callout(symbol, xy(x, -_FORCE_LENGTH), DOWN, SIZE + 1)
    return figure


def _support(drawing: _Drawing, kind: str, x: float) -> None:
    figure = drawing.figure
    if kind != "fixed":
        (pin if kind == "pin" else roller)(figure, xy(x, -_HALF_DEPTH))
    elif _AT_AN_END < x < drawing.span - _AT_AN_END:
        figure.shape(rectangle(xy(x - 1.6, -6), xy(x + 1.6, 4)), "hatch", "bold")
    else:
        wall(figure, x, LEFT if x < drawing.span / 2 else RIGHT)


def _loaded_bar(drawing: _Drawing) -> None:
    figure = drawing.figure
    written = drawing.model.written
    figure.shape(rectangle(xy(0, -_HALF_DEPTH), xy(drawing.span, _HALF_DEPTH)), "grey")
    for at in written.hinges.values():
        figure.circle(drawing.x(at.tree), 1.35, "white")
    for name, at in {**{name: each.at for name, each in written.supports.items()}, **written.hinges}.items():
        _name_point(drawing, name, drawing.x(at.tree), is_hinge=name not in written.supports)
    spreads = [load for load in written.loads if load.spread]
    greatest = max((abs(drawing.voice.values.of(size)) for load in spreads for size in load.spread), default=0)
    for index, load in enumerate(spreads):
        is_covered = any(drawing.overlap(load, later) for later in spreads[index + 1 :])
        _spread(drawing, load, greatest, is_covered)
    for load in written.loads:
        if load.at:
            _point_load(drawing, load, drawing.x(load.at.tree))


def _name_point(drawing: _Drawing, name: str, x: float, is_hinge: bool) -> None:
    below = xy(x, -_HALF_DEPTH - 0.3)
    sides = [(below + xy(-2.4, -2.1), LEFT), (below + xy(2.4, -2.1), RIGHT)]
    if x > drawing.span / 2:
        sides.reverse()
    first, *others = [(below, DOWN), *sides] if is_hinge else sides
    drawing.figure.callout(rf"\mathrm{{{name}}}", *first, alternatives=others)


def _spread(drawing: _Drawing, load: Load, greatest: float, is_covered: bool) -> None:
    """One that overlaps another stands above it. The lower one is then labelled at its side, if that is free."""
    figure = drawing.figure
    spread = drawing.model.spread_of(load)
    start = drawing.x(spread.start)
    end = drawing.x(spread.end)
    sizes = [drawing.voice.values.of_tree(each) for each in (spread.at_start, spread.at_end)]
    own = max(map(abs, sizes))
    if not own:
        return
    base = drawing.top(start + _AT_AN_END, end - _AT_AN_END)
    base += _BETWEEN_SPREADS if base > _HALF_DEPTH else 0
    height = _SPREAD_HEIGHT * max(own / greatest, 0.6)

    def at(share: float) -> tuple[Point, float]:
        """A point of its outline, and the load there."""
        size = sizes[0] + (sizes[1] - sizes[0]) * share
        return xy(start + (end - start) * share, base + height * abs(size) / own), size

    turn = [sizes[0] / (sizes[0] - sizes[1])] if sizes[0] * sizes[1] < 0 else []
    figure.shape([xy(start, base), *(at(share)[0] for share in (0, *turn, 1)), xy(end, base)], pen="thin")
    count = max(1, round((end - start) / 4.5))
    for top, size in (at(index / count) for index in range(count + 1)):
        ends = (top, xy(top.real, base))
        if top.imag - base > _ROOM_FOR_A_HEAD:
            figure.arrow(*(ends if size > 0 else ends[::-1]), pen="thin")
        elif size:
            figure.line(*ends, pen="thin")
    drawing.bands.append((start, end, base + height))
    if load.label or math.isclose(*sizes):
        sides = [(xy(start, base + height / 2), LEFT), (xy(end, base + height / 2), RIGHT)] if is_covered else []
        first, *others = [*sides, *((at(share)[0], UP) for share in (0.5, 0.3, 0.7, 0.15, 0.85))]
        figure.callout(drawing.words(load, spread.at_start, -1), *first, SIZE, others)
        return
    for share, intensity, outward in ((0, spread.at_start, LEFT), (1, spread.at_end, RIGHT)):
        corner = at(share)[0]
        if sizes[share]:
            figure.callout(
                drawing.words(load, intensity, -1), corner, UP, SIZE, [(corner, UP + outward), (corner, UP - outward)]
            )


def _point_load(drawing: _Drawing, load: Load, x: float) -> None:
    """A force near another is drawn longer, and a couple wider, so that each has room for its label."""
    figure = drawing.figure
    action = drawing.model.action_of(load)
    upward = drawing.voice.values.of_tree(action.upward)
    clockwise = drawing.voice.values.of_tree(action.clockwise)
    if clockwise:
        figure.dot(x)
        radius = _COUPLE_RADIUS + 2.8 * sum(abs(other - x) < _COUPLE_RADIUS for other in drawing.couples)
        drawing.couples.append(x)
        _couple(
            figure, x, drawing.words(load, action.clockwise, 1), clockwise > 0, 90, sweep=_COUPLE_SWEEP, radius=radius
        )
    if upward:
        height = max(_HALF_DEPTH + _FORCE_LENGTH, drawing.top(x - 10, x + 10) + 7)
        while any(abs(tip.real - x) < 20 and abs(tip.imag - height) < 4 for tip in drawing.tips):
            height += 4.5
        tip = xy(x, height)
        drawing.tips.append(tip)
        ends: Sequence[Point] = (xy(x, _HALF_DEPTH), tip)
        figure.arrow(*(ends if upward > 0 else ends[::-1]), pen="bold")
        beside = [(tip - 1.5j, side) for side in (RIGHT, LEFT)]
        figure.callout(drawing.words(load, action.upward, 0), tip, UP, SIZE, beside)


def _couple(
    figure: Figure, x: float, words: Words, is_clockwise: bool, middle: float, sweep: float, radius: float
) -> None:
    turn = -sweep if is_clockwise else sweep
    figure.arrow(*arc_points(x, radius, middle - turn, middle + turn), pen="bold")
    first, *others = [(x + polar(radius, middle + each), polar(1, middle + each)) for each in (0, 45, -45)]
    figure.callout(words, *first, SIZE, others)
