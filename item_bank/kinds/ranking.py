"""Things to put in order of a value."""

import math
import re
from dataclasses import dataclass
from itertools import combinations, pairwise
from string import ascii_uppercase
from typing import Literal

from item_bank.chance import Chance
from item_bank.errors import InputError, UnfitVariantError
from item_bank.files.fields import FormulaField, Share
from item_bank.formulas.formula import Formula
from item_bank.kinds.base import RIGHT, Display, Key, Rules, Status, Verdict
from item_bank.kinds.options import Option, OptionsKey, OptionsPart
from item_bank.kinds.quiz import QuizAnswer, QuizField
from item_bank.messages import Message
from item_bank.sheet_forms import MOST_RANKS, SheetForm
from item_bank.showing.voice import Voice
from item_bank.solver.graph import Graph
from item_bank.solver.values import Values
from item_bank.texts.authored import RichText
from item_bank.typed.latex import without_latex
from item_bank.typed.notes import Note, UnreadableError

_LEAST_AGREEMENT = 0.5  # three pairs in four; many blind orders do nearly as well
_GREATEST = "greatest|largest|highest|biggest|high|max|mayor"
_LEAST = "least|smallest|lowest|low|min|menor"
_SAID_ORDER = {  # by whether it is descending: `(de mayor a menor)`
    True: re.compile(rf"(?i)\b(?:(?:from |de )?(?:{_GREATEST}) (?:to|a) (?:{_LEAST})|descending|descendente)\b"),
    False: re.compile(rf"(?i)\b(?:(?:from |de )?(?:{_LEAST}) (?:to|a) (?:{_GREATEST})|ascending|ascendente)\b"),
}


@dataclass(frozen=True, slots=True, kw_only=True)
class RankingKey(OptionsKey):
    kind: Literal["ranking"] = "ranking"
    descending: bool

    @property
    def sheet_form(self) -> SheetForm:
        return SheetForm.RANKS if len(self.options) <= MOST_RANKS else SheetForm.FRAME

    def letters(self, typed: str) -> list[str]:
        """Saying the order that was asked for changes nothing. Saying the other is left to a person."""
        try:
            return OptionsKey.letters(self, typed)
        except UnreadableError:
            return OptionsKey.letters(self, _SAID_ORDER[self.descending].sub("", typed))

    def standing(self, letter: str) -> int:
        """The option's place in the order."""
        return self.right.index(letter)

    def _judge(self, typed: str, rules: Rules) -> Verdict:
        """The pairs in the right order less those in the wrong one, as a share of all pairs."""
        letters = self.letters(typed)
        signs = without_latex(typed).replace("->", "")
        if len(letters) < len(self.right) or ("<" in signs and ">" in signs):
            raise UnreadableError("not_a_ranking", count=len(self.right))
        if ("<" if self.descending else ">") in signs:
            if "".join(letters) == self.right:
                return Verdict(Status.AMBIGUOUS, note=Note("signs_against_order"))
            letters.reverse()
        pairs = [self.right.index(a) < self.right.index(b) for a, b in combinations(letters, 2)]
        if all(pairs):
            return RIGHT
        in_order = pairs.count(True)
        agreement = (in_order - pairs.count(False)) / len(pairs)
        note = Note("pairs", {"right": in_order, "all": len(pairs)})
        if agreement < _LEAST_AGREEMENT:
            return Verdict(Status.WRONG, note=note)
        return Verdict(Status.PARTIAL, agreement, note)

    def as_typed(self, with_unit: bool = False) -> str:
        return self.right


class RankedOption(Option):
    value: FormulaField

    def decided_by(self) -> Formula:
        return self.value


class RankingPart(OptionsPart[RankedOption]):
    key_type = RankingKey

    kind: Literal["ranking"]
    order: Literal["descending", "ascending"] = "descending"
    gap: Share = 0.0

    def check(self, name: str, graph: Graph) -> None:
        super().check(name, graph)
        for option in self.options:
            if graph.dimension(option.value) != graph.dimension(self.options[0].value):
                raise InputError(Message("ranking_mixes_dimensions"), option.place)

    def arrange(self, values: Values, chance: Chance) -> tuple[str, ...]:
        return self._fill((), self._candidates(values, chance), chance)

    def _in_meant_order(self, texts: list[str]) -> tuple[str, ...]:
        return tuple(texts)

    def _right_letters(self, values: Values, shown: tuple[str, ...]) -> str:
        ranked = {ascii_uppercase[i]: values.of(self.pool[id].value) for i, id in enumerate(shown)}
        return "".join(sorted(ranked, key=ranked.__getitem__, reverse=self.order == "descending"))

    def key(self, name: str, voice: Voice, shown: tuple[str, ...], tolerance: float) -> RankingKey:
        for low, high in pairwise(sorted(voice.values.of(self.pool[id].value) for id in shown)):
            if math.isclose(low, high) or not high - low >= self.gap * max(abs(low), abs(high)):
                raise UnfitVariantError(Message("too_close_to_rank", part=name), self.place)
        right = self._right_letters(voice.values, shown)
        return RankingKey(options=self._key_options(voice, shown), right=right, descending=self.order == "descending")

    def display(self, name: str, voice: Voice, shown: tuple[str, ...], tolerance: float) -> Display:
        key = self.key(name, voice, shown, tolerance)
        answer = RichText((" > " if key.descending else " < ").join(key.right))
        return Display(answer, hint=Note(self.order), options=self._shown(voice, shown, None), letters=len(shown))

    def quiz_field(self, name: str, voice: Voice, shown: tuple[str, ...], key: Key) -> QuizField:
        """The order, and each with one swap of neighbours."""
        right = key.right_letters
        swaps = [right[:i] + right[i + 1] + right[i] + right[i + 2 :] for i in range(len(right) - 1)]
        answers: list[QuizAnswer] = []
        for order in (right, *swaps):
            if share := key.mark(order, Rules()).share:
                answers += [QuizAnswer(share, gap.join(order)) for gap in ("", " ", ", ", ",")]
        return QuizField("SHORTANSWER", answers)

    def is_given_away_by_approach(self, has_worked_steps: bool) -> bool:
        """With values to work out, the approach is only a method."""
        return not has_worked_steps
