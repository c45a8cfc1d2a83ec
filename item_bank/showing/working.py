"""A worked solution, step by step."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Protocol

from item_bank.formulas.formula import Derived, Formula
from item_bank.formulas.tidying import tidied
from item_bank.formulas.tree import Number, Tree, WithUnit, names_in
from item_bank.showing.pictures import Sketch
from item_bank.showing.voice import Voice
from item_bank.solver.roots import Root
from item_bank.texts.authored import RichText
from item_bank.texts.runs import line_of

_LONGEST_STACKED = 70  # characters


@dataclass(frozen=True)
class WorkedStep:
    """It is shown in this order. One with no name leads up to a step, as a free body or an equation does."""

    name: str = ""
    why: RichText = RichText()
    sketch: Sketch | None = None
    line: RichText = RichText()  # symbol = formula = numbers put in = result
    results: RichText = RichText()  # a table, or other numbers, which a hint leaves out
    reminder: RichText = RichText()  # what stands for it when the solution comes back to it


class Explainer(Protocol):
    def explain(self, name: str, voice: Voice) -> Iterable[WorkedStep]:
        """What a solution shows before that step's own line. What has been shown once is not shown again."""


def formula_shown(name: str, voice: Voice) -> Tree | None:
    """A structure's formula covers every variant, so it is cut down to this one's."""
    variable = voice.values.graph.variables[name]
    compute = variable.compute
    if variable.step and not variable.step.shows_formula:
        return None
    if isinstance(compute, Derived):
        return tidied(compute.tree, voice.values.of_tree)
    return compute.tree if isinstance(compute, Formula) else None


def fitted(tree: Tree, voice: Voice, with_values: bool = False) -> str:
    """A formula that nobody laid out. Stacked fractions cannot break across lines."""
    stacked = voice.formula(tree, with_values)
    if len(line_of(stacked).plain) > _LONGEST_STACKED:
        return voice.formula(tree, with_values, has_slashes=True)
    return stacked


class Working:
    """Works out each step once. `data` are those whose values the question gives."""

    def __init__(self, voice: Voice, explainers: Sequence[Explainer], data: Iterable[str]) -> None:
        self._voice = voice
        self._graph = voice.values.graph
        self._explainers = explainers
        self._data = frozenset(data)
        self._done = set(self._data)
        self._explained: set[WorkedStep] = set()
        self._in_view: WorkedStep | None = None

    def leading_to(self, ends: Iterable[str]) -> list[WorkedStep]:
        """In the graph's order, but with the earlier of `ends` worked out first."""
        steps = []
        self._in_view = None
        for end in ends:
            wanted = {end}
            in_order = self._graph.leading_to([end], self._data)
            for name in reversed(in_order):
                if name in wanted and name not in self._done:
                    wanted.update(self._inputs(name))
            for name in in_order:
                if name in wanted and name not in self._done:
                    self._done.add(name)
                    steps += [*self._explanations(name), *self._own_lines(name)]
        return steps

    def _inputs(self, name: str) -> Iterable[str]:
        tree = formula_shown(name, self._voice)
        return names_in(tree) if tree else self._graph.variables[name].inputs

    def _explanations(self, name: str) -> Iterator[WorkedStep]:
        for explainer in self._explainers:
            for step in explainer.explain(name, self._voice):
                if step not in self._explained:
                    self._explained.add(step)
                    yield step
                elif step.reminder and step != self._in_view:
                    yield WorkedStep(why=step.reminder)
                if step.reminder:
                    self._in_view = step

    def _own_lines(self, name: str) -> Iterator[WorkedStep]:
        """None for a given, a text, a condition, or a step that this variant does not show."""
        voice = self._voice
        variable = self._graph.variables[name]
        step = variable.step
        if step is None or step.is_text or not voice.values.holds(step.show):
            return
        if isinstance(variable.compute, Formula) and self._graph.is_condition(variable.compute):
            return
        why = voice.say(step.why)
        if isinstance(variable.compute, Root):
            equation = variable.compute.equation
            yield WorkedStep(why=why, line=RichText.of_latex(voice.formula(equation)))
            yield WorkedStep(results=RichText.of_latex(voice.formula(equation, with_values=True, unknown=name)))
            why = RichText()
        sides = [voice.symbol(name), *self._working(name), voice.value(name)]
        yield WorkedStep(name, why, line=RichText.of_equalities(sides))

    def _working(self, name: str) -> list[str]:
        variable = self._graph.variables[name]
        tree = formula_shown(name, self._voice)
        if tree is None:
            return []
        if not isinstance(variable.compute, Derived):
            return self._voice.working(tree, variable.unit)
        if isinstance(tree, Number | WithUnit):
            return []
        return [fitted(tree, self._voice, with_values) for with_values in (False, True)]
