"""An item's texts, symbols and formulas, worded for one variant in one language."""

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from item_bank.errors import BadValueError, InputError
from item_bank.formulas.formula import Formula
from item_bank.formulas.parser import call_in
from item_bank.formulas.printing import LatexPrinter, symbol_latex
from item_bank.formulas.temperatures import DIFFERENCE, POINT, weight_of, with_points
from item_bank.formulas.tree import Tree, names_in
from item_bank.messages import Message
from item_bank.solver.graph import KELVIN
from item_bank.solver.values import Values
from item_bank.texts.authored import PLACEHOLDER, Language, RichText, Text, localise, split_maths
from item_bank.texts.greek import GREEK
from item_bank.texts.numbers import WORKING, quantity_latex
from item_bank.units.table import LENGTH
from item_bank.units.unit import NO_UNIT, Unit

MomentSide = Literal["tension_side", "compression_side"]

_MAX_NESTED_TEXTS = 4
_KELVIN_DIGITS = 6  # 80 °F is 299.81666... K
# What a coefficient may stand against: `{{ n }}F` prints as F where n is 1.
_FACTOR = re.compile(rf"[A-Za-z(]|\\(?:{'|'.join(GREEK)})(?![A-Za-z])")
_BARE_NUMBER = re.compile(r"[\d.{,}]+")  # 2.5 or 2{,}5


@lru_cache(maxsize=8192)
def _fixed(source: str, language: Language) -> RichText:
    """A text with no placeholders, which reads the same in every variant."""
    return split_maths(source, lambda latex: localise(latex, language))


def usual_moment_side(language: Language) -> MomentSide:
    """Spanish courses draw a sagging moment below its axis."""
    return "tension_side" if language == "es" else "compression_side"


@dataclass(frozen=True)
class Voice:
    values: Values
    language: Language
    moments: MomentSide | None = None  # as the exam has chosen

    @property
    def draws_on_tension_side(self) -> bool:
        return (self.moments or usual_moment_side(self.language)) == "tension_side"

    def say(self, text: Text | None) -> RichText:
        if text is None:
            return RichText()
        try:
            if not text.names:
                return _fixed(text.source(self.language), self.language)
            return split_maths(self._with_texts(text), self._with_numbers)
        except BadValueError as error:
            raise InputError(error.cause, text.place) from None

    def can_say(self, text: Text) -> bool:
        inner = (self.values[name] for name in text.names)
        return text.has(self.language) and all(each.has(self.language) for each in inner if isinstance(each, Text))

    def latex(self, text: Text) -> str:
        """A text that is all maths, such as a symbol or a label in a figure."""
        return self._with_numbers(self._with_texts(text).strip("$"))

    def symbol(self, name: str) -> str:
        variable = self.values.graph.variables.get(name)
        symbol = self.latex(variable.symbol) if variable and variable.symbol else symbol_latex(name)
        if call := call_in(name):
            return f"{symbol}({self._position(call.operands[0])})"
        return symbol

    def _position(self, tree: Tree) -> str:
        """As a number if it comes from givens alone, whose letters the paper may not show."""
        variables = [self.values.graph.variables.get(name) for name in names_in(tree)]
        units = [each.unit for each in variables if each and each.unit and each.unit.dimension == LENGTH]
        if units and all(each and each.step is None for each in variables):
            return self.quantity(self.values.of_tree(tree), units[0])
        return self.formula(tree, has_slashes=True)

    def quantity(self, si: float, unit: Unit, digits: int = WORKING) -> str:
        return localise(quantity_latex(si, unit, digits), self.language)

    def value(self, name: str) -> str:
        variable = self.values.graph.variables[name]
        return self.quantity(self.values.number(name), variable.unit or NO_UNIT, variable.digits)

    def formula(self, tree: Tree, with_values: bool = False, unknown: str = "", has_slashes: bool = False) -> str:
        """With values, all but the `unknown` are put in."""
        graph = self.values.graph
        tree = with_points(tree, graph.weights) if graph.weights else tree
        needs_kelvin = self._needs_kelvin(tree)

        def name_latex(name: str) -> str:
            if not with_values or name in graph.constants or name == unknown:
                return self.symbol(name)
            return self._in_kelvin(name) if needs_kelvin else self.value(name)

        printer = LatexPrinter(name_latex, self._holds, with_values, unknown, has_slashes, self.language)
        return localise(printer.latex(tree), self.language)

    def working(self, tree: Tree, unit: Unit | None = None) -> list[str]:
        """A formula in symbols, then with its numbers put in. One in kelvin that ends in °C or °F shows both."""
        sides = [self.formula(tree), self.formula(tree, with_values=True)]
        if unit and unit.zero and names_in(tree):
            formula = Formula("", tree)
            if self.values.graph.weight(formula) != POINT or self._needs_kelvin(tree):
                sides.append(self.quantity(self.values.of(formula), KELVIN))
        return sides

    def _needs_kelvin(self, tree: Tree) -> bool:
        """Sums and differences on one scale do not."""
        graph = self.values.graph
        if not graph.weights:
            return False
        units = [graph.variables[name].unit or NO_UNIT for name in names_in(tree) if name in graph.variables]
        scales = {unit.text for unit in units if unit.is_temperature}
        is_sum = weight_of(tree, graph.weights) in (POINT, DIFFERENCE)
        return any(unit.is_point for unit in units) and (len(scales) > 1 or not is_sum)

    def _in_kelvin(self, name: str) -> str:
        variable = self.values.graph.variables[name]
        if variable.unit is None or not variable.unit.has_offset:
            return self.value(name)
        return self.quantity(self.values.number(name), KELVIN, _KELVIN_DIGITS)

    def _holds(self, condition: Tree) -> bool:
        return bool(self.values.of_tree(condition))

    def _with_texts(self, text: Text) -> str:
        """Its source with the drawn texts put in. The placeholders of numbers stay."""

        def put_text(placeholder: re.Match[str]) -> str:
            self.values.graph.check_names([placeholder[1]], text.place)
            value = self.values[placeholder[1]]
            return value.source(self.language) if isinstance(value, Text) else placeholder[0]

        source = text.source(self.language)
        for _ in range(_MAX_NESTED_TEXTS):
            filled = PLACEHOLDER.sub(put_text, source)
            if filled == source:
                return source
            source = filled
        raise InputError(Message("text_contains_itself"), text.place)

    def _with_numbers(self, latex: str) -> str:
        def put_number(placeholder: re.Match[str]) -> str:
            value = self.value(placeholder[1])
            before = latex[: placeholder.start()].rstrip()
            after = latex[placeholder.end() :].lstrip()
            if value == "1" and _FACTOR.match(latex, placeholder.end()) and not before.endswith(("^", "_")):
                return " "
            # Else `a - {{ b }}` reads "a − −3", and `{{ d }}^2` reads "20 mm²".
            has_two_signs = value[0] == "-" and before.endswith(("+", "-", r"\cdot", r"\times"))
            is_raised = after.startswith("^") and not _BARE_NUMBER.fullmatch(value)
            if has_two_signs or is_raised:
                return f"({value})"
            return f"{{{value}}}" if before.endswith(("^", "_")) else value

        return localise(PLACEHOLDER.sub(put_number, latex), self.language)
