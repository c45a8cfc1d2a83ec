"""What every kind of part does.

A Part is what the author wrote. For one variant it gives a Key, which is frozen with the paper and
is all that marking needs.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields
from enum import Enum, StrEnum, auto
from typing import TYPE_CHECKING, Annotated, ClassVar, NamedTuple, Self

from item_bank.chance import Chance
from item_bank.errors import InputError
from item_bank.files.fields import ONE_OR_MORE, NameField, Points, TextField
from item_bank.files.yaml_file import Section
from item_bank.formulas.formula import Formula
from item_bank.kinds.quiz import QuizField
from item_bank.kinds.spread import Spread, spread_of_texts
from item_bank.messages import Message
from item_bank.showing.pictures import Illustration
from item_bank.showing.voice import Voice
from item_bank.solver.graph import Graph
from item_bank.solver.values import Values
from item_bank.texts.text import Language, RichText, Text
from item_bank.typed.decimal_marks import DecimalMark
from item_bank.typed.notes import Note, UnreadableError
from item_bank.typed.tidying import is_blank
from item_bank.units.unit import Unit

DEFAULT_TOLERANCE = 0.01


class Status(StrEnum):
    CORRECT = "correct"
    FOLLOW_THROUGH = "follow_through"
    PARTIAL = "partial"
    WRONG = "wrong"
    BLANK = "blank"
    UNREADABLE = "unreadable"
    AMBIGUOUS = "ambiguous"
    PENDING = "pending"

    @property
    def needs_teacher(self) -> bool:
        return self in (Status.UNREADABLE, Status.AMBIGUOUS, Status.PENDING)


@dataclass(frozen=True, slots=True)
class Verdict:
    status: Status
    share: float = 0.0  # of the part's points
    note: Note | None = None
    cause: str = ""  # what a wrong answer was diagnosed as


RIGHT = Verdict(Status.CORRECT, 1.0)


@dataclass(frozen=True)
class Rules:
    decimal_mark: DecimalMark = "."
    from_number_cell: bool = False  # a workbook held a number, not a text
    require_units: bool = False
    penalty: float = 0.0


class KeyChange(Enum):
    """What differs between two keys of one part, the gravest first."""

    ANSWER = auto()
    TOLERANCE = auto()
    READING = auto()  # only the forms of answer that are read


@dataclass(frozen=True)
class Diagnosis:
    """Why an answer is wrong."""

    cause: str  # a slip that the exam's policy names, such as `wrong_sign`, or else such as `mistake 2`
    note: Note
    credit: float = 0.0  # the share of the points that the author gives it


class Meaning(NamedTuple):
    identity: tuple[str, ...]  # equal for the same answer on different papers
    text: str


class Tick(NamedTuple):
    """An option that is right or wrong, and whether a student chose it."""

    id: str
    text: str
    is_right: bool
    is_chosen: bool


@dataclass(frozen=True, slots=True, kw_only=True)
class Key(ABC):
    """A kind gives it a field `kind`, `_judge` and `as_typed`. Every other verb has a default."""

    is_automatic: ClassVar[bool] = True
    has_quiz_box: ClassVar[bool] = False  # whether our Moodle export gives it a field: see `Part.quiz_field`

    if TYPE_CHECKING:  # a field here would change the order of what is stored

        @property
        def kind(self) -> str: ...

    # Marking

    def mark(self, typed: str, rules: Rules) -> Verdict:
        if self.is_automatic and is_blank(typed):
            return Verdict(Status.BLANK)
        try:
            return self._judge(typed, rules)
        except UnreadableError as error:
            return Verdict(Status.UNREADABLE, note=error.note)

    @abstractmethod
    def _judge(self, typed: str, rules: Rules) -> Verdict:
        """The verdict on an answer that is not blank. Raises UnreadableError."""

    def reading(self, typed: str, rules: Rules, language: Language) -> str:
        """How an answer is understood, which says nothing of the key. Raises UnreadableError."""
        return typed

    def diagnose(self, typed: str, rules: Rules) -> Diagnosis | None:
        """Why an answer is wrong, as far as the key alone can tell."""
        return None

    # Showing

    @abstractmethod
    def as_typed(self, with_unit: bool = False) -> str:
        """An answer that earns full marks in either language."""

    def as_data(self) -> float | str:
        return self.as_typed()

    def as_printed(self, language: Language) -> str:
        return self.as_typed()

    def tolerance_message(self) -> Message | None:
        """How far off an answer may be, such as `1% or 0.5 mm`."""
        return None

    @property
    def printed_unit(self) -> str:
        """The unit of its box."""
        return ""

    # A key that is one number. Follow-through, hints and the search for copies make use of these.

    @property
    def numeric_value(self) -> float | None:
        """In SI."""
        return None

    def value_of(self, typed: str, rules: Rules) -> float | None:
        """An answer on the footing of `numeric_value`, if it can be read as such."""
        return None

    def accepts(self, si: float) -> bool:
        """Whether a value on that footing is right."""
        return False

    def is_given_away_by(self, si: float) -> bool:
        """Whether a hint that shows this value of a step would tell the answer."""
        return False

    # A key with lettered options

    @property
    def option_texts(self) -> tuple[str, ...]:
        """In the order of their letters. An option with no text gives its id."""
        return ()

    @property
    def right_letters(self) -> str:
        """Those of the right options, such as `AC`."""
        return ""

    # The report

    def ticks(self, typed: str) -> tuple[Tick, ...]:
        """The options to count. An answer that cannot be read chooses none."""
        return ()

    def meaning(self, typed: str, rules: Rules) -> Meaning:
        """What an answer says, apart from its paper. It must be readable."""
        text = self.reading(typed, rules, "en")
        return Meaning((text,), text)

    # Comparing with an issued paper

    def in_printed_words(self, printed: "Key") -> Self:
        """The same answer, with the options or symbols worded as an issued paper has them."""
        return self

    def change_to(self, other: "Key") -> KeyChange | None:
        """The gravest way in which the other differs, beyond floating-point noise."""
        if self == other:
            return None
        names = (each.name for each in fields(self))
        differing = {name for name in names if not _same(getattr(self, name), getattr(other, name, None))}
        return self._change_in(differing) if differing else None

    def _change_in(self, field_names: set[str]) -> KeyChange:
        return KeyChange.ANSWER

    # Checking that a column of answers belongs to this part

    @property
    def chance_of_guess(self) -> float:
        """How often something that is no answer to this key is right all the same."""
        return 0.01

    def status_at_a_glance(self, typed: str) -> Status | None:
        """A quick estimate for what plainly does not fit, or None if it must be marked. It never decides points."""
        return None

    # The audit

    @classmethod
    def spread(cls, keys: Sequence[Self]) -> Spread:
        """How one part's keys differ over many draws."""
        return spread_of_texts([key.as_typed() for key in keys])


def _same(before: object, after: object) -> bool:
    if isinstance(before, float) and isinstance(after, float):
        return math.isclose(before, after, rel_tol=1e-10)
    return before == after


@dataclass(frozen=True, slots=True)
class Answer:
    """What a student typed for a part, and how it is to be read."""

    name: str
    label: str
    key: Key
    typed: str
    rules: Rules


@dataclass(frozen=True)
class ShownOption:
    letter: str
    text: RichText
    figure: Illustration | None
    is_right: bool | None  # None in a ranking
    why: RichText


@dataclass(frozen=True)
class Remark:
    """A line of a solution after its answer: a known mistake, or a criterion of a rubric."""

    lead: RichText
    text: RichText


@dataclass(frozen=True)
class Display:
    """What a paper and its solution print for a part, beyond its question."""

    answer: RichText = RichText()
    symbol: RichText = RichText()
    unit: RichText = RichText()
    hint: Note | None = None
    hint_maths: RichText = RichText()  # follows the hint
    options: tuple[ShownOption, ...] = ()
    remarks: tuple[Remark, ...] = ()
    remarks_heading: str = "mistakes"  # an entry under `pages` in the translations
    space: float | None = None  # mm of blank frame in place of an answer box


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
    steps: Annotated[tuple[NameField, ...], ONE_OR_MORE] = ()
    solution_figure: Illustration | None = None

    if TYPE_CHECKING:

        @property
        def kind(self) -> str: ...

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

    def carries(self, answer: Answer, values: Values) -> tuple[str, float] | None:
        """The step that a student's answer stands for, and its value in SI, for later parts to follow."""
        return None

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
