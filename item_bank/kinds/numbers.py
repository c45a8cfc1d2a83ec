"""Several numbers in any order, such as the roots of an equation."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import permutations
from typing import Annotated, Literal

from pydantic import Field

from item_bank.errors import InputError
from item_bank.files.fields import ONE_OR_MORE, FormulaField, TextField, ToleranceField, UnitField
from item_bank.formulas.formula import Formula
from item_bank.kinds.base import RIGHT, Answer, Display, Key, KeyChange, Part, Rules, Status, Verdict
from item_bank.kinds.number import NumberKey, NumberPart
from item_bank.messages import Message
from item_bank.showing.voice import Voice
from item_bank.solver.graph import Graph
from item_bank.solver.values import Values
from item_bank.texts.authored import Language, RichText
from item_bank.texts.numbers import unit_latex
from item_bank.typed.lists import ways_to_cut
from item_bank.typed.notes import Note, UnreadableError
from item_bank.units.reading import parse_unit
from item_bank.units.unit import Unit

_MOST_NUMBERS = 6


@dataclass(frozen=True, slots=True, kw_only=True)
class NumbersKey(Key):
    kind: Literal["numbers"] = "numbers"
    numbers: tuple[NumberKey, ...]

    def _judge(self, typed: str, rules: Rules) -> Verdict:
        likely, unlikely = self.readings(typed, rules)
        first, *others = (self._verdict_on(pieces, rules) for pieces in likely)
        earns_more = any(self._verdict_on(pieces, rules).share > first.share for pieces in unlikely)
        if earns_more or any(other != first for other in others):
            return Verdict(Status.AMBIGUOUS, note=Note("numbers_run_together"))
        return first

    def readings(self, typed: str, rules: Rules) -> tuple[list[list[str]], list[list[str]]]:
        """The ways to cut it into as many numbers as are asked, or else the plainest; and the other ways."""
        readable = [
            pieces
            for pieces in ways_to_cut(typed, len(self.numbers) + 1)
            if all(
                self.numbers[0].mark(piece, rules).status not in (Status.UNREADABLE, Status.BLANK) for piece in pieces
            )
        ]
        if not readable:
            raise UnreadableError("not_numbers", count=len(self.numbers))
        likely = [pieces for pieces in readable if len(pieces) == len(self.numbers)] or readable[:1]
        return likely, [pieces for pieces in readable if pieces not in likely]

    def _verdict_on(self, pieces: Sequence[str], rules: Rules) -> Verdict:
        """A number too many costs as much as one that is missing."""
        verdicts = [[number.mark(piece, rules) for piece in pieces] for number in self.numbers]
        hits = _most_pairs([[each.status == Status.CORRECT for each in row] for row in verdicts])
        possible = _most_pairs([[each.status != Status.WRONG for each in row] for row in verdicts])
        if possible > hits:
            return next(each for row in verdicts for each in row if each.status.needs_teacher)
        share = hits / max(len(self.numbers), len(pieces))
        if share == 1:
            return RIGHT
        note = Note("numbers_found", {"hits": hits, "typed": len(pieces), "count": len(self.numbers)})
        return Verdict(Status.PARTIAL if hits else Status.WRONG, share, note)

    def reading(self, typed: str, rules: Rules, language: Language) -> str:
        pieces = self.readings(typed, rules)[0][0]
        return "; ".join(self.numbers[0].reading(piece, rules, language) for piece in pieces)

    def as_typed(self, with_unit: bool = False) -> str:
        return "; ".join(number.as_typed(with_unit) for number in self.numbers)

    def as_printed(self, language: Language) -> str:
        return "; ".join(number.as_printed(language) for number in self.numbers)

    def tolerance_message(self) -> Message:
        return self.numbers[0].tolerance_message()

    @property
    def printed_unit(self) -> str:
        return self.numbers[0].unit

    def is_given_away_by(self, si: float) -> bool:
        return any(number.is_given_away_by(si) for number in self.numbers)

    def change_to(self, other: Key) -> KeyChange | None:
        if not isinstance(other, NumbersKey) or len(other.numbers) != len(self.numbers):
            return KeyChange.ANSWER
        changes = filter(None, map(NumberKey.change_to, self.numbers, other.numbers))
        return min(changes, key=lambda change: change.value, default=None)


def _most_pairs(fits: Sequence[Sequence[bool]], taken: frozenset[int] = frozenset()) -> int:
    """How many rows can each have a column of their own that fits them."""
    if not fits:
        return 0
    free = [column for column, does_fit in enumerate(fits[0]) if does_fit and column not in taken]
    paired = (1 + _most_pairs(fits[1:], taken | {column}) for column in free[:_MOST_NUMBERS])
    return max((_most_pairs(fits[1:], taken), *paired))


class NumbersPart(Part):
    key_type = NumbersKey
    is_calculated = True

    kind: Literal["numbers"]
    answer: tuple[FormulaField, ...] = Field(min_length=2, max_length=_MOST_NUMBERS)
    unit: UnitField | None = None
    symbol: TextField | None = None
    tolerance: Annotated[tuple[ToleranceField, ...], ONE_OR_MORE] = ()

    @cached_property
    def _numbers(self) -> list[NumberPart]:
        return [
            self.as_section(NumberPart, answer=each, unit=self.unit, tolerance=self.tolerance) for each in self.answer
        ]

    def formulas(self) -> tuple[Formula, ...]:
        return self.answer

    def key_formulas(self, name: str, shown: tuple[str, ...]) -> tuple[Formula, ...]:
        return self.answer

    def asked_units(self, name: str) -> dict[str, Unit]:
        return {step: unit for number in self._numbers for step, unit in number.asked_units(name).items()}

    def check(self, name: str, graph: Graph) -> None:
        super().check(name, graph)
        for number in self._numbers:
            number.check(name, graph)
            if number.unit_asked(name, graph) != self._numbers[0].unit_asked(name, graph):
                raise InputError(Message("numbers_need_one_unit", part=name), self.place)

    def key(self, name: str, voice: Voice, shown: tuple[str, ...], tolerance: float) -> NumbersKey:
        return NumbersKey(numbers=tuple(number.key(name, voice, shown, tolerance) for number in self._numbers))

    def check_fair(self, name: str, key: Key) -> None:
        assert isinstance(key, NumbersKey)
        for number, its_key in zip(self._numbers, key.numbers, strict=True):
            number.check_fair(name, its_key)

    def key_on(self, name: str, values: Values, shown: tuple[str, ...], issued: Key) -> Key | None:
        if not isinstance(issued, NumbersKey) or len(issued.numbers) != len(self._numbers):
            return None
        pairs = zip(self._numbers, issued.numbers, strict=True)
        moved = [key for number, old in pairs if isinstance(key := number.key_on(name, values, shown, old), NumberKey)]
        return NumbersKey(numbers=tuple(moved)) if len(moved) == len(self._numbers) else None

    def misfit(self, name: str, printed: Key, today: Key, is_redrawn: bool) -> Message | None:
        return self._numbers[0].misfit(name, printed, today, is_redrawn)

    def carries(self, answer: Answer, values: Values) -> dict[str, float]:
        """Each typed number stands for the step to which the closest pairing gives it."""
        assert isinstance(answer.key, NumbersKey)
        keys = answer.key.numbers
        pieces = answer.key.readings(answer.typed, answer.rules)[0][0]
        typed = {piece: value for piece in pieces if (value := keys[0].value_of(piece, answer.rules)) is not None}
        if len(pieces) != len(keys) or not typed.keys() >= set(pieces):
            return {}

        def distance(order: Iterable[str]) -> tuple[int, float]:
            pairs = [(key, typed[piece]) for key, piece in zip(keys, order, strict=True)]
            return sum(not key.accepts(value) for key, value in pairs), sum(
                (key.value - value) ** 2 for key, value in pairs
            )

        carried: dict[str, float] = {}
        for number, key, piece in zip(self._numbers, keys, min(permutations(pieces), key=distance), strict=True):
            carried |= number.carries(replace(answer, key=key, typed=piece), values)
        return carried

    def display(self, name: str, voice: Voice, shown: tuple[str, ...], tolerance: float) -> Display:
        each = [number.display(name, voice, shown, tolerance) for number in self._numbers]
        lines = [display.answer for display in each]
        unit = parse_unit(self.key(name, voice, shown, tolerance).printed_unit)
        return Display(
            answer=RichText(";\u2003".join(line.markdown for line in lines), tuple(line.maths[0] for line in lines)),
            symbol=RichText.of_latex(voice.latex(self.symbol) if self.symbol else ""),
            unit=RichText.of_latex(unit_latex(unit)),
            hint=Note("any_order", {"count": len(each), "tolerance": each[0].hint or ""}),
        )
