"""The answers that wait for a person."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from string import ascii_uppercase

from generator.papers.records import PaperPart, PaperQuestion, label_order
from generator.papers.results import PartScore, Score
from grader.scoring.decisions import change_under, check_code
from grader.scoring.marking import solver_of
from grader.scoring.scores import score_of
from grader.values.marks import Script
from item_bank.chance import Chance
from item_bank.item import Item
from item_bank.kinds.base import Remark, Status
from item_bank.variants.presentation import Presentation

_NUMBER = re.compile(r"[-−]?\d+(?:[.,]\d+)*(?:e-?\d+)?")  # -1.250,5e3


@dataclass(frozen=True, kw_only=True)
class Case:
    """An answer that waits for the teacher, with what they need to mark it."""

    student_id: str
    name: str
    label: str  # as on the student's paper
    item: str
    part: str
    why: str  # its status, `queried`, or what changed under the teacher's points, such as `answer_changed`
    ask: str
    options: tuple[str, ...]  # in the order of their letters
    typed: str
    key: str
    max: float
    note: str
    rubric: tuple[str, ...] | None  # None if the item has changed since it was issued
    check: str  # changes if the answer or the key does
    query: str = ""  # what the student says, if they have queried the mark
    points: float = 0.0  # as it stands
    shares: tuple[float, ...] = ()  # of the points, for each line of the rubric
    can_be_read: bool = False  # it was scanned, and the teacher has yet to confirm or correct `typed`
    pictures: tuple[bytes, ...] = field(default=(), repr=False)  # JPEGs of its handwriting

    @property
    def lettered_options(self) -> list[str]:
        return [f"{letter}) {text}" for letter, text in zip(ascii_uppercase, self.options, strict=False)]


@dataclass(frozen=True)
class Sources:
    """What only some cases need, and is slow to fetch."""

    items: Callable[[], Mapping[str, Item]]
    pictures: Callable[[Sequence[str]], tuple[bytes, ...]]  # by the digests of crops


_Answer = tuple[Script, PaperQuestion, PaperPart, PartScore]


def cases_in(scripts: Sequence[Script], sources: Sources) -> list[Case]:
    return _cases((answer for answer in _answers(scripts) if answer[-1].needs_review), sources)


def spot_checks_in(scripts: Sequence[Script], count: int, sources: Sources) -> list[Case]:
    """A random few of the scanned answers that no person has seen. They stay the same until they are confirmed."""
    turns = [(*turn, script) for script in scripts for turn in spot_check_order(script, score_of(script))]
    chosen = sorted(turns, key=lambda each: each[0])[:count]
    return _cases((_answer(script, label) for _, label, script in chosen), sources)


def spot_check_order(script: Script, score: Score) -> Iterator[tuple[float, str]]:
    """A random turn for each such answer, with its label."""
    for part in script.paper.parts():
        if _can_be_read(script, part) and not (
            score.parts[part.label].needs_review or score.parts[part.label].by_teacher
        ):
            yield Chance().about("spot check", script.paper.code, part.label).fraction(), part.label


def case_of(script: Script, label: str, sources: Sources) -> Case:
    """Whether it waits or not. The student must have sat the exam."""
    return _case(*_answer(script, label), sources)


def doubt_of(script: Script, part: PartScore, label: str) -> tuple[str, ...] | None:
    """Equal for typed answers to one part that raise the same doubt, whatever their numbers. None for any other."""
    if script.open_query(label):
        return None
    if script.reading(label) or part.by_teacher or part.status not in (Status.AMBIGUOUS, Status.UNREADABLE):
        return None
    # One note covers many ways to be unreadable, so those must also look alike.
    look = part.typed.casefold() if part.status is Status.UNREADABLE else ""
    return part.status, _NUMBER.sub("0", part.note), _NUMBER.sub("0", look)


def _answer(script: Script, label: str) -> _Answer:
    return script, script.paper.question_of(label), script.paper.part(label), score_of(script).parts[label]


def _answers(scripts: Sequence[Script]) -> Iterator[_Answer]:
    for script in scripts:
        scores = score_of(script).parts
        for question, part in script.paper.asked() if scores else ():
            yield script, question, part, scores[part.label]


def _cases(answers: Iterable[_Answer], sources: Sources) -> list[Case]:
    """Part by part, since one marks more evenly that way."""
    cases = [_case(*answer, sources) for answer in answers]
    return sorted(cases, key=lambda case: (case.item, case.part, label_order(case.label)))


def _case(script: Script, question: PaperQuestion, part: PaperPart, score: PartScore, sources: Sources) -> Case:
    change = change_under(script, part)
    query = script.open_query(part.label)
    why = change.code if change else score.status.value
    reading = script.reading(part.label)
    criteria = () if part.key.is_automatic else _rubric(script, question, part, sources.items())
    return Case(
        student_id=script.student.student_id,
        name=script.student.name,
        label=part.label,
        item=question.item,
        part=part.name,
        why="queried" if query else why,
        query=query.text if query else "",
        points=score.points,
        ask=part.ask,
        options=part.key.option_texts,
        typed=score.typed,
        key=part.key.as_printed(script.terms.language),
        max=part.points,
        note=score.note,
        rubric=None if criteria is None else tuple(f"{each.lead.plain}: {each.text.plain}" for each in criteria),
        shares=tuple(each.share for each in criteria or ()),
        check=check_code(script, part),
        can_be_read=_can_be_read(script, part) and not score.by_teacher,
        pictures=sources.pictures(reading.crops) if reading else (),
    )


def _can_be_read(script: Script, part: PaperPart) -> bool:
    reading = script.reading(part.label)
    return reading is not None and not reading.is_confirmed and part.key.is_automatic


def _rubric(
    script: Script, question: PaperQuestion, part: PaperPart, items: Mapping[str, Item]
) -> tuple[Remark, ...] | None:
    variant = solver_of(question, items)
    if variant is None:
        return None
    return Presentation(variant, script.terms.language).display(part.name).remarks
