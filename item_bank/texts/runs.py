"""LaTeX as runs of characters: real text for simple maths, and a readable line for the rest."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Literal

from item_bank.texts.greek import GREEK

Level = Literal["base", "sub", "sup"]

_TOKEN = re.compile(r"\\[a-zA-Z]+|\\.|\{,\}|(?<=\d),(?=\d)|.", re.DOTALL)  # \sigma, \%, {,} or one character
_WHOLE_NUMBER = re.compile(r"−?\d+")  # −3
_OPENED_WORD = re.compile(r"\([\w.,]+")  # "(2.5" or "(EI", which need no brackets
_RELATIONS = {
    **{sign: sign for sign in "=<>≤≥≠≈→"},
    r"\le": "≤",
    r"\leq": "≤",
    r"\ge": "≥",
    r"\geq": "≥",
    r"\ne": "≠",
    r"\neq": "≠",
    r"\approx": "≈",
    r"\to": "→",
    r"\Rightarrow": "⇒",
    r"\in": "∈",
    r"\propto": "∝",
    r"\ll": "≪",
    r"\gg": "≫",
}
_OPERATORS = {"+": "+", "-": "−", "−": "−", r"\cdot": "·", r"\times": "×", r"\pm": "±", "*": "∗"}
NAMED_BRACKETS = {r"\langle": "⟨", r"\rangle": "⟩", r"\lceil": "⌈", r"\rceil": "⌉", r"\lfloor": "⌊", r"\rfloor": "⌋"}
_SYMBOLS = {
    r"\%": "%",
    r"\$": "$",
    r"\{": "{",
    r"\}": "}",
    r"\_": "_",
    r"\&": "&",
    r"\#": "#",
    "{,}": ",",
    r"\infty": "∞",
    r"\circ": "°",
    r"\degree": "°",
    r"\ldots": "…",
    r"\dots": "…",
    r"\partial": "∂",
    "'": "′",
    r"\prime": "′",
    r"\ell": "ℓ",
    r"\varnothing": "Ø",
    r"\perp": "⊥",
    **NAMED_BRACKETS,
    r"\!": "",
    **dict.fromkeys([r"\,", r"\;", r"\:", "\\ ", "~"], " "),
    r"\quad": "\u2003",
    r"\qquad": "\u2003\u2003",
}
_FUNCTIONS = frozenset(
    rf"\{name}" for name in ["sin", "cos", "tan", "cot", "arcsin", "arccos", "arctan", "ln", "log", "exp", "min", "max"]
)
_SCRIPTS = {
    "sub": str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉"),
    "sup": str.maketrans("−0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"),
}
_ITALIC = {
    **{ord("A") + i: 0x1D434 + i for i in range(26)},
    **{ord("a") + i: 0x1D44E + i for i in range(26)},
    **{ord("α") + i: 0x1D6FC + i for i in range(25)},
    ord("h"): 0x210E,
    ord("ϕ"): 0x1D719,
    ord("ϑ"): 0x1D717,
}


@dataclass(frozen=True)
class Run:
    text: str
    level: Level = "base"
    italic: bool = False

    @property
    def glyphs(self) -> str:
        """The maths font keeps its italics at code points of their own."""
        return self.text.translate(_ITALIC) if self.italic else self.text


@dataclass(frozen=True)
class Line:
    runs: tuple[Run, ...]
    is_simple: bool  # nothing is stacked, so the runs show it as LaTeX would

    @property
    def plain(self) -> str:
        pieces: list[tuple[Level, str]] = []
        for run in self.runs:
            before = pieces.pop()[1] if pieces and pieces[-1][0] == run.level else ""
            pieces.append((run.level, before + run.text))
        return "".join(_plain_script(level, text) for level, text in pieces)


def _plain_script(level: Level, text: str) -> str:
    if level == "base":
        return text
    if _WHOLE_NUMBER.fullmatch(text):
        return text.translate(_SCRIPTS[level])
    return ("_" if level == "sub" else "^") + (text if text.isalnum() else f"({text})")


@lru_cache(maxsize=8192)
def line_of(latex: str) -> Line:
    return flat_line(tokens_of(latex))


def tokens_of(latex: str) -> list[str]:
    return _TOKEN.findall(latex)


def flat_line(tokens: Sequence[str], after_operand: bool = False, is_index: bool = False) -> Line:
    """Of a piece of a formula. After an operand a minus subtracts, and in an index nothing is spaced."""
    reader = _Reader(list(reversed(tokens)), after_operand=after_operand)
    while reader.tokens:
        reader.read("sub" if is_index else "base", upright=False)
    return Line(tuple(reader.runs), reader.is_simple)


@dataclass
class _Reader:
    tokens: list[str]  # in reverse, so that the next one pops
    runs: list[Run] = field(default_factory=list)
    is_simple: bool = True
    after_operand: bool = False

    def read(self, level: Level, upright: bool) -> None:
        """Turns the next token into runs, with its arguments, or with the group that it opens."""
        token = self.tokens.pop()
        space = " " if level == "base" else ""
        if token.isspace():
            return
        if token == "{":
            while self.tokens and self.tokens[-1] != "}":
                self.read(level, upright)
            self._close_group()
        elif token in ("_", "^"):
            self._script("sub" if token == "_" else "sup", level, upright)
        elif token in _RELATIONS:
            self._add(space + _RELATIONS[token] + space, level, operand=False)
        elif token in _OPERATORS:
            space = space if self.after_operand else ""
            self._add(space + _OPERATORS[token] + space, level, operand=False)
        elif token in (",", ";"):
            decimal = self._ends_in_digit() and token == "," and self._next().isdigit()
            self._add(token + ("" if decimal or self._next() == "\\ " else space), level, operand=False)
        elif token in _SYMBOLS:
            self._add(_SYMBOLS[token], level, operand=self.after_operand or bool(_SYMBOLS[token].strip()))
        elif token.startswith("\\"):
            self._macro(token, level, upright)
        else:
            self._simple_only_if(token not in "}&#%")
            italic = not upright and ord(token) in _ITALIC
            self._add(token, level, italic, operand=token not in "([/")

    def _macro(self, token: str, level: Level, upright: bool) -> None:
        name = token[1:]
        if name in GREEK:
            self._add(GREEK[name], level, italic=name[0].islower() and not upright)
        elif token in _FUNCTIONS:
            self._function(name, level)
        elif name in ("mathrm", "operatorname"):
            self._argument(level, upright=True)
        elif name == "text":
            self._text(level)
        else:
            self.is_simple = False
            if name in ("frac", "dfrac", "tfrac"):
                self._bracketed(level)
                self._add("/", level)
                self._bracketed(level)
            elif name == "sqrt":
                if self.tokens[-3:] == ["]", "3", "["]:
                    del self.tokens[-3:]
                    self._add("∛", level)
                else:
                    self._add("√", level)
                self._bracketed(level)
            elif name not in ("left", "right", "displaystyle"):
                self._add({"int": "∫", "sum": "∑"}.get(name, name + " "), level)

    def _function(self, name: str, level: Level) -> None:
        self._add((" " if self.after_operand and level == "base" else "") + name, level, operand=False)
        while self._next().isspace():
            self.tokens.pop()
        if self._next() in ("^", "_"):
            self.read(level, upright=False)
        if self._next() not in ("(", "}", "", r"\,", r"\left"):
            self._add("\u2009", level, operand=False)

    def _script(self, script: Level, level: Level, upright: bool) -> None:
        for degree in ([r"\circ"], ["}", r"\circ", "{"]):
            if self.tokens[-len(degree) :] == degree:
                return self._argument(level, upright)
        self._simple_only_if(level == "base" and bool(self.runs) and self.runs[-1].level == "base")
        self.after_operand = False
        self._argument(script, upright)
        self.after_operand = True
        return None

    def _argument(self, level: Level, upright: bool) -> None:
        while self._next().isspace():
            self.tokens.pop()
        if self.tokens:
            self.read(level, upright)
        else:
            self.is_simple = False

    def _bracketed(self, level: Level) -> None:
        """Reads an argument, and puts it in brackets unless it is one word or number."""
        start = len(self.runs)
        self._add("(", level, operand=False)
        self._argument(level, upright=False)
        if _OPENED_WORD.fullmatch("".join(run.text for run in self.runs[start:])):
            del self.runs[start]
        else:
            self._add(")", level)

    def _text(self, level: Level) -> None:
        while self.tokens and self.tokens.pop() != "{":
            pass
        while self.tokens and self.tokens[-1] != "}":
            token = self.tokens.pop()
            self._simple_only_if(token in _SYMBOLS or not token.startswith(("\\", "{")))
            self._add(token if token == "'" else _SYMBOLS.get(token, token), level)
        self._close_group()

    def _close_group(self) -> None:
        if self.tokens:
            self.tokens.pop()
        else:
            self.is_simple = False

    def _simple_only_if(self, condition: bool) -> None:
        if not condition:
            self.is_simple = False

    def _next(self) -> str:
        return self.tokens[-1] if self.tokens else ""

    def _ends_in_digit(self) -> bool:
        return bool(self.runs) and self.runs[-1].text[-1:].isdigit()

    def _add(self, text: str, level: Level, italic: bool = False, operand: bool = True) -> None:
        self.runs.append(Run(text, level, italic))
        self.after_operand = operand
