"""A part as a field of a Moodle cloze question."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple


class QuizAnswer(NamedTuple):
    share: float  # of the part's points
    text: str
    feedback: str = ""


@dataclass(frozen=True)
class QuizField:
    type: str  # as Moodle names it, such as NUMERICAL
    answers: Sequence[QuizAnswer]  # the first that matches counts
