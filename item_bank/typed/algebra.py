"""A student's tokens as a tree, read as textbooks write: `PL^3/3EI`, `sin 2x`, `√2 F`."""

from collections.abc import Sequence
from enum import Flag, auto

from item_bank.formulas.tree import Apply, Name, Number, Tree
from item_bank.typed.notes import UnreadableError
from item_bank.typed.tokens import Token

_MAX_DEPTH = 25
_END = Token("sign", "")
_MINUS_ONE = Apply("negate", (Number(1.0),))


class Liberty(Flag):
    """Ways to read what a textbook would read otherwise."""

    NONE = 0
    SHORT_SLASH = auto()  # `1/2 mv` is half of mv
    LONG_SLASH = auto()  # in `F/E*A`, all of E*A is below the line
    SPACE_ENDS_SLASH = auto()  # in `P/3EI L^3`, L^3 is above the line
    LONG_EXPONENT = auto()  # `e^-kt` is e^(-kt)
    FRACTION_EXPONENT = auto()  # `d^3/2` is d^(3/2)
    LONG_ROOT = auto()  # `√2gh` is √(2gh)
    ROOT_TO_END = auto()  # `√a²+b²` is √(a²+b²)
    LONG_ARGUMENT = auto()  # `sin θ/2` is sin(θ/2)
    NATURAL_LOG = auto()  # `log` is ln
    SHORT_ARGUMENT = auto()  # `sin θ L` is L sin θ
    DEGREES = auto()  # the 90 in `cos(90-θ)` is in degrees


def tree_of(tokens: Sequence[Token], liberties: Liberty = Liberty.NONE) -> Tree:
    parser = _Parser(list(reversed(tokens)), liberties)
    tree = parser.sum()
    if parser.tokens:
        raise UnreadableError("not_an_expression")
    return tree


class _Parser:
    def __init__(self, tokens: list[Token], liberties: Liberty) -> None:
        self.tokens = tokens
        self.liberties = liberties
        self.depth = 0
        self.in_bars = False

    @property
    def next(self) -> Token:
        return self.tokens[-1] if self.tokens else _END

    def take(self, *signs: str) -> str | None:
        return self.tokens.pop().text if self.next.kind == "sign" and self.next.text in signs else None

    def sum(self) -> Tree:
        tree = self.product()
        while sign := self.take("+", "-"):
            tree = Apply(sign, (tree, self.product()))
        return tree

    def product(self) -> Tree:
        tree = self.run(self.signed())
        while sign := self.take("*", "/"):
            right = self.signed()
            is_fraction = isinstance(tree, Number) and isinstance(right, Number)
            is_short = is_fraction or self.next.spaced or self.next.text == "("
            if sign == "/" and is_short and Liberty.SHORT_SLASH in self.liberties:
                tree = self.run(Apply("/", (tree, right)))
                continue
            if sign == "/" and Liberty.SPACE_ENDS_SLASH in self.liberties:
                tree = self.run(Apply("/", (tree, self.run(right, up_to_space=True))))
                continue
            right = self.run(right)
            while sign == "/" and Liberty.LONG_SLASH in self.liberties and self.take("*"):
                right = Apply("*", (right, self.run(self.signed())))
            tree = Apply(sign, (tree, right))
        return tree

    def run(self, tree: Tree, up_to_function: bool = False, up_to_space: bool = False) -> Tree:
        """Factors side by side. A number cannot be one: `28 29` and `L3` are not products."""
        while (
            self.next.kind == "symbol"
            or (self.next.kind == "function" and not up_to_function)
            or self.next.text in ("(", "√")
            or (self.next.text == "|" and not self.in_bars)
        ):
            if up_to_space and (self.next.spaced or self.next.text == "("):
                break
            tree = Apply("*", (tree, self.power()))
        return tree

    def signed(self) -> Tree:
        sign = self.take("+", "-")
        return Apply("negate", (self.power(),)) if sign == "-" else self.power()

    def power(self) -> Tree:
        self.depth += 1
        if self.depth > _MAX_DEPTH:
            raise UnreadableError("not_an_expression")
        tree = self.atom()
        if self.take("°"):
            tree = _in_radians(tree)
        if self.take("^"):
            tree = Apply("^", (tree, self.exponent()))
        self.depth -= 1
        return tree

    def exponent(self) -> Tree:
        is_bracketed = self.next.text == "("
        tree = self.signed()
        if is_bracketed:
            return tree
        if Liberty.LONG_EXPONENT in self.liberties and not isinstance(tree, Number):
            tree = self.run(tree, up_to_space=True)
        if Liberty.FRACTION_EXPONENT in self.liberties and self.take("/"):
            tree = Apply("/", (tree, self.power()))
        return tree

    def radicand(self) -> Tree:
        if self.next.text != "(" and Liberty.ROOT_TO_END in self.liberties:
            return self.sum()
        if self.next.text != "(" and Liberty.LONG_ROOT in self.liberties:
            return self.run(self.power())
        return self.power()

    def bare_argument(self) -> Tree:
        if Liberty.SHORT_ARGUMENT in self.liberties:
            return self.power()
        tree = self.run(self.power(), up_to_function=True)
        if Liberty.LONG_ARGUMENT in self.liberties and self.take("/"):
            return Apply("/", (tree, self.power()))
        return tree

    def atom(self) -> Tree:
        if self.take("("):
            return self.enclosed(")")
        if self.take("|"):
            return Apply("abs", (self.enclosed("|"),))
        if self.take("√"):
            return Apply("sqrt", (self.radicand(),))
        if self.next.kind == "sign":
            raise UnreadableError("not_an_expression")
        token = self.tokens.pop()
        if token.kind == "function":
            return self.call(token.text)
        return Number(token.value) if token.kind == "number" else Name(token.text)

    def enclosed(self, closing: str) -> Tree:
        outer = self.in_bars
        self.in_bars = closing == "|"
        tree = self.sum()
        self.in_bars = outer
        if not self.take(closing):
            raise UnreadableError("not_an_expression")
        return tree

    def call(self, function: str) -> Tree:
        if function == "log":
            function = "ln" if Liberty.NATURAL_LOG in self.liberties else "log10"
        exponent = self.signed() if self.take("^") else None
        if exponent == _MINUS_ONE and function in ("sin", "cos", "tan", "sinh", "cosh", "tanh"):
            function = f"a{function}"
            exponent = None
        if self.take("("):
            argument = self.enclosed(")")
        else:
            argument = self.radicand() if function == "sqrt" else self.bare_argument()
        if function in ("sin", "cos", "tan", "cot") and Liberty.DEGREES in self.liberties:
            argument = _in_degrees(argument)
        tree = Apply(function, (argument,))
        return Apply("^", (tree, exponent)) if exponent else tree


def _in_degrees(angle: Tree) -> Tree:
    if isinstance(angle, Apply) and angle.operation in ("+", "-"):
        return Apply(angle.operation, tuple(map(_in_degrees, angle.operands)))
    return _in_radians(angle) if isinstance(angle, Number) else angle


def _in_radians(degrees: Tree) -> Tree:
    return Apply("/", (Apply("*", (degrees, Name("pi"))), Number(180.0)))
