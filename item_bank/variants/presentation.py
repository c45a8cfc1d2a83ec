"""A variant as a student reads it: the question, and its worked solution."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from item_bank.errors import InputError
from item_bank.formulas.formula import Formula
from item_bank.kinds.base import DEFAULT_TOLERANCE, Display
from item_bank.messages import Message
from item_bank.showing.pictures import Illustration, Picture
from item_bank.showing.voice import Voice
from item_bank.texts.authored import Language, RichText
from item_bank.variants.variant import Variant


@dataclass(frozen=True)
class WorkedStep:
    name: str
    why: RichText
    line: RichText  # symbol = formula = numbers put in = result


@dataclass(frozen=True)
class Presentation:
    variant: Variant
    language: Language
    tolerance: float = DEFAULT_TOLERANCE

    @property
    def voice(self) -> Voice:
        return self.variant.voice(self.language)

    @property
    def title(self) -> RichText:
        return self.voice.say(self.variant.item.file.title)

    @property
    def statement(self) -> RichText:
        return self.voice.say(self.variant.item.file.text)

    @cached_property
    def figure(self) -> Picture | None:
        return self.printed_picture(self.variant.item.file.figure)

    @property
    def approach(self) -> RichText:
        return self.voice.say(self.variant.item.file.solution)

    def ask(self, part: str) -> RichText:
        return self.voice.say(self.variant.item.file.parts[part].ask)

    def why(self, part: str) -> RichText:
        return self.voice.say(self.variant.item.file.parts[part].why)

    def display(self, part: str) -> Display:
        return self.variant.item.file.parts[part].display(part, self.voice, self.variant.shown[part], self.tolerance)

    def solution_figure(self, part: str) -> Picture | None:
        figure = self.variant.item.file.parts[part].solution_figure
        return figure.picture(self.variant.item.companion, self.voice) if figure else None

    def printed_picture(self, figure: Illustration | None) -> Picture | None:
        """A figure of the question, which may print no number that the solver sees otherwise."""
        if figure is None:
            return None
        picture = figure.picture(self.variant.item.companion, self.voice)
        for name in sorted(picture.names):
            variable = self.variant.item.graph.variables[name]
            if variable.step and not variable.rounded_to:
                raise InputError(Message("figure_prints_unrounded_step", name=name), variable.place)
        return picture

    def printed_pictures(self, parts: Iterable[str]) -> Iterator[Picture]:
        file = self.variant.item.file
        figures = [each for part in parts for each in file.parts[part].printed_figures(self.variant.shown[part])]
        yield from filter(None, map(self.printed_picture, (file.figure, *figures)))

    def worked_steps(self, parts: Sequence[str]) -> dict[str, list[WorkedStep]]:
        """For each part, the steps that lead to it and that no earlier part has shown."""
        item = self.variant.item
        # A value that the statement prints is a datum to the student, however it was derived.
        data: set[str] = set()
        if item.file.text:
            data.update(item.file.text.names)
        if self.figure:
            data.update(self.figure.names)
        done = set(data)
        worked = {}
        for part in parts:
            needed = item.file.parts[part].needs(part, self.variant.shown[part])
            names = [name for name in self._leading_to(needed, data) if name not in done]
            worked[part] = list(filter(None, map(self._worked, names)))
            done.update(names)
        return worked

    def _leading_to(self, names: Iterable[str], data: set[str]) -> list[str]:
        """Like the graph's own order, but with the earlier of `names` worked out first."""
        graph = self.variant.item.graph
        return list(dict.fromkeys(each for name in names for each in graph.leading_to([name], data)))

    def _worked(self, name: str) -> WorkedStep | None:
        """None for a given, a condition, or a step that this variant does not show."""
        graph = self.variant.item.graph
        voice = self.voice
        step = graph.variables[name].step
        compute = graph.variables[name].compute
        if step is None or not voice.values.holds(step.show):
            return None
        if isinstance(compute, Formula) and graph.is_condition(compute):
            return None
        working = voice.working(compute.tree, graph.variables[name].unit) if isinstance(compute, Formula) else []
        line = RichText.of_equalities([voice.symbol(name), *working, voice.value(name)])
        return WorkedStep(name, voice.say(step.why), line)
