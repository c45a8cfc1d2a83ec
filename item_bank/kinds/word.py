"""A short word or name, with its accepted spellings."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from difflib import SequenceMatcher
from typing import Annotated, ClassVar, Literal

from pydantic import BeforeValidator, Field

from item_bank.errors import InputError, UnsoundVariantError
from item_bank.files.fields import FormulaField, TextField
from item_bank.files.yaml_file import Section, listed
from item_bank.formulas.formula import Formula
from item_bank.kinds.base import RIGHT, Answer, Display, Key, Meaning, Part, Rules, Status, Verdict
from item_bank.kinds.quiz import QuizAnswer, QuizField
from item_bank.messages import Message
from item_bank.showing.voice import Voice
from item_bank.solver.graph import Graph
from item_bank.solver.rows import Cell
from item_bank.solver.values import Values
from item_bank.texts.authored import LANGUAGES, PLACEHOLDER, Language, Text
from item_bank.texts.folding import folded
from item_bank.typed.notes import Note, UnreadableError
from item_bank.typed.tidying import MAX_LENGTH

_PIECE = re.compile(r"\d+(?:[.,]\d+)*|[^\W\d_]+")  # IPE and 200, in IPE-200
_ARTICLE = re.compile(r"(?i)^\s*(?:an?|the|el|la|los|las|una?)\s+(?=[^\W\d]{3})")  # unlike the A of A 36
_ALIKE = 0.75
_SHORTEST_STEM = 4


def _pieces(text: str) -> list[str]:
    """Its words and numbers, without case, accents or punctuation."""
    return _PIECE.findall(folded(text).replace(",", "."))


def _spelt(text: str) -> str:
    return "".join(_pieces(text))


def _is_among(typed: str, spellings: Iterable[str]) -> bool:
    """An article may come before it."""
    return not {_spelt(typed), _spelt(_ARTICLE.sub("", typed))}.isdisjoint(map(_spelt, spellings))


def _may_mean(typed: str, spelling: str) -> bool:
    """Whether one holds the other, or a slip of the pen parts them. Other figures make another answer."""
    own = _pieces(typed)
    right = _pieces(spelling)
    own_numbers, right_numbers = ({each for each in pieces if not each.isalpha()} for pieces in (own, right))
    if right_numbers:
        return right_numbers <= own_numbers
    if set(right) <= set(own) or set(own) <= set(right):
        return True
    return any(_are_alike(each, word) for each in ("".join(own), *own) for word in ("".join(right), *right))


def _are_alike(one: str, other: str) -> bool:
    if min(len(one), len(other)) < _SHORTEST_STEM - 1:
        return False
    return one[:_SHORTEST_STEM] == other[:_SHORTEST_STEM] or SequenceMatcher(None, one, other).ratio() >= _ALIKE


@dataclass(frozen=True, slots=True, kw_only=True)
class WordKey(Key):
    has_quiz_box: ClassVar[bool] = True

    kind: Literal["word"] = "word"
    spellings: tuple[str, ...]  # the first is the one to show
    others: tuple[str, ...] = ()  # those that are right on other papers, and so surely wrong on this one

    def _judge(self, typed: str, rules: Rules) -> Verdict:
        words = self.reading(typed, rules, "en")
        if _is_among(typed, self.spellings):
            return RIGHT
        if not _is_among(typed, self.others) and any(_may_mean(words, each) for each in self.spellings):
            return Verdict(Status.AMBIGUOUS, note=Note("nearly_the_word"))
        return Verdict(Status.WRONG)

    def reading(self, typed: str, rules: Rules, language: Language) -> str:
        if len(typed) > MAX_LENGTH:
            raise UnreadableError("too_long", limit=MAX_LENGTH)
        if not _pieces(typed):
            raise UnreadableError("not_a_word")
        return " ".join(_pieces(typed))

    def meaning(self, typed: str, rules: Rules) -> Meaning:
        return Meaning((_spelt(typed),), typed)

    def as_typed(self, with_unit: bool = False) -> str:
        return self.spellings[0]

    @property
    def chance_of_guess(self) -> float:
        return 0.3


Spellings = Annotated[tuple[TextField, ...], BeforeValidator(listed, list[TextField] | TextField), Field(min_length=1)]


class Word(Section):
    shorthand = "text"

    text: Spellings
    when: FormulaField | None = None


class WordPart(Part):
    key_type = WordKey

    kind: Literal["word"]
    answer: Annotated[tuple[Word, ...], BeforeValidator(listed, list[Word] | Word), Field(min_length=1)]

    def _texts(self) -> list[Text]:
        return [text for word in self.answer for text in word.text]

    def solution_texts(self) -> Iterator[Text | None]:
        yield from (self.why, *self._texts())

    def formulas(self) -> tuple[Formula, ...]:
        return tuple(word.when for word in self.answer if word.when)

    def check(self, name: str, graph: Graph) -> None:
        super().check(name, graph)
        for condition in self.formulas():
            graph.check_condition(condition)
        for text in self._texts():
            graph.check_names(text.names, text.place)
            for source in text.versions.values():
                if not _pieces(source):
                    raise InputError(Message("word_has_no_letters", word=source), text.place)

    def key_formulas(self, name: str, shown: tuple[str, ...]) -> tuple[Formula, ...]:
        return self.formulas()

    def key_inputs(self, name: str, shown: tuple[str, ...]) -> tuple[str, ...]:
        return (*super().key_inputs(name, shown), *(each for text in self._texts() for each in text.names))

    def key(self, name: str, voice: Voice, shown: tuple[str, ...], tolerance: float) -> WordKey:
        right = self._spellings(voice, are_right=True)
        if not right:
            raise UnsoundVariantError(Message("no_word_is_right", part=name), self.place)
        return WordKey(spellings=right, others=self._spellings(voice, are_right=False))

    def _spellings(self, voice: Voice, are_right: bool) -> tuple[str, ...]:
        """A student may answer in either language."""
        voices = [voice, *(replace(voice, language=language) for language in LANGUAGES)]
        texts = [text for word in self.answer if voice.values.holds(word.when) == are_right for text in word.text]
        return tuple(dict.fromkeys(each.say(text).plain for each in voices for text in texts if each.can_say(text)))

    def key_on(self, name: str, values: Values, shown: tuple[str, ...], issued: Key) -> Key | None:
        keys = [self._key_in(language, name, values) for language in LANGUAGES]
        # The key does not say its language, but shows it in the order of its spellings.
        return issued if issued in keys else next(filter(None, keys), None)

    def _key_in(self, language: Language, name: str, values: Values) -> WordKey | None:
        try:
            return self.key(name, Voice(values, language), (), 0.0) if values.has(self.key_inputs(name, ())) else None
        except UnsoundVariantError:
            return None

    def carries(self, answer: Answer, values: Values) -> dict[str, float]:
        """The name of a row, such as the student's own choice of profile, stands for that row."""
        sources = (source for text in self._texts() for source in text.versions.values())
        for found in filter(None, map(PLACEHOLDER.fullmatch, sources)):
            cell = values.graph.variables[found[1]].compute
            if isinstance(cell, Cell):
                for position, row in enumerate(cell.column.values, 1):
                    if isinstance(row, Text) and _is_among(answer.typed, row.versions.values()):
                        return {cell.inputs[0]: float(position)}
        return {}

    def display(self, name: str, voice: Voice, shown: tuple[str, ...], tolerance: float) -> Display:
        first = next(word for word in self.answer if voice.values.holds(word.when))
        return Display(answer=voice.say(first.text[0]), hint=Note("one_word"))

    def quiz_field(self, name: str, voice: Voice, shown: tuple[str, ...], key: Key) -> QuizField:
        assert isinstance(key, WordKey)
        forms = (form for each in key.spellings for form in (each, folded(each), each.replace(" ", ""), _spelt(each)))
        return QuizField("SHORTANSWER", [QuizAnswer(1.0, form) for form in dict.fromkeys(map(str.lower, forms))])

    def is_given_away_by_approach(self, has_worked_steps: bool) -> bool:
        return not has_worked_steps
