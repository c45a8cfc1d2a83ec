"""The blocks that templates mark, replaced by stamps. Users' text is escaped, so it cannot mark one.

A block spans the page. It is one cell, or a row of the cells marked in it, each with its left edge and width in mm.
What is marked `together` holds nothing visible but blocks, and becomes one stamp if it fits on a page.
"""

import re
from collections.abc import Mapping

from generator.page_sizes import ABOVE_SECTION, PAGE_SIZES
from generator.pdf.cells import TALLEST, Cell, cell_stamps
from generator.pdf.stamps import PIXELS_PER_MM, Stamp, composed

# <!--block 174 0.5-->...<!--/block-->, with its width and its padding
_BLOCK = re.compile(r"<!--block ([\d.]+) ([\d.]+)-->(.*?)<!--/block-->", re.DOTALL)
# <!--block 174 0-->...<!--/block--> <!--block 174 1-->...<!--/block-->
_RUN_OF_BLOCKS = re.compile(rf"(?:{_BLOCK.pattern}\s*)+", re.DOTALL)
# <!--together-->...<!--/together-->
_TOGETHER = re.compile(r"<!--together-->(.*?)<!--/together-->", re.DOTALL)
# <!--cell 10 33.5-->...<!--/cell-->
_CELL = re.compile(r"<!--cell ([\d.]+) ([\d.]+)-->(.*?)<!--/cell-->", re.DOTALL)
# <img class="drawn" src="stamp:3fa9" alt="A beam">
_FIGURE = re.compile(r'<img class="drawn" src="(stamp:\w+)"[^>]*>')
# <html lang="es"
_LANGUAGE = re.compile(r'<html lang="(\w+)"')
_SHORTEST_PAGE = min(size.text_height for size in PAGE_SIZES.values())
_FITS_ANY_PAGE = round(_SHORTEST_PAGE - ABOVE_SECTION) * PIXELS_PER_MM


def with_blocks_stamped(html: str, images: dict[str, Stamp]) -> str:
    """Adds the stamps to `images`."""
    language = match[1] if (match := _LANGUAGE.search(html)) else "en"
    rows = {block[0]: _cells(block, language) for block in _BLOCK.finditer(html)}
    cells = [cell for row in rows.values() for _, cell in row]
    figures = {cell: _fitted(images[match[1]], cell) for cell in cells if (match := _FIGURE.fullmatch(cell.html))}
    stamps = cell_stamps([cell for cell in cells if cell not in figures], images) | figures

    def placed(stamp: Stamp) -> str:
        url = f"stamp:{len(images)}"
        images[url] = stamp
        return f'<img class="stamp" src="{url}">'

    made = {block[0]: _row(block, rows[block[0]], stamps) for block in _BLOCK.finditer(html)}

    def as_one(text: str, tallest: float) -> str | None:
        """An image of all the blocks in the text, if each has a stamp and together they fit."""
        blocks = [made[block[0]] for block in _BLOCK.finditer(text)]
        places = []
        height = 0.0
        for stamp in filter(None, blocks):
            places.append((0.0, height, stamp))
            height += stamp.height
        fits = len(places) == len(blocks) and 0 < height <= tallest
        return placed(composed(places[0][2].width, height, places)) if fits else None

    def one_by_one(text: str) -> str:
        return _BLOCK.sub(lambda block: as_one(block[0], TALLEST) or block[3], text)

    html = _TOGETHER.sub(lambda group: as_one(group[1], _FITS_ANY_PAGE) or group[1], html)
    return _RUN_OF_BLOCKS.sub(lambda run: as_one(run[0], TALLEST) or one_by_one(run[0]), html)


def _cells(block: re.Match[str], language: str) -> list[tuple[float, Cell]]:
    """Each with its left edge."""
    found = _CELL.findall(block[3]) or [(0, block[1], block[3])]
    return [(float(left) * PIXELS_PER_MM, Cell(html.strip(), float(width), language)) for left, width, html in found]


def _fitted(figure: Stamp, cell: Cell) -> Stamp:
    scale = cell.width * PIXELS_PER_MM / figure.width
    operators = b"%.5f 0 0 %.5f 0 0 cm\n%b" % (scale, scale, figure.operators)
    return Stamp(scale * figure.width, scale * figure.height, operators, figure.glyphs)


def _row(block: re.Match[str], cells: list[tuple[float, Cell]], stamps: Mapping[Cell, Stamp | None]) -> Stamp | None:
    """Texts share their first baseline, and figures hang from the top."""
    made = [(left, stamp) for left, cell in cells if (stamp := stamps[cell])]
    if len(made) < len(cells):
        return None
    padding = float(block[2]) * PIXELS_PER_MM
    baseline = max(stamp.baseline or 0 for _, stamp in made)
    places = []
    for left, stamp in made:
        drop = baseline - stamp.baseline if stamp.baseline else 0
        places.append((left, padding + drop, stamp))
    height = max(top + stamp.height for _, top, stamp in places) + padding
    return composed(float(block[1]) * PIXELS_PER_MM, height, places) if height <= TALLEST else None
