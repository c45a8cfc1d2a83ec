"""One student's answers marked against their frozen paper. Nothing here touches a file or a clock."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache, partial

from generator.papers.records import Paper, PaperQuestion, Terms
from generator.papers.refitting import faithful_variant
from generator.translations import Translations
from grader.scoring.handwriting import verdicts_on_ink
from grader.values.marks import Mark
from grader.values.submissions import Cell
from item_bank.item import Item
from item_bank.kinds.base import RIGHT, Answer, Rules, Status, Verdict
from item_bank.marking.question import mark_question
from item_bank.typed.decimal_marks import habitual_mark
from item_bank.typed.notes import Note
from item_bank.variants.variant import Variant


def answers_on(paper: Paper, cells: Mapping[str, Cell], terms: Terms) -> dict[str, Answer]:
    """Each part's answer by its label, with the rules by which this student's text is read."""
    terms = paper.under(terms)
    habit = habitual_mark(cell.text for cell in cells.values() if not cell.is_number and not cell.reading)
    # We write down what we read with the paper's decimal mark, so it shows no habit.
    for_ink = Rules("," if terms.language == "es" else ".", require_units=terms.require_units, penalty=terms.penalty)
    usual = replace(for_ink, decimal_mark=habit or for_ink.decimal_mark)
    for_numbers = replace(usual, decimal_mark=".", from_number_cell=True)
    answers = {}
    for part in paper.parts():
        cell = cells.get(part.label, Cell())
        rules = for_numbers if cell.is_number else usual
        if cell.reading:
            rules = for_ink
        answers[part.label] = Answer(part.name, part.label, part.key, cell.text, rules)
    return answers


def mark_paper(
    paper: Paper,
    cells: Mapping[str, Cell],
    terms: Terms,
    items: Mapping[str, Item],
    only: Sequence[PaperQuestion] | None = None,
) -> dict[str, Mark]:
    """A mark by label for every part, or for those of `only` some questions.

    A question whose item is missing is marked on its keys alone.
    """
    terms = paper.under(terms)
    answers = answers_on(paper, cells, terms)
    words = Translations(terms.language)
    marks = {}
    for question in paper.questions if only is None else only:
        asked = [answers[part.label] for part in question.parts]
        solver = cache(partial(solver_of, question, items))
        mark = partial(mark_question, solver=solver, policy=terms.marking, language=terms.language)
        verdicts = verdicts_on_ink(asked, [cells.get(part.label, Cell()).reading for part in question.parts], mark)
        for part, answer, verdict in zip(question.parts, asked, verdicts, strict=True):
            cell = cells.get(part.label)
            verdict = _in_its_row(answer, cell, verdict)
            points = verdict.share * part.points
            marks[part.label] = Mark(cell or Cell(), verdict.status, points, words.note(verdict.note), verdict.cause)
    return marks


def solver_of(question: PaperQuestion, items: Mapping[str, Item]) -> Variant | None:
    """The question's variant, if its item is at hand and still gives the issued keys."""
    return faithful_variant(items[question.item], question) if question.item in items else None


def _in_its_row(answer: Answer, cell: Cell | None, verdict: Verdict) -> Verdict:
    """The verdict, given that the file had no such column, or may have cut a number at its decimal comma."""
    if cell is None:
        return replace(verdict, note=verdict.note or Note("no_column"))
    is_missed = verdict.status in (Status.WRONG, Status.PARTIAL)
    if cell.uncut and is_missed and answer.key.mark(cell.uncut, Rules(",")) == RIGHT:
        return Verdict(Status.AMBIGUOUS, note=Note("cut_at_comma", {"whole": cell.uncut}))
    return verdict
