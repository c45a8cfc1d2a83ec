"""Maths that does not fit on a line, such as fractions and roots, drawn as SVG."""

import re
from dataclasses import dataclass
from functools import lru_cache

from item_bank.errors import BadValueError
from item_bank.messages import Message
from item_bank.texts.runs import line_of
from item_bank.texts.stacked.latex import UNITS_PER_EM, own_svg
from item_bank.texts.stacked.library import library_svg

_NESTING = re.compile(r"\\left(?![a-z])|\\right(?![a-z])|\\begin|\\end|\\.|[{}=]")  # \left, \{, { or =
_ESCAPED = re.compile(r"\\.")  # \%
_VIEW_BOX = re.compile(r'viewBox="([^"]*)"')  # viewBox="-3 -75.2 210 118.4"


@dataclass(frozen=True)
class Typeset:
    """Sizes are in ems."""

    svg: str
    width: float
    height: float
    depth: float


def sides_of(latex: str) -> list[str]:
    """A chain of equalities cut at each outer `=`. A side may then be real text, or start a new line."""
    sides = []
    start = 0
    depth = 0
    for token in _NESTING.finditer(latex):
        if token[0] in ("{", r"\left", r"\begin"):
            depth += 1
        elif token[0] in ("}", r"\right", r"\end"):
            depth -= 1
        elif token[0] == "=" and depth == 0 and not latex[: token.start()].rstrip().endswith(r"\not"):
            sides.append(latex[start : token.start()].strip())
            start = token.end()
    return [*sides, latex[start:].strip()]


def check_latex(latex: str) -> None:
    """Raises BadValueError for what would not print as its author meant."""
    unescaped = _ESCAPED.sub("", latex)
    if unescaped.count("{") != unescaped.count("}"):
        raise BadValueError(Message("unmatched_braces", latex=latex))
    if "%" in unescaped:
        raise BadValueError(Message("per_cent_in_maths", latex=latex))
    for side in sides_of(latex):
        if not line_of(side).is_simple:
            typeset(side, display=False)


@lru_cache(maxsize=512)
def typeset(latex: str, display: bool) -> Typeset:
    svg = own_svg(latex, display) or library_svg(latex, display)
    view = _VIEW_BOX.search(svg)
    assert view is not None
    _, top, width, height = (float(length) / UNITS_PER_EM for length in view[1].split())
    return Typeset(svg, width, height, top + height)
