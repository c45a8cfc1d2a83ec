"""How a paper drawn from today's files differs from the one that was issued."""

import math
from collections.abc import Iterator
from dataclasses import asdict, dataclass, field, fields

from generator.records import Heading, Paper, PaperPart, PaperQuestion
from item_bank.kinds.base import Key


@dataclass(frozen=True)
class Change:
    what: str
    is_wording: bool = False  # the numbers, options, points and keys are all as they were
    example: str = field(default="", compare=False)


def heading_changes(issued: Heading, now: Heading) -> Iterator[Change]:
    before, after = (asdict(heading.terms) | asdict(heading.terms.marking) for heading in (issued, now))
    for setting in before:
        if setting != "marking" and before[setting] != after[setting]:
            values = [
                f"{100 * v:g}%" if isinstance(v, float) else str(v).lower() for v in (before[setting], after[setting])
            ]
            example = "" if setting == "seed_digest" else " -> ".join(values)
            yield Change(f"the exam's {setting.removesuffix('_digest')}", example=example)
    for setting, wording in now.wording.items():
        if wording != issued.wording.get(setting, ""):
            yield Change(f"the exam's {setting}", is_wording=True)


def paper_changes(issued: Paper, now: Paper) -> Iterator[Change]:
    before, after = ([question.item for question in paper.questions] for paper in (issued, now))
    if before != after:
        yield Change("the questions", example=f"{', '.join(before)} -> {', '.join(after)}")
        return
    for old, new in zip(issued.questions, now.questions, strict=True):
        yield from _question_changes(old, new)


def _question_changes(old: PaperQuestion, new: PaperQuestion) -> Iterator[Change]:
    names = sorted(old.givens.keys() | new.givens.keys())
    redrawn = [name for name in names if not _same(old.givens.get(name), new.givens.get(name))]
    if redrawn:
        yield Change(f"{old.item}: the givens", example=", ".join(redrawn))
        return
    if [part.name for part in old.parts] != [part.name for part in new.parts]:
        yield Change(f"{old.item}: the parts asked")
        return
    if not all(_same(value, new.printed.get(name, value)) for name, value in old.printed.items()):
        yield Change(f"{old.item}: a value that the question prints")
    for aspect in ("statement", "figures", "working_space"):
        if getattr(old, aspect) != getattr(new, aspect):
            yield Change(f"{old.item}: the {aspect.replace('_', ' ')}", is_wording=True)
    for old_part, new_part in zip(old.parts, new.parts, strict=True):
        yield from _part_changes(old.item, old_part, new_part)


def _part_changes(item: str, old: PaperPart, new: PaperPart) -> Iterator[Change]:
    where = f"{item}, part {old.name}"
    if not _same(old.points, new.points):
        yield Change(f"{where}: the points", example=f"{old.points:g} -> {new.points:g}")
    if old.ask != new.ask:
        yield Change(f"{where}: the wording", is_wording=True)
    differing = _differing(old.key, new.key)
    if old.shown != new.shown:
        yield Change(f"{where}: the options")
    elif differing == {"options"}:
        yield Change(f"{where}: the wording of the options", is_wording=True)
    elif differing and differing <= {"relative", "absolute"}:
        yield Change(f"{where}: the tolerance")
    elif differing:
        yield Change(f"{where}: the key", example=f"{old.key.as_printed('en')} -> {new.key.as_printed('en')}")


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
