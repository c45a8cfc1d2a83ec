"""The class's answers, arranged by item and part, wherever these stood on each paper."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from generator.papers.records import PaperPart, PaperQuestion
from generator.papers.results import PartScore, Score
from grader.scoring.handwriting import SURE
from grader.scoring.marking import answers_on
from grader.scoring.part_names import part_names
from grader.scoring.scores import score_of
from grader.values.marks import Mark, Script
from grader.values.submissions import Cell
from item_bank.kinds.base import Answer, Status

Floats = NDArray[np.float64]
_NO_MARK = Mark(Cell(), Status.BLANK, 0.0, "")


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
    is_surely_read: bool = True  # a scanned answer may surely be wrong, and yet be one of several numbers

    @property
    def share(self) -> float:
        return self.score.points / self.score.max

    @property
    def is_missed(self) -> bool:
        return self.automatic in (Status.WRONG, Status.PARTIAL, Status.FOLLOW_THROUGH)


@dataclass
class PartResponses:
    name: str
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


def by_case(responses: Sequence[Response]) -> dict[str, list[Response]]:
    """Options, mistakes and givens of one name may mean something else in another case."""
    cases: dict[str, list[Response]] = {}
    for each in responses:
        cases.setdefault(each.question.case, []).append(each)
    return cases


def gather(scripts: Sequence[Script]) -> Responses:
    scored = [(script, score_of(script)) for script in scripts]
    present = [(script, score) for script, score in scored if score.total is not None]
    # A part and its options are quoted from the first paper that has them, which should be in the exam's language.
    present.sort(key=lambda each: each[0].paper.language is not None)
    names = part_names(script.paper for script, _ in present)
    rulings = scripts[0].rulings if scripts else {}
    parts = {address: PartResponses(name) for address, name in names.items() if address not in rulings}
    for student, (script, score) in enumerate(present):
        answers = answers_on(script.paper, script.cells, script.terms)
        for question, part in script.paper.asked():
            if script.ruling_on(question, part):
                continue
            mark = script.marks.get(part.label, _NO_MARK)
            scored_part = score.parts[part.label]
            answer = answers[part.label]
            reading = mark.cell.reading
            is_sure = reading is None or (reading.chance_of_best > SURE and not reading.trouble)
            automatic = (mark.status, mark.cause, mark.note)
            response = Response(student, question, part, answer, scored_part, *automatic, is_surely_read=is_sure)
            parts[question.address(part)].responses.append(response)
    answered = [part for part in parts.values() if part.responses]
    totals = np.array([sum(each.points for each in score.parts.values()) for _, score in present])
    return Responses([score for _, score in present], len(scored) - len(present), answered, totals)
