"""What each name of an item stands for: a step of its author's, or one that a table or a structure defines."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from typing import Protocol

from item_bank.errors import InputError, did_you_mean
from item_bank.files.companion import Companion, Function
from item_bank.files.yaml_file import place_of
from item_bank.formulas.formula import Formula
from item_bank.formulas.operations import FUNCTIONS
from item_bank.formulas.parser import call_in
from item_bank.formulas.temperatures import as_point
from item_bank.formulas.tree import Apply, Tree, names_in, substitute
from item_bank.messages import Message, Place
from item_bank.solver.roots import root_of
from item_bank.solver.steps import Recipe, Step
from item_bank.units.table import UNITS

_MAX_STEPS = 150
_AT_A_POINT = re.compile(r"([MV])_[A-Z]")  # M_B
_STRUCTURE_NEEDED = {
    **dict.fromkeys(("shear", "moment", "shear_right", "moment_right", "slope", "deflection"), "beam"),
    **dict.fromkeys(("first_moment", "width"), "section"),
}


class Source(Protocol):
    """Something in an item that defines steps."""

    @property
    def names(self) -> Collection[str]:
        """Those that are in the graph even if nothing names them."""

    @property
    def offered(self) -> Collection[str]:
        """All the names and functions that a formula may use, among which to look for what a typo meant."""

    def recipe(self, name: str, named_at: Place | None) -> Recipe | None: ...


class Definitions:
    def __init__(self, steps: Mapping[str, Step], companion: Companion, sources: Sequence[Source]) -> None:
        if len(steps) > _MAX_STEPS:
            raise InputError(Message("too_many_steps", most=_MAX_STEPS), place_of(steps))
        self.steps = steps
        self._companion = companion
        self._sources = sources

    @property
    def names(self) -> list[str]:
        return [*self.steps, *(name for source in self._sources for name in source.names)]

    def recipe(self, name: str, named_at: Place | None) -> Recipe | None:
        step = self.steps.get(name)
        if step is None or step.table:
            return next(filter(None, (source.recipe(name, named_at) for source in self._sources)), None)
        shown = (step.unit, step.symbol, step.why, step.digits, step.show, step.absolute)
        if step.solve is None:
            compute = step.formula or self._companion.function(step.python or "", step.place)
            return Recipe(compute, step.place, *shown, is_written=True)
        root, equation = self._root(name, step, step.solve)
        no_root = Message("no_single_root", name=name)
        return Recipe(root, step.place, *shown, is_written=True, conditions=(equation,), why_no_value=no_root)

    def _root(self, name: str, step: Step, written: Formula) -> tuple[Function, Formula]:
        equation = self.inlined(written.tree, {name}, written.place)
        if name not in names_in(equation):
            raise InputError(Message("equation_lacks_unknown", name=name), written.place)
        assert isinstance(equation, Apply)
        bounds = [each for each in (step.start, step.to) if each]
        start, end = (as_point(each.tree) if step.absolute else each.tree for each in bounds)
        source = " … ".join(each.source for each in bounds)
        root = root_of(equation, name, start, end, written.place or Place(""), source)
        return root, Formula(written.source, equation, written.place)

    def inlined(self, tree: Tree, unknowns: Collection[str], place: Place | None) -> Tree:
        """The tree with each step or call that depends on the unknowns replaced by its formula."""
        written_out: dict[str, Tree] = {}
        seen = set(unknowns)

        def inline(tree: Tree) -> Tree:
            for name in names_in(tree):
                if name not in seen:
                    seen.add(name)
                    formula = self._formula_of(name, place)
                    inner = inline(formula) if formula else None
                    if inner and any(each in unknowns for each in names_in(inner)):
                        written_out[name] = inner
            return substitute(tree, written_out)

        return inline(tree)

    def _formula_of(self, name: str, place: Place | None) -> Tree | None:
        if name in self.steps:
            compute: Formula | Function | None = self.steps[name].formula
        else:
            recipe = self.recipe(name, place) if call_in(name) else None
            compute = recipe.compute if recipe else None
        return compute.tree if isinstance(compute, Formula) else None

    def written_behind(self, names: Iterable[str]) -> list[str]:
        """These names, each after those that the author's formulas for it use."""
        seen: set[str] = set()

        def behind(names: Iterable[str]) -> Iterator[str]:
            for name in names:
                if name not in seen:
                    seen.add(name)
                    formulas = self.steps[name].formulas() if name in self.steps else ()
                    yield from behind(each for formula in formulas for each in formula.names)
                    yield name

        return list(behind(names))

    def why_unknown(self, name: str, known: Collection[str]) -> Message:
        offered = [each for source in self._sources for each in source.offered]
        if call := call_in(name):
            if call.function in (*known, *self.steps):
                return Message("unknown_function", name=call.function).then(Message("write_times_sign"))
            return _why_no_function(call.function, [each.removesuffix("()") for each in offered if each.endswith("()")])
        cause = Message("unknown_name", name=name)
        columns = (each for each in offered if each.endswith(f".{name}"))
        if column := next(columns, None):
            return cause.then(Message("did_you_mean", word=column))
        as_unit = Message("unit_goes_in_brackets", word=name, example=f"2 [{name}]") if name in UNITS else None
        return cause.then(self.nearest(name, [*known, *self.steps, *offered]), as_unit)

    def nearest(self, name: str, names: Collection[str]) -> Message | None:
        at_point = _AT_A_POINT.fullmatch(name)
        if at_point and any("moment()" in source.offered for source in self._sources):
            return Message("ask_at_a_point", function="moment" if at_point[1] == "M" else "shear")
        return did_you_mean(name, names)


def _why_no_function(name: str, own_functions: Sequence[str]) -> Message:
    if name in _STRUCTURE_NEEDED:
        return Message("function_needs_structure", name=name, structure=_STRUCTURE_NEEDED[name])
    hint = did_you_mean(name, [*FUNCTIONS, *own_functions]) or Message("write_times_sign")
    return Message("unknown_function", name=name).then(hint)
