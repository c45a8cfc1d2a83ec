"""Which characters WeasyPrint finds in no font of this machine."""

import html

from generator.pdf.engine import laid_out, running_weasyprint


def without_glyph(characters: str) -> set[str]:
    with running_weasyprint():
        document = laid_out(f'<div class="identity">{html.escape(characters)}</div>')
        document.write_pdf()
    return {chr(code) for font in document.fonts.values() for code in font.missing}
