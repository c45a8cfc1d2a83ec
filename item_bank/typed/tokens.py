"""A student's arithmetic or algebra, cut into numbers, symbols, functions and signs."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from item_bank.texts.greek import GREEK
from item_bank.typed.decimal_marks import LITERAL, PLAIN_LITERAL, DecimalMark, read_literal
from item_bank.typed.notes import UnreadableError

ROOTS = {"sqrt": "sqrt", "raiz": "sqrt", "raíz": "sqrt"}
FUNCTIONS = {
    **ROOTS,
    **{name: name for name in ("sin", "cos", "tan", "cot", "sec", "csc", "sinh", "cosh", "tanh")},
    **{name: name for name in ("asin", "acos", "atan", "exp", "ln", "log10", "abs", "cbrt", "sign")},
    **{start + name: f"a{name}" for start in ("a", "arc", "arg") for name in ("sinh", "cosh", "tanh")},
    **dict.fromkeys(("arcsenh", "argsenh"), "asinh"),
    "ceil": "ceil",
    "floor": "floor",
    "sen": "sin",
    "tg": "tan",
    "cotg": "cot",
    "cosec": "csc",
    "senh": "sinh",
    "arcsin": "asin",
    "arcsen": "asin",
    "arccos": "acos",
    "arctan": "atan",
    "arctg": "atan",
    "log": "log",  # of either base
}
PI = {"pi": "pi", "π": "pi"}
_WORD = re.compile(r"[^\W\d_]\w*'*(?:[^\W\d_]\w*'*)*")  # PL, σ_x, E'
_NUMBERED = re.compile(r"(\D+)(\d+)")  # d1
_DIGITS = re.compile("[0-9]+")  # the 30 in sin30


@dataclass(frozen=True)
class Token:
    kind: Literal["number", "symbol", "function", "sign"]
    text: str
    value: float = 0.0
    spaced: bool = False


def spellings_of(symbol: str) -> list[str]:
    """`sigma_x` may also be typed `sigmax`, `σ_x` or `σx`."""
    base, _, subscript = symbol.partition("_")
    if not subscript and (numbered := _NUMBERED.fullmatch(base)):
        base, subscript = numbered.groups()
    name = next((name for name, letter in GREEK.items() if letter == base), base).removeprefix("var")
    bases = [base, name, GREEK[name], GREEK.get(f"var{name}", name)] if name in GREEK else [base]
    joints = ("", "_") if subscript else ("",)
    return [each + joint + subscript for each in bases for joint in joints]


def tokens_of(text: str, symbols: Mapping[str, str], functions: Mapping[str, str], mark: DecimalMark) -> list[Token]:
    """`symbols` and `functions` map each spelling to what it stands for."""
    # Where E is a symbol, 2E-3 is no power of ten.
    literal = PLAIN_LITERAL if "E" in symbols or "e" in symbols else LITERAL
    tokens: list[Token] = []
    position = 0
    while position < len(text):
        spaced = text[position] == " "
        if spaced:
            position += 1
        if number := literal.match(text, position):
            tokens.append(Token("number", number[0], read_literal(number).value(mark), spaced))
            position = number.end()
        elif word := _WORD.match(text, position):
            first, *rest = _split_word(word[0], symbols, functions)
            tokens += [Token(first.kind, first.text, first.value, spaced), *rest]
            position = word.end()
        elif position < len(text):
            tokens.append(Token("sign", text[position], spaced=spaced))
            position += 1
    return tokens


def _split_word(word: str, symbols: Mapping[str, str], functions: Mapping[str, str]) -> list[Token]:
    """The reading with the fewest changes of letter case, and then the fewest symbols."""
    known = {spelling: Token("function", name) for spelling, name in functions.items()}
    known |= {spelling: Token("symbol", name) for spelling, name in symbols.items()}
    any_case: dict[str, set[Token]] = {}
    for spelling, token in known.items():
        any_case.setdefault(spelling.lower(), set()).add(token)
    longest = max(map(len, known))
    best: dict[int, tuple[int, list[Token]]] = {0: (0, [])}
    for start in range(len(word)):
        if start not in best:
            continue
        changes, before = best[start]
        pieces = [word[start:end] for end in range(start + 1, min(len(word), start + longest) + 1)]
        options = [(piece, 0, known[piece]) for piece in pieces if piece in known]
        options += [(p, 1, next(iter(any_case[p.lower()]))) for p in pieces if len(any_case.get(p.lower(), ())) == 1]
        if before and before[-1].kind == "function" and (digits := _DIGITS.match(word, start)):
            options.append((digits[0], 0, Token("number", digits[0], float(digits[0]))))
        for piece, cost, token in options:
            end = start + len(piece)
            reading = (changes + cost, [*before, token])
            if end not in best or (reading[0], len(reading[1])) < (best[end][0], len(best[end][1])):
                best[end] = reading
    if len(word) not in best:
        stuck = word[max(best) :]
        raise UnreadableError("unknown_symbol", symbol=stuck if stuck[0].isalpha() else word)
    return best[len(word)][1]
