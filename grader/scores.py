"""The stored marks, by student."""

import json
from dataclasses import asdict, dataclass

from generator.records import label_order
from grader.course import Course
from grader.marking import Marked
from grader.sheets.writing import Rows
from grader.store.marks import current_marks
from grader.store.models import IssuedPaper, Student
from item_bank.kinds.base import Status
from item_bank.wording.numbers import decimal_text

_DECIMALS = 9  # enough that thirds of a point add up


@dataclass(frozen=True)
class PartScore:
    typed: str
    status: Status
    points: float
    max: float
    note: str
    item: str
    part: str


@dataclass(frozen=True)
class Score:
    student_id: str
    name: str
    paper: str
    total: float | None  # None for an absent student
    max: float
    grade: float | None  # on the exam's scale, if it has one
    final: bool  # no part waits for the teacher
    parts: dict[str, PartScore]


def read_scores(course: Course) -> list[Score]:
    with course.issued() as (session, exam):
        marks, scale = current_marks(session, exam), course.exam_file.grade_scale
        return [_score(each, each.paper, marks.get(each, {}), scale) for each in exam.students if each.paper]


def _score(student: Student, paper: IssuedPaper, marks: dict[str, Marked], scale: float | None) -> Score:
    parts = {
        part.label: PartScore(
            mark.cell.text,
            mark.status,
            round(mark.points, _DECIMALS),
            round(part.points, _DECIMALS),
            mark.note,
            question.item,
            part.name,
        )
        for question in paper.record.questions
        for part in question.parts
        if (mark := marks.get(part.label))
    }
    most = round(paper.record.points, _DECIMALS)
    total = round(sum(mark.points for mark in marks.values()), _DECIMALS) if marks else None
    grade = round(max(total, 0) * scale / most, _DECIMALS) if scale and total is not None else None
    final = not any(part.status.needs_teacher for part in parts.values())
    return Score(student.student_id, student.name, paper.code, total, most, grade, final, parts)


def scores_json(scores: list[Score]) -> str:
    return json.dumps(list(map(asdict, scores)), ensure_ascii=False, indent=2) + "\n"


def score_labels(scores: list[Score]) -> list[str]:
    return sorted({label for score in scores for label in score.parts}, key=label_order)


def points_text(points: float | None, decimals: int = 4) -> str:
    return "" if points is None else decimal_text(round(points + 1e-11, decimals))


def score_rows(scores: list[Score], with_grade: bool) -> Rows:
    labels = score_labels(scores)
    rows = [["student_id", "name", "total", "max", *["grade"] * with_grade, "status", *labels]]
    for score in scores:
        totals = [score.total, score.max, *[score.grade] * with_grade]
        status = "absent" if score.total is None else "final" if score.final else "not final"
        points = [score.parts[label].points if label in score.parts else None for label in labels]
        rows.append([score.student_id, score.name, *map(points_text, totals), status, *map(points_text, points)])
    return rows
