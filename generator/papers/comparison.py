"""Issued papers set against today's files. Every command that asks what has changed asks here."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace

from generator.papers import changes
from generator.papers.changes import Aspect, Change
from generator.papers.drawing import Holder, draw_paper, variant_of
from generator.papers.exam import Exam
from generator.papers.records import Heading, Paper, PaperQuestion
from generator.papers.refitting import MisfitError, as_printed, misfit, rekeyed
from item_bank.errors import InputError
from item_bank.files.editions import Edition
from item_bank.item import Item, load_edition
from item_bank.messages import Message
from item_bank.texts.authored import Language
from item_bank.variants.presentation import Presentation

Changes = dict[Change, int]  # each with the number of papers that it touches
_PAPERS_TO_DRAW = 5  # figures are slow


@dataclass(frozen=True)
class AsIssued:
    heading: Heading
    papers: Mapping[Holder, Paper]
    set_aside: Collection[str]  # the addresses of parts that are void or credited
    editions: Mapping[str, Edition]  # by item, where it is known
    worded_as_printed: Collection[str]  # the items whose edition is also the one that worded the papers
    may_draw_otherwise: bool  # a regrade may have accepted other draws, from files that were not kept


@dataclass(frozen=True)
class Comparison:
    changes: Changes
    misfit: MisfitError | None = None  # why today's files cannot be applied at all
    rekeyed: dict[str, Paper] = field(default_factory=dict)  # by code: today's keys and points, in the printed words
    reworded: dict[str, Paper] = field(default_factory=dict)  # the same in today's words

    def of(self, *aspects: Aspect) -> Changes:
        return {change: count for change, count in self.changes.items() if change.aspect in aspects}


def described(changes: Changes) -> list[Message]:
    """A line for each."""
    lines = []
    for change, count in changes.items():
        if change.is_misfit:
            lines.append(change.what)
            continue
        example = Message("change_example", example=change.example) if change.example else None
        lines.append(Message("change_on_papers", change=change.what, count=count).then(example))
    return lines


def compare(issued: AsIssued, now: Exam) -> Comparison:
    counts = Counter(dict.fromkeys(changes.heading_changes(issued.heading, now.heading), len(issued.papers)))
    edited = {id for id, item in now.items.items() if item.edition != issued.editions.get(id)}
    # A later mechexam may set the same files a little otherwise, which is no edit.
    same_words = set(issued.worded_as_printed) - edited
    same_figures = {id for id in edited.intersection(issued.worded_as_printed) if _draws_alike(id, issued, now)}
    try:
        reworded = {
            paper.code: rekeyed(now, paper, issued.set_aside, same_words, same_figures)
            for paper in issued.papers.values()
        }
    except MisfitError as error:
        counts[Change(Aspect.MARKS, error.message, is_misfit=True)] = len(issued.papers)
        return Comparison(_gravest_first(counts), error)
    in_printed_words = {}
    for paper in issued.papers.values():
        today = reworded[paper.code]
        in_printed_words[paper.code] = as_printed(today, paper)
        counts.update(changes.mark_changes(paper, in_printed_words[paper.code], now.file.language))
        counts.update(changes.wording_changes(in_printed_words[paper.code], today))
    counts.update(_draw_changes(issued, now, edited))
    return Comparison(_gravest_first(counts), None, in_printed_words, reworded)


def _kept_item(item_id: str, issued: AsIssued, now: Exam) -> Item:
    return load_edition(issued.editions[item_id], now.items[item_id].path.parent)


def _draws_alike(item_id: str, issued: AsIssued, now: Exam) -> bool:
    """Whether both editions give issued papers the same figures. Their digests also change with the trial draw."""
    asked = [question for paper in issued.papers.values() for question in paper.questions if question.item == item_id]
    items = (_kept_item(item_id, issued, now), now.items[item_id])
    one_of_each_case = {question.case: question for question in reversed(asked)}
    for question in (*asked[:_PAPERS_TO_DRAW], *one_of_each_case.values()):
        if misfit(now.items[item_id], question):
            return False
        try:
            kept, today = (_figures(item, question, now.file.language) for item in items)
        except InputError:
            return False
        if kept != today:
            return False
    return True


def _figures(item: Item, question: PaperQuestion, language: Language) -> list[tuple[bytes, float]]:
    pictures = Presentation(variant_of(item, question), language).printed_pictures(part.name for part in question.parts)
    return [(picture.content, picture.width) for picture in pictures]


def _gravest_first(counts: Changes) -> Changes:
    return dict(sorted(counts.items(), key=lambda entry: entry[0].aspect.value))


def _draw_changes(issued: AsIssued, now: Exam, edited: set[str]) -> Iterator[Change]:
    """Today's draws are set against those of the kept editions, so a change that a regrade took is not found again."""
    is_laid_out_otherwise = issued.heading.layout != now.heading.layout
    if issued.may_draw_otherwise or not (edited or is_laid_out_otherwise):
        return
    kept = {id: _kept_item(id, issued, now) for id in edited if id in issued.editions}
    before = replace(now, items=now.items | kept)
    for holder, paper in issued.papers.items():
        today = draw_paper(now, holder, paper.code)
        if is_laid_out_otherwise and (change := changes.order_change(paper, today)):
            yield change
            continue
        earlier = draw_paper(before, holder, paper.code) if kept else today
        for printed, old, new in zip(paper.questions, earlier.questions, today.questions, strict=True):
            if new.item in kept:
                change = changes.number_change(old, new)
                yield from [change] if change else changes.option_changes(old, new)
            elif new.item in edited and new.item == printed.item and (change := changes.number_change(printed, new)):
                yield change
