"""An issued paper with the keys, tolerances and points of today's files, on the numbers that it printed."""

import re
from collections.abc import Container
from dataclasses import replace

from generator.changes import same_answer
from generator.exam import Exam, parts_asked
from generator.papers import freeze_question, variant_of
from generator.records import Paper, PaperPart, PaperQuestion
from item_bank.errors import InputError, Place
from item_bank.item import Item
from item_bank.kinds.number_key import NumberKey
from item_bank.kinds.options import OptionsKey, OptionsPart
from item_bank.units.reading import parse_unit
from item_bank.variants import Variant


class MisfitError(InputError):
    """Today's files cannot be applied to a paper as it was printed."""


def rekeyed(exam: Exam, paper: Paper, set_aside: Container[str] = ()) -> Paper:
    """`set_aside` holds the addresses of parts that are void or credited, whose keys no longer matter."""
    if len(paper.questions) != sum(entry.pick for entry in exam.file.questions):
        raise _other_questions(exam)
    questions = (_rekeyed(exam, number, each, set_aside) for number, each in enumerate(paper.questions, 1))
    return Paper(code=paper.code, questions=tuple(questions))


def faithful_variant(item: Item, question: PaperQuestion) -> Variant | None:
    """The question's variant, if the item still gives every key that was frozen."""
    if _misfit(item, question):
        return None
    variant = variant_of(item, question)
    try:
        keys = [item.file.parts[p.name].key_on(p.name, variant.values, p.shown, p.key) for p in question.parts]
    except InputError:
        return None
    return variant if all(map(same_answer, keys, (part.key for part in question.parts))) else None


def _other_questions(exam: Exam) -> MisfitError:
    return MisfitError("the questions or their parts are not those that were issued.", Place(str(exam.path)))


def _rekeyed(exam: Exam, number: int, old: PaperQuestion, set_aside: Container[str]) -> PaperQuestion:
    entry = exam.file.questions[old.entry] if old.entry < len(exam.file.questions) else None
    if entry is None or old.item not in entry.item_ids:
        raise _other_questions(exam)
    item = exam.items[old.item]
    if cause := _misfit(item, old):
        raise MisfitError(cause, Place(str(item.path)))
    if parts_asked(entry, item) != [part.name for part in old.parts]:
        raise _other_questions(exam)
    try:
        new = freeze_question(exam, number, old.entry, variant_of(item, old))
    except InputError as error:
        raise MisfitError(f"with the numbers of an issued paper, {error.cause}.", error.place) from None
    for before, after in zip(old.parts, new.parts, strict=True):
        if old.address(before) not in set_aside and (cause := _printed_otherwise(before, after)):
            raise MisfitError(cause, item.file.parts[before.name].place)
    return replace(new, givens=old.givens, units=old.units, printed=old.printed)


def _misfit(item: Item, question: PaperQuestion) -> str:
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


def _printed_otherwise(before: PaperPart, after: PaperPart) -> str:
    old, new = before.key, after.key
    if isinstance(old, NumberKey) and isinstance(new, NumberKey) and old.unit != new.unit:
        return f"the box of '{before.name}' was printed in '{old.unit}', and would now be in '{new.unit}'."
    if isinstance(old, OptionsKey) and isinstance(new, OptionsKey):
        was, now = ([option.text for option in key.options] for key in (old, new))
        # Without an `id`, an option is known by its position, which an edit may have moved.
        has_moved = any(text in was and text != earlier for text, earlier in zip(now, was, strict=True))
        if has_moved or re.findall(r"\d+", " ".join(was)) != re.findall(r"\d+", " ".join(now)):
            return f"the options of '{before.name}' would have other numbers or another order than were printed."
    return ""
