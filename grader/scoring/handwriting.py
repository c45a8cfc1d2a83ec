"""Marks for handwritten answers: one is final only if the answer's likely readings earn the same.

A misreading nearly always costs the student, since few land on the key. So a small chance that the answer earns more
sends it to a person, and only a large chance that it earns less.
docs/reference/handwriting-model.md has the measurements.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from grader.values.readings import Reading, Trouble
from item_bank.kinds.base import Answer, Status, Verdict
from item_bank.typed.notes import Note

SURE = 0.9
_CHANCE_OF_MORE = 3e-4
_NOISE = 1e-9

MarkQuestion = Callable[[Sequence[Answer]], list[Verdict]]


@dataclass
class _Dissent:
    """How far the other readings of one answer would change the verdict on a part."""

    more: float = 0.0
    less: float = 0.0
    other_cause: float = 0.0
    example: str | None = None

    def add(self, text: str, chance: float, usual: Verdict, other: Verdict) -> None:
        may_be_right = other.status is Status.AMBIGUOUS and usual.share < 1
        if may_be_right or other.share > usual.share + _NOISE:
            self.more += chance
        elif other.status.needs_teacher or other.share < usual.share - _NOISE:
            self.less += chance
        else:
            self.other_cause += chance if other.cause != usual.cause else 0.0
            return
        if self.example is None:
            self.example = text

    @property
    def needs_a_person(self) -> bool:
        return self.more >= _CHANCE_OF_MORE or self.less > 1 - SURE

    def is_settled(self, untried: float) -> bool:
        """Whether readings with this chance between them could no longer change what it leads to."""
        is_harmless = self.more + untried < _CHANCE_OF_MORE and max(self.less, self.other_cause) + untried <= 1 - SURE
        return self.needs_a_person or is_harmless


def verdicts_on_ink(answers: Sequence[Answer], readings: Sequence[Reading | None], mark: MarkQuestion) -> list[Verdict]:
    """For one question, whose `answers` hold the best readings. A typed answer has no reading."""
    usual = mark(answers)
    verdicts = list(usual)
    for index, reading in enumerate(readings):
        if reading is None:
            continue
        for later, dissent in _dissents(index, reading, answers, usual, mark).items():
            if not dissent.needs_a_person:
                if dissent.other_cause > 1 - SURE and verdicts[later].cause:
                    verdicts[later] = replace(verdicts[later], note=None, cause="")
                continue
            other = Note("scan_or_blank") if not dissent.example else Note("scan_unsure", {"other": dissent.example})
            verdicts[index] = Verdict(Status.AMBIGUOUS, note=other)
            if later > index:
                note = Note("scan_depends", {"label": answers[index].label})
                verdicts[later] = Verdict(Status.AMBIGUOUS, note=note)
        if reading.trouble:
            verdicts[index] = _in_trouble(answers[index], reading.trouble, usual[index])
    return verdicts


def _dissents(
    index: int, reading: Reading, answers: Sequence[Answer], usual: Sequence[Verdict], mark: MarkQuestion
) -> dict[int, _Dissent]:
    """For the part at `index`, and for the later ones that may follow from it."""
    open_to_change = (Status.WRONG, Status.PARTIAL, Status.FOLLOW_THROUGH)
    parts = [later for later in range(index + 1, len(answers)) if usual[later].status in open_to_change]
    is_surely_right = usual[index].status is Status.CORRECT and reading.chance_of_best > SURE
    if not (is_surely_right or reading.trouble or usual[index].status.needs_teacher):
        parts.insert(0, index)
    dissents = {part: _Dissent() for part in parts}
    untried = reading.likely[1:]
    while untried:
        chance_left = sum(chance for _, chance in untried)
        parts = [part for part, dissent in dissents.items() if not dissent.is_settled(chance_left)]
        if not parts:
            break
        text, chance = untried.pop(0)
        others = mark([*answers[:index], replace(answers[index], typed=text), *answers[index + 1 : parts[-1] + 1]])
        for part in parts:
            dissents[part].add(text, chance, usual[part], others[part])
    return dissents


def _in_trouble(answer: Answer, trouble: Trouble, usual: Verdict) -> Verdict:
    if trouble is Trouble.IN_FRAME:
        return Verdict(Status.PENDING, note=Note(trouble)) if answer.key.is_automatic else usual
    return Verdict(Status.UNREADABLE if answer.key.is_automatic else Status.PENDING, note=Note(trouble))
