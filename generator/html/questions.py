"""A paper's questions, ready for a template."""

from collections.abc import Sequence
from dataclasses import dataclass
from string import ascii_lowercase

from generator.papers.drawing import variant_of
from generator.papers.exam import Exam
from generator.papers.records import Paper
from item_bank.kinds.base import Key
from item_bank.texts.authored import Language
from item_bank.variants.presentation import Presentation
from item_bank.variants.variant import Variant


@dataclass(frozen=True)
class Slot:
    name: str
    label: str
    points: float
    key: Key

    @property
    def letter(self) -> str:
        """Empty if its question has no other part."""
        return self.label[-1] if self.label[-1] in ascii_lowercase else ""


@dataclass(frozen=True)
class Question:
    number: int
    presentation: Presentation
    slots: Sequence[Slot]  # none if it was void when its paper was issued
    working_space: float = 0.0

    @property
    def labels(self) -> dict[str, str]:
        """By the part's name, as are `keys`."""
        return {slot.name: slot.label for slot in self.slots}

    @property
    def keys(self) -> dict[str, Key]:
        return {slot.name: slot.key for slot in self.slots}


def questions_of(exam: Exam, paper: Paper) -> list[Question]:
    file = exam.in_language(paper.language).file
    questions = []
    for number, question in enumerate(paper.questions, 1):
        variant = variant_of(exam.items[question.item], question)
        presentation = Presentation(variant, file.language, file.tolerance, exam.moment_side)
        asked = [part for part in question.parts if part.label not in paper.left_out]
        slots = [Slot(part.name, part.label, part.points, part.key) for part in asked]
        questions.append(Question(number, presentation, slots, question.working_space))
    return questions


def numbered(variants: Sequence[Variant], language: Language) -> list[Question]:
    """As if they were a paper."""
    questions = []
    for number, variant in enumerate(variants, 1):
        parts = variant.item.file.parts
        letters = ascii_lowercase if len(parts) > 1 else [""]
        slots = [
            Slot(name, f"Q{number}{letter}", part.points, variant.key(name, language))
            for letter, (name, part) in zip(letters, parts.items(), strict=False)
        ]
        questions.append(Question(number, Presentation(variant, language), slots))
    return questions
