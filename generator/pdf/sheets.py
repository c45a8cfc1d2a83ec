"""Pages for a document that has become nothing but stamps, which need stacking and no more layout.

The sizes are those of `@page` in print.css, which serves every other document.
"""

import copy
import html
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from generator.pdf.cells import Cell, cell_stamps
from generator.pdf.engine import laid_out
from generator.pdf.stamps import PIXELS_PER_MM, Stamp, composed

_SIZES = {"a4": (210, 297), "letter": (215.9, 279.4)}
_TOP, _SIDE, _BOTTOM, _ABOVE_SECTION, _BELOW_HEADER = (PIXELS_PER_MM * mm for mm in (19, 18, 18, 4.5, 4))
_IMAGE = r'<img class="stamp" src="([\w:]+)">'
_PIECE = re.compile(rf"\s*(<section[^>]*>)?{_IMAGE}(?:</section>)?")
_DOCUMENT = re.compile(
    r'.*?<html lang="(?P<language>\w+)">.*?<title>(?P<title>[^<]*)</title>.*?<body class="(?P<size>\w+)">\s*'
    r'<div class="margins" data-page="(?P<page>[^"]*)" data-of="(?P<of>[^"]*)"[^>]*>'
    rf"<div hidden>{_IMAGE}</div><div hidden>{_IMAGE}</div></div>(?P<pieces>(?:{_PIECE.pattern})+)\s*</body>.*",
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
    """None if anything in it is still HTML."""
    found = _DOCUMENT.fullmatch(text)
    if found is None:
        return None
    width, height = (PIXELS_PER_MM * mm for mm in _SIZES[found["size"]])
    pages, top = [_Page(width, height)], _TOP
    for is_section, url in _PIECE.findall(found["pieces"]):
        top += _ABOVE_SECTION * bool(is_section)
        if top + images[url].height > height - _BOTTOM:
            pages.append(_Page(width, height))
            top = _TOP
        pages[-1].places.append((_SIDE, top, images[url]))
        top += images[url].height
    owner, title = (images[url] for url in re.findall(_IMAGE, text)[:2])
    numbers = [
        Cell(
            f'<div class="margin right">{found["page"]} {number} {found["of"]} {len(pages)}</div>',
            round(owner.width / PIXELS_PER_MM, 1),
            found["language"],
        )
        for number in range(1, len(pages) + 1)
    ]
    for page, number in zip(pages, map(cell_stamps(numbers, {}).get, numbers), strict=True):
        page.places += [(_SIDE, height - (_BOTTOM + each.height) / 2, each) for each in (title, number) if each]
        if page is not pages[0]:
            page.places.append((_SIDE, _TOP - _BELOW_HEADER - owner.height, owner))
    document = _empty_document().copy(pages)
    document.metadata = copy.copy(document.metadata)
    document.metadata.title, document.metadata.lang = html.unescape(found["title"]), found["language"]
    return document


@cache
def _empty_document() -> Any:
    return laid_out("")
