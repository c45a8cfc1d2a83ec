"""Which texts no font on this machine can print."""

import html
from collections.abc import Iterable

from generator.pdf.engine import laid_out, running_weasyprint
from generator.pdf.vectors import glyph_table


def unprintable(texts: Iterable[str]) -> list[str]:
    """Those of the texts in which some character would print as a box."""
    unusual = [text for text in texts if any(ord(character) not in glyph_table() for character in text)]
    if not unusual:
        return []
    characters = " ".join(sorted({character for text in unusual for character in text}))
    with running_weasyprint():
        document = laid_out(f'<div class="identity">{html.escape(characters)}</div>')
        document.write_pdf()
    missing = {chr(code) for font in document.fonts.values() for code in font.missing}
    return [text for text in unusual if not missing.isdisjoint(text)]
