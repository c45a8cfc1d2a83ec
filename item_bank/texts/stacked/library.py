"""ziamath, which sets any LaTeX. It is loaded late, and so that it leaves the root logger alone."""

import logging
import re
import threading
from functools import cache
from importlib import import_module
from typing import Any
from xml.etree import ElementTree

from item_bank.errors import BadValueError
from item_bank.messages import Message
from item_bank.texts.stacked.latex import MARGIN, UNITS_PER_EM

# These call `logging.debug` and the like, which give the root logger of the whole program a handler.
# ziafont's come first, since importing ziamath reads a font.
_MODULES_THAT_LOG = ("ziafont.gpos", "ziafont.gsub", "ziamath.nodes.mnode")
_FONT_IN_USE = threading.Lock()  # ziamath reads each glyph on demand, from one stream
_UNKNOWN_MACRO = re.compile(r">(\\[A-Za-z]+)")  # <mi>\foo</mi>, in MathML
_TEXT = re.compile(r"\\text\{[^{}]*\}")  # \text{a < b}
_INEQUALITY = re.compile("[<>]")  # the < of a < b
_DECIMAL_COMMA = re.compile(r"(?<=\d)(?:\{,\}|,)(?=\d)")  # the comma of 2{,}5
_DEGREE_SIGN = re.compile(r"\^\\circ|\^\{\\circ\}|°")  # ^\circ
_EPSILON = re.compile(r"\\epsilon(?![a-zA-Z])")  # \epsilon
_UNSIZED_BRACKET = re.compile(r"(?<!\\left)(?<!\\right)(?<!\\big)(?<!\\Big)[()]")  # (, unlike \left(
_SIGN_AFTER_OPERATOR = re.compile(r"((?:[=<>(,;]|\\(?:le|ge|leq|geq|approx|cdot|times|left[(|]|\s))\s*)-")  # = -3


def library_svg(latex: str, is_large: bool) -> str:
    with _FONT_IN_USE:
        ziamath = _loaded()
        ziamath.config.svg2 = False
        ziamath.config.precision = 1
        try:
            mathml = ziamath.tex.tex2mml(_work_around(latex), inline=not is_large)
            unknown = _UNKNOWN_MACRO.search(mathml)
            if not unknown:
                return ElementTree.tostring(ziamath.Math(mathml, size=UNITS_PER_EM, margin=MARGIN).svgxml(), "unicode")
        except Exception as error:  # the converter has no error class of its own
            raise BadValueError(Message("maths_not_typeset", latex=latex, error=type(error).__name__)) from None
    raise BadValueError(Message("unknown_macro", macro=unknown[1], latex=latex))


@cache
def _loaded() -> Any:
    for name in _MODULES_THAT_LOG:
        logger = logging.getLogger(name)
        logger.addHandler(logging.NullHandler())
        vars(import_module(name))["logging"] = logger
    return import_module("ziamath")


def _work_around(latex: str) -> str:
    """ziamath fails on `<` in `\\text`, and spaces a sign as a subtraction and a decimal comma as a list."""
    latex = _TEXT.sub(lambda text: _INEQUALITY.sub(r"}\g<0>\\text{", text[0]), latex)
    latex = latex.replace(r"\text{}", "")
    latex = _DECIMAL_COMMA.sub(r"\\text{,}", latex)
    latex = _DEGREE_SIGN.sub(r"\\text{°}", latex)
    latex = _EPSILON.sub(r"\\varepsilon", latex)
    latex = latex.replace("√", r"\text{√}").replace(r"\phi", "𝜙")
    # Without \left and \right, a bracket keeps its size.
    latex = _UNSIZED_BRACKET.sub(r"\\text{\g<0>}", latex)
    return _SIGN_AFTER_OPERATOR.sub(r"\1\\text{−}", latex.replace(r"\text{(}-", r"\text{(−}"))
