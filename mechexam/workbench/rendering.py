"""From a page's values to its response."""

from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from typing import Any

from flask import Response, current_app, g, redirect, request, url_for
from jinja2 import Environment
from werkzeug.wrappers import Response as AnyResponse

from generator.html.on_screen import on_screen
from generator.html.templating import environment
from generator.translations import Translations
from item_bank.errors import InputError
from item_bank.messages import Level, Message, Notice
from mechexam import statuses
from mechexam.language import N_, Text, _, ngettext, teacher_language
from mechexam.messages import CATALOGUE
from mechexam.phrasing import Phrasing
from mechexam.workbench.desk import desk
from mechexam.workbench.jobs import Job, Work

# What follows a message in the workbench, by its code. Only these sentences name its pages and buttons.
ADVICE: dict[str, Text] = {
    "not_issued": N_("Print the papers first."),
    "no_answers_yet": N_("Bring the answers in first."),
    "papers_would_differ": N_("The page 'Questions' offers the ways to take these changes."),
    "graded_as_issued": N_("To apply the changes, go to 'Regrade'."),
    "solution_would_disagree": N_("Go to 'Regrade'."),
    "rubric_not_shown": N_("Go to 'Regrade'."),
    "no_column_for_student": N_("Choose that column below."),
    "two_columns_for_one_role": N_("Choose one below."),
    "name_answer_columns": N_("Choose them below."),
    "several_sheets_fit": N_("Choose one below."),
    "ids_given_to_others": N_("If they are the same people, go back and tick 'This is the same class'."),
    "would_keep_old_marks": N_("If these are late students, go back and tick 'This is the same class'."),
    "has_answers_on_other_paper": N_("If that is meant, tick the box under the answers."),
    "links_need_address": N_("Make the links on the page 'Online' first."),
    "hand_ins_not_in_scores": N_("The page 'Online' marks them once hand-in has closed."),
    "mail_in_doubt": N_("For that, tick 'Send again' under 'Who gets one'."),
    "pango_missing": N_("To issue the papers without it, go back and tick 'No PDFs'."),
}
# A printed page needs its inline styles, and may do nothing.
_FOR_A_FRAME = (
    "default-src 'none'; style-src 'self' 'unsafe-inline'; font-src 'self'; img-src data:; "
    "frame-ancestors 'self'; sandbox allow-same-origin"
)

phrase = Phrasing(ADVICE)


def render(template: str, **context: Any) -> str:
    """A whole page, which also says what is still unsaid."""
    said, desk().unsaid = desk().unsaid, []
    return fragment(template, said=said, **context)


def fragment(template: str, **context: Any) -> str:
    shared = {
        "desk": desk(),
        "exam": g.get("exam"),
        "token": current_app.extensions["access"].form_token,
        "words": Translations(teacher_language()),
        "request": request,
    }
    return _templates().get_template(f"workbench/{template}.html").render({**shared, **context})


def framed(html: str, is_for_print: bool = True) -> Response:
    """A paper or a report, to show within a page."""
    if is_for_print:
        html = on_screen(html, url_for("asset", name="print.css"), url_for("asset", name="paper.css"))
    return Response(html, headers={"Content-Security-Policy": _FOR_A_FRAME})


def go(endpoint: str, **values: Any) -> AnyResponse:
    return redirect(url_for(endpoint, **values), 303)


def in_background(title: str, work: Work, back: str) -> AnyResponse:
    job = Job(title, g.exam.name if "exam" in g else None, back)
    desk().jobs.start(job, work)
    return go("home.job", id=job.id)


def problems_in(error: InputError) -> tuple[Notice, ...]:
    """What was found before it, and then the error itself."""
    return (*error.notices, Notice(Level.PROBLEM, error.message))


def _sentence(message: Message) -> str:
    """Many messages are written to follow a file's name, and so start in lower case."""
    text = phrase(message)
    starts_with_our_words = message.place is None and not CATALOGUE[message.code][0].startswith("{")
    return text[0].upper() + text[1:] if starts_with_our_words else text


def _worded(news: Iterable[Notice | str]) -> Sequence[tuple[str, str]]:
    """Each once, with the name of its level: what went well, and then the gravest first."""
    news = list(news)
    pairs = [("done", each) for each in news if isinstance(each, str)]
    for level in reversed(Level):
        notices = (each for each in news if isinstance(each, Notice) and each.level is level)
        pairs += [(level.name.lower(), _sentence(each.message)) for each in notices]
    return list(dict.fromkeys(pairs))


@lru_cache(maxsize=4096)
def _points(value: float | None, language: str) -> str:
    """A large class's table has tens of thousands, of a few values."""
    return statuses.points(value)


@cache
def _templates() -> Environment:
    pages = environment(
        phrase=phrase,
        sentence=_sentence,
        worded=_worded,
        status=statuses.status_name,
        points=lambda value: _points(value, teacher_language()),
    )
    pages.globals.update(_=_, ngettext=ngettext, url_for=url_for, total=statuses.total)
    return pages
