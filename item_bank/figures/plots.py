"""Coordinate axes, and plots of values on them."""

import math
from dataclasses import dataclass

from item_bank.figures.figure import Figure, Words
from item_bank.figures.geometry import DOWN, LEFT, RIGHT, UP, Point, xy


def axes(figure: Figure, origin: Point, across: Words = "x", up: Words = "y", length: float = 10) -> None:
    """A small pair of arrows that names the directions."""
    for towards, words in ((RIGHT, across), (UP, up)):
        figure.arrow(origin, origin + length * towards, pen="thin")
        figure.label(words, origin + length * towards, towards)


def round_step(span: float, most: int) -> float:
    """The least step of 1, 2 or 5 times a power of ten that cuts the span into at most so many pieces."""
    power = 10.0 ** math.floor(math.log10(span / most))
    return next(factor * power for factor in (1, 2, 5, 10) if span / (factor * power) <= most)


@dataclass(frozen=True)
class Plot:
    """Turns values into points on the paper. Scales are in mm for one unit of the value."""

    figure: Figure
    x_scale: float
    y_scale: float
    origin: Point = 0

    def at(self, x: float, y: float = 0) -> Point:
        return self.origin + xy(x * self.x_scale, y * self.y_scale)

    def x_axis(self, start: float, end: float, words: Words) -> None:
        self._axis(self.at(start), self.at(end), words)

    def y_axis(self, start: float, end: float, words: Words) -> None:
        self._axis(self.at(0, start), self.at(0, end), words)

    def x_tick(self, x: float, words: Words = "", side: Point = DOWN) -> None:
        self._tick(self.at(x), side, words)

    def y_tick(self, y: float, words: Words = "", side: Point = LEFT) -> None:
        self._tick(self.at(0, y), side, words)

    def _axis(self, start: Point, end: Point, words: Words) -> None:
        self.figure.arrow(start, end, pen="thin")
        self.figure.label(words, end, end - start)

    def _tick(self, at: Point, side: Point, words: Words) -> None:
        self.figure.line(at - 0.8 * side, at + 0.8 * side, pen="thin")
        if words:
            self.figure.label(words, at + 0.8 * side, side, size=9, alternatives=[(at - 0.8 * side, -side)])
