"""An algebraic answer, in the symbols that the question allows."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from functools import lru_cache, reduce
from itertools import combinations, islice
from operator import or_

from item_bank.formulas.tree import Apply, Number, Tree, substitute
from item_bank.typed.algebra import Liberty, tree_of
from item_bank.typed.notes import UnreadableError
from item_bank.typed.remarks.finding import Cut, Effect, cuts_after, cuts_before, senses_in
from item_bank.typed.remarks.working import read_working
from item_bank.typed.tidying import tidy
from item_bank.typed.tokens import FUNCTIONS, PI, Token, spellings_of, tokens_of

_EULER = "<e>"
_MOST_LIBERTIES = 3
# Far more than any real answer has. They keep a strange one from holding up the practice site.
_MOST_CUTS = 30
_ENOUGH_READINGS = 40
_VULGAR_FRACTION = re.compile(r"(?<!\d)[¼-¾⅐-⅞]")  # the half in ½mv²
_FRACTION_AFTER = re.compile(r"(?<=[^\s\d^*/+=(-])(?=[¼-¾⅐-⅞])")  # (a²+b²)½ may have lost its superscript
_UNIT_FRACTION_POWER = re.compile(r"\^1/(\d)(?![\d.,])")  # x^1/2: nobody raises to the power 1
_BRACKETED_SUBSCRIPT = re.compile(r"_\((\w+)\)")  # σ_(x)
_DOT_FOR_TIMES = re.compile(r"(?<=[^\W\d]|\))\.(?=[^\W\d]|\()|(?<=\d)\.(?=[^\W\d])")  # F.L
_DECIMAL_COMMA = re.compile(r"(?<=\d),(?=\d)")  # 1,27: nobody groups thousands inside a formula


def read_expression(typed: str, symbols: Mapping[str, str]) -> list[Tree]:
    """The usual reading, then any others that are in doubt. `symbols` maps names to printed symbols."""
    return list(_readings(typed, tuple(symbols.items())))


@lru_cache(maxsize=1024)
def _readings(typed: str, named_symbols: tuple[tuple[str, str], ...]) -> tuple[Tree, ...]:
    symbols = dict(named_symbols)
    # A dot is copied from handwriting, where a bar stood over it all; with * the rules of a calculator hold.
    liberties = [each for each in Liberty if each != Liberty.LONG_SLASH or "*" not in typed]
    readings = _cell_readings(typed, symbols, liberties)
    if _FRACTION_AFTER.search(typed):
        with suppress(UnreadableError):
            readings += _cell_readings(_FRACTION_AFTER.sub("^", typed), symbols, liberties)
    return tuple(substitute(tree, {_EULER: Number(math.e)}) for tree in dict.fromkeys(readings))


def _cell_readings(typed: str, symbols: Mapping[str, str], liberties: Sequence[Liberty]) -> list[Tree]:
    """A remark such as `max` may also be a product of symbols, so each way to cut the cell is a reading."""
    readings: list[Tree] = []
    error = UnreadableError("not_an_expression")
    text = tidy(_VULGAR_FRACTION.sub(r"(\g<0>)", typed))
    for cut in islice(_cuts(text), _MOST_CUTS):
        taken = liberties if len(readings) < _ENOUGH_READINGS else ()
        try:
            trees = list(_trees(_tokens(cut.value, symbols), taken))
        except UnreadableError as cause:
            error = cause if cause.note.code == "unknown_symbol" else error
            continue
        if cut.has_only(Effect.ASIDE, Effect.DESCRIBES):
            readings += trees
        elif readings:
            readings += [*trees, *(Apply("negate", (tree,)) for tree in trees)]
        else:
            said = next(each for each in cut.remarks if each.effect not in (Effect.ASIDE, Effect.DESCRIBES))
            raise UnreadableError("not_understood", text=said.text)
    if not readings:
        raise error
    return readings


def _cuts(text: str) -> Iterator[Cut]:
    for after in cuts_after(text):
        with suppress(UnreadableError):
            working = read_working(after.value)
            in_name = [each for each in senses_in(working.name) if each.sense in ("minus", "compression")]
            for before in cuts_before(working.result):
                yield Cut(before.value, (*in_name, *before.remarks, *after.remarks))


def _tokens(text: str, symbols: Mapping[str, str]) -> list[Token]:
    text = _UNIT_FRACTION_POWER.sub(r"^(1/\1)", text)
    text = _BRACKETED_SUBSCRIPT.sub(r"_\1", text)
    text = _DOT_FOR_TIMES.sub("*", text)
    text = _DECIMAL_COMMA.sub(".", text).removesuffix(".")
    spellings = _spellings(symbols)
    if "x" not in spellings and "X" not in spellings:
        text = text.replace(" x ", "*")
    try:
        return tokens_of(text, spellings, FUNCTIONS, ".")
    except UnreadableError as error:
        if error.note.code != "unknown_symbol":
            raise
        symbol = str(error.note.details["symbol"])
        raise UnreadableError("unknown_symbol", symbol=symbol, allowed=", ".join(symbols.values())) from None


def _trees(tokens: Sequence[Token], liberties: Sequence[Liberty]) -> Iterator[Tree]:
    """The textbook's reading, then those with each liberty that changes it, alone and together."""
    usual = tree_of(tokens)
    yield usual
    telling = []
    for liberty in liberties:
        with suppress(UnreadableError):
            if tree_of(tokens, liberty) != usual:
                telling.append(liberty)
    for count in range(1, _MOST_LIBERTIES + 1):
        for together in combinations(telling, count):
            with suppress(UnreadableError):
                yield tree_of(tokens, reduce(or_, together))


def _spellings(symbols: Mapping[str, str]) -> dict[str, str]:
    """Each way to type a symbol, and the name that it stands for."""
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
