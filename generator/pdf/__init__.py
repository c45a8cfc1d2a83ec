"""HTML to PDF, with the package's own fonts and nothing from the network."""

from generator.pdf.coverage import unprintable
from generator.pdf.document import html_to_pdf
from generator.pdf.engine import load_weasyprint

__all__ = ["html_to_pdf", "load_weasyprint", "unprintable"]
