"""What waits for the teacher, and the sheet on which to settle it."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from string import ascii_uppercase

from generator.digests import digest_of
from generator.papers.records import PaperPart, PaperQuestion, label_order
from generator.papers.results import PartScore, points_text
from grader.course import Course
from grader.editions import solvers
from grader.exports.spreadsheets import Rows
from grader.intake.sheets.columns import Wanted
from grader.intake.sheets.finding import read_table
from grader.marking import solver_of
from grader.notices import Notices
from grader.overriding import Award, Scripts, store_awards
from grader.scores import Script, read_scripts, score_of
from item_bank.errors import InputError
from item_bank.item import Item
from item_bank.kinds.options import OptionsKey
from item_bank.texts.text import Language
from item_bank.variants.presentation import Presentation

_ROLES = ("student_id", "part", "points", "reason", "check")


@dataclass(frozen=True)
class Case:
    script: Script
    part: PaperPart
    score: PartScore
    key: str
    rubric: tuple[str, ...]

    @property
    def why(self) -> str:
        change = self.script.change_under(self.part)
        return change.code.replace("_", " ") if change else self.score.status.value

    @property
    def options(self) -> list[str]:
        """As they stood on this student's paper."""
        options = self.part.key.options if isinstance(self.part.key, OptionsKey) else ()
        return [f"{letter}) {each.text or each.id}" for letter, each in zip(ascii_uppercase, options, strict=False)]


def cases_to_review(course: Course) -> list[Case]:
    """Part by part, since one marks more evenly that way."""
    cases = []
    with course.issued() as (session, exam):
        language, items = exam.heading.terms.language, None
        for script in read_scripts(session, exam):
            scores = score_of(script, exam).parts
            for question, part in script.paper.asked():
                if part.label in scores and scores[part.label].needs_review:
                    rubric: tuple[str, ...] = ()
                    if not part.key.is_automatic:
                        items = solvers(course.exam_path, exam) if items is None else items
                        rubric = _rubric(question, part, items, language)
                    cases.append(Case(script, part, scores[part.label], part.key.as_printed(language), rubric))
        session.expunge_all()
    return sorted(cases, key=lambda case: (case.score.item, case.part.name, label_order(case.part.label)))


def _rubric(question: PaperQuestion, part: PaperPart, items: Mapping[str, Item], language: Language) -> tuple[str, ...]:
    variant = solver_of(question, items)
    if variant is None:
        return ("The item has changed, so its rubric is not shown. Run 'mechexam regrade'.",)
    return tuple(
        f"{each.lead.plain}: {each.text.plain}" for each in Presentation(variant, language).display(part.name).remarks
    )


def _check(script: Script, part: PaperPart) -> str:
    """Ties a row to the paper, answer and key that the teacher saw. The letter keeps it text in a spreadsheet."""
    return "x" + digest_of([script.paper.code, part.label, script.typed(part.label), part.key.as_typed()])[:7]


def review_rows(cases: list[Case]) -> Rows:
    header = ["student_id", "name", "part", "why", "typed", "key", "max", "points", "reason", "note", "check"]
    return [header] + [
        [
            *(case.script.student.student_id, case.script.student.name, case.part.label, case.why),
            *(case.score.typed, case.key, points_text(case.part.points, 2), "", ""),
            " | ".join(case.rubric or (case.score.note, *case.options)),
            _check(case.script, case.part),
        ]
        for case in cases
    ]


def import_review(course: Course, path: Path, notices: Notices) -> int:
    """Stores the points of every row that has some, or of none if a row is at fault."""
    table = read_table(path, Wanted(_ROLES), notices)
    for role in ("student_id", "part", "points"):
        if role not in table.columns:
            raise InputError(f"there is no column '{role}'. Start from 'mechexam review -o'.", table.header.place)
    with course.issued(writing=True) as (session, exam):
        scripts = Scripts(read_scripts(session, exam))
        awards: dict[tuple[str, str], Award] = {}
        for row in table.sound_rows(notices):
            student, label, points, reason, check = (table.text(row, role) for role in _ROLES)
            if not points:
                continue
            try:
                award = scripts.award(student, label, points, reason)
                if check and check != _check(award.script, award.part):
                    raise InputError("this answer or its key has changed since. Export the sheet again.")
                if awards.setdefault((award.script.paper.code, award.part.label), award).points != award.points:
                    raise InputError(f"an earlier row gives {award.script.student} other points for this part.")
            except InputError as error:
                notices.problem(error.cause, row.place)
        if notices.problems:
            raise InputError("nothing was stored. Mend the rows above, and import the sheet again.")
        return store_awards(session, exam, awards.values(), source=path.name)


def settle(course: Course, award: Award) -> None:
    """Stores one case at once, so that stopping halfway loses nothing."""
    with course.issued(writing=True) as (session, exam):
        script = Scripts(read_scripts(session, exam, award.script.student.id)).of(award.script.student.student_id)
        part = next((each for each in script.paper.parts() if each.label == award.part.label), award.part)
        if _check(script, part) != _check(award.script, award.part):
            raise InputError("this answer was graded again in the meantime. Start the review again.")
        store_awards(session, exam, [Award(script, part, award.points, award.reason)], source="review")
