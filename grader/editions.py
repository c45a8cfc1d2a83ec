"""An issued exam goes on with the editions of its items that it was issued with."""

from collections import Counter
from collections.abc import Collection, Iterator
from contextlib import suppress
from pathlib import Path

from generator.papers.changes import Change, key_change
from generator.papers.comparison import AsIssued, Changes
from generator.papers.drawing import Holder, variant_of
from generator.papers.exam import Exam, bank_of, load_exam
from generator.papers.exam_file import read_exam_file
from generator.papers.records import PaperQuestion
from generator.papers.refitting import key_in_printed_words, misfit
from grader.store.models import IssuedExam, KeptEdition
from item_bank.bank import Bank
from item_bank.errors import InputError, UnfitVariantError, suggestion
from item_bank.files.editions import Edition, first_editions
from item_bank.item import Item


def _kept_editions(issued: IssuedExam) -> dict[str, Edition]:
    return {kept.item: kept.edition for kept in issued.editions} or first_editions()


def load_issued_exam(path: Path, issued: IssuedExam, new_editions: Collection[str] = ()) -> Exam:
    """The teacher's files as they are today, and built-in items as they were issued, but for `new_editions`."""
    kept = [edition for id, edition in _kept_editions(issued).items() if id not in new_editions]
    exam = load_exam(path, kept)
    built_in = [id for id, item in exam.items.items() if item.edition.is_built_in]
    for id in new_editions:
        if id not in built_in:
            raise InputError(f"'{id}' is not a built-in item of this exam.{suggestion(id, built_in)}")
    return exam


def as_issued(issued: IssuedExam, now: Exam) -> AsIssued:
    if issued.editions:
        editions = _kept_editions(issued)
    elif now.source_digest == issued.source_digest:
        editions = {id: item.edition for id, item in now.items.items()}
    else:
        built_in = [id for id, item in now.items.items() if item.edition.is_built_in]
        editions = {id: edition for id, edition in first_editions().items() if id in built_in}
    is_regraded = any(event.kind == "regrade" for event in issued.events)
    return AsIssued(
        heading=issued.heading,
        papers={Holder(paper.student_id, paper.spare): paper.record for paper in issued.papers},
        set_aside=issued.rulings,
        editions=editions,
        worded_as_printed=editions.keys() - {kept.item for kept in issued.editions if not kept.is_worded_as_printed},
        may_draw_otherwise=not issued.editions and (is_regraded or now.source_digest == issued.source_digest),
    )


def keep_editions(issued: IssuedExam, now: Exam, worded_otherwise: Collection[str] = ()) -> None:
    """Records that today's files give the exam's keys."""
    rows = {kept.item: kept for kept in issued.editions}
    issued.editions = [rows.get(id) or KeptEdition(item=id) for id in now.items]
    for kept in issued.editions:
        kept.edition = now.items[kept.item].edition
        kept.is_worded_as_printed = kept.item not in worded_otherwise
    issued.source_digest = now.source_digest


def solvers(path: Path, issued: IssuedExam) -> dict[str, Item]:
    """The issued items that load. Marks can be given without an item, so a broken one does not hold up the others."""
    items = {}
    with suppress(InputError):
        bank = bank_of(path, read_exam_file(path), _kept_editions(issued).values())
        for id in _questions_by_item(issued):
            with suppress(InputError):
                bank.item(id).require_language(issued.heading.terms.language)
                items[id] = bank.item(id)
    return items


def _questions_by_item(issued: IssuedExam) -> dict[str, list[PaperQuestion]]:
    questions: dict[str, list[PaperQuestion]] = {}
    for paper in issued.papers:
        for question in paper.record.questions:
            questions.setdefault(question.item, []).append(question)
    return questions


def later_editions(issued: IssuedExam, now: Exam) -> dict[str, Changes | None]:
    """For each built-in item that has a later edition, what that does to the keys. None if it fits no issued paper."""
    bank = Bank()
    found: dict[str, Changes | None] = {}
    for id, questions in _questions_by_item(issued).items():
        item = now.items.get(id)
        if item is None or not item.edition.is_built_in or id not in bank.paths or bank.holds(item.edition):
            continue
        try:
            found[id] = Counter(change for each in questions for change in _mends(bank.item(id), each, now))
        except InputError:
            found[id] = None
    return found


def _mends(later: Item, question: PaperQuestion, now: Exam) -> Iterator[Change]:
    if cause := misfit(later, question):
        raise UnfitVariantError(cause)
    variant = variant_of(later, question)
    for part in question.parts:
        key = variant.key(part.name, now.file.language, now.file.tolerance)
        if change := key_change(later.id, part, key_in_printed_words(key, part.key)):
            yield change
