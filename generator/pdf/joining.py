"""Several PDFs as one."""

import gc
import io
from collections.abc import Iterable

from pypdf import PdfReader, PdfWriter


def joined(pdfs: Iterable[bytes], for_duplex: bool = False) -> bytes:
    """For duplex, each starts on a new sheet."""
    gc.collect()  # pypdf's objects form cycles, so those of an earlier file may still fill the memory
    writer = PdfWriter()
    for pdf in pdfs:
        reader = PdfReader(io.BytesIO(pdf))
        for page in reader.pages:
            writer.add_page(page)
        writer.reset_translation(reader)  # lets go of it
        if for_duplex and len(writer.pages) % 2:
            writer.add_blank_page()
    whole = io.BytesIO()
    writer.write(whole)
    return whole.getvalue()
