"""HTML to PDF, with the package's own fonts and nothing from the network.

WeasyPrint's layout is slow, and most of a paper needs little of it. `document.py` runs these stages:

1. `vectors.py` and `ink.py` turn our own pictures into *stamps* (`stamps.py`), pieces of finished PDF drawing.
2. `blocks.py` finds the *blocks* that templates mark, and makes a stamp of each that it has not kept.
3. For that, `layout/` sets plain text, boxes and tables. WeasyPrint lays out any other block, in `cells.py`.
4. `stacking.py` puts the stamps on pages. If any HTML is left, WeasyPrint (`engine.py`) does that instead.

Where WeasyPrint cannot load, `browser/` prints the same HTML with none of these stages.
"""

from generator.pdf.choosing import html_to_pdf, require_engine, unprintable

__all__ = ["html_to_pdf", "require_engine", "unprintable"]
