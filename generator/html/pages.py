"""Papers, solutions, keys and previews as HTML."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from string import ascii_lowercase

from jinja2 import Environment

from generator.html import for_print
from generator.html.templating import environment
from generator.page_sizes import PAGE_SIZES
from generator.papers.drawing import variant_of
from generator.papers.exam import Exam
from generator.papers.records import NamedPaper, Paper
from generator.papers.results import Ink, Score
from generator.sheets.artwork import page_svg
from generator.sheets.geometry import Sheet
from generator.sheets.page_codes import PageCode
from generator.translations import Translations
from item_bank.kinds import kinds_among
from item_bank.sheet_forms import SheetForm
from item_bank.showing.pictures import Picture
from item_bank.texts.authored import Language
from item_bank.variants.presentation import Presentation
from item_bank.variants.variant import Variant


@dataclass(frozen=True)
class _Slot:
    name: str
    label: str
    points: float
    form: SheetForm | None = None


@dataclass(frozen=True)
class _Question:
    presentation: Presentation
    slots: Sequence[_Slot]
    working_space: float = 0.0


def paper_html(
    exam: Exam, named: NamedPaper, with_solution: bool = False, score: Score | None = None, inks: Sequence[Ink] = ()
) -> str:
    questions = _questions_of(exam, named.paper)
    kinds = kinds_among(part.key for part in named.paper.parts())
    if score:
        template = "feedback.html"
    elif with_solution:
        template = "solution.html"
    else:
        template = "paper.html"
    context = {"exam": exam, "named": named, "questions": questions, "kinds": kinds, "score": score}
    return _render(template, exam.file.language, **context, inks=inks)


def sheet_html(exam: Exam, named: NamedPaper, sheet: Sheet) -> str:
    displays = {
        slot.label: question.presentation.display(slot.name)
        for question in _questions_of(exam, named.paper)
        for slot in question.slots
    }
    drawings = {page: page_svg(sheet, PageCode(named.paper.code, page, sheet.fingerprint)) for page in sheet.pages}
    artwork = {
        page: Picture("image/svg+xml", svg, sheet.landmarks.width, is_drawn=True) for page, svg in drawings.items()
    }
    context = {"exam": exam, "named": named, "sheet": sheet, "displays": displays, "artwork": artwork}
    return _render("sheet.html", exam.file.language, **context)


def _questions_of(exam: Exam, paper: Paper) -> list[_Question]:
    file = exam.file
    return [
        _Question(
            Presentation(
                variant_of(exam.items[question.item], question), file.language, file.tolerance, file.moment_diagrams
            ),
            [_Slot(part.name, part.label, part.points, part.key.sheet_form) for part in question.parts],
            question.working_space,
        )
        for question in paper.questions
    ]


def key_html(exam: Exam, papers: Sequence[NamedPaper]) -> str:
    return _render("key.html", exam.file.language, exam=exam, papers=papers)


def preview_html(variants: Sequence[Variant], language: Language, with_contents: bool = False) -> str:
    """Each variant as a paper prints it, followed by its solution."""
    return _render("preview.html", language, questions=_numbered(variants, language), with_contents=with_contents)


def worksheet_html(variants: Sequence[Variant], language: Language) -> str:
    """The questions, and then their solutions."""
    return _render("worksheet.html", language, questions=_numbered(variants, language))


def _numbered(variants: Sequence[Variant], language: Language) -> list[_Question]:
    questions = []
    for number, variant in enumerate(variants, 1):
        parts = variant.item.file.parts
        letters = ascii_lowercase if len(parts) > 1 else [""]
        slots = [
            _Slot(name, f"Q{number}{letter}", part.points)
            for letter, (name, part) in zip(letters, parts.items(), strict=False)
        ]
        questions.append(_Question(Presentation(variant, language), slots))
    return questions


def _render(template: str, language: Language, **context: object) -> str:
    return _environment().get_template(template).render(words=Translations(language), **context)


@cache
def _environment() -> Environment:
    pages = environment(
        block=for_print.block, inline=for_print.inline, image=for_print.image, data_url=for_print.data_url
    )
    pages.globals["PAGE_SIZES"] = PAGE_SIZES
    return pages
