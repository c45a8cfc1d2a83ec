"""An author's formula, from text to tree."""

from functools import cache, lru_cache, reduce

from lark import Lark, Token, UnexpectedInput
from lark import Tree as Parsed

from item_bank.errors import suggestion
from item_bank.formulas.operations import FUNCTIONS
from item_bank.formulas.tree import Apply, Name, Number, Tree, WithUnit
from item_bank.units.reading import carets_for_superscripts, parse_unit

MAX_LENGTH = 2000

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
NAME: /[^\W\d]\w*/
NUMBER: /([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?/
%ignore /\s+/
"""
_SPELLINGS = {"**": "^", "−": "-", "·": "*", "×": "*", "≤": "<=", "≥": ">=", "≠": "!=", "π": "pi"}
_FUNCTION_SPELLINGS = {"sen": "sin", "tg": "tan", "arcsin": "asin", "arccos": "acos", "arctan": "atan"}


@cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, parser="lalr")


@lru_cache(maxsize=4096)
def parse_formula(text: str) -> Tree:
    if len(text) > MAX_LENGTH:
        raise ValueError(f"the formula is longer than {MAX_LENGTH} characters. Split it into steps.")
    plain = carets_for_superscripts(text)
    for written, meant in _SPELLINGS.items():
        plain = plain.replace(written, meant)
    try:
        return _build(_parser().parse(plain), depth=0)
    except UnexpectedInput as error:
        at_end = getattr(getattr(error, "token", None), "type", "") == "$END"
        where = "its end" if at_end else f"'{plain[error.pos_in_stream :][:12]}'"
        raise ValueError(
            f"the formula '{text}' cannot be read at {where}. Write * between factors, "
            "a point in decimals, == for 'equals', and units in brackets, as in 250 [MPa]."
        ) from None


def _build(node: Parsed[Token] | Token, depth: int) -> Tree:
    if depth > 60:
        raise ValueError("the formula is too deeply nested. Split it into steps.")
    if isinstance(node, Token):
        if node.type == "NUMBER":
            return Number(float(node))
        return Number(float(node == "true")) if node in ("true", "false") else Name(str(node))
    children = node.children

    def operands(nodes: list[Parsed[Token] | Token]) -> tuple[Tree, ...]:
        return tuple(_build(child, depth + 1) for child in nodes)

    match node.data:
        case "binary":
            return Apply(str(children[1]), operands(children[::2]))
        case "negate":
            return Apply("negate", operands(children[1:]))
        case "measured":
            return WithUnit(_build(children[0], depth + 1), parse_unit(str(children[1])[1:-1]))
        case "call":
            return _call(str(children[0]), operands(children[1:]))
        case "comparison":
            sides = operands(children[::2])
            links = [Apply(str(sign), sides[i : i + 2]) for i, sign in enumerate(children[1::2])]
            return reduce(lambda left, right: Apply("and", (left, right)), links)
    return Apply(str(node.data), operands(children))


def _call(name: str, operands: tuple[Tree, ...]) -> Tree:
    name = _FUNCTION_SPELLINGS.get(name, name)
    if name == "log":
        raise ValueError("'log' has two meanings. Write ln or log10.")
    if name not in FUNCTIONS:
        hint = suggestion(name, FUNCTIONS) or " Write * between factors."
        raise ValueError(f"'{name}' is not a function.{hint}")
    arity = FUNCTIONS[name].arity
    if len(operands) != arity and (arity or len(operands) < 2):
        raise ValueError(f"'{name}' takes {arity or '2 or more'} value(s), not {len(operands)}.")
    return Apply(name, operands)
