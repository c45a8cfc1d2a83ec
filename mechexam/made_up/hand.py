"""Drawn handwriting, for the demo. The model's training and its benchmark put real digits in the same hand."""

import cv2
import numpy as np
from numpy.random import Generator

from generator.sheets.geometry import Comb, Rect
from grader.scanning.pixels import Array
from mechexam.made_up.strokes import Strokes, curve, digit_strokes, line, ring

_FRACTION_BITS = 4


class Hand:
    """One writer with one pen. `ink` is how much of each pixel of the page they have covered, up to 255."""

    def __init__(self, random: Generator, shape: tuple[int, ...], per_mm: float) -> None:
        self.random = random
        self.ink: Array = np.zeros(shape, np.uint8)
        self.per_mm = per_mm
        self.pen_width = random.uniform(0.3, 0.5)
        self.height = random.uniform(5, 7)
        self.slant = random.uniform(-0.05, 0.2)
        self.shake = 0.02
        self.wander = 0.5  # mm from the middle of a cell
        self.styles = random.integers(60, size=10)

    def write(self, text: str, comb: Comb) -> None:
        for character, cell in zip(text, comb.cells, strict=False):
            self.character(character, cell)

    def character(self, character: str, cell: Rect) -> None:
        x, y = np.add(cell.centre, self.random.normal(0, self.wander, 2))
        if character.isdigit():
            self.digit(character, x, y)
        elif character in ".,'":
            self.decimal_mark(character, x, y)
        elif character in "-+":
            self.sign(character, x, y)

    def digit(self, digit: str, x: float, y: float) -> None:
        self.draw_shape(digit_strokes(digit, self.styles[int(digit)], self.random, self.shake), x, y)

    def sign(self, sign: str, x: float, y: float) -> None:
        half = self.random.uniform(0.9, 3.1)
        tilt = half * self.random.normal(0, 0.1)
        self.draw([line((x - half, y + tilt), (x + half, y - tilt), self.random)])
        if sign == "+":
            self.draw([line((x + tilt, y - half), (x - tilt, y + half), self.random)])

    def decimal_mark(self, mark: str, x: float, y: float) -> None:
        """For digits whose middle is at `y`. An apostrophe is the raised comma."""
        drop = self.random.uniform(1.8, 3.8)
        if mark == ".":
            self.draw([ring(x, y + min(drop, 0.55 * self.height), self.random.uniform(0.08, 0.4))])
            return
        length = self.random.uniform(1, 3.2)
        top = y - drop - length / 3 if mark == "'" else y + drop - length / 2
        lean = length * self.random.uniform(0, 0.6)
        bulge = length * self.random.uniform(0, 0.25)
        self.draw([curve(np.array([(x, top), (x - lean / 2 + bulge, top + length / 2), (x - lean, top + length)]))])

    def cross(self, box: Rect) -> None:
        inner = box.grown(self.random.uniform(-1.3, 0.5))
        first, second, third, fourth = (np.add(corner, self.random.normal(0, 0.35, 2)) for corner in inner.corners)
        self.draw([line(tuple(first), tuple(third), self.random), line(tuple(second), tuple(fourth), self.random)])

    def fill(self, box: Rect, gap: float = 0.25) -> None:
        """To and fro, with strokes about `gap` apart."""
        heights = np.arange(box.y, box.bottom, gap / 2)
        sides = np.resize((box.x, box.right), len(heights))
        self.draw([np.column_stack([sides, heights]) + self.random.normal(0, (0.3, 0.1), (len(heights), 2))])

    def strike(self, rect: Rect) -> None:
        start, end = rect.centre[1] + self.random.normal(0, 0.9, 2)
        self.draw([line((rect.x, start), (rect.right, end), self.random)])

    def draw_shape(self, strokes: Strokes, x: float, y: float) -> None:
        """Strokes that are 1 high about the origin, in this hand's size and slant."""
        height = self.height * self.random.uniform(0.92, 1.08)
        to_page = height * np.array([[self.random.uniform(0.8, 1.1), 0], [-self.slant, 1]])
        self.draw([stroke @ to_page + (x, y) for stroke in strokes])

    def draw(self, strokes: Strokes) -> None:
        points = [np.round(stroke * self.per_mm * 2**_FRACTION_BITS).astype(np.int32) for stroke in strokes]
        # Smoothing adds about a pixel to a line's width.
        width = max(1, round(self.pen_width * self.per_mm) - 1)
        cv2.polylines(self.ink, points, False, (255,), width, cv2.LINE_AA, _FRACTION_BITS)

    def on(self, page: Array, darkness: float | Array = 0.8) -> Array:
        """The grey page with this writing on it."""
        written = page.astype(np.uint8)
        is_inked = self.ink > 0
        shade = np.broadcast_to(np.float32(darkness / 255), page.shape)[is_inked]
        written[is_inked] = page[is_inked] * (1 - shade * self.ink[is_inked])
        return written
