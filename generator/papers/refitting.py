"""An issued paper with the keys, tolerances and points of today's files, on the numbers that it printed."""

from collections.abc import Container
from dataclasses import replace
from typing import TypeVar

from generator.papers.drawing import freeze_question, variant_of
from generator.papers.exam import Exam, parts_asked
from generator.papers.records import Paper, PaperQuestion
from item_bank.errors import InputError
from item_bank.item import Item
from item_bank.kinds.base import Key
from item_bank.messages import Message, Place
from item_bank.units.reading import parse_unit
from item_bank.variants.variant import Variant

KeyT = TypeVar("KeyT", bound=Key)


class MisfitError(InputError):
    """Today's files cannot be applied to a paper as it was printed."""


def rekeyed(
    exam: Exam, paper: Paper, set_aside: Container[str], same_words: Container[str], same_figures: Container[str]
) -> Paper:
    """`set_aside` holds the addresses of parts whose keys no longer matter. The other two hold ids of items."""
    if len(paper.questions) != sum(entry.pick for entry in exam.file.questions):
        raise _other_questions(exam)
    exam = exam.in_language(paper.language)
    questions = []
    for number, old in enumerate(paper.questions, 1):
        new = _rekeyed(exam, number, old)
        if old.item in same_words:
            new = _in_printed_words(new, old)
        if old.item in same_figures:
            new = replace(new, figures=old.figures)
        _check_boxes(exam.items[old.item].in_case(old.case), old, new, set_aside)
        questions.append(new)
    return replace(paper, questions=tuple(questions))


def as_printed(today: Paper, printed: Paper) -> Paper:
    """Today's keys and points, with all that the student saw left as it was."""
    questions = (
        replace(_in_printed_words(new, old), working_space=old.working_space)
        for new, old in zip(today.questions, printed.questions, strict=True)
    )
    return replace(today, questions=tuple(questions))


def _in_printed_words(new: PaperQuestion, old: PaperQuestion) -> PaperQuestion:
    parts = tuple(
        replace(after, ask=before.ask, key=key_in_printed_words(after.key, before.key))
        for after, before in zip(new.parts, old.parts, strict=True)
    )
    return replace(new, statement=old.statement, figures=old.figures, parts=parts)


def key_in_printed_words(key: KeyT, printed: Key) -> KeyT:
    return key.in_printed_words(printed)


def faithful_variant(item: Item, question: PaperQuestion) -> Variant | None:
    """The question's variant, if the item still gives every key that was frozen."""
    if misfit(item, question):
        return None
    variant = variant_of(item, question)
    for part in question.parts:
        try:
            key = variant.item.file.parts[part.name].key_on(part.name, variant.values, part.shown, part.key)
        except InputError:
            return None
        if key is None or part.key.change_to(key):
            return None
    return variant


def _other_questions(exam: Exam) -> MisfitError:
    return MisfitError(Message("questions_not_as_issued"), Place(str(exam.path)))


def _rekeyed(exam: Exam, number: int, old: PaperQuestion) -> PaperQuestion:
    entry = exam.file.questions[old.entry] if old.entry < len(exam.file.questions) else None
    if entry is None or old.item not in entry.item_ids:
        raise _other_questions(exam)
    item = exam.items[old.item]
    if cause := misfit(item, old):
        raise MisfitError(cause, Place(str(item.path)))
    if parts_asked(entry, item) != [part.name for part in old.parts]:
        raise _other_questions(exam)
    try:
        new = freeze_question(exam, number, old.entry, variant_of(item, old))
    except InputError as error:
        raise MisfitError(Message("fails_on_issued_numbers", cause=error.cause), error.place) from None
    return replace(new, givens=old.givens, units=old.units, printed=old.printed)


def misfit(item: Item, question: PaperQuestion) -> Message | None:
    """Why the item cannot be solved on the question's numbers and options, if it cannot."""
    if question.case not in (each.case for each in item.every_case):
        return Message("case_is_gone", case=question.case) if question.case else Message("cases_not_on_papers")
    item = item.in_case(question.case)
    graph = item.graph
    units = {name: each.unit for name, each in graph.variables.items() if not each.step and name not in graph.constants}
    if unmatched := units.keys() ^ question.givens.keys():
        name = min(unmatched)
        return Message("given_not_on_papers", given=name) if name in units else Message("given_is_gone", given=name)
    for name, unit in units.items():
        issued = parse_unit(question.units[name]).dimension if name in question.units else None
        if issued != (unit.dimension if unit else None):
            return Message("given_measures_otherwise", given=name)
    for part in question.parts:
        now = item.file.parts.get(part.name)
        if now is None or now.kind != part.key.kind:
            return Message("part_is_gone", kind=part.key.kind, part=part.name)
        if not now.can_show(part.shown):
            return Message("option_is_gone", part=part.name)
    return None


def _check_boxes(item: Item, old: PaperQuestion, new: PaperQuestion, set_aside: Container[str]) -> None:
    """A stored answer must mean under today's key what it meant on the paper."""
    for before, after in zip(old.parts, new.parts, strict=True):
        part = item.file.parts[before.name]
        cause = part.misfit(before.name, before.key, after.key, is_redrawn=old.figures != new.figures)
        if cause and old.address(before) not in set_aside:
            raise MisfitError(cause, part.place)
