"""Diagrams of shear and bending moment: with their values for a solution, and bare for an option."""

from collections.abc import Sequence

from item_bank.figures.figure import Figure
from item_bank.figures.geometry import DOWN, LEFT, RIGHT, UP, Point, xy
from item_bank.figures.plots import Plot
from item_bank.showing.voice import Voice
from item_bank.structures.beam.curves import Curve, Spot, Stretch
from item_bank.structures.beam.figures.loaded import SPAN
from item_bank.structures.beam.model import Model
from item_bank.structures.drawing import SIZE
from item_bank.texts.numbers import number_latex, unit_latex
from item_bank.units.unit import Unit

_HEIGHT = 22.0  # mm
_BETWEEN = 13.0
_OPTION_SIZE = xy(31, 15)
_CHORDS = 60  # over the whole beam, where it is curved


def both_diagrams(model: Model, voice: Voice) -> Figure:
    figure = Figure()
    moment = model.moment(voice.values.of_tree)
    diagrams = (("V", moment.derivative(), model.unit(0)), ("M", moment, model.unit(1)))
    for row, (symbol, curve, unit) in enumerate(diagrams):
        is_flipped = symbol == "M" and voice.draws_on_tension_side
        plot = _plotted(figure, curve.stretches, xy(0, -row * (_HEIGHT + _BETWEEN)), xy(SPAN, _HEIGHT), is_flipped)
        _write_values(plot, curve, unit)
        figure.callout(rf"{symbol}\ ({unit_latex(unit)})", plot.origin + 11 * LEFT, LEFT)
        figure.lines((plot.at(x) + 0.9 * UP, plot.at(x) + 0.9 * DOWN) for x in _named_points(model, voice).values())
    for name, x in _named_points(model, voice).items():
        figure.callout(rf"\mathrm{{{name}}}", xy(SPAN * x / moment.length, 5), UP)
    return figure


def option_figure(model: Model, kind: str, diagram: Sequence[Stretch], voice: Voice) -> Figure:
    """With no values, which would answer other parts. An arrow shows which way is positive."""
    figure = Figure()
    is_flipped = kind == "moment" and voice.draws_on_tension_side
    plot = _plotted(figure, diagram, 0, _OPTION_SIZE, is_flipped)
    tail, tip = xy(-3, -_OPTION_SIZE.imag / 2 - 3), xy(-3, -_OPTION_SIZE.imag / 2 + 3)
    figure.arrow(*((tip, tail) if is_flipped else (tail, tip)), pen="thin")
    figure.callout("+", tail if is_flipped else tip, DOWN if is_flipped else UP, SIZE)
    # Supports and hinges get no letters, which would be taken for the options'.
    for x in _named_points(model, voice).values():
        figure.line(xy(plot.at(x).real, 1), xy(plot.at(x).real, -_OPTION_SIZE.imag - 1), pen="grid")
    return figure


def _plotted(figure: Figure, diagram: Sequence[Stretch], corner: Point, size: Point, is_flipped: bool) -> Plot:
    """It fills the box of that size, from its top left corner."""
    length = diagram[-1].end
    sign = -1 if is_flipped else 1
    spots = []
    for start, end, polynomial in diagram:
        count = 1 + round(_CHORDS * (end - start) / length) if any(polynomial.coefficients[2:]) else 1
        spots += [Spot(x, polynomial(x)) for x in (start + (end - start) * index / count for index in range(count + 1))]
    highest = max(0, *(sign * value for _, value in spots))
    extent = highest - min(0, *(sign * value for _, value in spots))
    scale = size.imag / extent if extent > 1e-7 else 0.0
    origin = corner + DOWN * (highest * scale if scale else size.imag / 2)
    plot = Plot(figure, size.real / length, sign * scale, origin)
    figure.shape([plot.at(0), *(plot.at(*spot) for spot in spots), plot.at(length)], "light")
    figure.line(origin - 1.5, origin + size.real + 1.5, pen="thin")
    return plot


def _write_values(plot: Plot, curve: Curve, unit: Unit) -> None:
    """Each once: a level stretch has its value in the middle, and the two sides of a jump have theirs apart."""
    spots = list(curve.spots())
    texts = [number_latex(unit.from_si(value)) for _, value in spots]
    for index, (x, value) in enumerate(spots):
        if not value or texts[index - 1 : index] == [texts[index]]:
            continue
        last = index
        while texts[last + 1 : last + 2] == [texts[index]]:
            last += 1
        at = plot.at((x + spots[last].x) / 2, value)
        away = UP if at.imag > plot.origin.imag else DOWN
        inward = RIGHT if index and spots[index - 1].x == x else LEFT
        places = [(at, away), (at, away + inward), (at, inward), (at, -inward)]
        across = [each.value for each in (*spots[:index], *spots[last + 1 :]) if each.x == x == spots[last].x]
        if across and across[0] * value > 0:
            places = _beside_a_jump(at, away, inward, is_outer=abs(value) > abs(across[0]))
        first, *others = places
        plot.figure.callout(texts[index], *first, SIZE, others)


def _beside_a_jump(at: Point, away: Point, inward: Point, is_outer: bool) -> list[tuple[Point, Point]]:
    """Two values on one side of the axis keep each to its own side of their jump, or they would look swapped."""
    corner = away + inward
    if is_outer:
        return [(at, corner), (at, away), (at + 0.8 * away, corner), (at + 0.8 * away, away)]
    return [(at, corner), (at + 0.8 * away, corner), (at, inward)]


def _named_points(model: Model, voice: Voice) -> dict[str, float]:
    points = {name: support.at.tree for name, support in model.written.supports.items()} | model.hinges
    return {name: voice.values.of_tree(at) for name, at in points.items()}
