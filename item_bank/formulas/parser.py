"""An author's formula, from text to tree."""

import re
from functools import cache, lru_cache, reduce
from typing import NamedTuple

from lark import Lark, Token, UnexpectedInput, UnexpectedToken
from lark import Tree as Parsed

from item_bank.errors import BadValueError
from item_bank.formulas.operations import FUNCTIONS
from item_bank.formulas.tree import Apply, Name, Number, Tree, WithUnit
from item_bank.messages import Message
from item_bank.units.reading import carets_for_superscripts, parse_unit
from item_bank.units.table import UNITS

MAX_LENGTH = 2000
_MAX_DEPTH = 60

_GRAMMAR = r"""
?start: either
?either: both | either "or" both -> or
?both: denial | both "and" denial -> and
?denial: comparison | "not" denial -> not
?comparison: sum (RELATION sum)*
?sum: product | sum (PLUS | MINUS) product -> binary
?product: signed | product (TIMES | OVER) signed -> binary
?signed: power | MINUS signed -> negate | "+" signed
?power: measured | measured POWER signed -> binary
?measured: atom | atom UNIT
?atom: NUMBER | NAME | NAME "(" either ("," either)* ")" -> call | "(" either ")"

RELATION: "<=" | ">=" | "==" | "!=" | "<" | ">"
PLUS: "+"
MINUS: "-"
TIMES: "*"
OVER: "/"
POWER: "^"
UNIT: /\[[^\]]*\]/
NAME: /[^\W\d]\w*(\.[^\W\d]\w*)?/
NUMBER: /([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?/
%ignore /\s+/
"""
_SPELLINGS = {"**": "^", "−": "-", "·": "*", "×": "*", "≤": "<=", "≥": ">=", "≠": "!=", "π": "pi"}
_TRUTHS = {"true": Number(1.0), "false": Number(0.0)}
_FUNCTION_SPELLINGS = {
    "sen": "sin",
    "tg": "tan",
    **{f"arc{name}": f"a{name}" for name in ("sin", "cos", "tan", "sinh", "cosh", "tanh")},
}
_NEEDLESS_SPACE = re.compile(r"(?<!\w)\s+|\s+(?!\w)")  # those of `a + b`, unlike those of `a or b`
_NUMBER_AND_WORD = re.compile(r"(?<![\w.])([\d.]+(?:[eE][-+]?\d+)?) *([^\W\d]+|°[CFR]?|%)")  # 250 MPa


class Call(NamedTuple):
    """Of a function that only some items have, such as the `moment` of a beam."""

    function: str
    operands: tuple[Tree, ...]


@cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, parser="lalr", propagate_positions=True)


@lru_cache(maxsize=4096)
def parse_formula(text: str) -> Tree:
    if len(text) > MAX_LENGTH:
        raise BadValueError(Message("formula_too_long", most=MAX_LENGTH))
    plain = carets_for_superscripts(text)
    for written, meant in _SPELLINGS.items():
        plain = plain.replace(written, meant)
    try:
        return _build(_parser().parse(plain), plain, depth=0)
    except UnexpectedInput as error:
        if isinstance(error, UnexpectedToken) and error.token.type == "$END":
            cause = Message("formula_unreadable_at_end", formula=text)
        else:
            cause = Message("formula_unreadable_at", formula=text, rest=plain[error.pos_in_stream :][:12])
        raise BadValueError(cause.then(_how_to_write(plain, error.pos_in_stream))) from None


def _how_to_write(formula: str, stuck_at: int | None) -> Message:
    for found in _NUMBER_AND_WORD.finditer(formula):
        number, word = found.groups()
        if found.start(2) == stuck_at and word in UNITS:
            return Message("unit_goes_in_brackets", word=word, example=f"{number} [{word}]")
    return Message("how_to_write_formulas")


@lru_cache(maxsize=4096)
def call_in(name: str) -> Call | None:
    """What a name such as `moment(a+b)` calls."""
    if "(" not in name:
        return None
    function, *operands = _parser().parse(name).children
    return Call(str(function), tuple(_build(operand, name, depth=1) for operand in operands))


def _build(node: Parsed[Token] | Token, text: str, depth: int) -> Tree:
    if depth > _MAX_DEPTH:
        raise BadValueError(Message("formula_too_deep"))
    if isinstance(node, Token):
        if node.type == "NUMBER":
            return Number(float(node))
        return _TRUTHS[node] if node in _TRUTHS else Name(str(node))
    children = node.children

    def operands(nodes: list[Parsed[Token] | Token]) -> tuple[Tree, ...]:
        return tuple(_build(child, text, depth + 1) for child in nodes)

    match node.data:
        case "binary":
            return Apply(str(children[1]), operands(children[::2]))
        case "negate":
            return Apply("negate", operands(children[1:]))
        case "measured":
            return WithUnit(_build(children[0], text, depth + 1), parse_unit(str(children[1])[1:-1]))
        case "call":
            written = _NEEDLESS_SPACE.sub("", text[node.meta.start_pos : node.meta.end_pos])
            return _call(str(children[0]), operands(children[1:]), written)
        case "comparison":
            sides = operands(children[::2])
            links = [Apply(str(sign), sides[i : i + 2]) for i, sign in enumerate(children[1::2])]
            return reduce(lambda left, right: Apply("and", (left, right)), links)
    return Apply(str(node.data), operands(children))


def _call(name: str, operands: tuple[Tree, ...], written: str) -> Tree:
    name = _FUNCTION_SPELLINGS.get(name, name)
    if name == "log":
        raise BadValueError(Message("ambiguous_log"))
    if name not in FUNCTIONS:
        return Name(written)  # only its item knows whether there is such a function
    arity = FUNCTIONS[name].arity
    if arity is None and len(operands) < 2:
        raise BadValueError(Message("function_takes_several_values", name=name, found=len(operands)))
    if arity is not None and len(operands) != arity:
        raise BadValueError(Message("function_takes_values", name=name, count=arity, found=len(operands)))
    return Apply(name, operands)
