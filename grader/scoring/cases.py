"""The answers that wait for a person."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from string import ascii_uppercase

from generator.papers.records import PaperPart, PaperQuestion, label_order
from grader.scoring.decisions import change_under, check_code
from grader.scoring.marking import solver_of
from grader.scoring.scores import score_of
from grader.values.marks import Script
from item_bank.item import Item
from item_bank.variants.presentation import Presentation


@dataclass(frozen=True, kw_only=True)
class Case:
    """An answer that waits for the teacher, with what they need to mark it."""

    student_id: str
    name: str
    label: str  # as on the student's paper
    item: str
    part: str
    why: str  # its status, or what changed under the teacher's points: answer_changed, key_changed or mark_changed
    ask: str
    options: tuple[str, ...]  # in the order of their letters
    typed: str
    key: str
    max: float
    note: str
    rubric: tuple[str, ...] | None  # None if the item has changed since it was issued
    check: str  # changes if the answer or the key does

    @property
    def lettered_options(self) -> list[str]:
        return [f"{letter}) {text}" for letter, text in zip(ascii_uppercase, self.options, strict=False)]


def cases_in(scripts: Sequence[Script], items: Callable[[], Mapping[str, Item]]) -> list[Case]:
    """Part by part, since one marks more evenly that way. Only a rubric needs the `items`."""
    cases = [case for script in scripts for case in _cases_of(script, items)]
    return sorted(cases, key=lambda case: (case.item, case.part, label_order(case.label)))


def _cases_of(script: Script, items: Callable[[], Mapping[str, Item]]) -> Iterator[Case]:
    scores = score_of(script).parts
    for question, part in script.paper.asked():
        score = scores.get(part.label)
        if score is None or not score.needs_review:
            continue
        change = change_under(script, part)
        yield Case(
            student_id=script.student.student_id,
            name=script.student.name,
            label=part.label,
            item=question.item,
            part=part.name,
            why=change.code if change else score.status.value,
            ask=part.ask,
            options=part.key.option_texts,
            typed=score.typed,
            key=part.key.as_printed(script.terms.language),
            max=part.points,
            note=score.note,
            rubric=() if part.key.is_automatic else _rubric(script, question, part, items()),
            check=check_code(script, part),
        )


def _rubric(
    script: Script, question: PaperQuestion, part: PaperPart, items: Mapping[str, Item]
) -> tuple[str, ...] | None:
    variant = solver_of(question, items)
    if variant is None:
        return None
    criteria = Presentation(variant, script.terms.language).display(part.name).remarks
    return tuple(f"{each.lead.plain}: {each.text.plain}" for each in criteria)
