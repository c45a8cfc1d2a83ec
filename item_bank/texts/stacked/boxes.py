"""Fractions, roots, brackets and indices, by TeX's rules. Lengths are in ems of the text, with y upwards."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import NamedTuple

from item_bank.texts.fonts import Glyph, maths_font

# The measures of STIX Two Math, for type of size 1.
_AXIS = 0.258  # the height of a minus sign, and so of a fraction's bar
_BAR = 0.06
_BESIDE_FRACTION = 0.1
_INDEX_DROP = 0.21
_POWER_RISE = 0.36
_BETWEEN_INDICES = 0.15
_AFTER_INDEX = 0.04
_BRACKET_SHORTFALL = 0.15  # a bracket may be this much shorter than what it holds


class Placed(NamedTuple):
    glyph: Glyph | None  # None for a bar, which is a square of side 1
    x: float
    y: float
    across: float  # this and the next scale it
    up: float


@dataclass(frozen=True, slots=True)
class Box:
    width: float = 0.0
    height: float = 0.0
    depth: float = 0.0
    content: tuple[Placed, ...] = ()
    slant: float = 0.0  # the part of its width under which an index may tuck

    def at(self, x: float, y: float) -> "Box":
        content = tuple(Placed(glyph, left + x, low + y, across, up) for glyph, left, low, across, up in self.content)
        return Box(self.width + x, self.height + y, self.depth - y, content, self.slant)


def letters(glyphs: Iterable[Glyph], size: float) -> Box:
    content = []
    x = height = depth = slant = 0.0
    for glyph in glyphs:
        content.append(Placed(glyph, x, 0.0, size, size))
        slant = glyph.slant * size
        x += glyph.width * size + slant
        height = max(height, glyph.height * size)
        depth = max(depth, glyph.depth * size)
    return Box(x, height, depth, tuple(content), slant)


def row(boxes: Iterable[Box]) -> Box:
    placed: list[Box] = []
    for box in boxes:
        placed.append(box.at(placed[-1].width, 0) if placed else box)
    return placed[0] if len(placed) == 1 else _overlaid(placed)


def fraction(above: Box, below: Box, size: float, is_large: bool) -> Box:
    gap, rise, drop = (0.15, 0.64, 0.68) if is_large else (0.08, 0.46, 0.42)
    width = max(above.width, below.width) + _BESIDE_FRACTION * size
    up = max(rise * size, (_AXIS + _BAR / 2 + gap) * size + above.depth)
    down = max(drop * size, (_BAR / 2 + gap - _AXIS) * size + below.height)
    bar = _bar(width, size).at(0, (_AXIS - _BAR / 2) * size)
    stack = [above.at((width - above.width) / 2, up), bar, below.at((width - below.width) / 2, -down)]
    margin = Box(_BESIDE_FRACTION * size)
    return row([margin, _overlaid(stack), margin])


def root(inside: Box, degree: Box, size: float, is_large: bool) -> Box:
    top = max(inside.height, 0.7 * size) + ((0.17 if is_large else 0.1) + _BAR) * size
    sign = _tall("√", top + inside.depth, size)
    spare = sign.height + sign.depth - top - inside.depth
    top += max(spare, 0) / 2
    sign = sign.at(max(degree.width - 0.35 * size, 0), top - sign.height)
    bar = _bar(inside.width + _BAR * size, size).at(sign.width, top - _BAR * size)
    degree = degree.at(0.08 * size, top - 0.42 * (sign.height + sign.depth))
    return _overlaid([degree, sign, bar, inside.at(sign.width, 0)])


def bracketed(opening: str, inside: Box, closing: str, size: float) -> Box:
    axis = _AXIS * size
    needed = 2 * max(inside.height - axis, inside.depth + axis) - _BRACKET_SHORTFALL * size
    signs = [_tall(sign, needed, size) if sign else Box() for sign in (opening, closing)]
    left, right = (sign.at(0, axis - (sign.height - sign.depth) / 2) for sign in signs)
    return row([left, inside, right])


def integral(size: float, is_large: bool) -> Box:
    sign = _tall("∫", (1.8 if is_large else 0.8) * size, size)
    centred = sign.at(0, _AXIS * size - (sign.height - sign.depth) / 2)
    return replace(centred, width=sign.width + 0.1 * size, slant=sign.width / 2)


def with_indices(base: Box, index: Box | None, power: Box | None, size: float) -> Box:
    rise = max(_POWER_RISE * size, base.height - 0.34 * size)
    drop = max(_INDEX_DROP * size, base.depth - 0.1 * size)
    if index and power:
        drop = max(drop, _BETWEEN_INDICES * size + index.height + power.depth - rise)
    placed = [base]
    if index:
        placed.append(index.at(base.width - base.slant, -drop))
    if power:
        placed.append(power.at(base.width, rise))
    return row([_overlaid(placed), Box(_AFTER_INDEX * size)])


def _tall(character: str, needed: float, size: float) -> Box:
    """The first form of the sign that is tall enough, or else its tallest, stretched."""
    usual = maths_font().glyph_of(character)
    assert usual is not None
    forms = maths_font().taller_forms(usual)
    form = next((each for each in forms if (each.height + each.depth) * size >= needed), forms[-1])
    up = max(size, needed / (form.height + form.depth))
    return Box(form.width * size, form.height * up, form.depth * up, (Placed(form, 0.0, 0.0, size, up),))


def _bar(width: float, size: float) -> Box:
    return Box(width, _BAR * size, 0.0, (Placed(None, 0.0, 0.0, width, _BAR * size),))


def _overlaid(boxes: list[Box]) -> Box:
    inked = [box for box in boxes if box.content]
    return Box(
        width=max((box.width for box in boxes), default=0.0),
        height=max((box.height for box in inked), default=0.0),
        depth=max((box.depth for box in inked), default=0.0),
        content=tuple(placed for box in inked for placed in box.content),
    )
