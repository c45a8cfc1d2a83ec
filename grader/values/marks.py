"""What is said of an answer: by the rules, by the teacher, and by a regrade."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum

from generator.papers.records import Paper, PaperPart, PaperQuestion, Terms
from grader.values.readings import Reading
from grader.values.students import Student
from grader.values.submissions import Cell
from item_bank.kinds.base import Status


class Ruling(StrEnum):
    """What the teacher may say of a part for the whole class."""

    VOID = "void"
    CREDITED = "credited"


@dataclass(frozen=True, slots=True)
class Mark:
    cell: Cell
    status: Status
    points: float
    note: str
    cause: str = ""  # what a wrong answer was diagnosed as


@dataclass(frozen=True, kw_only=True)
class Decision:
    """Points that the teacher gave, and the answer, key and automatic mark that they saw."""

    label: str
    typed: str
    key: str
    automatic_share: float
    points: float | None  # None withdraws the last decision
    out_of: float
    reason: str
    ink: str = ""  # names the scans that they saw
    event_id: int = 0  # once it is stored; a later event has a greater one

    @property
    def share(self) -> float:
        """If the part's weight is mended later, the teacher's mark keeps its share."""
        return (self.points or 0.0) / self.out_of


@dataclass(frozen=True, kw_only=True)
class Floor:
    """Points that a regrade took from the answer `typed`, and that its student keeps."""

    label: str
    typed: str
    points: float
    up_to: float  # they never lift the part above this
    out_of: float  # they count only while the part is worth this
    event_id: int = 0


@dataclass(frozen=True, kw_only=True)
class Query:
    """A student's doubt of a mark. The teacher's next word on that answer settles it."""

    label: str
    typed: str
    text: str
    reply: str | None = None  # the teacher's reason, once it is settled


@dataclass(frozen=True)
class Script:
    """One student's paper, with all that their score depends on."""

    student: Student
    paper: Paper
    terms: Terms
    rulings: Mapping[str, Ruling]  # by the address of a part
    marks: Mapping[str, Mark]  # by label
    decisions: Mapping[str, Decision]  # those in force, by label
    floors: Sequence[Floor]
    queries: Sequence[Query] = ()  # the oldest first

    def open_query(self, label: str) -> Query | None:
        return next((query for query in self.queries if query.label == label and query.reply is None), None)

    def ruling_on(self, question: PaperQuestion, part: PaperPart) -> Ruling | None:
        """A part that this paper did not print stays void for it, even once it counts again for the others."""
        unprinted = Ruling.VOID if part.label in self.paper.left_out else None
        return self.rulings.get(question.address(part), unprinted)

    @property
    def cells(self) -> dict[str, Cell]:
        return {label: mark.cell for label, mark in self.marks.items()}

    def typed(self, label: str) -> str:
        return self.marks[label].cell.text if label in self.marks else ""

    def reading(self, label: str) -> Reading | None:
        return self.marks[label].cell.reading if label in self.marks else None

    def ink(self, label: str) -> str:
        reading = self.reading(label)
        return " ".join(reading.crops) if reading else ""

    def decided_in(self, label: str) -> int:
        """The event of the decision in force, or 0."""
        return self.decisions[label].event_id if label in self.decisions else 0

    def automatic_share(self, part: PaperPart) -> float:
        return self.marks[part.label].points / part.points if part.label in self.marks else 0.0
