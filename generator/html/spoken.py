"""A paper or its feedback as one file for a screen reader: headings, lists, MathML and described figures."""

from functools import cache

from jinja2 import Environment

from generator.html import for_browser
from generator.html.questions import questions_of
from generator.html.templating import environment
from generator.papers.exam import Exam
from generator.papers.records import NamedPaper
from generator.papers.results import Score
from generator.translations import Translations
from item_bank.kinds import kinds_among


def spoken_html(exam: Exam, named: NamedPaper, score: Score | None = None) -> str:
    """Only with a `score` does it hold answers."""
    in_their_language = exam.in_language(named.paper.language)
    return (
        _environment()
        .get_template("spoken.html")
        .render(
            words=Translations(in_their_language.file.language),
            exam=in_their_language,
            named=named,
            questions=questions_of(exam, named.paper),
            kinds=kinds_among(part.key for part in named.paper.printed_parts()),
            has_sheet=False,
            score=score,
        )
    )


@cache
def _environment() -> Environment:
    return environment(**for_browser.template_filters(is_spoken=True))
