"""A figure as SVG, at its true size and cropped to what it holds."""

import cmath
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from html import escape
from itertools import groupby

from item_bank.errors import BadValueError
from item_bank.figures.figure import Figure, Mark, Words
from item_bank.figures.geometry import Point
from item_bank.figures.lettering import letter
from item_bank.figures.rendering.label_positions import Placed, Placer
from item_bank.messages import Message
from item_bank.texts.fonts import MATHS_FAMILY

_MARGIN = 0.8
MAX_WIDTH = 170
MAX_HEIGHT = 200
# Line weights follow ISO 128's ratio of 2 to 1, and none is too fine for a photocopier.
_PENS = {
    "heavy": 'stroke-width="0.9"',
    "bold": 'stroke-width="0.6"',
    "outline": 'stroke-width="0.38"',
    "thin": 'stroke-width="0.19"',
    "hidden": 'stroke-width="0.22" stroke-dasharray="1.4 0.9"',
    "centre": 'stroke-width="0.19" stroke-dasharray="5 0.9 0.7 0.9"',
    "grid": 'stroke-width="0.15" stroke-dasharray="0.3 0.7"',
    "none": 'stroke="none"',
}
_FILLS = {"none": "none", "white": "#fff", "light": "#ececec", "grey": "#bbb", "black": "#000"}


@dataclass(frozen=True)
class Drawn:
    svg: str
    width: float  # mm
    labels: tuple[str, ...]
    flaws: tuple[Message, ...]


def render(figure: Figure, latex_of: Callable[[Words], str]) -> Drawn:
    points = [point for mark in figure.marks for path in mark.paths for point in path]
    if not points or not all(map(cmath.isfinite, points + [label.at for label in figure.labels])):
        raise BadValueError(Message("nothing_drawn"))
    placer = Placer(figure.marks)
    placer.place_all([(label, letter(latex_of(label.words), label.size)) for label in figure.labels])
    marks = [*figure.marks, Mark(placer.leaders, "thin")] if placer.leaders else figure.marks
    points += [label.centre + sign * label.half for label in placer.placed for sign in (1, -1)]
    xs = [point.real for point in points]
    ys = [point.imag for point in points]
    width = max(xs) - min(xs) + 2 * _MARGIN
    height = max(ys) - min(ys) + 2 * _MARGIN
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.2f}mm" height="{height:.2f}mm" '
        f'viewBox="{min(xs) - _MARGIN:.2f} {-max(ys) - _MARGIN:.2f} {width:.2f} {height:.2f}">'
        f'<g stroke="#000" stroke-linejoin="round" fill-rule="evenodd">{_paths(marks)}</g>'
        f'<g font-family="{MATHS_FAMILY}, serif">{"".join(map(text_elements, placer.placed))}</g></svg>'
    )
    flaws = [Message("label_overlaps", label=each.lettering.plain) for each in placer.placed if not each.is_clear]
    if width > MAX_WIDTH or height > MAX_HEIGHT:
        flaws.append(Message("figure_too_large", width=width, height=height))
    return Drawn(svg, round(width, 2), tuple(each.lettering.plain for each in placer.placed), tuple(flaws))


def _paths(marks: Sequence[Mark]) -> str:
    """Neighbouring unfilled marks of one pen share an element, since each element is slow to print."""
    elements = []
    for (pen, fill), run in groupby(marks, key=lambda mark: (mark.pen, mark.fill)):
        outlines = ["".join(_outline(path, mark.closed) for path in mark.paths) for mark in run]
        if fill == "none":
            outlines = ["".join(outlines)]
        elements += [f'<path d="{outline}" fill="{_FILLS[fill]}" {_PENS[pen]}/>' for outline in outlines if outline]
    return "".join(elements)


def _outline(path: Sequence[Point], closed: bool) -> str:
    steps = "L".join(f"{point.real:z.2f} {-point.imag:z.2f}" for point in path)
    return f"M{steps}Z" if closed else f"M{steps}"


def text_elements(label: Placed) -> str:
    corner = label.centre - label.half
    baseline = corner.imag + label.lettering.descent
    return "".join(
        f'<text x="{corner.real + span.x:z.2f}" y="{-baseline - span.rise:z.2f}" font-size="{span.size:.2f}" '
        f'xml:space="preserve">{escape(span.glyphs)}</text>'
        for span in label.lettering.spans
    )
