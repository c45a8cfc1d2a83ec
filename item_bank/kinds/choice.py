"""One right option among several."""

import math
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from string import ascii_uppercase
from typing import Any, Literal, Self

from pydantic import model_validator

from item_bank.chance import Chance
from item_bank.errors import BadValueError, InputError, UnsoundVariantError
from item_bank.kinds.base import RIGHT, Display, Key, Rules, Status, Verdict
from item_bank.kinds.options import StatementOption, StatementsKey, StatementsPart
from item_bank.kinds.quiz import QuizAnswer, QuizField
from item_bank.messages import Message, Place
from item_bank.showing.voice import Voice
from item_bank.solver.values import Values
from item_bank.texts.authored import RichText
from item_bank.typed.notes import Note, UnreadableError

_DIAGRAMS_SHOWN = 4


@dataclass(frozen=True, slots=True, kw_only=True)
class ChoiceKey(StatementsKey):
    kind: Literal["choice"] = "choice"

    def _judge(self, typed: str, rules: Rules) -> Verdict:
        letters = self.letters(typed)
        if len(letters) > 1:
            raise UnreadableError("several_letters")
        if letters == [self.right]:
            return RIGHT
        return Verdict(Status.WRONG, -rules.penalty, Note("penalty")) if rules.penalty else Verdict(Status.WRONG)

    def as_typed(self, with_unit: bool = False) -> str:
        return self.right

    @property
    def chance_of_guess(self) -> float:
        return 1 / len(self.options)


class ChoicePart(StatementsPart):
    key_type = ChoiceKey

    kind: Literal["choice"]
    options: tuple[StatementOption, ...] = ()
    diagram: Literal["shear", "moment"] | None = None

    @model_validator(mode="after")
    def _has_options(self) -> Self:
        if len(self.options) == 1 or bool(self.options) == bool(self.diagram):
            raise BadValueError(Message("choice_needs_options"))
        return self

    def with_diagrams(self, settings_for: Callable[[str, Place | None], Mapping[str, Any]]) -> Self:
        if self.diagram is None:
            return self
        settings = settings_for(self.diagram, self.place_of("diagram"))
        options = tuple(map(StatementOption.model_validate, settings["options"]))
        steps = (*self.steps, *settings["steps"])
        own = {name: getattr(self, name) for name in type(self).model_fields}
        return self.as_section(
            type(self), **own | {"options": options, "steps": steps, "show": self.show or _DIAGRAMS_SHOWN}
        )

    def arrange(self, values: Values, chance: Chance) -> tuple[str, ...]:
        right, wrong = self._right_and_wrong(values, chance)
        # Without `show` every option is meant to be printed, so a second right one is not dropped.
        return self._fill(right[:1] if self.show else right, wrong, chance)

    def _most_right(self, shown: tuple[str, ...]) -> int:
        return 1

    def key(self, name: str, voice: Voice, shown: tuple[str, ...], tolerance: float) -> ChoiceKey:
        right = self._right_letters(voice.values, shown)
        if len(right) != 1:
            raise UnsoundVariantError(Message("not_one_right_option", part=name, found=len(right)), self.place)
        return ChoiceKey(options=self._key_options(voice, shown), right=right)

    def display(self, name: str, voice: Voice, shown: tuple[str, ...], tolerance: float) -> Display:
        right = self._right_letters(voice.values, shown)
        return Display(RichText(right), hint=Note("one_letter"), options=self._shown(voice, shown, right), letters=1)

    def quiz_field(self, name: str, voice: Voice, shown: tuple[str, ...], key: Key) -> QuizField:
        options = self._shown(voice, shown, key.right_letters)
        answers = [QuizAnswer(1.0 if each.is_right else 0.0, each.letter, each.why.plain) for each in options]
        return QuizField("MULTICHOICE", answers)

    def faults_in_draws(self, name: str, draws: Sequence[tuple[Values, Key]]) -> Iterator[InputError]:
        keys = [key for _, key in draws if isinstance(key, ChoiceKey)]
        # Options that speak of the others keep their places, so their letters cannot be even.
        keys = [key for key in keys if not any(option.id in self.references for option in key.options)]
        if keys and (uneven := _uneven_letter(keys)):
            letter, share = uneven
            yield InputError(Message("letter_uneven", letter=letter, share=share, part=name), self.place)


def _uneven_letter(keys: Sequence[ChoiceKey]) -> tuple[str, float] | None:
    """A letter that is right half as often again as it should be, or half as often, beyond chance; and its share."""
    counts = Counter(key.right for key in keys)
    for index, letter in enumerate(ascii_uppercase[: max(len(key.options) for key in keys)]):
        expected = sum(1 / len(key.options) for key in keys if index < len(key.options))
        if abs(counts[letter] - expected) > max(expected / 2, 4 * math.sqrt(expected)):
            return letter, counts[letter] / len(keys)
    return None
