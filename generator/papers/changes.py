"""How one version of a paper differs from another."""

import math
import textwrap
from collections.abc import Iterator
from dataclasses import asdict, dataclass, field, fields
from enum import Enum, auto

from generator.papers.records import Heading, Paper, PaperPart, PaperQuestion
from item_bank.kinds.base import Key

_TOLERANCE_FIELDS = {"relative", "absolute"}
_READING_FIELDS = {"period", "senses"}


class Aspect(Enum):
    """What a change touches, the gravest first."""

    MARKS = auto()  # keys, tolerances, points or policy: a regrade applies it
    DRAW = auto()  # the numbers, options or items that a new paper would get
    WORDING = auto()  # what the paper says, while its numbers and keys stay


@dataclass(frozen=True)
class Change:
    aspect: Aspect
    subject: str  # such as "the key"
    item: str = ""
    part: str = ""
    example: str = field(default="", compare=False)

    @property
    def what(self) -> str:
        where = f"{self.item}, part {self.part}" if self.part else self.item
        return f"{where}: {self.subject}" if where else self.subject

    @property
    def is_of_reading(self) -> bool:
        return self.subject == "the forms of answer that are read"


def heading_changes(issued: Heading, now: Heading) -> Iterator[Change]:
    before, after = (asdict(heading.terms) | asdict(heading.terms.marking) for heading in (issued, now))
    for setting in before:
        if setting != "marking" and before[setting] != after[setting]:
            example = "" if setting == "seed_digest" else f"{_setting(before[setting])} -> {_setting(after[setting])}"
            yield Change(Aspect.MARKS, f"the exam's {setting.removesuffix('_digest')}", example=example)
    for setting, wording in now.wording.items():
        printed = issued.wording.get(setting, "")
        if wording != printed:
            example = "" if setting == "logo" else _edit(printed, wording)
            yield Change(Aspect.WORDING, f"the exam's {setting}", example=example)


def _setting(value: object) -> str:
    return f"{100 * value:g}%" if isinstance(value, float) else str(value).lower()


def mark_changes(issued: Paper, now: Paper) -> Iterator[Change]:
    """Between two versions that print the same numbers and words."""
    for (question, old), new in zip(issued.asked(), now.parts(), strict=True):
        if not _same(old.points, new.points):
            yield Change(Aspect.MARKS, "the points", question.item, old.name, f"{old.points:g} -> {new.points:g}")
        if change := key_change(question.item, old, new.key):
            yield change


def key_change(item: str, part: PaperPart, key: Key) -> Change | None:
    differing = _differing(part.key, key)
    if not differing:
        return None
    if differing <= _READING_FIELDS:
        return Change(Aspect.MARKS, "the forms of answer that are read", item, part.name)
    if differing <= _READING_FIELDS | _TOLERANCE_FIELDS:
        return Change(Aspect.MARKS, "the tolerance", item, part.name)
    return Change(Aspect.MARKS, "the key", item, part.name, f"{part.key.as_printed('en')} -> {key.as_printed('en')}")


def wording_changes(printed: Paper, now: Paper) -> Iterator[Change]:
    """Between two versions with the same numbers and keys."""
    for old, new in zip(printed.questions, now.questions, strict=True):
        if old.statement != new.statement:
            yield Change(Aspect.WORDING, "the statement", old.item, example=_edit(old.statement, new.statement))
        if old.figures != new.figures:
            yield Change(Aspect.WORDING, "the figures", old.item)
        if old.working_space != new.working_space:
            yield Change(Aspect.WORDING, "the working space", old.item)
        for before, after in zip(old.parts, new.parts, strict=True):
            if before.ask != after.ask:
                yield Change(Aspect.WORDING, "the wording", old.item, before.name, _edit(before.ask, after.ask))
            if before.key != after.key:
                yield Change(Aspect.WORDING, "the wording of the options or symbols", old.item, before.name)


def _edit(before: str, after: str) -> str:
    """The words in which two texts differ, such as `'diameter' -> 'radius'`."""
    old, new = before.split(), after.split()
    for end in (0, -1):
        while old and new and old[end] == new[end]:
            del old[end], new[end]
    return " -> ".join(f"'{textwrap.shorten(' '.join(words), 60, placeholder='…')}'" for words in (old, new))


def order_change(issued: Paper, now: Paper) -> Change | None:
    before, after = ([question.item for question in paper.questions] for paper in (issued, now))
    if before == after:
        return None
    return Change(Aspect.DRAW, "the questions", example=f"{', '.join(before)} -> {', '.join(after)}")


def number_change(old: PaperQuestion, new: PaperQuestion) -> Change | None:
    """Between two draws of one item for one student."""
    names = sorted(old.givens.keys() | new.givens.keys())
    if redrawn := [name for name in names if not _same(old.givens.get(name), new.givens.get(name))]:
        return Change(Aspect.DRAW, "the givens", old.item, example=", ".join(redrawn))
    if not all(_same(value, new.printed.get(name, value)) for name, value in old.printed.items()):
        return Change(Aspect.DRAW, "a value that the question prints", old.item)
    return None


def option_changes(old: PaperQuestion, new: PaperQuestion) -> Iterator[Change]:
    for before, after in zip(old.parts, new.parts, strict=False):
        if before.shown != after.shown:
            yield Change(Aspect.DRAW, "the options", old.item, before.name)


def same_answer(key: Key | None, issued: Key) -> bool:
    return key is not None and not _differing(issued, key)


def _differing(old: Key, new: Key) -> set[str]:
    if old == new:
        return set()
    return {each.name for each in fields(old) if not _same(getattr(old, each.name), getattr(new, each.name, None))}


def _same(before: object, after: object) -> bool:
    if isinstance(before, float) and isinstance(after, float):
        return math.isclose(before, after, rel_tol=1e-10)
    return before == after
