"""The sheet on which to settle what waits for the teacher."""

from collections.abc import Sequence

from generator.papers.results import points_text
from grader.exports.spreadsheets import Rows
from grader.scoring.cases import Case

HEADER = ("student_id", "name", "part", "why", "typed", "key", "max", "points", "reason", "note", "check")


def review_rows(cases: Sequence[Case]) -> Rows:
    return [HEADER, *map(_row, cases)]


def _row(case: Case) -> list[str]:
    cells = {
        "student_id": case.student_id,
        "name": case.name,
        "part": case.label,
        "why": case.why.replace("_", " "),
        "typed": case.typed,
        "key": case.key,
        "max": points_text(case.max, 2),
        "note": " | ".join(case.rubric or (case.note, *case.lettered_options)),
        "check": case.check,
    }
    return [cells.get(column, "") for column in HEADER]
