"""Marking a later part on the student's own earlier wrong answers."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations

from item_bank.errors import InputError
from item_bank.kinds.base import Answer, Key, Status, Verdict
from item_bank.kinds.number_key import NumberKey
from item_bank.typed.notes import Note
from item_bank.values import Values
from item_bank.variants import Variant

# How many times too large or too small a value may be. docs/follow-through.md gives the reasons.
_CREDIBLE, _CREDIBLE_FOR_OPTIONS, _FAR_OFF = 1e4, 10, 20
_GREATEST_UNIT_SLIP = 12  # powers of ten, as from m⁴ to mm⁴
_MOST_COMBINED = 4


@dataclass(frozen=True)
class _Carried:
    answer: Answer
    step: str
    value: float
    true_value: float

    @property
    def ratio(self) -> float:
        return abs(self.value / self.true_value) if self.true_value else 1.0

    def is_within(self, factor: float) -> bool:
        return 1 / factor <= self.ratio <= factor


def follow_through(answer: Answer, earlier: Sequence[Answer], variant: Variant, share: float) -> Verdict | None:
    graph, part = variant.item.graph, variant.item.file.parts[answer.name]
    inputs = part.key_inputs(answer.name, variant.shown[answer.name])
    leading = graph.leading_to(inputs)
    offered = filter(None, (_carried(each, variant) for each in earlier))
    usable = [each for each in offered if each.step in leading and _is_credible(each, answer.key, variant)]
    for chosen in _choices(usable):
        reached = graph.leading_to(inputs, stop_at=[each.step for each in chosen])
        carried = [each for each in chosen if each.step in reached]
        key = _key_on(answer, variant, {each.step: each.value for each in carried})
        verdict = key.mark(answer.typed, answer.rules) if key else None
        if key is None or verdict is None or verdict.status not in (Status.CORRECT, Status.AMBIGUOUS):
            continue
        if _is_trivial(answer, key, carried, variant):
            return Verdict(Status.WRONG, note=Note("trivial")) if isinstance(key, NumberKey) else None
        if verdict.status == Status.AMBIGUOUS:
            return verdict
        sources = "; ".join(f"{each.answer.label} = {each.answer.typed}" for each in carried)
        return Verdict(Status.FOLLOW_THROUGH, share, Note("follow_through", {"carried": sources}))
    return None


def _carried(answer: Answer, variant: Variant) -> _Carried | None:
    found = variant.item.file.parts[answer.name].carries(answer, variant.values)
    if found is None or not math.isfinite(found[1]) or found[1] == 0:
        return None
    return _Carried(answer, *found, variant.values.number(found[0]))


def _is_credible(carried: _Carried, later: Key, variant: Variant) -> bool:
    unit = variant.item.graph.variables[carried.step].unit
    is_one = unit is not None and math.isclose(abs(carried.value), unit.scale)
    if not 0 < carried.ratio < math.inf or (is_one and not carried.is_within(2)):
        return False
    power = math.log10(carried.ratio)
    if abs(power - round(power)) < 0.005 and abs(round(power)) <= _GREATEST_UNIT_SLIP and isinstance(later, NumberKey):
        return True
    return carried.is_within(_CREDIBLE if isinstance(later, NumberKey) else _CREDIBLE_FOR_OPTIONS)


def _choices(usable: Sequence[_Carried]) -> Iterator[Sequence[_Carried]]:
    """All of the values first. A student may have worked one of them out again, so then fewer."""
    sizes = range(len(usable), 0, -1) if len(usable) <= _MOST_COMBINED else (len(usable), 1)
    for size in sizes:
        yield from combinations(usable, size)


def _key_on(answer: Answer, variant: Variant, carried: dict[str, float]) -> Key | None:
    values = Values(variant.item.graph, {**variant.values.known, **carried})
    try:
        return variant.item.file.parts[answer.name].key_on(answer.name, values, variant.shown[answer.name], answer.key)
    except InputError:  # the item's own Python may refuse a value that no variant has
        return None


def _is_trivial(answer: Answer, key: Key, carried: Sequence[_Carried], variant: Variant) -> bool:
    """Whether the later answer could be written down without the work that it asks for."""
    if not isinstance(key, NumberKey):
        return False
    if key.accepts(0) or (not key.unit and math.isclose(key.value, 1)):
        return True
    for far in (each for each in carried if not each.is_within(_FAR_OFF)):
        further = {each.step: each.value for each in carried} | {
            far.step: far.value * 1e3 ** (1 if far.ratio > 1 else -1)
        }
        pushed = _key_on(answer, variant, further)
        if isinstance(pushed, NumberKey) and key.accepts(pushed.value):
            return True
        was_a_copy = isinstance(answer.key, NumberKey) and answer.key.accepts(abs(far.true_value))
        if not was_a_copy and (key.accepts(far.value) or key.accepts(-far.value)):
            return True
    return False
