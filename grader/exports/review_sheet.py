"""The sheet on which to settle what waits for the teacher."""

from collections.abc import Sequence

from generator.html.for_print import data_url
from generator.html.templating import environment
from generator.papers.results import points_text
from generator.translations import Translations
from grader.exports.spreadsheets import Rows, workbook
from grader.scoring.cases import Case
from item_bank.texts.authored import Language

HEADER = ("student_id", "name", "part", "why", "typed", "key", "max", "points", "reason", "note", "check")
HEADER_WITH_INK = (*HEADER[:4], "ink", "typed", "reads", *HEADER[5:])


def review_rows(cases: Sequence[Case]) -> Rows:
    header = HEADER_WITH_INK if any(case.pictures or case.can_be_read for case in cases) else HEADER
    return [header, *(_row(case, header) for case in cases)]


def review_workbook(cases: Sequence[Case]) -> bytes:
    pictures = {(line, HEADER_WITH_INK.index("ink")): case.pictures for line, case in enumerate(cases, 1)}
    return workbook(review_rows(cases), frozen_columns=3, pictures={at: each for at, each in pictures.items() if each})


def ink_page(cases: Sequence[Case], language: Language) -> str:
    template = environment(data_url=data_url).get_template("review.html")
    return template.render(cases=cases, words=Translations(language))


def _row(case: Case, header: Sequence[str]) -> list[str]:
    cells = {
        "student_id": case.student_id,
        "name": case.name,
        "part": case.label,
        "why": case.why.replace("_", " "),
        "typed": case.typed,
        "key": case.key,
        "max": points_text(case.max, 2),
        "note": " | ".join([*filter(None, [case.query]), *(case.rubric or (case.note, *case.lettered_options))]),
        "check": case.check,
    }
    return [cells.get(column, "") for column in header]
