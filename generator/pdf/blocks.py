"""The blocks that templates mark, replaced by stamps. Users' text is escaped, so it cannot mark one.

A block spans the page. What is marked `together` holds nothing visible but blocks, and becomes one stamp if it fits on
a page. A block that is marked `whole` is a page of its own.
"""

import math
import re
from collections import OrderedDict
from collections.abc import Iterable, Mapping

from generator.page_sizes import A4, ABOVE_SECTION, PAGE_SIZES
from generator.pdf.cells import TALLEST, Cell, laid_out_stamps
from generator.pdf.layout.boxes import quick_stamp
from generator.pdf.stamps import PIXELS_PER_MM, Stamp, composed

# <!--block 174-->...<!--/block-->, with its width in mm
_BLOCK = re.compile(r"<!--block ([\d.]+)( whole)?-->(.*?)<!--/block-->", re.DOTALL)
# <!--together-->...<!--/together-->
_TOGETHER = re.compile(r"<!--together-->(.*?)<!--/together-->", re.DOTALL)
# <html lang="es"
_LANGUAGE = re.compile(r'<html lang="(\w+)"')
# <body class="letter"
_PAGE_SIZE = re.compile(r'<body class="([\w-]+)"')
_MOST_KEPT = 1000

_kept: OrderedDict[Cell, Stamp | None] = OrderedDict()


def with_blocks_stamped(html: str, images: dict[str, Stamp]) -> str:
    """Adds the stamps to `images`."""
    language = match[1] if (match := _LANGUAGE.search(html)) else "en"
    size = PAGE_SIZES.get(match[1], A4) if (match := _PAGE_SIZE.search(html)) else A4
    fits_a_page = (size.text_height - ABOVE_SECTION) * PIXELS_PER_MM
    cells = {block[0]: Cell(block[3].strip(), float(block[1]), language) for block in _BLOCK.finditer(html)}
    stamps = cell_stamps(cells.values(), images)

    def as_one(text: str, tallest: float) -> str | None:
        """An image of all the blocks in the text, if each has a stamp and together they fit."""
        blocks = [stamps[cells[block[0]]] for block in _BLOCK.finditer(text)]
        places = []
        height = 0.0
        for stamp in filter(None, blocks):
            places.append((0.0, height, stamp))
            height += stamp.height
        if len(places) < len(blocks) or not 0 < height <= tallest:
            return None
        url = f"stamp:{len(images)}"
        images[url] = composed(places[0][2].width, height, places)
        return f'<img class="stamp" src="{url}">'

    def alone(block: re.Match[str]) -> str:
        return as_one(block[0], math.inf if block[2] else min(TALLEST, fits_a_page)) or block[3]

    html = _TOGETHER.sub(lambda group: as_one(group[1], fits_a_page) or group[1], html)
    return _BLOCK.sub(alone, html)


def cell_stamps(cells: Iterable[Cell], images: Mapping[str, Stamp]) -> dict[Cell, Stamp | None]:
    """None stands for a cell that has to stay HTML. Papers are much alike, so the latest stamps are kept."""
    stamps = {}
    left = []
    for cell in dict.fromkeys(cells):
        if cell in _kept:
            stamps[cell] = _kept.pop(cell)
        elif stamp := quick_stamp(cell.html, cell.width * PIXELS_PER_MM, images):
            stamps[cell] = stamp
        else:
            left.append(cell)
    stamps.update(zip(left, laid_out_stamps(left, images), strict=True))
    _kept.update(stamps)
    while len(_kept) > _MOST_KEPT:
        _kept.popitem(last=False)
    return stamps


def forget_cells() -> None:
    _kept.clear()
