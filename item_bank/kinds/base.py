"""What every kind of part does.

A Part is what the author wrote. For one variant it gives a Key, which is frozen with the paper and
is all that marking needs.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum
from typing import Annotated, ClassVar

from item_bank.chance import Chance
from item_bank.files.fields import ONE_OR_MORE, NameField, Points, TextField
from item_bank.files.yaml_file import Section
from item_bank.showing.pictures import Illustration
from item_bank.showing.voice import Voice
from item_bank.solver.graph import Graph
from item_bank.solver.values import Values
from item_bank.texts.text import Language, RichText, Text
from item_bank.typed.literals import DecimalMark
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


@dataclass(frozen=True, slots=True, kw_only=True)
class Key(ABC):
    is_automatic: ClassVar[bool] = True

    def mark(self, typed: str, rules: Rules) -> Verdict:
        if self.is_automatic and is_blank(typed):
            return Verdict(Status.BLANK)
        try:
            return self._judge(typed, rules)
        except UnreadableError as error:
            return Verdict(Status.UNREADABLE, note=error.note)

    @abstractmethod
    def _judge(self, typed: str, rules: Rules) -> Verdict: ...

    @abstractmethod
    def as_typed(self, with_unit: bool = False) -> str:
        """An answer that earns full marks in either language."""

    def as_data(self) -> float | str:
        return self.as_typed()

    def as_printed(self, language: Language) -> str:
        return self.as_typed()

    def reading(self, typed: str, rules: Rules, language: Language) -> str:
        """How an answer is understood, which says nothing of the key. Raises UnreadableError."""
        return typed

    def tolerance_text(self) -> str:
        return ""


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
    space: float | None = None  # mm of blank frame in place of an answer box


class Part(Section, ABC):
    ask: TextField
    points: Points = 1.0
    why: TextField | None = None
    steps: Annotated[tuple[NameField, ...], ONE_OR_MORE] = ()
    solution_figure: Illustration | None = None

    def printed_texts(self) -> Iterator[Text | None]:
        yield self.ask

    def solution_texts(self) -> Iterator[Text | None]:
        yield self.why

    def printed_figures(self, shown: tuple[str, ...] | None = None) -> Iterator[Illustration | None]:
        """Those of the options shown, or of them all."""
        yield from ()

    def asked_units(self, name: str) -> dict[str, Unit]:
        return {}

    def check(self, name: str, graph: Graph) -> None:
        """Raises InputError if the part does not fit the graph."""
        graph.check_names(self.steps, self.place)

    def check_fair(self, name: str, key: Key) -> None:
        """Raises UnfitVariantError for a key that exists, but that no student should be marked against."""

    def arrange(self, values: Values, chance: Chance) -> tuple[str, ...]:
        """The ids of the options to show, in order."""
        return ()

    def needs(self, name: str, shown: tuple[str, ...]) -> tuple[str, ...]:
        """The givens and steps that its solution leads to."""
        return self.steps + self.key_inputs(name, shown)

    def key_inputs(self, name: str, shown: tuple[str, ...]) -> tuple[str, ...]:
        """The givens and steps whose values decide its key."""
        return ()

    def key_on(self, name: str, values: Values, shown: tuple[str, ...], issued: Key) -> Key | None:
        """The issued key, with the answer that these values lead to. None if they lead to none."""
        return issued

    def carries(self, answer: Answer, values: Values) -> tuple[str, float] | None:
        """The step that a student's answer stands for, and its value in SI, for later parts to follow."""
        return None

    @abstractmethod
    def key(self, name: str, voice: Voice, shown: tuple[str, ...], tolerance: float) -> Key:
        """Raises UnfitVariantError if these numbers make no fair question. `tolerance` is the default."""

    @abstractmethod
    def display(self, name: str, voice: Voice, shown: tuple[str, ...], tolerance: float) -> Display: ...
