"""One student's work on one variant. Nothing here touches a file or a clock."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from string import ascii_lowercase

from pydantic import BaseModel, Field

from generator.translations import Translations
from item_bank.kinds.base import Answer, Key, Rules, Status, Verdict
from item_bank.marking.policy import Policy
from item_bank.marking.question import mark_question
from item_bank.typed.decimal_marks import habitual_mark
from item_bank.typed.notes import UnreadableError
from item_bank.typed.tidying import is_blank
from item_bank.variants.presentation import Presentation
from mechexam.practice.hints import Hint, hints_of

_HELPED_CREDIT = 0.5
_USUAL = Policy()
_ACCEPTED_ONLY = Policy(follow_through=0)


class Work(BaseModel):
    """Stored as JSON, so it is a format. Each mapping is by part."""

    typed: dict[str, str] = Field(default_factory=dict)  # what stands in the boxes
    checked: dict[str, str] = Field(default_factory=dict)  # what was last sent to be marked
    attempts: dict[str, int] = Field(default_factory=dict)
    hints: dict[str, int] = Field(default_factory=dict)
    credit: dict[str, float] = Field(default_factory=dict)  # towards mastery
    saw_solution: bool = False


@dataclass(frozen=True)
class Attempt:
    part: str
    typed: str
    verdict: Verdict
    note: str
    is_first: bool  # the first for this part, and made before seeing the solution


@dataclass(frozen=True)
class Problem:
    shown: Presentation
    seed: str

    @property
    def item_id(self) -> str:
        return self.shown.variant.item.id

    @cached_property
    def keys(self) -> dict[str, Key]:
        variant = self.shown.variant
        return {str(name): variant.key(name, self.shown.language) for name in variant.item.file.parts}

    @cached_property
    def labels(self) -> dict[str, str]:
        """The letter of each part."""
        return dict(zip(self.keys, ascii_lowercase, strict=False))

    @cached_property
    def hints(self) -> dict[str, list[Hint]]:
        return hints_of(self.shown)

    @property
    def answerable(self) -> list[str]:
        return [name for name, key in self.keys.items() if key.is_automatic]

    def verdicts(self, work: Work, policy: Policy = _USUAL) -> dict[str, Verdict]:
        """Of the answers that were checked, and still stand in their boxes."""
        rules = self._rules(work.checked)
        answers = [Answer(n, self.labels[n], self.keys[n], work.checked.get(n, ""), rules) for n in self.answerable]
        verdicts = mark_question(answers, lambda: self.shown.variant, policy, self.shown.language)
        return {
            answer.name: verdict
            for answer, verdict in zip(answers, verdicts, strict=True)
            if verdict.status != Status.BLANK and work.typed.get(answer.name) == answer.typed
        }

    def unsolved(self, work: Work) -> list[str]:
        """An answer that follows from accepted ones is solved. One that follows from a mistake is not."""
        verdicts = self.verdicts(work, _ACCEPTED_ONLY)
        solved = {name for name, each in verdicts.items() if each.status in (Status.CORRECT, Status.FOLLOW_THROUGH)}
        return [name for name in self.answerable if name not in solved]

    def reading(self, name: str, typed: Mapping[str, str]) -> tuple[bool, str]:
        """Whether an answer can be read, and how or why not."""
        words = Translations(self.shown.language)
        if is_blank(typed.get(name, "")):
            return True, ""
        try:
            read = self.keys[name].reading(typed[name], self._rules(typed), self.shown.language)
        except UnreadableError as error:
            return False, words.note(error.note)
        return True, words.practice("read_as", reading=read)

    def check(self, work: Work) -> list[Attempt]:
        """Marks what stands in the boxes. Only a new answer that can be read is an attempt."""
        before = work.checked
        work.checked = dict(work.typed)
        attempts = []
        for name, verdict in self.verdicts(work).items():
            if work.typed[name] == before.get(name) or verdict.status.needs_teacher:
                continue
            work.attempts[name] = work.attempts.get(name, 0) + 1
            work.credit[name] = max(work.credit.get(name, 0), _worth(work, name) * verdict.share)
            note = Translations(self.shown.language).note(verdict.note)
            is_first = work.attempts[name] == 1 and not work.saw_solution
            attempts.append(Attempt(name, work.typed[name], verdict, note, is_first))
        return attempts

    def has_hint(self, work: Work, name: str) -> bool:
        return work.hints.get(name, 0) < len(self.hints.get(name, ()))

    def take_hint(self, work: Work, name: str) -> Hint | None:
        if not self.has_hint(work, name):
            return None
        work.hints[name] = work.hints.get(name, 0) + 1
        return self.hints[name][work.hints[name] - 1]

    def score(self, work: Work) -> float | None:
        """From 0 to 1, or None before any attempt."""
        if not work.attempts or not self.answerable:
            return None
        points = {name: self.shown.variant.item.file.parts[name].points for name in self.answerable}
        return sum(work.credit.get(name, 0) * each for name, each in points.items()) / sum(points.values())

    def _rules(self, typed: Mapping[str, str]) -> Rules:
        if mark := habitual_mark(typed.values()):
            return Rules(mark)
        return Rules("," if self.shown.language == "es" else ".")


def _worth(work: Work, name: str) -> float:
    """What the latest attempt at a part adds towards mastery if it is right."""
    if work.saw_solution:
        return 0
    if work.attempts[name] > 1 or work.hints.get(name):
        return _HELPED_CREDIT
    return 1
