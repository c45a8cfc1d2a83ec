"""HTML to PDF, with the package's own fonts and nothing from the network.

Layout is slow and papers are much alike, so what they share is laid out once. `document.py` runs these stages:

1. `vectors.py` turns our own SVG into *stamps* (`stamps.py`), which are pieces of finished PDF drawing.
2. `blocks.py` finds the *blocks* that templates mark. A block is a row of *cells*.
3. `cells.py` lays each new cell out as a stamp, and `digits.py` fills this paper's digits into it.
4. `stacking.py` puts the stamps on pages. If any HTML is left, WeasyPrint (`engine.py`) does that instead.

Where WeasyPrint cannot load, `browser/` prints the same HTML with none of these stages.
"""

from generator.pdf.choosing import html_to_pdf, require_engine, unprintable

__all__ = ["html_to_pdf", "require_engine", "unprintable"]
