"""An issued exam goes on with the editions of its items that it was issued with."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import suppress
from pathlib import Path

from generator.papers.changes import Change, key_change
from generator.papers.comparison import AsIssued, Changes, Comparison, compare, described
from generator.papers.drawing import variant_of
from generator.papers.exam import Exam, bank_of, load_exam
from generator.papers.exam_file import ExamFile, read_exam_file
from generator.papers.records import PaperQuestion
from generator.papers.refitting import key_in_printed_words, misfit
from grader.values.issued import IssuedExam
from item_bank.bank import Bank
from item_bank.errors import InputError, UnfitVariantError, did_you_mean
from item_bank.files.editions import Edition, first_editions
from item_bank.item import Item
from item_bank.messages import Message
from item_bank.notices import Notices
from item_bank.texts.authored import Language


def _or_first(kept: Mapping[str, Edition]) -> Mapping[str, Edition]:
    """An exam that kept no editions was issued by release 0.1."""
    return kept or first_editions()


def load_with_editions(path: Path, kept: Mapping[str, Edition], new_editions: Collection[str] = ()) -> Exam:
    """The teacher's files as they are today, and built-in items as they were issued, but for `new_editions`."""
    exam = load_exam(path, [edition for id, edition in _or_first(kept).items() if id not in new_editions])
    built_in = [id for id, item in exam.items.items() if item.edition.is_built_in]
    for id in new_editions:
        if id not in built_in:
            raise InputError(Message("not_built_in", item=id).then(did_you_mean(id, built_in)))
    return exam


def items_that_load(path: Path, issued: IssuedExam) -> dict[str, Item]:
    """Marks can be given without an item, so a broken one does not hold up the others."""
    items = {}
    with suppress(InputError):
        bank = bank_of(path, read_exam_file(path), _or_first(issued.editions).values())
        for id in _questions_by_item(issued):
            with suppress(InputError):
                bank.item(id).require_language(issued.heading.terms.language)
                items[id] = bank.item(id)
    return items


def compare_with_issued(issued: IssuedExam, now: Exam) -> Comparison:
    is_untouched = now.source_digest == issued.source_digest
    if issued.editions:
        editions = issued.editions
    elif is_untouched:
        editions = {id: item.edition for id, item in now.items.items()}
    else:
        built_in = [id for id, item in now.items.items() if item.edition.is_built_in]
        editions = {id: edition for id, edition in first_editions().items() if id in built_in}
    as_issued = AsIssued(
        heading=issued.heading,
        papers=issued.papers,
        set_aside=issued.rulings,
        editions=editions,
        worded_as_printed=editions.keys() - issued.worded_otherwise,
        may_draw_otherwise=not issued.editions and (issued.is_regraded or is_untouched),
    )
    return compare(as_issued, now)


def warn_of_built_in_items(file: ExamFile, editions: Iterable[Edition], notices: Notices) -> None:
    if file.hand_in and (built_in := [edition.item_id for edition in editions if edition.is_built_in]):
        notices.warning(Message("take_home_uses_built_in", items=built_in), file.place_of("hand_in"))


def notice_later_editions(issued: IssuedExam, now: Exam, notices: Notices, all_of_them: bool = False) -> None:
    """Unless `all_of_them`, only those that mend a key or a tolerance."""
    for id, changes in _later_editions(issued, now).items():
        mends = Counter({change: count for change, count in (changes or {}).items() if not change.is_of_reading})
        if mends:
            notices.notice(Message("later_edition_mends", item=id, changes=described(mends)))
        elif all_of_them and changes:
            notices.notice(Message("later_edition_reads_more", item=id))
        elif all_of_them and changes is None:
            notices.notice(Message("later_edition_misfits", item=id))


def _later_editions(issued: IssuedExam, now: Exam) -> dict[str, Changes | None]:
    """For each built-in item that has a later edition, what that does to the keys. None if it fits no issued paper."""
    bank = Bank()
    found: dict[str, Changes | None] = {}
    for id, questions in _questions_by_item(issued).items():
        item = now.items.get(id)
        if item is None or not item.edition.is_built_in or id not in bank.paths or bank.holds(item.edition):
            continue
        try:
            found[id] = Counter(change for each in questions for change in _mends(bank.item(id), *each, now))
        except InputError:
            found[id] = None
    return found


def _mends(later: Item, question: PaperQuestion, language: Language | None, now: Exam) -> Iterator[Change]:
    if cause := misfit(later, question):
        raise UnfitVariantError(cause)
    variant = variant_of(later, question)
    for part in question.parts:
        key = variant.key(part.name, language or now.file.language, now.file.tolerance)
        if change := key_change(later.id, part, key_in_printed_words(key, part.key), now.file.language):
            yield change


def _questions_by_item(issued: IssuedExam) -> dict[str, list[tuple[PaperQuestion, Language | None]]]:
    """Each with its paper's language."""
    questions: dict[str, list[tuple[PaperQuestion, Language | None]]] = {}
    for paper in issued.papers.values():
        for question in paper.questions:
            questions.setdefault(question.item, []).append((question, paper.language))
    return questions
