"""An algebraic expression, compared with the key at sampled values of its symbols."""

import math
import statistics
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Annotated, Literal, Self

from pydantic import Field

from item_bank.chance import Chance
from item_bank.errors import BadValueError, InputError
from item_bank.files.fields import ONE_OR_MORE, FormulaField, NameField, TextField
from item_bank.formulas.formula import Formula
from item_bank.formulas.parser import call_in, parse_formula
from item_bank.formulas.printing import plain_text
from item_bank.formulas.tree import CONSTANTS, Name, Number, Tree, evaluate, names_in, substitute, walk
from item_bank.kinds.base import RIGHT, Answer, Display, Key, Part, Rules, Status, Verdict
from item_bank.messages import Message
from item_bank.showing.voice import Voice
from item_bank.solver.graph import Graph
from item_bank.solver.values import Values
from item_bank.texts.authored import Language, RichText, localise
from item_bank.texts.numbers import with_decimal_mark
from item_bank.texts.runs import line_of
from item_bank.typed.expressions import read_expression
from item_bank.typed.notes import Note

_SAMPLES = 24
_FEWEST_SAMPLES = 8
# A decimal such as 1.27 stands for 4/π to three figures. Without decimals the match is exact.
_DECIMAL_TOLERANCE = 0.005
_EXACT_TOLERANCE = 1e-8


@lru_cache(maxsize=256)
def _samples(expression: str, symbols: tuple[str, ...]) -> list[tuple[dict[str, float], float]]:
    """Points at which the key has a value. Symbols are positive, from 0.2 to 5, so every term counts."""
    tree = parse_formula(expression)
    samples = []
    for index in range(40 * _SAMPLES):
        point = {name: 5 ** (2 * Chance().about("sample", index, name).fraction() - 1) for name in symbols}
        if math.isfinite(value := evaluate(tree, point)):
            samples.append((point, value))
        if len(samples) == _SAMPLES:
            break
    return samples


def verdict_on_readings(
    trees: Sequence[Tree], is_right: Callable[[Tree], bool], spelt: Callable[[Tree], str]
) -> Verdict:
    """The first is the usual reading. If only another is right, a person decides."""
    usual, *others = trees
    if is_right(usual):
        return RIGHT
    if other := next(filter(is_right, others), None):
        readings = {"usual": spelt(usual), "other": spelt(other)}
        return Verdict(Status.AMBIGUOUS, note=Note("two_expressions", readings))
    return Verdict(Status.WRONG)


@dataclass(frozen=True, slots=True, kw_only=True)
class ExpressionKey(Key):
    kind: Literal["expression"] = "expression"
    expression: str
    symbols: dict[str, str]  # each name, and its symbol as the paper prints it

    def _judge(self, typed: str, rules: Rules) -> Verdict:
        return verdict_on_readings(read_expression(typed, self.symbols), self._equals, self._spelt)

    def _equals(self, tree: Tree) -> bool:
        return _equal(tree, self.expression, tuple(self.symbols))

    def reading(self, typed: str, rules: Rules, language: Language) -> str:
        return with_decimal_mark(self._spelt(read_expression(typed, self.symbols)[0]), language).replace("*", "·")

    def in_printed_words(self, printed: Key) -> Self:
        if not isinstance(printed, ExpressionKey):
            return self
        return replace(self, symbols={name: printed.symbols.get(name, text) for name, text in self.symbols.items()})

    def _spelt(self, tree: Tree) -> str:
        return plain_text(substitute(tree, {name: Name(symbol) for name, symbol in self.symbols.items()}))

    def as_typed(self, with_unit: bool = False) -> str:
        # The author's names need no Greek keyboard, but may be another symbol's on this paper.
        if _reads_as_itself(self.expression, tuple(self.symbols.items())):
            return self.expression
        return self._spelt(parse_formula(self.expression))

    def as_printed(self, language: Language) -> str:
        return with_decimal_mark(self._spelt(parse_formula(self.expression)), language).replace("*", "·")


@lru_cache(maxsize=256)
def _reads_as_itself(expression: str, symbols: tuple[tuple[str, str], ...]) -> bool:
    return ExpressionKey(expression=expression, symbols=dict(symbols)).mark(expression, Rules()) == RIGHT


@lru_cache(maxsize=4096)
def _equal(tree: Tree, expression: str, symbols: tuple[str, ...]) -> bool:
    """Whether a student's tree has the expression's value wherever it is sampled."""
    samples = _samples(expression, symbols)
    nodes = (*walk(tree), *walk(parse_formula(expression)))
    has_decimals = any(isinstance(node, Number) and node.value % 1 for node in nodes)
    tolerance = _DECIMAL_TOLERANCE if has_decimals else _EXACT_TOLERANCE
    # Where the key's terms nearly cancel, a rounded coefficient is judged against their usual size.
    size = statistics.median(abs(value) for _, value in samples)
    errors = [(abs(evaluate(tree, point) - value), abs(value)) for point, value in samples]
    close = [error for error, value in errors if error <= tolerance * value]
    return all(error <= tolerance * max(value, size) for error, value in errors) and len(close) >= 0.6 * len(errors)


class ExpressionPart(Part):
    key_type = ExpressionKey

    kind: Literal["expression"]
    answer: FormulaField | None = None
    symbols: Annotated[tuple[NameField, ...], ONE_OR_MORE, Field(min_length=1)]
    symbol: TextField | None = None

    def _tree(self, name: str, graph: Graph) -> Tree:
        """The answer, with each step that is not among the symbols replaced by its formula."""
        tree = self.answer.tree if self.answer else Name(name)
        for variable in reversed(graph.variables.values()):
            if variable.name not in self.symbols and isinstance(variable.compute, Formula):
                tree = substitute(tree, {variable.name: variable.compute.tree})
        return tree

    def check(self, name: str, graph: Graph) -> None:
        super().check(name, graph)
        place = self.place_of("answer")
        for call in filter(call_in, self.answer.names if self.answer else ()):
            if graph.definitions.recipe(call, place):
                raise InputError(Message("expression_holds_call", call=call), place)
        tree = self._tree(name, graph)
        for used in names_in(tree):
            if used not in self.symbols and used not in CONSTANTS:
                graph.check_names([used], place)
                raise InputError(Message("answer_needs_other_symbol", name=used), place)
        try:
            expression = plain_text(tree)
        except BadValueError as error:
            raise InputError(Message("answer_is_no_expression", cause=error.cause), place) from None
        if graph.variables.keys() >= set(names_in(tree)):
            graph.dimension(Formula(expression, tree, place))
        if len(_samples(expression, self.symbols)) < _FEWEST_SAMPLES:
            raise InputError(Message("answer_seldom_has_value"), place)

    def key_on(self, name: str, values: Values, shown: tuple[str, ...], issued: Key) -> Key | None:
        expression = plain_text(self._tree(name, values.graph))
        return replace(issued, expression=expression) if isinstance(issued, ExpressionKey) else None

    def carries(self, answer: Answer, values: Values) -> dict[str, float]:
        """The student's expression, evaluated on their numbers, stands for the step of the part's name."""
        has_values = values.graph.variables.keys() >= {answer.name, *self.symbols}
        if not has_values or not isinstance(answer.key, ExpressionKey):
            return {}
        numbers = {str(name): values.number(name) for name in self.symbols}
        if not math.isclose(evaluate(parse_formula(answer.key.expression), numbers), values.number(answer.name)):
            return {}
        return {answer.name: evaluate(read_expression(answer.typed, answer.key.symbols)[0], numbers)}

    def key(self, name: str, voice: Voice, shown: tuple[str, ...], tolerance: float) -> ExpressionKey:
        printed = {str(each): line_of(voice.symbol(each)).plain for each in self.symbols}
        # A symbol that cannot be typed as one word is typed by its name.
        symbols = {each: text if text.replace("_", "").isalnum() else each for each, text in printed.items()}
        return ExpressionKey(expression=plain_text(self._tree(name, voice.values.graph)), symbols=symbols)

    def display(self, name: str, voice: Voice, shown: tuple[str, ...], tolerance: float) -> Display:
        graph = voice.values.graph
        symbol = voice.symbol(name) if name in graph.variables else ""
        symbol = voice.latex(self.symbol) if self.symbol else symbol
        allowed = localise(r",\ ".join(map(voice.symbol, self.symbols)), voice.language)
        return Display(
            answer=RichText.of_equalities([symbol, voice.formula(self._tree(name, graph))]),
            symbol=RichText.of_latex(symbol),
            hint=Note("in_terms_of"),
            hint_maths=RichText.of_latex(allowed),
        )

    def gist(self, key: Key, shown: tuple[str, ...], values: Values) -> None:
        """An answer in symbols is the same for everyone."""
