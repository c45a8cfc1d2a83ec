"""A number or simple arithmetic, and perhaps a unit, in tidied text."""

import math
import re
from contextlib import suppress
from dataclasses import dataclass, replace

from item_bank.formulas.tree import evaluate
from item_bank.typed.algebra import tree_of
from item_bank.typed.decimal_marks import LITERAL, OTHER_MARK, DecimalMark, read_literal
from item_bank.typed.notes import UnreadableError
from item_bank.typed.tokens import PI, ROOTS, tokens_of
from item_bank.units.reading import is_unit

_ARITHMETIC = re.compile(rf" ?(?:{LITERAL.pattern}|[-+*/^()√π]|(?i:pi|sqrt|ra[ií]z)(?![a-z]))")  # one piece of 2*pi/3
_PLAIN = re.compile(  # -79.6 kN*m, 79.6N/mm^(2)
    r"(?P<minus>-?)(?P<number>[0-9]+(?:[.,][0-9]+)?(?:e[-+]?[0-9]{1,2})?)"
    r"(?: ?(?P<unit>[A-Za-z°%]{1,4}(?:[*/][a-z]{1,3})?(?:\^?[2-4]|\^\([2-4]\))?))?"
)
_MOST_ENDS_TRIED = 6  # a unit begins with few of the signs of arithmetic
_WORD = re.compile(r"[^\W\d]+[^ ]*")  # what might be a unit: kN/m
_DECIMALS_AT_END = re.compile(r"[.,']\d+$")  # 1,5

_MIXED_WITH_HYPHEN = re.compile(r"^(\d+)-(\d{1,2}/\d{1,2}\D*)$")  # 2-1/2 as two and a half
_UNRAISED_POWER = re.compile(r"([*xX] ?10)[eE]?([-+]?[1-9]\d?)(?![\d.,])")  # 4.86x106 and 4.86x10e6 as millions
_POWER_WITHOUT_TEN = re.compile(r"^(-?[\d.,]+) ?\^(\(?-?\d+\)?)")  # 4.86^6, as a calculator shows millions
_RANGE_OR_PAIR = re.compile(r"^(-?[\d.,]+) ?[-/] ?[\d.,]+(?<=\d)( ?[^\W\d].*)?$")  # 79-80, or 79.6/80
_BRACKETED = re.compile(r"^\(([\d.,]+)\)")  # (79.6), as accounts show a negative number
# What else a text may have meant.
_DOUBTS = (
    (_MIXED_WITH_HYPHEN, r"\1 \2"),
    (_UNRAISED_POWER, r"\1^\2"),
    (_POWER_WITHOUT_TEN, r"\1*10^\2"),
    (_RANGE_OR_PAIR, r"\1\2"),
    (_BRACKETED, r"-\1"),
)

_X_FOR_TIMES = re.compile(r"(?<=[\d)]) ?[xX] ?(?=[\d(])")  # 2 x 3
_DOT_BEFORE_TEN = re.compile(r"(?<=\d) ?(?:\.| )(?=10\^)|(?<=\d)\.(?=10[-+]\d)")  # 1,5.10^3, or 1.5 10^3
_FLAT_POWER = re.compile(r"\* ?10 ?([-+]\d{1,2})\b")  # 1.2*10-3, a superscript that was pasted flat
_RAISED_EXPONENT = re.compile(r"(?<=\d) ?[eE]\^\(?([-+]?\d{1,2})\)?")  # 1.2e^-3
_MIXED_NUMBER = re.compile(r"^(-?) ?(\d+) (\d{1,2}/\d{1,2})\b")  # 1 1/2


@dataclass(frozen=True, slots=True)
class TypedNumber:
    value: float
    other_value: float  # if what is doubtful in it, such as a comma, had its other meaning
    unit: str


def plain_number(text: str, mark: DecimalMark) -> TypedNumber | None:
    """One number and perhaps a short unit, which needs no parser."""
    plain = _PLAIN.fullmatch(text)
    literal = LITERAL.fullmatch(plain["number"]) if plain else None
    if not plain or not literal or (plain["unit"] and not is_unit(plain["unit"])):
        return None
    numeral = read_literal(literal)
    sign = -1 if plain["minus"] else 1
    return TypedNumber(sign * numeral.value(mark), sign * numeral.value(OTHER_MARK[mark]), plain["unit"] or "")


def read_number(text: str, mark: DecimalMark) -> TypedNumber:
    if plain := plain_number(text, mark):
        return plain
    number = _worked_out(text, mark)
    for pattern, replacement in _DOUBTS:
        other = pattern.sub(replacement, text)
        with suppress(UnreadableError):
            if other != text and (value := _worked_out(other, mark).value) != number.value:
                return replace(number, other_value=value)
    return number


def _worked_out(text: str, mark: DecimalMark) -> TypedNumber:
    """The value of the arithmetic that the text begins with, and the unit that follows it."""
    text = _in_usual_notation(text)
    ends = [0]
    while piece := _ARITHMETIC.match(text, ends[-1]):
        ends.append(piece.end())
    rest = None
    for end in reversed(ends[1:][-_MOST_ENDS_TRIED:]):
        unit = text[end:].strip(" .;")
        try:
            value, other_value = (_value(text[:end], each) for each in (mark, OTHER_MARK[mark]))
        except UnreadableError:
            continue
        if unit and not is_unit(unit):
            rest = rest or unit
        elif math.isfinite(value):
            return TypedNumber(value, other_value, unit)
    if rest and _WORD.fullmatch(rest):
        raise UnreadableError("unknown_unit", unit=rest)
    if rest and _WORD.match(rest):
        raise UnreadableError("not_understood", text=rest)
    raise UnreadableError("not_a_number")


def _in_usual_notation(text: str) -> str:
    text = _X_FOR_TIMES.sub("*", text)
    text = _DOT_BEFORE_TEN.sub(lambda dot: dot[0] if _is_decimal_point(dot) else "*", text)
    text = _FLAT_POWER.sub(r"*10^\1", text)
    text = _RAISED_EXPONENT.sub(r"e\1", text)
    return _MIXED_NUMBER.sub(r"\1(\2+\3)", text)


def _is_decimal_point(dot: re.Match[str]) -> bool:
    """In `1,5.10^3` the point is a product; in `1.10^3` it may not be."""
    return dot[0] == "." and not _DECIMALS_AT_END.search(dot.string[: dot.start()])


def _value(arithmetic: str, mark: DecimalMark) -> float:
    return evaluate(tree_of(tokens_of(arithmetic.strip(), PI, ROOTS, mark)), {})
