"""Scores as JSON and as rows of a sheet."""

import json
from dataclasses import asdict

from generator.records import label_order
from generator.results import Score, points_text
from grader.sheets.writing import Rows


def scores_json(scores: list[Score]) -> str:
    return json.dumps(list(map(asdict, scores)), ensure_ascii=False, indent=2) + "\n"


def score_labels(scores: list[Score]) -> list[str]:
    return sorted({label for score in scores for label in score.parts}, key=label_order)


def score_rows(scores: list[Score], with_grade: bool) -> Rows:
    labels = score_labels(scores)
    rows = [["student_id", "name", "total", "max", *["grade"] * with_grade, "status", *labels]]
    for score in scores:
        totals = [score.total, score.max, *[score.grade] * with_grade]
        status = "absent" if score.total is None else "final" if score.final else "not final"
        points = [score.parts[label].points if label in score.parts else None for label in labels]
        rows.append([score.student_id, score.name, *map(points_text, totals), status, *map(points_text, points)])
    return rows
