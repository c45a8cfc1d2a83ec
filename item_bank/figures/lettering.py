"""The size of a label, measured in the font that prints it."""

from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby

from item_bank.texts.fonts import maths_font
from item_bank.texts.runs import line_of

_MM_PER_POINT = 25.4 / 72
_SCRIPT_SIZE = 0.72
_RISE = {"base": 0.0, "sub": -0.2, "sup": 0.38}


@dataclass(frozen=True)
class Span:
    glyphs: str
    x: float
    rise: float
    size: float


@dataclass(frozen=True)
class Lettering:
    """Lengths are in mm, from the start of the baseline."""

    plain: str
    spans: tuple[Span, ...]
    width: float
    ascent: float
    descent: float


@lru_cache(maxsize=4096)
def letter(latex: str, points: float) -> Lettering:
    """The label set in a font of so many points."""
    line = line_of(latex)
    em = points * _MM_PER_POINT
    spans = []
    x = 0.0
    for level, runs in groupby(line.runs, key=lambda run: run.level):
        glyphs = "".join(run.glyphs for run in runs)
        size = em if level == "base" else em * _SCRIPT_SIZE
        spans.append(Span(glyphs, x, _RISE[level] * em, size))
        x += size * sum(map(_width, glyphs))
    ascent = max((span.rise + 0.7 * span.size for span in spans), default=0.0)
    descent = max((0.2 * span.size - span.rise for span in spans), default=0.0)
    return Lettering(line.plain, tuple(spans), x, ascent, descent)


def _width(character: str) -> float:
    glyph = maths_font().glyph_of(character)
    return glyph.width if glyph else 0.6
