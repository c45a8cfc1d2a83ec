"""Everything that the report says, as data."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass

import numpy as np

from generator.papers.results import Score
from grader.report.copying import Copy, Numbers, find_copies
from grader.report.draws import CaseResult, Unfairness, case_results, unfairness
from grader.report.responses import PartResponses, Response, Responses
from grader.report.statistics import PartStatistics, alpha, part_statistics
from grader.report.suspect_keys import SuspectKey, suspect_key
from grader.scoring.groups import group_names
from grader.values.students import Student
from item_bank.texts.authored import Language


@dataclass(frozen=True)
class Match:
    part: str  # its label on the student's paper
    typed: str
    key: str
    source_typed: str
    source_key: str


@dataclass(frozen=True)
class CopyEvidence:
    student_id: str
    name: str
    source: str
    source_name: str
    chance: float
    direction_known: bool
    matches: list[Match]


@dataclass(frozen=True)
class GroupResult:
    group: str
    students: int  # who sat
    mean: float


@dataclass(frozen=True)
class Report:
    language: Language
    scores: list[Score]
    absent: int
    scale: float  # of `grades`
    grades: list[float]
    alpha: float | None
    parts: list[PartStatistics]
    suspect_keys: list[SuspectKey]
    unfairness: list[Unfairness]
    comparisons: int
    copies: list[CopyEvidence]
    cases: list[CaseResult]
    groups: list[GroupResult]

    @property
    def mean(self) -> float:
        return float(np.mean(self.grades))

    @property
    def deviation(self) -> float | None:
        return float(np.std(self.grades, ddof=1)) if len(self.grades) > 1 else None

    def as_json(self) -> str:
        summary = {"students": len(self.scores), "absent": self.absent, "scale": self.scale, "mean": self.mean}
        data = summary | {
            "standard_deviation": self.deviation,
            "alpha": self.alpha,
            "parts": {part.name: asdict(part) for part in self.parts},
            **{
                name: list(map(asdict, getattr(self, name)))
                for name in ("suspect_keys", "unfairness", "copies", "cases", "groups")
            },
        }
        return json.dumps(data, ensure_ascii=False, indent=2, allow_nan=False) + "\n"


def make_report(
    responses: Responses, language: Language, grade_scale: float | None, students: Sequence[Student] = ()
) -> Report:
    scale = grade_scale or max(score.max for score in responses.scores) or 1.0
    suspects = (suspect_key(part, responses.totals) for part in responses.parts)
    return Report(
        language,
        responses.scores,
        responses.absent,
        scale,
        [score.on_scale(scale) or 0.0 for score in responses.scores],
        alpha(responses),
        [part_statistics(part, responses.totals) for part in responses.parts],
        list(filter(None, suspects)),
        *unfairness(responses, language),
        _copies(responses, language),
        case_results(responses),
        list(_groups(responses.scores, scale, students)),
    )


def _groups(scores: Sequence[Score], scale: float, students: Sequence[Student]) -> Iterator[GroupResult]:
    for group in group_names(students):
        members = {student.student_id for student in students if student.arrangements.is_in(group)}
        if grades := [score.on_scale(scale) or 0.0 for score in scores if score.student_id in members]:
            yield GroupResult(group, len(grades), float(np.mean(grades)))


def _copies(responses: Responses, language: Language) -> list[CopyEvidence]:
    parts = [part for part in responses.parts if part.responses[0].part.key.numeric_value is not None]
    by_student = [{each.student: each for each in part.responses} for part in parts]
    numbers = [_numbers(part, len(responses.scores)) for part in parts]

    def differing_givens(student: int, source: int, question: object) -> int:
        rows = next(rows for rows, part in zip(by_student, numbers, strict=True) if part.question == question)
        own = rows[student].question.givens
        other = rows[source].question.givens
        return sum(1 for name, value in own.items() if value != other.get(name))

    return [_evidence(copy, responses, by_student, language) for copy in find_copies(numbers, differing_givens)]


def _numbers(part: PartResponses, students: int) -> Numbers:
    keys = np.full(students, np.nan)
    typed = np.full(students, np.nan)
    is_missed = np.zeros(students, bool)
    for each in part.responses:
        key = each.part.key
        keys[each.student] = key.numeric_value
        value = key.value_of(each.answer.typed, each.answer.rules)
        if value is not None and each.is_surely_read:
            typed[each.student] = value
            is_missed[each.student] = each.is_missed and not key.accepts(value)
    question = part.responses[0].question
    return Numbers((question.entry, question.item), keys, typed, is_missed)


def _evidence(copy: Copy, responses: Responses, parts: list[dict[int, Response]], language: Language) -> CopyEvidence:
    student = responses.scores[copy.student]
    source = responses.scores[copy.source]
    matches = [_match(parts[index][copy.student], parts[index][copy.source], language) for index in copy.parts]
    names = (student.student_id, student.name, source.student_id, source.name)
    return CopyEvidence(*names, copy.chance, not copy.is_mutual, matches)


def _match(own: Response, source: Response, language: Language) -> Match:
    return Match(
        part=own.part.label,
        typed=own.answer.typed,
        key=own.part.key.as_printed(language),
        source_typed=source.answer.typed,
        source_key=source.part.key.as_printed(language),
    )
