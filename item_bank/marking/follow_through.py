"""Marking a later part on the student's own earlier answers: wrong ones, and accepted ones that are not exact."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import combinations, product

from item_bank.errors import InputError
from item_bank.formulas.tree import names_in
from item_bank.kinds.base import Answer, Key, Status, Verdict
from item_bank.marking.own_values import Carried, OwnValues, reaching
from item_bank.typed.notes import Note
from item_bank.variants.variant import Variant

# How many times too large or too small a value may be. docs/reference/follow-through.md gives the reasons.
_CREDIBLE_FOR_A_NUMBER = 1e4
_CREDIBLE_OTHERWISE = 10
_FAR_OFF = 20
_GREATEST_UNIT_SLIP = 12  # powers of ten, as from m⁴ to mm⁴
_MOST_COMBINED = 4


def from_accepted(answer: Answer, earlier: Sequence[Carried], variant: Variant) -> Verdict | None:
    """Full points for an answer that follows from accepted answers alone, since the student made no mistake."""
    accepted = [each for each in earlier if each.is_accepted]
    return _by_any_way(variant, lambda way: _first_match(answer, _choices(_usable(answer, accepted, way)), way, 1.0))


def from_wrong(answer: Answer, earlier: Sequence[Carried], variant: Variant, share: float) -> Verdict | None:
    """`share` for an answer that follows from wrong answers, with or without accepted ones."""
    credible = [each for each in earlier if each.is_accepted or _is_credible(each, answer.key)]
    return _by_any_way(variant, lambda way: _from_credible(answer, credible, way, share))


def _by_any_way(variant: Variant, follow: Callable[[Variant], Verdict | None]) -> Verdict | None:
    """A student may have solved a structure by another way than its solution does."""
    found = None
    for way in variant.ways():
        verdict = follow(way)
        if verdict and verdict.status == Status.FOLLOW_THROUGH:
            return verdict
        found = found or verdict
    return found


def _from_credible(answer: Answer, credible: Sequence[Carried], variant: Variant, share: float) -> Verdict | None:
    usable = _usable(answer, credible, variant)
    wrong = [each for each in usable if not each.is_accepted]
    accepted = [each for each in usable if each.is_accepted]
    # The accepted answers join in only where the wrong ones alone do not explain it.
    pairs = product([(), *_choices(accepted)], _choices(wrong))
    choices = ([each for each in usable if each in some or each in others] for some, others in pairs)
    return _first_match(answer, choices, variant, share)


def _usable(answer: Answer, earlier: Sequence[Carried], variant: Variant) -> list[Carried]:
    """Those that may move the key. An exact value does so only by overruling one that leads to it."""
    relevant = reaching(answer, earlier, variant, shadowed=True)
    moved = {each.step for each in relevant if not each.is_exact}
    leading_to = variant.item.graph.leading_to
    return [each for each in relevant if not each.is_exact or not moved.isdisjoint(leading_to(names_in(each.tree)))]


def _is_credible(carried: Carried, later: Key) -> bool:
    number = abs(carried.unit.from_si(carried.value))
    if not number or not 0 < carried.ratio < math.inf or (math.isclose(number, 1) and not carried.is_within(2)):
        return False
    if later.numeric_value is None:
        return carried.is_within(_CREDIBLE_OTHERWISE)
    power = math.log10(carried.ratio)
    is_unit_slip = abs(power - round(power)) < 0.005 and abs(round(power)) <= _GREATEST_UNIT_SLIP
    return is_unit_slip or carried.is_within(_CREDIBLE_FOR_A_NUMBER)


def _choices(usable: Sequence[Carried]) -> Iterator[Sequence[Carried]]:
    """All of the values first. A student may have worked one of them out again, so then fewer."""
    count = len(usable)
    sizes = range(count, 0, -1) if count <= _MOST_COMBINED else (count, count - 1, 1)
    for size in sizes:
        yield from combinations(usable, size)


def _first_match(
    answer: Answer, choices: Iterator[Sequence[Carried]], variant: Variant, share: float
) -> Verdict | None:
    """Failing a match, a doubt about one, which a person must settle."""
    doubt = None
    for carried in dict.fromkeys(tuple(reaching(answer, chosen, variant)) for chosen in choices):
        key = _key_on(answer, variant, carried)
        if key is None:
            continue
        verdict = key.mark(answer.typed, answer.rules)
        if verdict.status != Status.CORRECT and not verdict.status.needs_teacher:
            continue
        if _is_trivial(answer, key, carried, variant):
            return doubt or Verdict(Status.WRONG, note=Note("trivial"))
        if verdict.status == Status.CORRECT:
            sources = dict.fromkeys(f"{each.answer.label} = {each.answer.typed}" for each in carried)
            return Verdict(Status.FOLLOW_THROUGH, share, Note("follow_through", {"carried": "; ".join(sources)}))
        doubt = doubt or verdict
    return doubt


def _key_on(answer: Answer, variant: Variant, carried: Sequence[Carried]) -> Key | None:
    values = OwnValues(variant.values, carried)
    try:
        return variant.item.file.parts[answer.name].key_on(answer.name, values, variant.shown[answer.name], answer.key)
    except InputError:  # the item's own Python may refuse a value that no variant has
        return None


def _is_trivial(answer: Answer, key: Key, carried: Sequence[Carried], variant: Variant) -> bool:
    """Whether a wrong value let the later answer be written down without the work that it asks for."""
    wrong = [each for each in carried if not each.is_accepted]
    if not wrong or key.numeric_value is None:
        return False
    if key.accepts(0) or (not key.printed_unit and math.isclose(key.numeric_value, 1)):
        return True
    for far in (each for each in wrong if not each.is_within(_FAR_OFF)):
        further = replace(far, value=far.value * (1e3 if far.ratio > 1 else 1e-3))
        pushed = _key_on(answer, variant, [further if each is far else each for each in carried])
        if pushed and pushed.numeric_value is not None and key.accepts(pushed.numeric_value):
            return True
        was_a_copy = answer.key.accepts(abs(far.true_value))
        if not was_a_copy and (key.accepts(far.value) or key.accepts(-far.value)):
            return True
    return False
