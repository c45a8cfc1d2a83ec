"""From a student's visit to their page."""

from dataclasses import dataclass
from datetime import datetime
from functools import cache

from jinja2 import Environment

from generator.html import for_browser
from generator.html.questions import Question, questions_of
from generator.html.templating import environment
from generator.translations import Translations
from grader.online.boxes import LONGEST_WORKING
from grader.online.phases import Phase
from grader.tasks.online.counter import LONGEST_QUERY, Visit, may_query
from item_bank.kinds import kinds_among
from item_bank.texts.authored import Language


@dataclass(frozen=True)
class _Boxes:
    """One question's, in the shape that the practice site's templates take."""

    question: Question
    visit: Visit

    def __getattr__(self, name: str) -> object:
        return getattr(self.question, name)

    @property
    def typed(self) -> dict[str, str]:
        return {slot.name: self.visit.held.typed.get(slot.label, "") for slot in self.question.slots}

    def reading(self, name: str, typed: object) -> tuple[bool, str]:
        return self.visit.readings.get(self.question.labels[name], (True, ""))


def page_for(visit: Visit, token: str, now: datetime, wants_receipt: bool) -> str:
    """Only a template that its phase allows is ever given the questions."""
    if visit.phase is Phase.OPEN and not wants_receipt:
        template = "paper"
    elif visit.score and not wants_receipt:
        template = "feedback"
    elif visit.phase is Phase.OPEN or (visit.held.saved_at and visit.phase is not Phase.BEFORE):
        template = "receipt"
    else:
        template = "waiting"
    paper = visit.named.paper
    questions = questions_of(visit.exam, paper) if template in ("paper", "feedback") else []
    window = visit.exam.file.window
    words = Translations(visit.exam.file.language)
    return (
        _templates(visit.named.arrangements.screen_reader)
        .get_template(f"hand_in/{template}.html")
        .render(
            words=words,
            visit=visit,
            exam=visit.exam,
            named=visit.named,
            token=token,
            now=now,
            when=lambda moment, seconds=False: words.moment(
                moment.astimezone(window.zone if window else None), seconds
            ),
            questions=[_Boxes(question, visit) for question in questions],
            kinds=kinds_among(part.key for part in paper.printed_parts()),
        )
    )


def error_page(code: str, language: Language, token: str | None) -> str:
    """With a `token`, it has a way back to the student's page."""
    return (
        _templates(False)
        .get_template("hand_in/error.html")
        .render(words=Translations(language), code=code, token=token)
    )


@cache
def _templates(is_spoken: bool) -> Environment:
    pages = environment(**for_browser.template_filters(is_spoken))
    pages.globals.update(has_sheet=False, verdicts={}, may_query=may_query, Phase=Phase)
    pages.globals.update(LONGEST_WORKING=LONGEST_WORKING, LONGEST_QUERY=LONGEST_QUERY)
    return pages
