"""How one version of a paper differs from another."""

import textwrap
from collections.abc import Iterator
from dataclasses import asdict, dataclass, field
from enum import Enum, auto

from generator.papers.records import Heading, Paper, PaperPart, PaperQuestion
from item_bank.kinds.base import Key, KeyChange
from item_bank.kinds.base.key import is_unchanged
from item_bank.messages import Message
from item_bank.texts.authored import Language

_DIGESTS = ("seed", "logo")  # settings whose stored values would tell a reader nothing
_LONGEST_QUOTE = 60


class Aspect(Enum):
    """What a change touches, the gravest first."""

    MARKS = auto()  # keys, tolerances, points or policy: a regrade applies it
    DRAW = auto()  # the numbers, options or items that a new paper would get
    WORDING = auto()  # what the paper says, while its numbers and keys stay


@dataclass(frozen=True)
class Change:
    aspect: Aspect
    what: Message
    item: str = ""
    example: str = field(default="", compare=False)  # as one paper has it, such as "20 mm -> 25 mm"
    is_of_reading: bool = False  # the same answer is right, and more ways to write it are
    is_misfit: bool = False  # today's files cannot be applied to the papers, and `what` says why


@dataclass(frozen=True)
class SettingChange:
    """Of the exam file. An event stores it as JSON, so it is a format."""

    setting: str
    before: str
    after: str

    @property
    def message(self) -> Message:
        if self.setting in _DIGESTS:
            return Message("changed_setting", setting=self.setting)
        return Message("setting_was_changed", setting=self.setting, before=self.before, after=self.after)


def term_changes(issued: Heading, now: Heading) -> Iterator[SettingChange]:
    """Of the settings that decide marks."""
    before = asdict(issued.terms) | asdict(issued.terms.marking)
    after = asdict(now.terms) | asdict(now.terms.marking)
    for setting in before:
        if setting != "marking" and before[setting] != after[setting]:
            yield SettingChange(setting.removesuffix("_digest"), _written(before[setting]), _written(after[setting]))


def title_changes(issued: Heading, now: Heading) -> Iterator[SettingChange]:
    """Of the settings that a paper only shows."""
    for setting, wording in now.wording.items():
        printed = issued.wording.get(setting, "")
        if wording != printed:
            yield SettingChange(setting, *_differing_words(printed, wording))


def heading_changes(issued: Heading, now: Heading) -> Iterator[Change]:
    # An answer sheet is frozen with its paper, so new wording cannot add, drop or resize it.
    of_sheet = ("answer_sheet", "paper_size") if issued.wording.get("answer_sheet") else ("answer_sheet",)
    for aspect, find in ((Aspect.MARKS, term_changes), (Aspect.WORDING, title_changes)):
        for each in find(issued, now):
            example = "" if each.setting in _DIGESTS else f"{each.before} -> {each.after}"
            what = Message("changed_setting", setting=each.setting)
            yield Change(Aspect.DRAW if each.setting in of_sheet else aspect, what, example=example)


def _written(value: object) -> str:
    return f"{100 * value:g}%" if isinstance(value, float) else str(value).lower()


def mark_changes(issued: Paper, now: Paper, language: Language) -> Iterator[Change]:
    """Between two versions that print the same numbers and words."""
    for (question, old), new in zip(issued.asked(), now.parts(), strict=True):
        if not is_unchanged(old.points, new.points):
            what = Message("changed_points", item=question.item, part=old.name)
            yield Change(Aspect.MARKS, what, question.item, f"{old.points:g} -> {new.points:g}")
        if change := key_change(question.item, old, new.key, language):
            yield change


def key_change(item: str, part: PaperPart, key: Key, language: Language) -> Change | None:
    match part.key.change_to(key):
        case KeyChange.ANSWER:
            example = f"{part.key.as_printed(language)} -> {key.as_printed(language)}"
            return Change(Aspect.MARKS, Message("changed_key", item=item, part=part.name), item, example)
        case KeyChange.TOLERANCE:
            return Change(Aspect.MARKS, Message("changed_tolerance", item=item, part=part.name), item)
        case KeyChange.READING:
            return Change(Aspect.MARKS, Message("changed_reading", item=item, part=part.name), item, is_of_reading=True)
    return None


def wording_changes(printed: Paper, now: Paper) -> Iterator[Change]:
    """Between two versions with the same numbers and keys."""
    for old, new in zip(printed.questions, now.questions, strict=True):
        for what, example in _reworded(old, new):
            yield Change(Aspect.WORDING, what, old.item, example)


def _reworded(old: PaperQuestion, new: PaperQuestion) -> Iterator[tuple[Message, str]]:
    """What differs, and an example of it."""
    if old.statement != new.statement:
        yield Message("changed_statement", item=old.item), " -> ".join(_differing_words(old.statement, new.statement))
    if old.figures != new.figures:
        yield Message("changed_figures", item=old.item), ""
    if old.working_space != new.working_space:
        yield Message("changed_working_space", item=old.item), ""
    for before, after in zip(old.parts, new.parts, strict=True):
        if before.ask != after.ask:
            example = " -> ".join(_differing_words(before.ask, after.ask))
            yield Message("changed_question", item=old.item, part=before.name), example
        if before.key != after.key:
            yield Message("changed_option_words", item=old.item, part=before.name), ""


def _differing_words(before: str, after: str) -> tuple[str, str]:
    """Without the start and the end that both texts share, and in quotes: `'diameter'` and `'radius'`."""
    old = before.split()
    new = after.split()
    for end in (0, -1):
        while old and new and old[end] == new[end]:
            del old[end]
            del new[end]
    return _quoted(old), _quoted(new)


def _quoted(words: list[str]) -> str:
    return f"'{textwrap.shorten(' '.join(words), _LONGEST_QUOTE, placeholder='…')}'"


def order_change(issued: Paper, now: Paper) -> Change | None:
    before = ", ".join(map(_item_and_case, issued.questions))
    after = ", ".join(map(_item_and_case, now.questions))
    if before == after:
        return None
    return Change(Aspect.DRAW, Message("changed_questions"), example=f"{before} -> {after}")


def _item_and_case(question: PaperQuestion) -> str:
    return f"{question.item} ({question.case})" if question.case else question.item


def number_change(old: PaperQuestion, new: PaperQuestion) -> Change | None:
    """Between two draws of one item for one student."""
    if old.case != new.case:
        return Change(Aspect.DRAW, Message("changed_case", item=old.item), old.item, f"{old.case} -> {new.case}")
    names = sorted(old.givens.keys() | new.givens.keys())
    if redrawn := [name for name in names if not is_unchanged(old.givens.get(name), new.givens.get(name))]:
        return Change(Aspect.DRAW, Message("changed_givens", item=old.item), old.item, ", ".join(redrawn))
    if not all(is_unchanged(value, new.printed.get(name, value)) for name, value in old.printed.items()):
        return Change(Aspect.DRAW, Message("changed_printed_value", item=old.item), old.item)
    return None


def option_changes(old: PaperQuestion, new: PaperQuestion) -> Iterator[Change]:
    for before, after in zip(old.parts, new.parts, strict=False):
        if before.shown != after.shown:
            yield Change(Aspect.DRAW, Message("changed_options", item=old.item, part=before.name), old.item)
