"""PDFs joined or enlarged. The same pages always give the same bytes."""

import io
from collections.abc import Iterable
from contextlib import ExitStack

import pikepdf

PRODUCER = "mechexam"  # by which a joined file is known as ours


def joined_for_duplex(pdfs: Iterable[tuple[bytes, int]]) -> bytes:
    """Each starts on a new leaf, and comes with the number of its last pages that need a leaf to themselves."""
    with pikepdf.new() as whole, ExitStack() as sources:
        count = 0
        for pdf, loose_pages in pdfs:
            pages = list(sources.enter_context(_opened(pdf)).pages)
            for number, page in enumerate(pages, 1):
                whole.pages.append(page)
                count += 1
                if number >= len(pages) - loose_pages and count % 2:
                    box = pikepdf.Rectangle(page.mediabox)
                    whole.add_blank_page(page_size=(box.width, box.height))
                    count += 1
        whole.docinfo["/Producer"] = PRODUCER
        return _as_bytes(whole)


def appended(pdf: bytes, others: Iterable[bytes]) -> bytes:
    """It keeps the first one's title, language and tags."""
    with _opened(pdf) as whole, ExitStack() as sources:
        for other in others:
            whole.pages.extend(sources.enter_context(_opened(other)).pages)
        return _as_bytes(whole)


def enlarged(pdf: bytes, factor: float) -> bytes:
    with _opened(pdf) as whole:
        for page in whole.pages:
            page.contents_add(b"q %.5f 0 0 %.5f 0 0 cm\n" % (factor, factor), prepend=True)
            page.contents_add(b"\nQ")
            for box in ("/MediaBox", "/CropBox", "/BleedBox", "/TrimBox"):
                if box in page.obj:
                    page.obj[box] = [factor * float(length) for length in page.obj[box].as_list()]
        return _as_bytes(whole)


def page_count(pdf: bytes) -> int:
    with _opened(pdf) as whole:
        return len(whole.pages)


def _opened(pdf: bytes) -> pikepdf.Pdf:
    return pikepdf.open(io.BytesIO(pdf))


def _as_bytes(pdf: pikepdf.Pdf) -> bytes:
    whole = io.BytesIO()
    pdf.save(whole, deterministic_id=True, fix_metadata_version=False)
    return whole.getvalue()
