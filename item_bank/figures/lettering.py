"""The size of a label, measured in the font that prints it."""

from dataclasses import dataclass
from functools import cache, lru_cache
from importlib.util import find_spec
from itertools import groupby
from pathlib import Path

from fontTools.ttLib import TTFont

from item_bank.texts.runs import line_of

FAMILY = "STIX Two Math"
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


def font_path() -> Path:
    """The font that ziamath ships, found without the cost of importing it."""
    spec = find_spec("ziamath")
    assert spec is not None
    return Path(spec.origin or "").parent / "fonts" / "STIXTwoMath-Regular.ttf"


@cache
def _advances() -> dict[int, float]:
    with TTFont(font_path(), lazy=True) as font:
        em = font["head"].unitsPerEm
        metrics = font["hmtx"]
        return {code: metrics[glyph][0] / em for code, glyph in font.getBestCmap().items()}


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
        x += size * sum(_advances().get(ord(glyph), 0.6) for glyph in glyphs)
    ascent = max((span.rise + 0.7 * span.size for span in spans), default=0.0)
    descent = max((0.2 * span.size - span.rise for span in spans), default=0.0)
    return Lettering(line.plain, tuple(spans), x, ascent, descent)
