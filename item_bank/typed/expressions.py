"""An algebraic answer, in the symbols that the question allows."""

import math
import re
from collections.abc import Mapping

from item_bank.formulas.tree import Number, Tree, substitute
from item_bank.typed.algebra import tree_of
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
    """The usual reading, then another if a slash leaves doubt. `symbols` maps names to printed symbols."""
    text = without_name(tidy(typed))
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
    readings = dict.fromkeys([tree_of(tokens), tree_of(tokens, loose_slash=True)])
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
