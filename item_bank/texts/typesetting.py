"""Maths that does not fit on a line, such as fractions and roots, drawn as SVG."""

import re
from dataclasses import dataclass
from functools import lru_cache
from xml.etree import ElementTree

from item_bank.texts.maths_library import load_ziamath
from item_bank.texts.runs import line_of

_SIZE = 100  # SVG units to the em
_NESTING = re.compile(r"\\left(?![a-z])|\\right(?![a-z])|\\begin|\\end|\\.|[{}=]")
_SIGN_AFTER_OPERATOR = re.compile(r"((?:[=<>(,;]|\\(?:le|ge|leq|geq|approx|cdot|times|left[(|]|\s))\s*)-")


@dataclass(frozen=True)
class Typeset:
    """Sizes are in ems."""

    svg: str
    width: float
    height: float
    depth: float


def sides_of(latex: str) -> list[str]:
    """A chain of equalities cut at each outer `=`. A side may then be real text, or start a new line."""
    sides, start, depth = [], 0, 0
    for token in _NESTING.finditer(latex):
        depth += (token[0] in ("{", r"\left", r"\begin")) - (token[0] in ("}", r"\right", r"\end"))
        if token[0] == "=" and depth == 0 and not latex[: token.start()].rstrip().endswith(r"\not"):
            sides.append(latex[start : token.start()].strip())
            start = token.end()
    return [*sides, latex[start:].strip()]


def check_latex(latex: str) -> None:
    """Raises ValueError for what would not print as its author meant."""
    unescaped = re.sub(r"\\.", "", latex)
    if unescaped.count("{") != unescaped.count("}"):
        raise ValueError(f"the braces in ${latex}$ do not match.")
    if "%" in unescaped:
        raise ValueError(rf"in maths, write \% for a per cent sign: ${latex}$.")
    for side in sides_of(latex):
        if not line_of(side).is_simple:
            typeset(side, display=False)


@lru_cache(maxsize=2048)
def typeset(latex: str, display: bool) -> Typeset:
    ziamath = load_ziamath()  # only now: its font takes a moment to load, and many papers need no SVG maths
    ziamath.config.svg2 = False
    ziamath.config.precision = 1
    try:
        mathml = ziamath.tex.tex2mml(_work_around(latex), inline=not display)
        unknown = re.search(r">(\\[A-Za-z]+)", mathml)
        svg = None if unknown else ziamath.Math(mathml, size=_SIZE, margin=3).svgxml()
    except Exception as error:  # the converter has no error class of its own
        raise ValueError(f"the maths ${latex}$ cannot be typeset ({type(error).__name__}).") from None
    if svg is None:
        raise ValueError(f"unknown LaTeX macro {unknown[1] if unknown else ''} in ${latex}$.")
    _, top, width, height = map(float, svg.attrib["viewBox"].split())
    return Typeset(ElementTree.tostring(svg, "unicode"), width / _SIZE, height / _SIZE, (top + height) / _SIZE)


def _work_around(latex: str) -> str:
    """ziamath fails on `<` in `\\text`, and spaces a sign as a subtraction and a decimal comma as a list."""
    latex = re.sub(r"\\text\{[^{}]*\}", lambda text: re.sub("[<>]", r"}\g<0>\\text{", text[0]), latex)
    latex = latex.replace(r"\text{}", "")
    latex = re.sub(r"(?<=\d)(?:\{,\}|,)(?=\d)", r"\\text{,}", latex)
    latex = re.sub(r"\^\\circ|\^\{\\circ\}|°", r"\\text{°}", latex)
    latex = re.sub(r"\\epsilon(?![a-zA-Z])", r"\\varepsilon", latex)
    latex = latex.replace("√", r"\text{√}").replace(r"\phi", "𝜙")
    # Without \left and \right, a bracket keeps its size.
    latex = re.sub(r"(?<!\\left)(?<!\\right)(?<!\\big)(?<!\\Big)[()]", r"\\text{\g<0>}", latex)
    return _SIGN_AFTER_OPERATOR.sub(r"\1\\text{−}", latex.replace(r"\text{(}-", r"\text{(−}"))
