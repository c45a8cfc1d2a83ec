"""A numeric answer: a number or simple arithmetic, and perhaps a unit."""

import math
import re
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache

from item_bank.formulas.tree import evaluate
from item_bank.typed.algebra import tree_of
from item_bank.typed.literals import LITERAL, OTHER_MARK, DecimalMark, read_literal
from item_bank.typed.notes import UnreadableError
from item_bank.typed.tidying import tidy, without_name
from item_bank.typed.tokens import PI, ROOTS, tokens_of
from item_bank.units.reading import is_unit

_ARITHMETIC = re.compile(rf" ?(?:{LITERAL.pattern}|[-+*/^()√π]|(?i:pi|sqrt|ra[ií]z)(?![a-z]))")
_PLAIN = re.compile(r"(-?)([0-9]+(?:[.,][0-9]+)?(?:e[-+]?[0-9]{1,2})?)(?: ([A-Za-z]{1,4}(?:\*[a-z]{1,2})?))?")
# What else a text may have meant.
_DOUBTS = (
    (r"^(\d+)-(\d{1,2}/\d{1,2}\D*)$", r"\1 \2"),  # 2-1/2 as two and a half
    (r"([*xX] ?10)[eE]?([-+]?[1-9]\d?)(?![\d.,])", r"\1^\2"),  # 4.86x106 and 4.86x10e6 as millions
)
_IN_TENSION = re.compile(
    r"(?i)^([^-].*?)(?:(?<=[a-z\d)]) ?\(?(?:(?:de|a|en|in) )?(?:tracci[oó]n|tensile)\)?|(?<=[a-z]) ?\(T\))$"
)
_REWRITES = (
    (r"(?<=[\d)]) ?[xX] ?(?=[\d(])", "*"),
    (r"(?<=\d) ?(?:\.| )(?=10\^)|(?<=\d)\.(?=10[-+]\d)", lambda dot: dot[0] if _is_decimal_point(dot) else "*"),
    (r"\* ?10 ?([-+]\d{1,2})\b", r"*10^\1"),  # a superscript that was pasted flat
    (r"\^\{([^{}]*)\}", r"^(\1)"),
    (r"^(-?) ?(\d+) (\d{1,2}/\d{1,2})\b", r"\1(\2+\3)"),
    (r"^(-?)(\d+) ?° ?(\d\d?) ?'$", r"\1(\2+\3/60)°"),
    (r"^(-?)(\d+) ?° ?(\d\d?) ?' ?(\d\d?(?:[.,]\d+)?) ?(?:''|\")$", r"\1(\2+\3/60+\4/3600)°"),
)


@dataclass(frozen=True, slots=True)
class TypedNumber:
    value: float
    other_value: float  # if what is doubtful in it, such as a comma, had its other meaning
    unit: str


@lru_cache(maxsize=256)
def read_number(typed: str, mark: DecimalMark) -> TypedNumber:
    text = tidy(typed)
    # Nearly every answer is one number and perhaps a unit, which needs no parser.
    plain = _PLAIN.fullmatch(text)
    if plain and (not plain[3] or is_unit(plain[3])) and (literal := LITERAL.fullmatch(plain[2])):
        numeral, sign = read_literal(literal), -1 if plain[1] else 1
        return TypedNumber(sign * numeral.value(mark), sign * numeral.value(OTHER_MARK[mark]), plain[3] or "")
    text = _IN_TENSION.sub(r"\1", without_name(text))
    number = _worked_out(text, mark)
    for pattern, replacement in _DOUBTS:
        other = re.sub(pattern, replacement, text)
        with suppress(UnreadableError):
            if other != text and (value := _worked_out(other, mark).value) != number.value:
                return replace(number, other_value=value)
    return number


def _worked_out(text: str, mark: DecimalMark) -> TypedNumber:
    for pattern, replacement in _REWRITES:
        text = re.sub(pattern, replacement, text)
    ends = [0]
    while piece := _ARITHMETIC.match(text, ends[-1]):
        ends.append(piece.end())
    unknown_unit = None
    for end in reversed(ends[1:]):
        unit = text[end:].strip(" .;")
        try:
            value, other_value = (_value(text[:end], each) for each in (mark, OTHER_MARK[mark]))
        except UnreadableError:
            continue
        if unit and not is_unit(unit):
            unknown_unit = unknown_unit or unit
        elif math.isfinite(value):
            return TypedNumber(value, other_value, unit)
    if unknown_unit and re.fullmatch(r"[^\W\d]+[^ ]*", unknown_unit):
        raise UnreadableError("unknown_unit", unit=unknown_unit)
    raise UnreadableError("not_a_number")


def _is_decimal_point(dot: re.Match[str]) -> bool:
    """In `1,5.10^3` the point is a product; in `1.10^3` it may not be."""
    return dot[0] == "." and not re.search(r"[.,']\d+$", dot.string[: dot.start()])


def _value(arithmetic: str, mark: DecimalMark) -> float:
    return evaluate(tree_of(tokens_of(arithmetic.strip(), PI, ROOTS, mark)), {})
