"""The LaTeX of our own formulas as boxes, and boxes as SVG."""

from dataclasses import dataclass, replace
from functools import lru_cache

from item_bank.texts.fonts import maths_font
from item_bank.texts.runs import NAMED_BRACKETS, flat_line, tokens_of
from item_bank.texts.stacked import boxes
from item_bank.texts.stacked.boxes import Box

UNITS_PER_EM = 100  # of the SVG
MARGIN = 3
_INDEX_SIZE = 0.7
_SMALL_FRACTION_SIZE = 0.8
_SMALLEST = 0.55
_UNIT_SQUARE = "M0 0L1 0L1 1L0 1Z"
_BRACKETS = {
    **{sign: sign for sign in "()[]|"},
    ".": "",
    r"\{": "{",
    r"\}": "}",
    **NAMED_BRACKETS,
}
_STACKING = ("{", r"\frac", r"\dfrac", r"\sqrt", r"\left", r"\int", "^", "_")
_WITH_FLAT_ARGUMENT = (r"\mathrm", r"\text", r"\operatorname")


class _UnknownError(Exception):
    """The LaTeX holds something that is not set here, or is faulty."""


@dataclass(frozen=True)
class _Style:
    size: float
    is_large: bool  # a fraction's two halves keep this size
    is_index: bool = False

    def scaled(self, factor: float) -> "_Style":
        return replace(self, size=max(self.size * factor, _SMALLEST), is_large=False)


def own_svg(latex: str, is_large: bool) -> str | None:
    """None if it holds more than fractions, roots, brackets, integrals, indices and what fits on a line."""
    tokens = ["}", *reversed(tokens_of(latex))]
    try:
        box = _group(tokens, _Style(1.0, is_large), end="}")
    except (_UnknownError, IndexError):  # the second means that the tokens ran out
        return None
    return None if tokens or not box.content else _svg(box)


def _group(tokens: list[str], style: _Style, end: str) -> Box:
    """Takes tokens, which are in reverse, up to and with `end`."""
    pieces: list[Box] = []
    while tokens[-1] != end:
        if tokens[-1] not in _STACKING:
            pieces += _flat(_flat_tokens(tokens, end), style, after_operand=bool(pieces))
        elif tokens[-1] in ("^", "_"):
            pieces.append(_indexed(pieces.pop() if pieces else Box(), tokens, style))
        else:
            pieces.append(_argument(tokens, style))
    tokens.pop()
    return boxes.row(pieces)


def _flat_tokens(tokens: list[str], end: str) -> tuple[str, ...]:
    taken = []
    while tokens[-1] != end and tokens[-1] not in _STACKING:
        taken += _one_flat(tokens)
    return tuple(taken)


def _one_flat(tokens: list[str]) -> list[str]:
    taken = [tokens.pop()]
    if taken[0] in _WITH_FLAT_ARGUMENT:
        while taken[-1] != "}":
            taken.append(tokens.pop())
    return taken


@lru_cache(maxsize=8192)
def _flat(tokens: tuple[str, ...], style: _Style, after_operand: bool) -> tuple[Box, ...]:
    """The last glyph has a box to itself, since an index may follow."""
    line = flat_line(tokens, after_operand, style.is_index)
    glyphs = [maths_font().glyph_of(character) for run in line.runs for character in run.glyphs]
    known = [glyph for glyph in glyphs if glyph]
    if not line.is_simple or len(known) < len(glyphs) or "^" in tokens or "_" in tokens:
        raise _UnknownError
    return tuple(boxes.letters(some, style.size) for some in (known[:-1], known[-1:]) if some)


def _argument(tokens: list[str], style: _Style) -> Box:
    """One token with its own arguments, or one group."""
    if _next(tokens) not in _STACKING:
        return boxes.row(_flat(tuple(_one_flat(tokens)), style, after_operand=False))
    match tokens.pop():
        case "{":
            return _group(tokens, style, end="}")
        case r"\frac":
            return _fraction(tokens, style)
        case r"\dfrac":
            return _fraction(tokens, replace(style, is_large=True))
        case r"\sqrt":
            return _root(tokens, style)
        case r"\int":
            return boxes.integral(style.size, style.is_large)
        case r"\left":
            opening = _bracket(tokens)
            inside = _group(tokens, style, end=r"\right")
            return boxes.bracketed(opening, inside, _bracket(tokens), style.size)
    raise _UnknownError


def _fraction(tokens: list[str], style: _Style) -> Box:
    halves = style.scaled(1 if style.is_large else _SMALL_FRACTION_SIZE)
    return boxes.fraction(_argument(tokens, halves), _argument(tokens, halves), style.size, style.is_large)


def _root(tokens: list[str], style: _Style) -> Box:
    degree = Box()
    if _next(tokens) == "[":
        tokens.pop()
        degree = _group(tokens, style.scaled(_SMALLEST), end="]")
    return boxes.root(_argument(tokens, style), degree, style.size, style.is_large)


def _indexed(base: Box, tokens: list[str], style: _Style) -> Box:
    if tokens[-4:] == ["}", r"\circ", "{", "^"] or tokens[-2:] == [r"\circ", "^"]:
        tokens.pop()
        return boxes.row([base, _argument(tokens, style)])  # the degree sign is raised as it is
    small = replace(style.scaled(_INDEX_SIZE), is_index=True)
    indices: dict[str, Box] = {}
    while tokens[-1] in ("^", "_"):
        mark = tokens.pop()
        if mark in indices:
            raise _UnknownError
        indices[mark] = _argument(tokens, small)
    return boxes.with_indices(base, indices.get("_"), indices.get("^"), style.size)


def _bracket(tokens: list[str]) -> str:
    if _next(tokens) not in _BRACKETS:
        raise _UnknownError
    return _BRACKETS[tokens.pop()]


def _next(tokens: list[str]) -> str:
    while tokens[-1].isspace():
        tokens.pop()
    return tokens[-1]


def _svg(box: Box) -> str:
    font = maths_font()
    paths = []
    for glyph, x, y, across, up in box.content:
        outline = font.outline(glyph) if glyph else _UNIT_SQUARE
        scale = UNITS_PER_EM / font.units_per_em if glyph else UNITS_PER_EM
        matrix = f"{across * scale:.3f} 0 0 {-up * scale:.3f} {x * UNITS_PER_EM:.1f} {-y * UNITS_PER_EM:.1f}"
        if outline:
            paths.append(f'<path transform="matrix({matrix})" d="{outline}"/>')
    width = f"{box.width * UNITS_PER_EM + 2 * MARGIN:.1f}"
    height = f"{(box.height + box.depth) * UNITS_PER_EM + 2 * MARGIN:.1f}"
    view = f"{-MARGIN} {-box.height * UNITS_PER_EM - MARGIN:.1f} {width} {height}"
    opening = f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="{view}">'
    return f'{opening}<g fill="#000">{"".join(paths)}</g></svg>'
