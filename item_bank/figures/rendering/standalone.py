"""A drawn figure with its labels as outlines, for viewers that lack our font."""

import html
import re

from item_bank.texts.fonts import maths_font

# <text x="1.00" y="2.00" font-size="3.53">F</text>
_TEXT = re.compile(r'<text x="([^"]+)" y="([^"]+)" font-size="([^"]+)"[^>]*>([^<]*)</text>')


def outlined(svg: str) -> str:
    return _TEXT.sub(_as_paths, svg).replace("<svg ", '<svg style="background:#fff" ', 1)


def _as_paths(text: re.Match[str]) -> str:
    font = maths_font()
    glyphs = list(map(font.glyph_of, html.unescape(text[4])))
    if None in glyphs:
        return text[0]
    scale = float(text[3]) / font.units_per_em
    paths = []
    x = 0
    for glyph in filter(None, glyphs):
        if outline := font.outline(glyph):
            paths.append(f'<path transform="translate({x})" d="{outline}"/>')
        x += round(glyph.width * font.units_per_em)
    return f'<g transform="translate({text[1]} {text[2]}) scale({scale:.5f} {-scale:.5f})">{"".join(paths)}</g>'
