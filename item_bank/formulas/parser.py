"""An author's formula, from text to tree."""

from functools import cache, lru_cache, reduce

from lark import Lark, Token, UnexpectedInput, UnexpectedToken
from lark import Tree as Parsed

from item_bank.errors import BadValueError, did_you_mean
from item_bank.formulas.operations import FUNCTIONS
from item_bank.formulas.tree import Apply, Name, Number, Tree, WithUnit
from item_bank.messages import Message
from item_bank.units.reading import carets_for_superscripts, parse_unit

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
NAME: /[^\W\d]\w*/
NUMBER: /([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?/
%ignore /\s+/
"""
_SPELLINGS = {"**": "^", "−": "-", "·": "*", "×": "*", "≤": "<=", "≥": ">=", "≠": "!=", "π": "pi"}
_TRUTHS = {"true": Number(1.0), "false": Number(0.0)}
_FUNCTION_SPELLINGS = {"sen": "sin", "tg": "tan", "arcsin": "asin", "arccos": "acos", "arctan": "atan"}


@cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, parser="lalr")


@lru_cache(maxsize=4096)
def parse_formula(text: str) -> Tree:
    if len(text) > MAX_LENGTH:
        raise BadValueError(Message("formula_too_long", most=MAX_LENGTH))
    plain = carets_for_superscripts(text)
    for written, meant in _SPELLINGS.items():
        plain = plain.replace(written, meant)
    try:
        return _build(_parser().parse(plain), depth=0)
    except UnexpectedInput as error:
        if isinstance(error, UnexpectedToken) and error.token.type == "$END":
            cause = Message("formula_unreadable_at_end", formula=text)
        else:
            cause = Message("formula_unreadable_at", formula=text, rest=plain[error.pos_in_stream :][:12])
        raise BadValueError(cause.then(Message("how_to_write_formulas"))) from None


def _build(node: Parsed[Token] | Token, depth: int) -> Tree:
    if depth > _MAX_DEPTH:
        raise BadValueError(Message("formula_too_deep"))
    if isinstance(node, Token):
        if node.type == "NUMBER":
            return Number(float(node))
        return _TRUTHS[node] if node in _TRUTHS else Name(str(node))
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
        raise BadValueError(Message("ambiguous_log"))
    if name not in FUNCTIONS:
        hint = did_you_mean(name, FUNCTIONS) or Message("write_times_sign")
        raise BadValueError(Message("unknown_function", name=name).then(hint))
    arity = FUNCTIONS[name].arity
    if arity is None and len(operands) < 2:
        raise BadValueError(Message("function_takes_several_values", name=name, found=len(operands)))
    if arity is not None and len(operands) != arity:
        raise BadValueError(Message("function_takes_values", name=name, count=arity, found=len(operands)))
    return Apply(name, operands)
