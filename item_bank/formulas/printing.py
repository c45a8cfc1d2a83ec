"""A tree as LaTeX or as plain text, in the order in which its author wrote it."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace

from item_bank.errors import BadValueError
from item_bank.formulas.operations import COMPARISONS, LOGIC
from item_bank.formulas.tree import ONE, Apply, Name, Number, Tree, WithUnit
from item_bank.messages import Message
from item_bank.texts.greek import GREEK
from item_bank.texts.numbers import EXACT, quantity_latex, unit_latex

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_SIGNS = {"<=": r"\le", ">=": r"\ge", "==": "=", "!=": r"\ne", "and": r"\wedge", "or": r"\vee"}
_FENCES = {"abs": ("|", "|"), "ceil": (r"\lceil", r"\rceil"), "floor": (r"\lfloor", r"\rfloor")}
_ROUNDED = {
    "round_up": {"en": "rounded up", "es": "por exceso"},
    "round_down": {"en": "rounded down", "es": "por defecto"},
}
_TO_MULTIPLE = {"en": " to a multiple of", "es": " a un múltiplo de"}
_TO_ONE_OF = {"en": "to one of", "es": "a uno de"}
_FUNCTION_NAMES = {
    **{f"a{name}": f"arc{name}" for name in ("sin", "cos", "tan", "sinh", "cosh", "tanh")},
    "log10": "log",
    "sign": "sgn",
}

_BASE_AND_SUBSCRIPT = re.compile(r"(\D+)(\d+)|([A-Za-z])([A-Z])|([A-Z])([a-z])|(S)([a-z]{2})")  # d1, xA, Kt, Sut
_BARE_SUBSCRIPT = re.compile(r".|[xyz]+|\d+")  # A, xy or 12, unlike max
_BARE_NUMBER = re.compile(r"[\d.]+")  # 2.5
_NEEDS_BRACKETS = re.compile(r"[\^']|\\Delta ")  # a symbol such as S_e' does, under a power
_TALL = re.compile(r"\\frac|\\sqrt|\\left")  # \frac{a}{b}

_Printed = tuple[str, int]  # and how tightly it binds, from _SUM to _ATOM


def symbol_latex(name: str) -> str:
    """The symbol that a name suggests: `sigma_max` is σ with the subscript max, and `d1` is d₁."""
    base, _, subscript = name.partition("_")
    if not subscript and (split := _BASE_AND_SUBSCRIPT.fullmatch(base)):
        base, subscript = filter(None, split.groups())
    if base in GREEK:
        base = rf"\{base}"
    elif len(base) != 1:
        base = rf"\mathrm{{{base}}}"
    if not subscript:
        return base
    words = map(_subscript_latex, subscript.split("_"))
    return f"{base}_{{{','.join(words)}}}"


def _subscript_latex(word: str) -> str:
    if word in GREEK:
        return rf"\{word} "
    return word if _BARE_SUBSCRIPT.fullmatch(word) else rf"\mathrm{{{word}}}"


@dataclass(frozen=True)
class LatexPrinter:
    """`name` gives a name's symbol or its value; `holds` settles each `if`, so one branch is shown."""

    name: Callable[[str], str]
    holds: Callable[[Tree], bool]
    with_values: bool = False
    unknown: str = ""  # it stays a symbol among the values
    has_slashes: bool = False  # in place of stacked fractions
    language: str = "en"

    def latex(self, tree: Tree) -> str:
        return self._print(tree)[0]

    def _print(self, tree: Tree) -> _Printed:
        match tree:
            case Number(value):
                return _measured(quantity_latex(value, digits=EXACT))
            case WithUnit(Number(value), unit):
                return _measured(quantity_latex(unit.to_si(value), unit, EXACT))
            case WithUnit(operand, unit):
                return rf"{self._at_least(operand, _POWER)}\,{unit_latex(unit)}", _PRODUCT
            case Name(name):
                latex = self.name(name)
                if self.with_values and name not in ("pi", self.unknown):
                    return _measured(latex)
                return latex, _PRODUCT if _NEEDS_BRACKETS.search(latex) else _ATOM
            case Apply(operation, operands):
                return self._apply(operation, operands)

    def _apply(self, operation: str, operands: tuple[Tree, ...]) -> _Printed:
        first = operands[0]
        last = operands[-1]
        match operation:
            case "if":
                return self._print(operands[1] if self.holds(first) else last)
            case "round_to":
                return self._print(first)
            case "round_up" | "round_down":
                return self._rounded(operation, first, last), _SUM
            case "next_size":
                sizes = r";\ ".join(map(self.latex, operands[1:]))
                rounded = self._rounded("round_up", first, ONE)
                return (
                    rf"{rounded}\ \text{{{_TO_ONE_OF[self.language]}}}\ {sizes}" if self.with_values else rounded,
                    _SUM,
                )
            case "+" | "-":
                right = self._at_least(last, _PRODUCT)
                return f"{self.latex(first)} {operation} {right}", _SUM
            case "negate":
                return f"-{self._at_least(first, _PRODUCT)}", _SUM
            case "*":
                return self._product(first, last)
            case "/" if self.has_slashes:
                return f"{self._factor(first)}/{self._at_least(last, _POWER)}", _PRODUCT
            case "/":
                inner = replace(self, has_slashes=True)  # a fraction stacked within another is tiny
                return rf"\frac{{{inner.latex(first)}}}{{{inner.latex(last)}}}", _PRODUCT
            case "^":
                return self._power(first, last), _POWER
            case "sqrt" | "cbrt":
                return rf"\sqrt{'[3]' if operation == 'cbrt' else ''}{{{self.latex(first)}}}", _POWER
        if operation in _FENCES:
            opening, closing = _FENCES[operation]
            return rf"\left{opening} {self.latex(first)} \right{closing} ", _ATOM
        if operation in COMPARISONS | LOGIC and len(operands) == 2:
            return f"{self.latex(first)} {_SIGNS.get(operation, operation)} {self.latex(last)}", _SUM
        inside = _bracket(r";\ ".join(map(self.latex, operands)))
        return rf"\mathrm{{{_FUNCTION_NAMES.get(operation, operation)}}}{inside}", _POWER

    def _product(self, first: Tree, last: Tree) -> _Printed:
        signed = isinstance(first, Apply) and first.operation in ("negate", "*")
        left = self.latex(first) if signed else self._factor(first)
        right = self._at_least(last, _PRODUCT)
        needs_dot = self.with_values or right[0].isdigit() or right.startswith(r"\frac")
        joined = rf"{left} \cdot {right}" if needs_dot else rf"{left}\,{right}"
        return joined, _SUM if left.startswith("-") else _PRODUCT

    def _factor(self, tree: Tree) -> str:
        """One that another follows. Without its brackets, (a/b) c would read as a/(b c)."""
        is_slash = self.has_slashes and isinstance(tree, Apply) and tree.operation == "/"
        return self._at_least(tree, _POWER if is_slash else _PRODUCT)

    def _rounded(self, operation: str, value: Tree, size: Tree) -> str:
        words = _ROUNDED[operation][self.language]
        if size == ONE or not self.with_values:
            return rf"{self._at_least(value, _PRODUCT)}\ \text{{{words}}}"
        return rf"{self._at_least(value, _PRODUCT)}\ \text{{{words}{_TO_MULTIPLE[self.language]}}}\ {self.latex(size)}"

    def _power(self, base: Tree, exponent: Tree) -> str:
        if isinstance(exponent, Apply) and exponent.operation == "/":
            above, below = exponent.operands
            raised = f"{self._at_least(above, _PRODUCT)}/{self._at_least(below, _POWER)}"
        else:
            raised = self.latex(exponent)
        if isinstance(base, Apply) and base.operation in ("sin", "cos", "tan") and raised.isdigit():
            return rf"\mathrm{{{base.operation}}}^{{{raised}}}{_bracket(self.latex(base.operands[0]))}"
        return f"{self._at_least(base, _ATOM)}^{{{raised}}}"

    def _at_least(self, tree: Tree, level: int) -> str:
        """In brackets, unless it binds at least as tightly as `level`."""
        latex, own_level = self._print(tree)
        return latex if own_level >= level else _bracket(latex)


def _measured(latex: str) -> _Printed:
    """A printed quantity binds as a sum if it has a sign, and as a product if it has a unit or a power of ten."""
    if latex.startswith("-"):
        return latex, _SUM
    return latex, _ATOM if _BARE_NUMBER.fullmatch(latex) else _PRODUCT


def _bracket(latex: str) -> str:
    return rf"\left({latex}\right)" if _TALL.search(latex) else f"({latex})"


def plain_text(tree: Tree) -> str:
    """Arithmetic and functions as one would type them, with no more brackets than are needed."""
    return _plain(tree)[0]


def _plain(tree: Tree) -> _Printed:
    def at_least(operand: Tree, level: int) -> str:
        text, own_level = _plain(operand)
        return text if own_level >= level else f"({text})"

    match tree:
        case Number(value):
            return repr(value).removesuffix(".0"), _ATOM
        case Name(name):
            return name, _ATOM
        case Apply("+" | "-" as sign, (left, right)):
            return f"{plain_text(left)}{sign}{at_least(right, _PRODUCT)}", _SUM
        case Apply("*" | "/" as sign, (Apply("negate", (left,)), right)):
            return f"-{at_least(left, _PRODUCT)}{sign}{at_least(right, _POWER)}", _SUM
        case Apply("*", (Apply("/") as quotient, right)):
            return f"({plain_text(quotient)})*{at_least(right, _POWER)}", _PRODUCT
        case Apply("*" | "/" as sign, (left, right)):
            return f"{at_least(left, _PRODUCT)}{sign}{at_least(right, _POWER)}", _PRODUCT
        case Apply("negate", (operand,)):
            return f"-{at_least(operand, _PRODUCT)}", _SUM
        case Apply("^", (base, exponent)):
            return f"{at_least(base, _ATOM)}^{at_least(exponent, _ATOM)}", _POWER
        case Apply(function, (operand,)) if function != "not":
            return f"{function}({plain_text(operand)})", _ATOM
    raise BadValueError(Message("formula_cannot_be_typed"))
