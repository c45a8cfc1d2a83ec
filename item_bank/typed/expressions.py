"""An algebraic answer, in the symbols that the question allows."""

import math
import re
from collections.abc import Mapping
from contextlib import suppress
from itertools import product

from item_bank.formulas.tree import Number, Tree, substitute
from item_bank.typed.algebra import Liberty, tree_of
from item_bank.typed.notes import UnreadableError
from item_bank.typed.tidying import tidy, without_name
from item_bank.typed.tokens import FUNCTIONS, PI, spellings_of, tokens_of

_EULER = "<e>"
_FROM_LATEX = (
    (r"\$|\\left|\\right", ""),
    (r"\\cdot|\\times", "*"),
    (r"_[{(](\w+)[})]", r"_\1"),
    (r"\\d?frac(\{(?:[^{}]|\{[^{}]*\})*\})\s*(\{(?:[^{}]|\{[^{}]*\})*\})", r"(\1/\2)"),
    (r"\\[,;]?", " "),
    (r"\{", "("),
    (r"\}", ")"),
)


def read_expression(typed: str, symbols: Mapping[str, str]) -> list[Tree]:
    """The usual reading, then any others that are in doubt. `symbols` maps names to printed symbols."""
    text = without_name(tidy(re.sub(r"(?<!\d)[¼-¾⅐-⅞]", r"(\g<0>)", typed)))
    text = re.sub(r"\^1/(\d)(?![\d.,])", r"^(1/\1)", text)  # nobody raises to the power 1
    for pattern, replacement in _FROM_LATEX:
        text = re.sub(pattern, replacement, text)
    text = re.sub(r"(?<=[^\W\d]|\))\.(?=[^\W\d]|\()|(?<=\d)\.(?=[^\W\d])", "*", " ".join(text.split()))
    spellings = _spellings(symbols)
    if "x" not in spellings and "X" not in spellings:
        text = text.replace(" x ", "*")
    # Nobody groups thousands inside a formula.
    text = re.sub(r"(?<=\d),(?=\d)", ".", text).removesuffix(".")
    try:
        tokens = tokens_of(text, spellings, FUNCTIONS, ".")
    except UnreadableError as error:
        if error.note.code != "unknown_symbol":
            raise
        symbol = str(error.note.details["symbol"])
        raise UnreadableError("unknown_symbol", symbol=symbol, allowed=", ".join(symbols.values())) from None
    # A dot is copied from handwriting, where a bar stood over it all; with * the rules of a calculator hold.
    slashes = [Liberty.NONE, Liberty.SHORT_SLASH, *[Liberty.LONG_SLASH] * ("*" not in typed)]
    angles = [Liberty.NONE, Liberty.SHORT_ARGUMENT, Liberty.DEGREES]
    readings = dict.fromkeys([tree_of(tokens)])
    for liberties in filter(None, (angle | slash for angle, slash in product(angles, slashes))):
        with suppress(UnreadableError):
            readings[tree_of(tokens, liberties)] = None
    return [substitute(tree, {_EULER: Number(math.e)}) for tree in readings]


def _spellings(symbols: Mapping[str, str]) -> dict[str, str]:
    spellings = dict(PI)
    # What the paper prints wins over the author's own names.
    for written in (symbols.keys(), symbols.values()):
        for name, symbol in zip(symbols, written, strict=True):
            spellings |= dict.fromkeys(spellings_of(tidy(symbol)), name)
    if "E" not in spellings:
        spellings.setdefault("e", _EULER)
    if "ν" in spellings and "V" not in spellings:
        spellings.setdefault("v", spellings["ν"])
    return spellings
