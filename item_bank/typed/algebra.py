"""A student's tokens as a tree, read as textbooks write: `PL^3/3EI`, `sin 2x`, `√2 F`."""

import math
from collections.abc import Sequence

from item_bank.formulas.tree import Apply, Name, Number, Tree
from item_bank.typed.notes import UnreadableError
from item_bank.typed.tokens import Token

_MAX_DEPTH = 25
_END = Token("sign", "")
_MINUS_ONE = Apply("negate", (Number(1.0),))


def tree_of(tokens: Sequence[Token], loose_slash: bool = False) -> Tree:
    """With `loose_slash`, `1/2 mv` is half of mv; otherwise all of `2 mv` is below the line."""
    parser = _Parser(list(reversed(tokens)), loose_slash)
    tree = parser.sum()
    if parser.tokens:
        raise UnreadableError("not_an_expression")
    return tree


class _Parser:
    def __init__(self, tokens: list[Token], loose_slash: bool) -> None:
        self.tokens = tokens
        self.loose_slash = loose_slash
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
            if sign == "/" and self.loose_slash and (is_fraction or self.next.spaced or self.next.text == "("):
                tree = self.run(Apply("/", (tree, right)))
            else:
                tree = Apply(sign, (tree, self.run(right)))
        return tree

    def run(self, tree: Tree, up_to_function: bool = False) -> Tree:
        """Factors side by side. A number cannot be one: `28 29` and `L3` are not products."""
        while (
            self.next.kind == "symbol"
            or (self.next.kind == "function" and not up_to_function)
            or self.next.text in ("(", "√")
            or (self.next.text == "|" and not self.in_bars)
        ):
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
            tree = Apply("*", (tree, Number(math.pi / 180)))
        if self.take("^"):
            tree = Apply("^", (tree, self.signed()))
        self.depth -= 1
        return tree

    def atom(self) -> Tree:
        if self.take("("):
            return self.enclosed(")")
        if self.take("|"):
            return Apply("abs", (self.enclosed("|"),))
        if self.take("√"):
            return Apply("sqrt", (self.power(),))
        if self.next.kind == "sign":
            raise UnreadableError("not_an_expression")
        token = self.tokens.pop()
        if token.kind == "function":
            return self.call(token.text)
        return Number(token.value) if token.kind == "number" else Name(token.text)

    def enclosed(self, closing: str) -> Tree:
        outer, self.in_bars = self.in_bars, closing == "|"
        tree = self.sum()
        self.in_bars = outer
        if not self.take(closing):
            raise UnreadableError("not_an_expression")
        return tree

    def call(self, function: str) -> Tree:
        exponent = self.signed() if self.take("^") else None
        if exponent == _MINUS_ONE and function in ("sin", "cos", "tan"):
            function, exponent = f"a{function}", None
        if self.take("("):
            argument = self.enclosed(")")
        else:
            argument = self.power() if function == "sqrt" else self.run(self.power(), up_to_function=True)
        tree = Apply(function, (argument,))
        return Apply("^", (tree, exponent)) if exponent else tree
