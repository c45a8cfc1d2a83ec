"""Several options, of which one or more are right."""

import re
from dataclasses import dataclass
from string import ascii_uppercase
from typing import Literal

from item_bank.chance import Chance
from item_bank.errors import UnfitVariantError
from item_bank.kinds.base import RIGHT, Display, Key, Rules, Status, Verdict
from item_bank.kinds.options import StatementsKey, StatementsPart
from item_bank.kinds.quiz import QuizAnswer, QuizField
from item_bank.messages import Message
from item_bank.showing.voice import Voice
from item_bank.solver.values import Values
from item_bank.texts.authored import RichText
from item_bank.typed.notes import Note

_RANGE = re.compile(r"\b([A-Z]) ?[-–] ?([A-Z])\b")  # A-C


@dataclass(frozen=True, slots=True, kw_only=True)
class MultipleKey(StatementsKey):
    kind: Literal["multiple"] = "multiple"

    def _judge(self, typed: str, rules: Rules) -> Verdict:
        ticked = set(self.letters(typed))
        verdict = self._verdict_on(ticked)
        ranges = _RANGE.findall(typed.upper())
        if len(ticked) == 2 and len(ranges) == 1 and set(ranges[0]) == ticked:
            first, last = ranges[0]
            between = {letter for letter in ascii_uppercase if first <= letter <= last}
            if self._verdict_on(between).share > verdict.share:
                return Verdict(Status.AMBIGUOUS, note=Note("letters_or_range", {"first": first, "last": last}))
        return verdict

    def _verdict_on(self, ticked: set[str]) -> Verdict:
        """The share of right options ticked less the share of wrong ones, so ticking all earns nothing."""
        right = set(self.right)
        if ticked == right:
            return RIGHT
        hits = len(ticked & right)
        slips = len(ticked - right)
        wrong = len(self.options) - len(right)
        share = max(0.0, hits / len(right) - slips / wrong)
        note = Note("ticked", {"hits": hits, "right": len(right), "slips": slips, "wrong": wrong})
        return Verdict(Status.PARTIAL if share else Status.WRONG, share, note)

    def as_typed(self, with_unit: bool = False) -> str:
        return " ".join(self.right)


class MultiplePart(StatementsPart):
    key_type = MultipleKey

    kind: Literal["multiple"]

    def arrange(self, values: Values, chance: Chance) -> tuple[str, ...]:
        right, wrong = self._right_and_wrong(values, chance)
        rest = chance.about("rest").shuffled(right[1:] + wrong[1:])
        return self._fill(right[:1] + wrong[:1], rest, chance)

    def _most_right(self, shown: tuple[str, ...]) -> int:
        return len(shown) - 1

    def key(self, name: str, voice: Voice, shown: tuple[str, ...], tolerance: float) -> MultipleKey:
        right = self._right_letters(voice.values, shown)
        if not 0 < len(right) < len(shown):
            raise UnfitVariantError(Message("options_all_right_or_wrong", part=name), self.place)
        return MultipleKey(options=self._key_options(voice, shown), right=right)

    def display(self, name: str, voice: Voice, shown: tuple[str, ...], tolerance: float) -> Display:
        right = self._right_letters(voice.values, shown)
        options = self._shown(voice, shown, right)
        return Display(RichText(", ".join(right)), hint=Note("all_letters"), options=options, letters=len(shown))

    def quiz_field(self, name: str, voice: Voice, shown: tuple[str, ...], key: Key) -> QuizField:
        gain = 1 / len(key.right_letters)
        loss = 1 / (len(shown) - len(key.right_letters))
        options = self._shown(voice, shown, key.right_letters)
        answers = [QuizAnswer(gain if each.is_right else -loss, each.letter, each.why.plain) for each in options]
        return QuizField("MULTIRESPONSE_H", answers)
