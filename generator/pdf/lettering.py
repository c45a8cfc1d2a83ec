"""Text in our own fonts, as PDF operators."""

from collections.abc import Sequence
from functools import cache

from generator.pdf.cells import Cell, laid_out_stamps
from generator.pdf.stamps import Glyphs, name_of_font
from generator.pdf.style import FACES, MATHS_FACE, Face
from item_bank.texts.fonts import Font, Shaped, maths_font


@cache
def font_of(face: Face) -> Font | None:
    if face == MATHS_FACE:
        return maths_font()
    return Font(FACES[face]) if face in FACES else None


def lettered(text: Sequence[Shaped], face: Face, size: float, x: float, y: float) -> tuple[bytes, list[Glyphs]]:
    """The operators that draw it from this point of its baseline, and the glyphs that they need."""
    if not text:
        return b"", []
    codes = ""
    for glyph, advance, _ in text:
        kerning = round(1000 * (glyph.width - advance))
        codes += f"{glyph.id:04x}>{kerning}<" if kerning else f"{glyph.id:04x}"
    font = meet_fonts()[face]
    operators = f"BT /{name_of_font(font)} {size:.3f} Tf 1 0 0 -1 {x:.2f} {y:.2f} Tm [<{codes}>] TJ ET"
    widths = {each.glyph.id: round(1000 * each.glyph.width) for each in text}
    return operators.encode(), [Glyphs(font, widths, {each.glyph.id: each.characters for each in text})]


@cache
def meet_fonts() -> dict[Face, object]:
    """WeasyPrint's key for each. It measures a font at the size at which it first sees it, which must not vary."""
    probes = [Cell(f"<span style='{face.css}'>x</span>", 100, "en") for face in FACES]
    stamps = filter(None, laid_out_stamps(probes, {}))
    return {face: stamp.glyphs[0].font for face, stamp in zip(FACES, stamps, strict=True)}
