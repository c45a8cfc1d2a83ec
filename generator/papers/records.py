"""What is frozen when a paper is issued. The database stores these as JSON, so they are a format."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from generator.papers.arrangements import Arrangements
from generator.sheets.geometry import Sheet
from item_bank.kinds import AnyKey
from item_bank.marking.policy import Policy
from item_bank.texts.authored import Language


@dataclass(frozen=True, slots=True, kw_only=True)
class Terms:
    """The settings of an exam that decide marks."""

    language: Language
    seed_digest: str
    tolerance: float
    penalty: float
    require_units: bool
    marking: Policy


@dataclass(frozen=True, slots=True, kw_only=True)
class Heading:
    terms: Terms
    wording: dict[str, str]  # the other settings that a paper shows
    layout: str = ""  # a digest of the settings that choose a paper's items and their order

    @property
    def title(self) -> str:
        return self.wording.get("title", "")


@dataclass(frozen=True, slots=True, kw_only=True)
class PaperPart:
    label: str
    name: str
    points: float
    ask: str
    shown: tuple[str, ...]
    key: AnyKey


@dataclass(frozen=True, slots=True, kw_only=True)
class PaperQuestion:
    item: str
    entry: int  # its place among the exam file's questions
    givens: dict[str, float | dict[str, str]]  # numbers in SI, and texts by language
    units: dict[str, str]  # of the givens that are numbers
    printed: dict[str, float]  # steps that the question prints, which are data to the student
    statement: str
    figures: str  # a digest
    working_space: float
    parts: tuple[PaperPart, ...]
    case: str = ""  # of an item that has cases

    @property
    def points(self) -> float:
        return sum(part.points for part in self.parts)

    def address(self, part: PaperPart) -> str:
        """Names a part alike on every paper, wherever it stands."""
        return f"{self.entry}/{self.item}:{part.name}"


@dataclass(frozen=True, slots=True, kw_only=True)
class Paper:
    code: str
    questions: tuple[PaperQuestion, ...]
    sheet: Sheet | None = None  # its answer sheet, if the exam has them
    language: Language | None = None  # if it is not the exam's
    left_out: tuple[str, ...] = ()  # the labels of the parts that were void when it was issued, and are not printed

    def under(self, terms: Terms) -> Terms:
        """The exam's terms, as they hold for this paper."""
        return replace(terms, language=self.language) if self.language else terms

    def printed_parts(self) -> list[PaperPart]:
        return [part for part in self.parts() if part.label not in self.left_out]

    def parts(self) -> Iterator[PaperPart]:
        for question in self.questions:
            yield from question.parts

    def part(self, label: str) -> PaperPart:
        return next(part for part in self.parts() if part.label == label)

    def question_of(self, label: str) -> PaperQuestion:
        return next(question for question, part in self.asked() if part.label == label)

    def asked(self) -> Iterator[tuple[PaperQuestion, PaperPart]]:
        return ((question, part) for question in self.questions for part in question.parts)

    @property
    def points(self) -> float:
        return sum(question.points for question in self.questions)

    @property
    def printed_points(self) -> float:
        return sum(part.points for part in self.printed_parts())


class NamedPaper(NamedTuple):
    """A paper and whose name goes on it. A spare has none."""

    paper: Paper
    student_id: str = ""
    name: str = ""
    arrangements: Arrangements = Arrangements()


def labels_of(papers: Iterable[Paper]) -> list[str]:
    """Each label that any of the papers has, in order."""
    return sorted({part.label for paper in papers for part in paper.parts()}, key=label_order)


def label_order(label: str) -> tuple[int, str]:
    """A sort key, by which Q2b comes before Q10a."""
    number = label[1:].rstrip("abcdefghijklmnopqrstuvwxyz")
    return int(number), label[1 + len(number) :]
