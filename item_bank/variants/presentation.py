"""A variant as a student reads it: the question, and its worked solution."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from item_bank.errors import InputError
from item_bank.kinds.base import DEFAULT_TOLERANCE, Display
from item_bank.messages import Message
from item_bank.showing.pictures import Illustration, Picture
from item_bank.showing.voice import MomentSide, Voice
from item_bank.showing.working import WorkedStep, Working
from item_bank.texts.authored import Language, RichText
from item_bank.variants.variant import Variant


@dataclass(frozen=True)
class Presentation:
    variant: Variant
    language: Language
    tolerance: float = DEFAULT_TOLERANCE
    moments: MomentSide | None = None

    @property
    def voice(self) -> Voice:
        return Voice(self.variant.values, self.language, self.moments)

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
        working = Working(self.voice, item.solver.explainers, data)
        return {part: working.leading_to(item.file.parts[part].needs(part, self.variant.shown[part])) for part in parts}

    def step_figure(self, step: WorkedStep) -> Picture | None:
        return step.sketch.picture(self.voice) if step.sketch else None

    def solution_pictures(self, parts: Sequence[str]) -> Iterator[Picture]:
        for part, steps in self.worked_steps(parts).items():
            yield from filter(None, (*map(self.step_figure, steps), self.solution_figure(part)))
