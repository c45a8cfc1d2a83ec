"""Papers, solutions, keys and previews as HTML."""

from collections.abc import Sequence
from functools import cache

from jinja2 import Environment

from generator.html import for_print
from generator.html.questions import numbered, questions_of
from generator.html.templating import environment
from generator.page_sizes import PAGE_SIZES
from generator.papers.exam import Exam
from generator.papers.records import NamedPaper
from generator.papers.results import Ink, Score
from generator.sheets.artwork import page_svg
from generator.sheets.geometry import Sheet
from generator.sheets.page_codes import PageCode
from generator.translations import Translations
from item_bank.kinds import kinds_among
from item_bank.showing.pictures import Picture
from item_bank.texts.authored import Language
from item_bank.variants.variant import Variant


def paper_html(
    exam: Exam, named: NamedPaper, with_solution: bool = False, score: Score | None = None, inks: Sequence[Ink] = ()
) -> str:
    exam = exam.in_language(named.paper.language)
    questions = questions_of(exam, named.paper)
    kinds = kinds_among(part.key for part in named.paper.printed_parts())
    if score:
        template = "feedback.html"
    elif with_solution:
        template = "solution.html"
    else:
        template = "paper.html"
    size = exam.file.paper_size + ("-large" if named.arrangements.large_print else "")
    context = {"exam": exam, "named": named, "questions": questions, "kinds": kinds, "score": score, "inks": inks}
    return _render(template, exam.file.language, size, **context, has_sheet=named.paper.sheet is not None)


def sheet_html(exam: Exam, named: NamedPaper, sheet: Sheet) -> str:
    exam = exam.in_language(named.paper.language)
    displays = {
        slot.label: question.presentation.display(slot.name)
        for question in questions_of(exam, named.paper)
        for slot in question.slots
    }
    drawings = {page: page_svg(sheet, PageCode(named.paper.code, page, sheet.fingerprint)) for page in sheet.pages}
    artwork = {
        page: Picture("image/svg+xml", svg, sheet.landmarks.width, is_drawn=True) for page, svg in drawings.items()
    }
    context = {"exam": exam, "named": named, "sheet": sheet, "displays": displays, "artwork": artwork}
    return _render("sheet.html", exam.file.language, exam.file.paper_size, **context)


def key_html(exam: Exam, papers: Sequence[NamedPaper]) -> str:
    return _render("key.html", exam.file.language, exam.file.paper_size, exam=exam, papers=papers)


def sign_in_html(exam: Exam, room: str, papers: Sequence[NamedPaper]) -> str:
    return _render("sign_in.html", exam.file.language, exam.file.paper_size, exam=exam, room=room, papers=papers)


def preview_html(variants: Sequence[Variant], language: Language, with_contents: bool = False) -> str:
    """Each variant as a paper prints it, followed by its solution."""
    return _render("preview.html", language, questions=numbered(variants, language), with_contents=with_contents)


def worksheet_html(variants: Sequence[Variant], language: Language) -> str:
    """The questions, and then their solutions."""
    return _render("worksheet.html", language, questions=numbered(variants, language))


def _render(template: str, language: Language, page_size: str = "a4", **context: object) -> str:
    context |= {"page_size": page_size, "footer_length": round(PAGE_SIZES[page_size].text_width / 2.17)}
    return _environment().get_template(template).render(words=Translations(language), **context)


@cache
def _environment() -> Environment:
    pages = environment(
        block=for_print.block, inline=for_print.inline, image=for_print.image, data_url=for_print.data_url
    )
    pages.globals.update(PAGE_SIZES=PAGE_SIZES, has_sheet=False)
    return pages
