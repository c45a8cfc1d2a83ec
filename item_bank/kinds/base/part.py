"""A part as its author wrote it. For one variant it gives a key."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Annotated, Any, ClassVar, NamedTuple, Self

from item_bank.chance import Chance
from item_bank.errors import InputError
from item_bank.files.fields import ONE_OR_MORE, Points, StepField, TextField
from item_bank.files.yaml_file import Section
from item_bank.formulas.formula import Formula
from item_bank.kinds.base.display import Display
from item_bank.kinds.base.key import Answer, Diagnosis, Key
from item_bank.kinds.quiz import QuizField
from item_bank.messages import Message, Place
from item_bank.showing.pictures import Illustration
from item_bank.showing.voice import Voice
from item_bank.solver.graph import Graph
from item_bank.solver.values import Values
from item_bank.texts.authored import RichText, Text
from item_bank.units.unit import Unit

DEFAULT_TOLERANCE = 0.01


class OwnResult(NamedTuple):
    """A student's answer, as the value of a formula."""

    formula: Formula
    unit: Unit
    value: float  # SI


class Part(Section, ABC):
    # A kind gives it a setting `kind`, `key_type`, `key` and `display`. Every other verb has a default.
    # No docstring: pydantic would put it in the schema that authors see.

    key_type: ClassVar[type[Key]]
    is_calculated: ClassVar[bool] = False  # from the givens' very numbers, so a sketch of them is not enough

    ask: TextField
    points: Points = 1.0
    why: TextField | None = None
    steps: Annotated[tuple[StepField, ...], ONE_OR_MORE] = ()
    solution_figure: Illustration | None = None

    if TYPE_CHECKING:

        @property
        def kind(self) -> str: ...

    @property
    def frame_height(self) -> float:
        """In mm, if it is answered in a frame on an answer sheet. The sheet has a least height of its own."""
        return 0.0

    # Loading its item

    def printed_texts(self) -> Iterator[Text | None]:
        yield self.ask

    def solution_texts(self) -> Iterator[Text | None]:
        yield self.why

    def printed_figures(self, shown: tuple[str, ...] | None = None) -> Iterator[Illustration | None]:
        """Those of the options shown, or of them all."""
        yield from ()

    def formulas(self) -> tuple[Formula, ...]:
        """Those that the author wrote for the value of its answer."""
        return ()

    def answer_names(self, name: str) -> tuple[str, ...]:
        """The givens, steps and calls that its answer is written in, before there is a graph to check them."""
        return tuple(each for formula in self.formulas() for each in formula.names) or (name,)

    def with_diagrams(self, settings_for: Callable[[str, Place | None], Mapping[str, Any]]) -> Self:
        """One that asks which diagram is right, with the settings that the beam gives for that diagram."""
        return self

    def asked_units(self, name: str) -> dict[str, Unit]:
        """The units in which it asks for givens or steps, by their names."""
        return {}

    def check(self, name: str, graph: Graph) -> None:
        """Raises InputError if the part does not fit the graph."""
        graph.check_names(self.steps, self.place)

    # Drawing a variant

    def arrange(self, values: Values, chance: Chance) -> tuple[str, ...]:
        """The ids of the options to show, in order."""
        return ()

    @abstractmethod
    def key(self, name: str, voice: Voice, shown: tuple[str, ...], tolerance: float) -> Key:
        """Raises UnfitVariantError if these numbers make no fair question. `tolerance` is the default."""

    def check_fair(self, name: str, key: Key) -> None:
        """Raises UnfitVariantError for a key that exists, but that no student should be marked against."""

    def key_formulas(self, name: str, shown: tuple[str, ...]) -> tuple[Formula, ...]:
        """Those whose values decide its key."""
        return ()

    def key_inputs(self, name: str, shown: tuple[str, ...]) -> tuple[str, ...]:
        """The givens and steps whose values decide its key."""
        return tuple(each for formula in self.key_formulas(name, shown) for each in formula.names)

    def needs(self, name: str, shown: tuple[str, ...]) -> tuple[str, ...]:
        """The givens and steps that its solution leads to."""
        return self.steps + self.key_inputs(name, shown)

    # Showing

    @abstractmethod
    def display(self, name: str, voice: Voice, shown: tuple[str, ...], tolerance: float) -> Display: ...

    def quiz_field(self, name: str, voice: Voice, shown: tuple[str, ...], key: Key) -> QuizField | None:
        """A kind that gives one says so in `Key.has_quiz_box`."""
        return None

    def last_hint(self, name: str, voice: Voice) -> RichText:
        """A line that follows the hints about its steps."""
        return RichText()

    def is_given_away_by_approach(self, has_worked_steps: bool) -> bool:
        """Whether the opening words of a solution would tell the answer, where this part comes first."""
        return False

    # Follow-through and diagnosis

    def key_on(self, name: str, values: Values, shown: tuple[str, ...], issued: Key) -> Key | None:
        """The issued key, with the answer that these values lead to. None if they lead to none."""
        return issued

    def carries(self, answer: Answer, values: Values) -> dict[str, float]:
        """The steps that a student's answer stands for, and their values in SI, for later parts to follow."""
        return {}

    def own_result(self, answer: Answer, graph: Graph) -> OwnResult | None:
        """For an answer that stands for no step: the formula that it stands for, which later ones may contain."""
        return None

    def mistaken_answers(self, name: str, values: Values, key: Key) -> list[float]:
        """What the mistakes that its author named lead to, on the footing of `Key.numeric_value`."""
        return []

    def diagnose(self, answer: Answer, voice: Voice) -> Diagnosis | None:
        """Why an answer is wrong, with the item's solver at hand."""
        return answer.key.diagnose(answer.typed, answer.rules)

    # Comparing with an issued paper

    def can_show(self, shown: tuple[str, ...]) -> bool:
        """Whether it still has the options that an issued paper shows."""
        return True

    def misfit(self, name: str, printed: Key, today: Key, is_redrawn: bool) -> Message | None:
        """Why an answer to the printed key would mean something else under today's. `is_redrawn` is of the figures."""
        return None

    # The audit

    def faults_in_draws(self, name: str, draws: Sequence[tuple[Values, Key]]) -> Iterator[InputError]:
        """What can be seen only over many variants."""
        yield from ()

    def gist(self, key: Key, shown: tuple[str, ...], values: Values) -> Hashable:
        """Its answer as one student would pass it to another, whatever its letter. None if it is meant to be fixed."""
        return key.as_typed()

    def mistakes_that_pass(self, name: str, values: Values, key: Key) -> list[Place | None]:
        """The named mistakes that change the working on this variant, and still earn full marks."""
        return []
