"""What every structure does: define steps, explain them, and draw itself."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, ClassVar

from item_bank.errors import InputError, UnsoundVariantError
from item_bank.files.companion import Function
from item_bank.formulas.formula import Derived, Formula
from item_bank.formulas.parser import call_in
from item_bank.formulas.printing import symbol_latex
from item_bank.formulas.tidying import tidied
from item_bank.formulas.tree import Name, Tree, evaluate, names_in
from item_bank.messages import Message, Place
from item_bank.showing.pictures import Sketch
from item_bank.showing.voice import Voice
from item_bank.showing.working import WorkedStep
from item_bank.solver.graph import Graph
from item_bank.solver.steps import NEVER, Recipe
from item_bank.solver.values import Values
from item_bank.structures.setting import Setting
from item_bank.texts.authored import ANY_LANGUAGE, Text
from item_bank.units.table import LENGTH
from item_bank.units.unit import NO_UNIT, Dimension, Unit

if TYPE_CHECKING:
    from item_bank.figures.figure import Figure

ALL_TOGETHER = "structure"  # the figure that an item gets if it names none
_GAP = 22.0  # mm between two figures, with room for their labels

ValueOf = Callable[[Tree], float]
Explain = Callable[[Voice], Iterable[WorkedStep]]


class StructureFunction(Function):
    """A step of a structure that is no one formula."""


@dataclass(frozen=True)
class Numeric:
    """How such a step is computed, and the trees whose values it asks for."""

    compute: Callable[[ValueOf], float]
    trees: Sequence[Tree]


@dataclass(frozen=True)
class Quantity:
    """A step that a structure defines."""

    compute: Tree | Numeric
    unit: Unit = NO_UNIT
    symbol: str = ""
    why: Text | None = None
    explain: Explain = lambda voice: ()  # what comes before its line
    has_line: bool = True
    shows_formula: bool = True
    is_listed: bool = False  # among the item's values, even if nothing names it


class Structure(ABC):
    kind: ClassVar[str]  # its section in the item's file

    def __init__(self, setting: Setting, place: Place | None) -> None:
        self.setting = setting
        self.place = place or Place("")
        self.functions: dict[str, Callable[[Tree], Quantity]] = {}  # each takes a length
        self._quantities: dict[str, Quantity] = {}

    @abstractmethod
    def measures(self) -> Iterator[tuple[str, Formula, Dimension]]:
        """Each formula of its description, after its setting's name and before what it must measure."""

    @abstractmethod
    def check(self, values: Values) -> None:
        """Raises UnsoundVariantError if it cannot be built, or cannot stand, with these values."""

    @abstractmethod
    def figure(self, voice: Voice, is_small: bool = False) -> "Figure": ...

    @abstractmethod
    def description(self, voice: Voice) -> str:
        """What its figure shows, for someone who cannot see it."""

    def other_ways(self) -> Iterator["Structure"]:
        """The same with the same steps, which follow from each other as another student's might."""
        yield from ()

    def told_formulas(self) -> Iterator[Formula]:
        """Those whose values its figure may print."""
        return (formula for _, formula, _ in self.measures())

    @cached_property
    def sketches(self) -> dict[str, Sketch]:
        return {self.kind: self.own_sketch()}

    def own_sketch(self) -> Sketch:
        told = (formula.names for formula in self.told_formulas() if not self.setting.is_sought(formula.names))
        return Sketch(self.kind, self.figure, self.description, frozenset().union(*told))

    def check_dimensions(self, graph: Graph) -> None:
        for setting, formula, dimension in self.measures():
            graph.check_dimension(formula, dimension, setting)

    def sound_probes(self, check: Callable[[Values], None]) -> list[Values]:
        """If none is sound, no draw is likely to be, and the author hears of it at once."""
        sound = []
        refusals = []
        for values in self.setting.probes:
            try:
                check(values)
                sound.append(values)
            except UnsoundVariantError as refusal:
                refusals.append(refusal)
        if not sound:
            raise InputError(Message("structure_is_unsound", cause=refusals[0].cause), refusals[0].place)
        return sound

    # Its steps

    def name(self, usual: str) -> Name:
        """The author's names win. Ours is then such as `beam.R_A`."""
        return Name(f"{self.kind}.{usual}" if usual in self.setting.taken else usual)

    def define(self, usual: str, quantity: Quantity) -> Name:
        name = self.name(usual)
        self._quantities[name.name] = replace(quantity, symbol=quantity.symbol or symbol_latex(usual))
        return name

    @property
    def names(self) -> list[str]:
        return [name for name, quantity in self._quantities.items() if quantity.is_listed]

    @property
    def offered(self) -> list[str]:
        return [*self._quantities, *(f"{function}()" for function in self.functions)]

    def recipe(self, name: str, named_at: Place | None) -> Recipe | None:
        takes: tuple[tuple[Formula, Dimension], ...] = ()
        place: Place | None = self.place
        no_value = None
        if (call := call_in(name)) and call.function in self.functions:
            if len(call.operands) != 1:
                cause = Message("function_takes_values", name=call.function, count=1, found=len(call.operands))
                raise InputError(cause, named_at)
            self._quantities[name] = self.functions[call.function](call.operands[0])
            takes = ((Formula(name, call.operands[0], named_at), LENGTH),)
            place = named_at
            no_value = Message("point_off_structure", call=name, structure=self.kind)
        quantity = self._quantities.get(name) or self._written_in_full(name)
        if quantity is None:
            return None
        return Recipe(
            self._compute(name, quantity.compute, place or self.place),
            place,
            quantity.unit,
            Text({ANY_LANGUAGE: quantity.symbol}),
            quantity.why,
            show=None if quantity.has_line else NEVER,
            shows_formula=quantity.shows_formula,
            is_internal=not quantity.has_line and not quantity.is_listed,
            takes=takes,
            why_no_value=no_value,
        )

    def _written_in_full(self, name: str) -> Quantity | None:
        usual = name.removeprefix(f"{self.kind}.")
        found = self._quantities.get(usual)
        return Quantity(Name(usual), found.unit, found.symbol, has_line=False) if found else None

    def _compute(self, name: str, compute: Tree | Numeric, place: Place) -> Formula | Function:
        if not isinstance(compute, Numeric):
            return Derived(name, tidied(compute), place)

        def code(**values: float) -> float:
            try:
                return compute.compute(lambda tree: evaluate(tree, values))
            except (ArithmeticError, ValueError):  # on a draw that `check` refuses, or on a student's own values
                return math.nan

        inputs = dict.fromkeys(name for tree in compute.trees for name in names_in(tree))
        return StructureFunction(code, tuple(inputs), place)

    def explain(self, name: str, voice: Voice) -> Iterable[WorkedStep]:
        return self._quantities[name].explain(voice) if name in self._quantities else ()


def side_by_side(structures: Sequence[Structure]) -> Sketch:
    sketches = [each.sketches[each.kind] for each in structures]
    if len(sketches) == 1:
        return sketches[0]

    def draw(voice: Voice) -> "Figure":
        from item_bank.structures.drawing import joined

        return joined([each.figure(voice, is_small=True) for each in structures], _GAP)

    def describe(voice: Voice) -> str:
        return " ".join(each.description(voice) for each in structures)

    return Sketch(ALL_TOGETHER, draw, describe, frozenset().union(*(each.tells for each in sketches)))
