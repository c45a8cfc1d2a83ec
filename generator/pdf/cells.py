"""Pieces of HTML, laid out once and then stamped on every paper that has them."""

from collections import OrderedDict
from collections.abc import Iterable, Mapping, Sequence
from functools import cache, partial
from typing import Any, NamedTuple

from generator.pdf.digits import Blank, masked, probe
from generator.pdf.engine import laid_out
from generator.pdf.stamps import Stamp, recorded

TALLEST = 600  # CSS pixels. A stamp cannot break across pages
_MOST_KEPT = 2000
# Each at the same origin, so that its operators do not depend on what it was laid out with.
_SCRATCH_PAGE = """<!DOCTYPE html><html lang="{language}"><style>
@page {{ size: 300mm 9000mm; margin: 0;
  @top-right {{ content: none }} @bottom-left {{ content: none }} @bottom-right {{ content: none }} }}
body > div {{ position: absolute; top: 0; left: 0 }}</style><body>{cells}"""


class Cell(NamedTuple):
    html: str
    width: float  # mm
    language: str


_kept: OrderedDict[Cell, Stamp | Blank | None] = OrderedDict()


def cell_stamps(cells: Sequence[Cell], images: Mapping[str, Stamp]) -> dict[Cell, Stamp | None]:
    """None stands for a cell that has to stay HTML. A cell's shape is the cell without its digits."""
    shapes = {}
    for cell in cells:
        html, digits = masked(cell.html)
        shapes[cell] = (cell._replace(html=html), digits)
    _keep((shape for shape, _ in shapes.values()), images)
    _keep((cell for cell, (shape, _) in shapes.items() if _kept[shape] is None), images)
    stamps = {}
    for cell, (shape, digits) in shapes.items():
        kept = _kept[shape] or _kept[cell]
        stamps[cell] = kept.filled(digits) if isinstance(kept, Blank) else kept
    while len(_kept) > _MOST_KEPT:
        _kept.popitem(last=False)
    return stamps


def forget_cells() -> None:
    _kept.clear()


@cache
def meet_fonts() -> None:
    """WeasyPrint measures a font at the size at which it first sees it, which must not vary from run to run."""
    _laid_out([Cell("x<small>x</small><b>x</b><em>x</em>", 100, "en")], {})


def _keep(cells: Iterable[Cell], images: Mapping[str, Stamp]) -> None:
    """Lays out those that are not yet kept, and marks all as recently used."""
    wanted = list(dict.fromkeys(cells))
    new = [cell for cell in wanted if cell not in _kept]
    probes = [cell._replace(html=probe(cell.html)) for cell in new]
    for cell, probed, stamp in zip(new, probes, _laid_out(probes, images), strict=True):
        _kept[cell] = Blank.of(cell.html, stamp) if stamp and probed != cell else stamp
    for cell in wanted:
        _kept.move_to_end(cell)


def _laid_out(cells: Sequence[Cell], images: Mapping[str, Stamp]) -> list[Stamp | None]:
    if not cells:
        return []
    numbered = "".join(f'<div id="{n}" style="width:{cell.width}mm">{cell.html}</div>' for n, cell in enumerate(cells))
    page = laid_out(_SCRATCH_PAGE.format(language=cells[0].language, cells=numbered), images).pages[0]._page_box
    [body] = page.children[0].children
    boxes = {int(each.element.get("id")): each._box for each in body.children}
    return [_stamp(boxes[index], page) if index in boxes else None for index in range(len(cells))]


def _stamp(box: Any, page: Any) -> Stamp | None:
    from weasyprint.draw import draw_stacking_context
    from weasyprint.layout.table import find_in_flow_baseline
    from weasyprint.stacking import StackingContext

    if box.height > TALLEST:
        return None
    draw = partial(draw_stacking_context, stacking_context=StackingContext.from_box(box, page))
    return recorded(box.width, box.height, find_in_flow_baseline(box), draw)
