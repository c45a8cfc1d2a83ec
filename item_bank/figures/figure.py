"""A figure: lines, shapes and labels in black, white and grey. Later marks cover earlier ones."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from item_bank.figures.geometry import (
    Point,
    Segment,
    arc_points,
    circle_points,
    direction,
    hatch_lines,
)

Pen = Literal["outline", "bold", "heavy", "thin", "hidden", "centre", "grid", "none"]
Fill = Literal["none", "white", "light", "grey", "black", "hatch", "counterhatch"]
# LaTeX with {{ placeholders }}, or one such for each language.
Words = str | Mapping[str, str]

_HEADS: dict[Pen, tuple[float, float]] = {"bold": (3.2, 0.95), "outline": (2.6, 0.7)}
_THIN_HEAD = (2.2, 0.45)


@dataclass(frozen=True)
class Mark:
    paths: Sequence[Sequence[Point]]
    pen: Pen
    fill: Fill = "none"
    closed: bool = False


@dataclass(frozen=True)
class Label:
    words: Words
    at: Point
    side: Point
    size: float
    alternatives: Sequence[tuple[Point, Point]] = ()
    leader: Literal["never", "if_needed", "always"] = "never"


@dataclass
class Figure:
    marks: list[Mark] = field(default_factory=list, init=False)
    labels: list[Label] = field(default_factory=list, init=False)

    def line(self, *points: Point, pen: Pen = "outline") -> None:
        self.marks.append(Mark([points], pen))

    def lines(self, segments: Iterable[Segment], pen: Pen = "thin") -> None:
        self.marks.append(Mark(list(segments), pen))

    def shape(
        self,
        outline: Sequence[Point],
        fill: Fill = "none",
        pen: Pen = "outline",
        holes: Sequence[Sequence[Point]] = (),
    ) -> None:
        """A closed outline. Hatch what is cut, and the neighbouring piece with `counterhatch`."""
        outlines = [outline, *holes]
        if fill in ("hatch", "counterhatch"):
            self.marks.append(Mark(outlines, "none", "white", closed=True))
            self.lines(hatch_lines(outlines, 45 if fill == "hatch" else 135, spacing=1.4))
            fill = "none"
        self.marks.append(Mark(outlines, pen, fill, closed=True))

    def circle(self, centre: Point, radius: float, fill: Fill = "none", pen: Pen = "outline") -> None:
        self.shape(circle_points(centre, radius), fill, pen)

    def arc(self, centre: Point, radius: float, start: float, end: float, pen: Pen = "outline") -> None:
        self.line(*arc_points(centre, radius, start, end), pen=pen)

    def dot(self, at: Point, radius: float = 0.6) -> None:
        self.circle(at, radius, "black", "none")

    def arrow(self, *points: Point, pen: Pen = "outline", both_ends: bool = False) -> None:
        """A line or curve with its head at the last point."""
        path = self._with_head(list(points), pen)
        self.line(*(self._with_head(path[::-1], pen) if both_ends else path), pen=pen)

    def label(
        self,
        words: Words,
        at: Point,
        side: Point = 0,
        size: float = 10,
        alternatives: Sequence[tuple[Point, Point]] = (),
    ) -> None:
        """Writes beside a point, towards `side` (UP, LEFT + DOWN, ...), or centred on it with no side.

        The label moves a little, or to one of the `alternatives` (point, side), to keep clear of lines
        and of earlier labels. `size` is in points.
        """
        self.labels.append(Label(words, at, side, size, alternatives))

    def callout(
        self,
        words: Words,
        at: Point,
        side: Point = 0,
        size: float = 10,
        alternatives: Sequence[tuple[Point, Point]] = (),
        has_leader: bool = False,
    ) -> None:
        """A label that, where there is no room beside its point, goes further off with a thin line to it."""
        self.labels.append(Label(words, at, side, size, alternatives, "always" if has_leader else "if_needed"))

    def _with_head(self, path: list[Point], pen: Pen) -> list[Point]:
        """Draws the head, and gives the path cut short so that its stroke does not blunt the tip."""
        length, half_width = _HEADS.get(pen, _THIN_HEAD)
        tip = path[-1]
        while len(path) > 1 and abs(path[-1] - tip) < length:
            path = path[:-1]
        if path[-1] == tip:
            return [tip, tip]
        along = direction(tip - path[-1])
        base = tip - along * length
        self.shape([tip, base + along * 1j * half_width, base - along * 1j * half_width], "black", "none")
        return [*path, base + along * 0.2]
