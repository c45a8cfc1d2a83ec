"""The class's answers, arranged by item and part, wherever these stood on each paper."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from generator.records import PaperPart, PaperQuestion, label_order
from generator.results import PartScore, Score
from grader.marking import answers_on
from grader.scores import Script, score_of
from grader.store.models import IssuedExam
from item_bank.kinds.base import Answer, Status

Floats = NDArray[np.float64]


@dataclass(frozen=True, slots=True)
class Response:
    student: int  # a position in `Responses.scores`
    question: PaperQuestion
    part: PaperPart
    answer: Answer
    score: PartScore
    automatic: Status  # before any decision of the teacher's
    cause: str
    note: str

    @property
    def share(self) -> float:
        return self.score.points / self.score.max

    @property
    def is_missed(self) -> bool:
        return self.automatic in (Status.WRONG, Status.PARTIAL, Status.FOLLOW_THROUGH)


@dataclass
class PartResponses:
    name: str = ""  # its label, if that is the same on every paper; else it is named by its item
    responses: list[Response] = field(default_factory=list)

    @property
    def marked(self) -> list[Response]:
        return [each for each in self.responses if each.score.by_teacher or not each.score.needs_review]


@dataclass(frozen=True)
class Responses:
    scores: list[Score]  # of the students who sat
    absent: int
    parts: list[PartResponses]  # without those that are void or credited
    totals: Floats


def gather(exam: IssuedExam, scripts: Sequence[Script]) -> Responses:
    scored = [(script, score_of(script, exam)) for script in scripts]
    present = [(script, score) for script, score in scored if score.total is not None]
    parts: dict[str, PartResponses] = {}
    for student, (script, score) in enumerate(present):
        answers = answers_on(script.paper, script.cells, exam.heading.terms)
        for question, part in script.paper.asked():
            if question.address(part) not in exam.rulings:
                part_score, mark = score.parts[part.label], script.marks.get(part.label)
                diagnosis = (mark.status, mark.cause, mark.note) if mark else (Status.BLANK, "", "")
                response = Response(student, question, part, answers[part.label], part_score, *diagnosis)
                parts.setdefault(question.address(part), PartResponses()).responses.append(response)
    totals = np.array([sum(each.points for each in score.parts.values()) for _, score in present])
    return Responses([score for _, score in present], len(scored) - len(present), _named(list(parts.values())), totals)


def _named(parts: list[PartResponses]) -> list[PartResponses]:
    labels = [{each.part.label for each in part.responses} for part in parts]
    label_uses, name_uses = Counter(label for each in labels for label in each), Counter[str]()
    for part, own in zip(parts, labels, strict=True):
        first = part.responses[0]
        name = first.question.item + (f":{first.part.name}" if len(first.question.parts) > 1 else "")
        name_uses[name] += 1
        is_fixed = len(own) == 1 and label_uses[first.part.label] == 1
        part.name = first.part.label if is_fixed else name + (f" ({name_uses[name]})" if name_uses[name] > 1 else "")

    def place(part: PartResponses) -> tuple[int, str, str]:
        first = part.responses[0]
        return first.question.entry, first.question.item, label_order(first.part.label)[1]

    return sorted(parts, key=place)
