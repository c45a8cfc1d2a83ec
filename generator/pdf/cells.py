"""Pieces of HTML that WeasyPrint lays out, recorded as stamps."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

from generator.pdf.engine import laid_out
from generator.pdf.stamps import Stamp, recorded

TALLEST = 600  # CSS pixels. A stamp cannot break across pages
# Each at the same origin, so that its operators do not depend on what it was laid out with.
_SCRATCH_PAGE = """<!DOCTYPE html><html lang="{language}"><style>
@page {{ size: 300mm 9000mm; margin: 0;
  @top-right {{ content: none }} @bottom-left {{ content: none }} @bottom-right {{ content: none }} }}
body > div {{ position: absolute; top: 0; left: 0 }}</style><body>{cells}"""


class Cell(NamedTuple):
    html: str
    width: float  # mm
    language: str


def laid_out_stamps(cells: Sequence[Cell], images: Mapping[str, Stamp]) -> list[Stamp | None]:
    """None stands for a cell that has to stay HTML."""
    if not cells:
        return []
    numbered = "".join(f'<div id="{n}" style="width:{cell.width}mm">{cell.html}</div>' for n, cell in enumerate(cells))
    page = laid_out(_SCRATCH_PAGE.format(language=cells[0].language, cells=numbered), images).pages[0]._page_box
    [body] = page.children[0].children
    boxes = {int(each.element.get("id")): each._box for each in body.children}
    return [_stamp(boxes[index], page) if index in boxes else None for index in range(len(cells))]


def _stamp(box: Any, page: Any) -> Stamp | None:
    from weasyprint.draw import draw_stacking_context
    from weasyprint.stacking import StackingContext

    if box.height > TALLEST:
        return None
    draw = partial(draw_stacking_context, stacking_context=StackingContext.from_box(box, page))
    return recorded(box.width, box.height, draw)
