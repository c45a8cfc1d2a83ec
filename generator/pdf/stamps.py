"""Stamps: finished PDF drawing, which WeasyPrint places as if it were an image.

This module, `cells.py` and `stacking.py` use WeasyPrint's internals, so its major version is pinned.
"""

import copy
import io
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

PIXELS_PER_MM = 96 / 25.4
# WeasyPrint's font objects, by its own keys, before any glyph was used.
_FONTS: dict[Any, Any] = {}
# a0.5, the name of a graphics state for fills (a) or strokes (A)
_OPACITY = re.compile(r"[aA][\d.]+")


@dataclass(frozen=True)
class Glyphs:
    font: Any  # a key of `_FONTS`
    widths: dict[int, int]
    to_unicode: dict[int, str]


@dataclass(frozen=True)
class Stamp:
    width: float
    height: float
    operators: bytes  # with the origin at the top left, and y downwards
    glyphs: Sequence[Glyphs] = ()
    states: frozenset[str] = frozenset()
    baseline: float | None = None  # of its first line of text

    def get_intrinsic_size(self, resolution: float, font_size: float) -> tuple[float, float, float]:
        return self.width, self.height, self.width / self.height

    def scaled(self, factor: float) -> "Stamp":
        operators = b"%.5f 0 0 %.5f 0 0 cm\n%b" % (factor, factor, self.operators)
        return Stamp(factor * self.width, factor * self.height, operators, self.glyphs, self.states)

    def draw(self, stream: Any, width: float, height: float, style: Any) -> None:
        import pydyf

        for used in self.glyphs:
            if used.font not in stream._fonts:
                stream._fonts[used.font] = _unused(_FONTS[used.font])
            font = stream._fonts[used.font]
            font.widths.update(used.widths)
            font.to_unicode.update(used.to_unicode)
        for state in sorted(self.states):
            opacity = {"ca" if state[0] == "a" else "CA": float(state[1:])}
            stream._resources["ExtGState"].setdefault(state, pydyf.Dictionary(opacity))
        stream.transform(a=width / self.width, d=height / self.height)
        stream.stream.append(self.operators)


def recorded(width: float, height: float, draw: Callable[[Any], None]) -> Stamp | None:
    """What `draw` puts on a stream. None if that is more than paths and known glyphs, such as a photograph."""
    from weasyprint.pdf.stream import Stream

    fonts = {key: _unused(font) for key, font in _FONTS.items()}
    resources: dict[str, dict[str, Any]] = {kind: {} for kind in ("ExtGState", "XObject", "Pattern", "Shading")}
    stream = Stream(fonts, (0, 0, width, height), resources, {}, None, {}, None, compress=False)
    draw(stream)
    states = frozenset(resources.pop("ExtGState"))
    if (
        any(resources.values())
        or not all(map(_OPACITY.fullmatch, states))
        or any(font.missing for font in fonts.values())
    ):
        return None
    for key, font in fonts.items():
        if key not in _FONTS:
            _FONTS[key] = _without_layout_tables(_unused(font))
    glyphs = [Glyphs(key, font.widths, font.to_unicode) for key, font in fonts.items() if font.widths]
    glyphs.sort(key=lambda used: str(fonts[used.font].hash))
    operators = stream.data.partition(b"stream\n")[2].rpartition(b"endstream")[0]
    return Stamp(width, height, operators, glyphs, states)


def composed(
    width: float,
    height: float,
    places: Sequence[tuple[float, float, Stamp]],
    baseline: float | None = None,
    clips: bool = False,
) -> Stamp:
    """One stamp made of several, each with its left and top."""
    operators = [b"0 0 %.2f %.2f re W n" % (width, height)] if clips else []
    glyphs: list[Glyphs] = []
    states: frozenset[str] = frozenset()
    for left, top, each in places:
        if each.operators:
            operators.append(b"q 1 0 0 1 %.2f %.2f cm\n%b\nQ" % (left, top, each.operators))
            glyphs += each.glyphs
            states |= each.states
    return Stamp(width, height, b"\n".join(operators), glyphs, states, baseline)


def name_of_font(key: Any) -> str:
    """In a PDF, of a font that has been recorded."""
    return str(_FONTS[key].hash)


def _unused(font: Any) -> Any:
    fresh = copy.copy(font)
    fresh.widths = {}
    fresh.to_unicode = {}
    fresh.missing = {}
    return fresh


def _without_layout_tables(font: Any) -> Any:
    """A PDF has no use for them, yet without libharfbuzz-subset they would be parsed again for every paper."""
    from fontTools.ttLib import TTFont

    if font.file_content.startswith(b"\0\1\0\0"):  # TrueType, as ours are
        with TTFont(io.BytesIO(font.file_content), recalcTimestamp=False) as tables:
            for tag in {"GDEF", "GPOS", "GSUB", "MATH"} & set(tables.keys()):
                del tables[tag]
            slim = io.BytesIO()
            tables.save(slim, reorderTables=None)
        font.file_content = slim.getvalue()
    return font
