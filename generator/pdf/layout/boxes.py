"""Blocks and tables as stamps. Margins add up here, where those of CSS would overlap."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby

from generator.pdf.layout.elements import Element, parsed
from generator.pdf.layout.lines import Piece, lines_of, words_in
from generator.pdf.layout.styles import BeyondUsError, Sides, Style
from generator.pdf.stamps import Stamp, composed


def quick_stamp(html: str, width: float, images: Mapping[str, Stamp]) -> Stamp | None:
    """None if WeasyPrint has to lay it out."""
    try:
        return _box(parsed(html, images), width)
    except BeyondUsError:
        return None


def _box(element: Element, room: float) -> Stamp:
    """With its margins."""
    style = element.style
    edges = _edges(style)
    width = room - edges.left - edges.right
    if style.width is not None:
        width = min(style.width, style.widest * room if room else math.inf)
    content = _content(element, width)
    if style.width is None and (style.display != "block" or style.floats_right):
        width = content.width
    return _framed(content, style, width, content.height if style.height is None else style.height)


def _edges(style: Style) -> Sides:
    return Sides(*map(sum, zip(style.margin, style.border, style.padding, strict=True)))


def _framed(content: Stamp, style: Style, width: float, height: float, drop: float = 0.0) -> Stamp:
    """The content in a room of this size, `drop` below its top, with the style's edges around it."""
    edges = _edges(style)
    whole = (edges.left + width + edges.right, edges.top + height + edges.bottom)
    places = [(0.0, 0.0, _decoration(style, *whole)), (edges.left, edges.top + drop, content)]
    return composed(
        *whole, places, None if content.baseline is None else edges.top + drop + content.baseline, style.clips
    )


def _decoration(style: Style, width: float, height: float) -> Stamp:
    margin = style.margin
    border = style.border
    left, top, right, bottom = margin.left, margin.top, width - margin.right, height - margin.bottom
    strips = [
        (left, top, right - left, border.top),
        (right - border.right, top, border.right, bottom - top),
        (left, bottom - border.bottom, right - left, border.bottom),
        (left, top, border.left, bottom - top),
    ]
    operators = b"".join(b"%.2f %.2f %.2f %.2f re " % strip for strip in strips if strip[2] and strip[3])
    if operators:
        operators = b"%.3f g %bf" % (style.border_grey, operators)
    if style.is_black:
        operators = b"%.2f %.2f %.2f %.2f re f %b" % (left, top, right - left, bottom - top, operators)
    return Stamp(width, height, operators)


def _content(element: Element, width: float) -> Stamp:
    """It is only as wide as it needs to be."""
    if element.picture:
        return element.picture.scaled(width / element.picture.width)
    if element.tag == "table":
        return _stacked(list(_rows(element, width)))
    apart = []
    flowing: list[Element | str] = []
    room = width
    for child in element.children:
        if isinstance(child, Element) and child.style.left is not None:
            apart.append((child.style.left, child.style.top, _box(child, width)))
        elif isinstance(child, Element) and child.style.floats_right:
            floating = _box(child, room)
            room -= floating.width
            apart.append((room, 0.0, floating))
        else:
            flowing.append(child)
    flow = _stacked(list(_flow(flowing, element.style, room)))
    return composed(width, flow.height, [*apart, (0.0, 0.0, flow)], flow.baseline) if apart else flow


def _flow(children: Sequence[Element | str], style: Style, width: float) -> Iterator[tuple[float, Stamp]]:
    """Each block and each line, with its left edge."""
    for is_block, run in groupby(children, key=_is_block):
        if is_block:
            yield from ((0.0, _box(each, width)) for each in run if isinstance(each, Element) and each.tag != "br")
        else:
            for line in lines_of(_pieces(list(run), style, width, []), style, width):
                yield style.alignment * max(width - line.width, 0.0), line


def _is_block(child: Element | str) -> bool:
    return isinstance(child, Element) and (child.tag == "br" or child.style.display in ("block", "table"))


def _pieces(children: Sequence[Element | str], style: Style, width: float, pieces: list[Piece]) -> list[Piece]:
    """Adds them to `pieces`."""
    for child in children:
        if isinstance(child, str):
            pieces += words_in(child, style, pieces)
        elif _is_block(child) or child.style.floats_right:
            raise BeyondUsError
        elif child.style.display == "inline-block":
            box = _box(child, width)
            baseline = box.height if box.baseline is None else box.baseline
            pieces.append(Piece(replace(box, baseline=baseline + child.style.rise), style))
        elif any(child.style.border) or any(child.style.padding):
            raise BeyondUsError
        else:
            pieces += _gap(child.style.margin.left, style)
            _pieces(child.children, child.style, width, pieces)
            pieces += _gap(child.style.margin.right, style)
    return pieces


def _gap(width: float, style: Style) -> list[Piece]:
    return [Piece(Stamp(width, 0.0, b""), style)] if width else []


def _stacked(stamps: Sequence[tuple[float, Stamp]]) -> Stamp:
    """One under another, each at its left edge."""
    places = []
    height = 0.0
    for left, stamp in stamps:
        places.append((left, height, stamp))
        height += stamp.height
    baselines = (top + stamp.baseline for _, top, stamp in places if stamp.baseline is not None)
    width = max((left + stamp.width for left, stamp in stamps), default=0.0)
    return composed(width, height, places, next(baselines, None))


def _rows(table: Element, width: float) -> Iterator[tuple[float, Stamp]]:
    """The first row's cells say how wide their columns are, and those that do not share what is left."""
    if not table.style.has_fixed_columns:
        raise BeyondUsError
    rows = [row.elements for row in table.elements]
    styles = [cell.style for cell in rows[0]]
    fixed = [None if each.width is None else each.width + _edges(each).left + each.padding.right for each in styles]
    share = (width - sum(filter(None, fixed)) - styles[-1].border.right) / max(fixed.count(None), 1)
    for cells in rows:
        yield 0.0, _row(cells, [share if each is None else each for each in fixed])


def _row(cells: Sequence[Element], widths: Sequence[float]) -> Stamp:
    edges = [_edges(cell.style) for cell in cells]
    # A cell's left border lies on its neighbour's right one.
    rooms = [
        width - edge.left - edge.right + cell.style.border.right
        for cell, width, edge in zip(cells, widths, edges, strict=False)
    ]
    contents = [_content(cell, room) for cell, room in zip(cells, rooms, strict=False)]
    drops = _drops_to_baseline(cells, contents)
    height = max(
        edge.top + max(drop + content.height, cell.style.height or 0.0) + edge.bottom
        for cell, content, edge, drop in zip(cells, contents, edges, drops, strict=False)
    )
    places = []
    for column, (cell, content) in enumerate(zip(cells, contents, strict=False)):
        inside = height - edges[column].top - edges[column].bottom
        drop = drops[column] if cell.style.drop is None else cell.style.drop * (inside - content.height)
        places.append((sum(widths[:column]), 0.0, _framed(content, cell.style, rooms[column], inside, drop)))
    return composed(sum(widths), height, places, places[0][2].baseline)


def _drops_to_baseline(cells: Sequence[Element], contents: Sequence[Stamp]) -> list[float]:
    """How far each content must go down to share the first baseline, if it is to."""
    baselines = [
        each.baseline if cell.style.drop is None else None for cell, each in zip(cells, contents, strict=False)
    ]
    lowest = max(filter(None, baselines), default=0.0)
    return [lowest - baseline if baseline else 0.0 for baseline in baselines]
