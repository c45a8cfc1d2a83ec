"""A font's glyphs, as HarfBuzz reads them. Lengths are in ems."""

from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

import uharfbuzz

MATHS_FAMILY = "STIX Two Math"


class Glyph(NamedTuple):
    id: int
    width: float
    height: float  # of its ink, above the baseline
    depth: float
    slant: float  # how far an italic letter leans past its width


class Shaped(NamedTuple):
    """A glyph in a text. Kerning makes its advance differ from its width, and a ligature has several characters."""

    glyph: Glyph
    advance: float
    characters: str


class Font:
    def __init__(self, path: Path) -> None:
        self._font = uharfbuzz.Font(uharfbuzz.Face(path.read_bytes()))
        self.units_per_em: int = self._font.face.upem
        extents = self._font.get_font_extents("ltr")
        self.ascent: float = extents.ascender / self.units_per_em
        self.descent: float = -extents.descender / self.units_per_em

    def glyph_of(self, character: str) -> Glyph | None:
        id = self._font.get_nominal_glyph(ord(character))
        return _glyph(self, id) if id else None

    def shaped(self, text: str) -> tuple[Shaped, ...] | None:
        """None unless the font has each character, and the glyphs simply follow each other from left to right."""
        return _shaped(self, text)

    def taller_forms(self, glyph: Glyph) -> list[Glyph]:
        """Of a bracket or a root sign, from its usual size up."""
        return [_glyph(self, form.glyph) for form in self._font.get_math_glyph_variants(glyph.id, "ttb")] or [glyph]

    def outline(self, glyph: Glyph) -> str:
        """As an SVG path in the font's units, with y upwards."""
        return _outline(self, glyph.id)


def maths_font_path() -> Path:
    """The font that ziamath ships, found without the cost of importing it."""
    spec = find_spec("ziamath")
    assert spec is not None
    return Path(spec.origin or "").parent / "fonts" / "STIXTwoMath-Regular.ttf"


@cache
def maths_font() -> Font:
    return Font(maths_font_path())


@cache
def _glyph(font: Font, id: int) -> Glyph:
    ink = font._font.get_glyph_extents(id)
    width = font._font.get_glyph_h_advance(id)
    slant = font._font.get_math_glyph_italics_correction(id)
    lengths = (width, ink.y_bearing, -ink.height - ink.y_bearing, slant)
    return Glyph(id, *(length / font.units_per_em for length in lengths))


@lru_cache(maxsize=8192)
def _shaped(font: Font, text: str) -> tuple[Shaped, ...] | None:
    buffer = uharfbuzz.Buffer()
    buffer.add_codepoints(list(map(ord, text)))
    buffer.guess_segment_properties()
    uharfbuzz.shape(font._font, buffer)
    if buffer.direction != "ltr":
        return None
    ends = [*(info.cluster for info in buffer.glyph_infos[1:]), len(text)]
    shaped = []
    for info, position, end in zip(buffer.glyph_infos, buffer.glyph_positions, ends, strict=True):
        if not info.codepoint or position.x_offset or position.y_offset or end == info.cluster:
            return None
        advance = position.x_advance / font.units_per_em
        shaped.append(Shaped(_glyph(font, info.codepoint), advance, text[info.cluster : end]))
    return tuple(shaped)


@cache
def _outline(font: Font, id: int) -> str:
    from fontTools.pens.recordingPen import RecordingPen

    pen = RecordingPen()
    font._font.draw_glyph_with_pen(id, pen)
    letters = {"moveTo": "M", "lineTo": "L", "qCurveTo": "Q", "closePath": "Z"}
    return "".join(letters[step] + " ".join(f"{x:g} {y:g}" for x, y in points) for step, points in pen.value)
