"""An issued paper with the keys, tolerances and points of today's files, on the numbers that it printed."""

import re
from collections.abc import Container
from dataclasses import replace
from string import ascii_uppercase
from typing import TypeVar

from generator.papers.changes import same_answer
from generator.papers.drawing import freeze_question, variant_of
from generator.papers.exam import Exam, parts_asked
from generator.papers.records import Paper, PaperPart, PaperQuestion
from item_bank.errors import InputError
from item_bank.item import Item
from item_bank.kinds.base import Key, Part
from item_bank.kinds.expression import ExpressionKey
from item_bank.kinds.number_key import NumberKey
from item_bank.kinds.options import OptionsKey, OptionsPart
from item_bank.kinds.ranking import RankingKey
from item_bank.messages import Place
from item_bank.units.reading import parse_unit
from item_bank.variants.variant import Variant

KeyT = TypeVar("KeyT", bound=Key)
_NUMBER = re.compile(r"\d+")  # 12, in "12 kN"


class MisfitError(InputError):
    """Today's files cannot be applied to a paper as it was printed."""


def rekeyed(
    exam: Exam, paper: Paper, set_aside: Container[str], same_words: Container[str], same_figures: Container[str]
) -> Paper:
    """`set_aside` holds the addresses of parts whose keys no longer matter. The other two hold ids of items."""
    if len(paper.questions) != sum(entry.pick for entry in exam.file.questions):
        raise _other_questions(exam)
    questions = []
    for number, old in enumerate(paper.questions, 1):
        new = _rekeyed(exam, number, old)
        if old.item in same_words:
            new = _in_printed_words(new, old)
        if old.item in same_figures:
            new = replace(new, figures=old.figures)
        _check_boxes(exam.items[old.item], old, new, set_aside)
        questions.append(new)
    return Paper(code=paper.code, questions=tuple(questions))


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
    if isinstance(key, OptionsKey) and isinstance(printed, OptionsKey):
        return replace(key, options=printed.options)
    if isinstance(key, ExpressionKey) and isinstance(printed, ExpressionKey):
        return replace(key, symbols={name: printed.symbols.get(name, text) for name, text in key.symbols.items()})
    return key


def faithful_variant(item: Item, question: PaperQuestion) -> Variant | None:
    """The question's variant, if the item still gives every key that was frozen."""
    if misfit(item, question):
        return None
    variant = variant_of(item, question)
    try:
        keys = [item.file.parts[p.name].key_on(p.name, variant.values, p.shown, p.key) for p in question.parts]
    except InputError:
        return None
    return variant if all(map(same_answer, keys, (part.key for part in question.parts))) else None


def _other_questions(exam: Exam) -> MisfitError:
    return MisfitError("the questions or their parts are not those that were issued.", Place(str(exam.path)))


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
        raise MisfitError(f"with the numbers of an issued paper, {error.cause}.", error.place) from None
    return replace(new, givens=old.givens, units=old.units, printed=old.printed)


def misfit(item: Item, question: PaperQuestion) -> str:
    """Why the item cannot be solved on the question's numbers and options, or nothing."""
    graph = item.graph
    units = {name: each.unit for name, each in graph.variables.items() if not each.step and name not in graph.constants}
    for name in sorted(units.keys() ^ question.givens.keys()):
        return f"the given '{name}' is {'not on the issued papers' if name in units else 'on the papers, but is gone'}."
    for name, unit in units.items():
        issued = parse_unit(question.units[name]).dimension if name in question.units else None
        if issued != (unit.dimension if unit else None):
            return f"the given '{name}' measures something else than on the issued papers."
    for part in question.parts:
        now = item.file.parts.get(part.name)
        if now is None or now.kind != part.key.kind:
            return f"the papers have a {part.key.kind} part '{part.name}', which is gone."
        if isinstance(now, OptionsPart) and not now.pool.keys() >= set(part.shown):
            return f"an option that the papers show in '{part.name}' is gone."
    return ""


def _check_boxes(item: Item, old: PaperQuestion, new: PaperQuestion, set_aside: Container[str]) -> None:
    """A stored answer must mean under today's key what it meant on the paper."""
    for before, after in zip(old.parts, new.parts, strict=True):
        part = item.file.parts[before.name]
        cause = _printed_otherwise(before, after, part, is_redrawn=old.figures != new.figures)
        if cause and old.address(before) not in set_aside:
            raise MisfitError(cause, part.place)


def _printed_otherwise(before: PaperPart, after: PaperPart, part: Part, is_redrawn: bool) -> str:
    old, new = before.key, after.key
    if isinstance(old, NumberKey) and isinstance(new, NumberKey) and old.unit != new.unit:
        return f"the box of '{before.name}' was printed in '{old.unit}', and would now be in '{new.unit}'."
    if not (isinstance(old, OptionsKey) and isinstance(new, OptionsKey) and isinstance(part, OptionsPart)):
        return ""
    was, now = ([option.text for option in key.options] for key in (old, new))
    # Without an `id`, an option is known by its position, which an edit may have moved.
    has_moved = any(text in was and text != earlier for text, earlier in zip(now, was, strict=True))
    if has_moved or _NUMBER.findall(" ".join(was)) != _NUMBER.findall(" ".join(now)):
        return f"the options of '{before.name}' would have other numbers or another order than were printed."
    for letter, printed, today in zip(ascii_uppercase, old.options, new.options, strict=False):
        authored = part.pool[printed.id]
        looks_otherwise = printed.text != today.text or (is_redrawn and authored.figure is not None)
        if looks_otherwise and authored.id is None and _standing(old, letter) != _standing(new, letter):
            return (
                f"both the options of '{before.name}' and its key have changed, so there is no telling which printed "
                "option is which. Put the printed options back, and change only which is right."
            )
    return ""


def _standing(key: OptionsKey, letter: str) -> int | bool:
    """An option's place in a ranking, or else whether it is right."""
    return key.right.index(letter) if isinstance(key, RankingKey) else letter in key.right
