"""Pages for a document that has become nothing but stamps, which need stacking and no more layout."""

import copy
import html
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from generator import page_sizes
from generator.pdf.blocks import cell_stamps
from generator.pdf.cells import Cell
from generator.pdf.engine import laid_out
from generator.pdf.stamps import PIXELS_PER_MM, Stamp, composed

_ABOVE_SECTION = page_sizes.ABOVE_SECTION * PIXELS_PER_MM
_BELOW_HEADER = page_sizes.BELOW_HEADER * PIXELS_PER_MM
# <img class="stamp" src="stamp:7">
_IMAGE = re.compile(r'<img class="stamp" src="([\w:]+)">')
# <section class="question"><img class="stamp" src="stamp:7"></section>, or the image alone
_PIECE = re.compile(rf"\s*(<section[^>]*>)?{_IMAGE.pattern}(?:</section>)?")
# templates/base.html, with a stamp each for the header and the footer, and nothing but pieces in its body
_DOCUMENT = re.compile(
    r'.*?<html lang="(?P<language>\w+)">.*?<title>(?P<title>[^<]*)</title>.*?<body class="(?P<size>[\w-]+)">\s*'
    r'<div class="margins" data-page="(?P<page>[^"]*)" data-of="(?P<of>[^"]*)"[^>]*>'
    rf"<div hidden>{_IMAGE.pattern}</div><div hidden>{_IMAGE.pattern}</div></div>"
    r"(?:\s*<style>[^<]*</style>)?"
    rf"(?P<pieces>(?:{_PIECE.pattern})+)\s*</body>.*",
    re.DOTALL,
)


@dataclass
class _Page:
    """What WeasyPrint's PDF writer asks of a page."""

    width: float
    height: float
    places: list[tuple[float, float, Stamp]] = field(default_factory=list)
    bleed: dict[str, float] = field(default_factory=lambda: dict.fromkeys(("top", "right", "bottom", "left"), 0))
    anchors: dict[str, object] = field(default_factory=dict)
    forms: dict[None, list[object]] = field(default_factory=lambda: {None: []})
    links = bookmarks = ()

    def paint(self, stream: Any, scale: float) -> None:
        with stream.stacked():
            composed(self.width, self.height, self.places).draw(stream, self.width * scale, self.height * scale, None)


def stacked_document(text: str, images: Mapping[str, Stamp]) -> Any | None:
    """WeasyPrint's document for this HTML, or None if anything in it is not a stamp."""
    found = _DOCUMENT.fullmatch(text)
    if found is None:
        return None
    size = page_sizes.PAGE_SIZES[found["size"]]
    top, side, bottom = _margins(size)
    pages = _filled_pages(found["pieces"], images, size)
    owner, title = (images[url] for url in _IMAGE.findall(text)[:2])
    numbers = _page_numbers(found, len(pages), owner.width)
    for page, number in zip(pages, numbers, strict=True):
        for footer in filter(None, (title, number)):
            page.places.append((side, page.height - (bottom + footer.height) / 2, footer))
    for page in pages[1:]:
        page.places.append((side, top - _BELOW_HEADER - owner.height, owner))
    document = _empty_document().copy(pages)
    document.metadata = copy.copy(document.metadata)
    document.metadata.title = html.unescape(found["title"])
    document.metadata.lang = found["language"]
    return document


def _margins(size: page_sizes.PageSize) -> list[float]:
    return [margin * PIXELS_PER_MM for margin in (size.top_margin, size.side_margin, size.bottom_margin)]


def _filled_pages(pieces: str, images: Mapping[str, Stamp], size: page_sizes.PageSize) -> list[_Page]:
    width = size.width * PIXELS_PER_MM
    height = size.height * PIXELS_PER_MM
    pages = [_Page(width, height)]
    first_top, side, bottom = _margins(size)
    top = first_top
    for section_tag, url in _PIECE.findall(pieces):
        if section_tag:
            top += _ABOVE_SECTION
        if top + images[url].height > height - bottom:
            pages.append(_Page(width, height))
            top = first_top
        pages[-1].places.append((side, top, images[url]))
        top += images[url].height
    return pages


def _page_numbers(document: re.Match[str], count: int, width: float) -> list[Stamp | None]:
    """Such as `Page 1 of 3`, for each page, unless the document has no word for a page."""
    if not document["page"]:
        return [None] * count
    texts = [f"{document['page']} {number} {document['of']} {count}" for number in range(1, count + 1)]
    width_in_mm = round(width / PIXELS_PER_MM, 1)
    cells = [Cell(f'<div class="margin right">{text}</div>', width_in_mm, document["language"]) for text in texts]
    stamps = cell_stamps(cells, {})
    return [stamps[cell] for cell in cells]


@cache
def _empty_document() -> Any:
    return laid_out("")
