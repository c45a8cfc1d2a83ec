"""What the kinds with lettered options share: a pool, from which each variant shows a few."""

import math
import re
from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from string import ascii_uppercase
from typing import ClassVar, Generic, Self, TypeVar

from pydantic import Field

from item_bank.chance import Chance
from item_bank.errors import InputError, UnfitVariantError
from item_bank.files.fields import FormulaField, NameField, StepField, TextField
from item_bank.files.yaml_file import Section
from item_bank.formulas.formula import Formula
from item_bank.kinds.base import Key, Meaning, Part, Rules, ShownOption, Status, Tick
from item_bank.kinds.cross_references import CrossReferences, cross_references
from item_bank.messages import Message
from item_bank.sheet_forms import SheetForm
from item_bank.showing.pictures import Illustration
from item_bank.showing.voice import Voice
from item_bank.solver.graph import Graph
from item_bank.solver.values import Values
from item_bank.texts.authored import Language, RichText, Text
from item_bank.typed.glance import lone_figure
from item_bank.typed.letters import read_letters
from item_bank.typed.notes import UnreadableError

_MOST_SHOWN = 12
_DIGITS = re.compile(r"\d+")  # 12, in "12 kN"


class Option(Section):
    shorthand = "text"

    id: NameField | None = None
    text: TextField | None = None
    figure: Illustration | None = None
    why: TextField | None = None
    when: FormulaField | None = None
    group: str | None = None
    replacements: dict[StepField, FormulaField] = Field(default_factory=dict, alias="with")

    def decided_by(self) -> Formula | None:
        """The formula that makes it right, or ranks it."""
        return None

    def wording(self, voice: Voice) -> RichText:
        return Voice(voice.values.mistaken(self.replacements), voice.language).say(self.text)


class StatementOption(Option):
    correct: FormulaField | None = None

    def decided_by(self) -> Formula | None:
        return self.correct

    def is_right(self, values: Values) -> bool:
        return self.correct is not None and values.holds(self.correct)


@dataclass(frozen=True, slots=True, kw_only=True)
class KeyOption:
    id: str
    text: str


@dataclass(frozen=True, slots=True, kw_only=True)
class OptionsKey(Key, ABC):
    has_quiz_box: ClassVar[bool] = True

    options: tuple[KeyOption, ...]  # in the order of their letters
    right: str  # letters

    @property
    def option_texts(self) -> tuple[str, ...]:
        return tuple(option.text or option.id for option in self.options)

    @property
    def right_letters(self) -> str:
        return self.right

    @property
    def sheet_form(self) -> SheetForm:
        return SheetForm.BOXES

    @property
    def chance_of_guess(self) -> float:
        return 1 / (2.0 ** len(self.options) - 2)

    def status_at_a_glance(self, typed: str) -> Status | None:
        digits = lone_figure(typed)
        if digits is None or any(digits in option.text.replace(",", ".") for option in self.options):
            return None
        return Status.UNREADABLE

    def in_printed_words(self, printed: Key) -> Self:
        return replace(self, options=printed.options) if isinstance(printed, OptionsKey) else self

    def standing(self, letter: str) -> int | bool:
        """What the key says of this option: here, whether it is right."""
        return letter in self.right

    def reading(self, typed: str, rules: Rules, language: Language) -> str:
        return ", ".join(self.letters(typed))

    def letters(self, typed: str) -> list[str]:
        return read_letters(typed, {ascii_uppercase[i]: option.text for i, option in enumerate(self.options)})

    def meaning(self, typed: str, rules: Rules) -> Meaning:
        return self._meaning_of(self._chosen_ids(typed))

    def _meaning_of(self, ids: Sequence[str]) -> Meaning:
        texts = {option.id: option.text or option.id for option in self.options}
        return Meaning(tuple(ids), "; ".join(texts[id] for id in ids))

    def _chosen_ids(self, typed: str) -> list[str]:
        """In the order typed."""
        try:
            return [self.options[ascii_uppercase.index(letter)].id for letter in self.letters(typed)]
        except UnreadableError:
            return []


@dataclass(frozen=True, slots=True, kw_only=True)
class StatementsKey(OptionsKey, ABC):
    """Options that are each right or wrong, and may be typed in any order."""

    def meaning(self, typed: str, rules: Rules) -> Meaning:
        return self._meaning_of(sorted(self._chosen_ids(typed)))

    def ticks(self, typed: str) -> tuple[Tick, ...]:
        chosen = self._chosen_ids(typed)
        return tuple(
            Tick(option.id, option.text or option.id, letter in self.right, option.id in chosen)
            for letter, option in zip(ascii_uppercase, self.options, strict=False)
        )


OptionT = TypeVar("OptionT", bound=Option)


class OptionsPart(Part, ABC, Generic[OptionT]):
    options: tuple[OptionT, ...] = Field(min_length=2)
    show: int | None = Field(None, ge=2, le=_MOST_SHOWN)
    shuffle: bool = True

    @cached_property
    def pool(self) -> dict[str, OptionT]:
        return {str(option.id or position): option for position, option in enumerate(self.options, 1)}

    @cached_property
    def references(self) -> CrossReferences:
        return cross_references({id: option.text for id, option in self.pool.items()})

    def printed_texts(self) -> Iterator[Text | None]:
        yield from (self.ask, *(option.text for option in self.options))

    def solution_texts(self) -> Iterator[Text | None]:
        yield from (self.why, *(option.why for option in self.options))

    def printed_figures(self, shown: tuple[str, ...] | None = None) -> Iterator[Illustration | None]:
        yield from (self.pool[id].figure for id in shown or self.pool)

    def check(self, name: str, graph: Graph) -> None:
        super().check(name, graph)
        if len(self.pool) < len(self.options):
            raise InputError(Message("options_share_id"), self.place_of("options"))
        if (self.show or len(self.options)) > min(len(self.options), _MOST_SHOWN):
            raise InputError(Message("too_many_options_shown", most=_MOST_SHOWN), self.place_of("show"))
        for option in self.options:
            if option.text is None and option.figure is None:
                raise InputError(Message("option_is_empty"), option.place)
            if option.when:
                graph.check_condition(option.when)
            graph.check_replacements(option.replacements)

    def key_formulas(self, name: str, shown: tuple[str, ...]) -> tuple[Formula, ...]:
        return tuple(filter(None, (self.pool[id].decided_by() for id in shown)))

    def is_given_away_by_approach(self, has_worked_steps: bool) -> bool:
        return True

    def key_on(self, name: str, values: Values, shown: tuple[str, ...], issued: Key) -> Key | None:
        if not all(math.isfinite(values.number(each)) for each in self.key_inputs(name, shown)):
            return None
        right = self._right_letters(values, shown)
        is_sound = 0 < len(right) <= self._most_right(shown)
        return replace(issued, right=right) if is_sound and isinstance(issued, OptionsKey) else None

    def gist(self, key: Key, shown: tuple[str, ...], values: Values) -> Hashable:
        assert isinstance(key, OptionsKey)
        right = [key.options[ascii_uppercase.index(letter)] for letter in key.right]
        # A drawing follows the variant's numbers, so it is not the same on another paper.
        if any((figure := self.pool[each.id].figure) and not figure.is_image for each in right):
            return tuple(map(repr, values.known.values())), key.right
        return self._in_meant_order([each.text or each.id for each in right])

    def _in_meant_order(self, texts: list[str]) -> tuple[str, ...]:
        return tuple(sorted(texts))

    def can_show(self, shown: tuple[str, ...]) -> bool:
        return self.pool.keys() >= set(shown)

    def misfit(self, name: str, printed: Key, today: Key, is_redrawn: bool) -> Message | None:
        if not (isinstance(printed, OptionsKey) and isinstance(today, OptionsKey)):
            return None
        was = [option.text for option in printed.options]
        now = [option.text for option in today.options]
        # Without an `id`, an option is known by its position, which an edit may have moved.
        has_moved = any(text in was and text != earlier for text, earlier in zip(now, was, strict=True))
        if has_moved or _DIGITS.findall(" ".join(was)) != _DIGITS.findall(" ".join(now)):
            return Message("options_not_as_printed", part=name)
        for letter, before, after in zip(ascii_uppercase, printed.options, today.options, strict=False):
            authored = self.pool[before.id]
            looks_otherwise = before.text != after.text or (is_redrawn and authored.figure is not None)
            if looks_otherwise and authored.id is None and printed.standing(letter) != today.standing(letter):
                return Message("options_and_key_changed", part=name)
        return None

    @abstractmethod
    def _right_letters(self, values: Values, shown: tuple[str, ...]) -> str: ...

    def _most_right(self, shown: tuple[str, ...]) -> int:
        return len(shown)

    def _candidates(self, values: Values, chance: Chance) -> list[str]:
        return [id for id in chance.about("pool").shuffled(list(self.pool)) if values.holds(self.pool[id].when)]

    def _fill(self, chosen: Sequence[str], candidates: Sequence[str], chance: Chance) -> tuple[str, ...]:
        """Adds candidates up to the number to show, at most one of each group, and puts them in order."""
        shown: list[str] = []
        offered = (*chosen, *candidates)
        for id in offered:
            with_it = list(dict.fromkeys((*shown, *self.references.needs.get(id, ()), id)))
            if set(with_it) <= set(offered) and self._fit_together(with_it):
                shown = with_it
            elif id in chosen and id in self.references.needs:
                raise UnfitVariantError(Message("option_names_unshown"), self.pool[id].place)
        if len(shown) < (self.show or 2):
            raise UnfitVariantError(Message("too_few_options", count=len(shown)), self.place)
        shown.sort(key=list(self.pool).index)
        if not self.shuffle or any(id in self.references.needs for id in shown):
            return tuple(shown)
        closing = [id for id in shown if id in self.references.closing]
        return (*chance.about("order").shuffled([id for id in shown if id not in closing]), *closing)

    def _fit_together(self, ids: Sequence[str]) -> bool:
        groups = {self.pool[id].group or (id,) for id in ids}
        return len(groups) == len(ids) <= (self.show or len(self.pool))

    def _key_options(self, voice: Voice, shown: tuple[str, ...]) -> tuple[KeyOption, ...]:
        options = tuple(KeyOption(id=id, text=self.pool[id].wording(voice).plain) for id in shown)
        texts = [option.text for option in options if self.pool[option.id].figure is None]
        if len(set(texts)) < len(texts):
            raise UnfitVariantError(Message("options_print_alike"), self.place)
        return options

    def _shown(self, voice: Voice, shown: tuple[str, ...], right: str | None) -> tuple[ShownOption, ...]:
        return tuple(
            ShownOption(
                letter,
                self.pool[id].wording(voice),
                self.pool[id].figure,
                None if right is None else letter in right,
                voice.say(self.pool[id].why),
            )
            for letter, id in zip(ascii_uppercase, shown, strict=False)
        )


class StatementsPart(OptionsPart[StatementOption], ABC):
    """Options that are each right or wrong."""

    def check(self, name: str, graph: Graph) -> None:
        super().check(name, graph)
        conditions = [option.correct for option in self.options if option.correct]
        if not conditions:
            raise InputError(Message("no_correct_option"), self.place_of("options"))
        for condition in conditions:
            graph.check_condition(condition)

    def _right_and_wrong(self, values: Values, chance: Chance) -> tuple[list[str], list[str]]:
        candidates = self._candidates(values, chance)
        right = [id for id in candidates if self.pool[id].is_right(values)]
        return right, [id for id in candidates if id not in right]

    def _right_letters(self, values: Values, shown: tuple[str, ...]) -> str:
        return "".join(ascii_uppercase[i] for i, id in enumerate(shown) if self.pool[id].is_right(values))
