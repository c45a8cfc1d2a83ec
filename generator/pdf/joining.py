"""Several PDFs as one."""

import io
from collections.abc import Iterable

from pypdf import PdfReader, PdfWriter


def joined(pdfs: Iterable[bytes], for_duplex: bool = False) -> bytes:
    """For duplex, each starts on a new sheet."""
    writer, whole = PdfWriter(), io.BytesIO()
    for pdf in pdfs:
        for page in PdfReader(io.BytesIO(pdf)).pages:
            writer.add_page(page)
        if for_duplex and len(writer.pages) % 2:
            writer.add_blank_page()
    writer.write(whole)
    return whole.getvalue()
