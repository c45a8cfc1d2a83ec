"""Several PDFs as one."""

import gc
import io
from collections.abc import Iterable

from pypdf import PdfReader, PdfWriter

_BYTES_WORTH_A_COLLECTION = 1_000_000


def joined(pdfs: Iterable[bytes], for_duplex: bool = False) -> bytes:
    """For duplex, each starts on a new sheet."""
    whole = _written(pdfs, for_duplex)
    if len(whole) > _BYTES_WORTH_A_COLLECTION:
        gc.collect()  # pypdf's objects form cycles, and would still fill the memory when the next file is joined
    return whole


def _written(pdfs: Iterable[bytes], for_duplex: bool) -> bytes:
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
