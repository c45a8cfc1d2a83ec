"""What is frozen when a paper is issued. The database stores these as JSON, so they are a format."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from pydantic import BaseModel, ConfigDict

from item_bank.kinds import AnyKey
from item_bank.wording.text import Language


class Record(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class Terms(Record):
    """The settings of an exam that decide marks."""

    language: Language
    seed_digest: str
    tolerance: float
    penalty: float
    require_units: bool


class Heading(Record):
    terms: Terms
    wording: dict[str, str]  # the other settings that a paper shows


class PaperPart(Record):
    label: str
    name: str
    points: float
    ask: str
    shown: tuple[str, ...]
    key: AnyKey


class PaperQuestion(Record):
    item: str
    givens: dict[str, float | dict[str, str]]  # numbers in SI, and texts by language
    statement: str
    figures: str  # a digest
    working_space: float
    parts: tuple[PaperPart, ...]

    @property
    def points(self) -> float:
        return sum(part.points for part in self.parts)


class Paper(Record):
    code: str
    questions: tuple[PaperQuestion, ...]

    def parts(self) -> Iterator[PaperPart]:
        for question in self.questions:
            yield from question.parts

    @property
    def points(self) -> float:
        return sum(question.points for question in self.questions)


class NamedPaper(NamedTuple):
    """A paper and whose name goes on it. A spare has none."""

    paper: Paper
    student_id: str = ""
    name: str = ""


def labels_of(papers: Iterable[Paper]) -> list[str]:
    return sorted({part.label for paper in papers for part in paper.parts()}, key=label_order)


def label_order(label: str) -> tuple[int, str]:
    number = label[1:].rstrip("abcdefghijklmnopqrstuvwxyz")
    return int(number), label[1 + len(number) :]
