"""The marks of one question's parts. Exams and practice share this."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from item_bank.kinds.base import Answer, Status, Verdict
from item_bank.marking.diagnosis import diagnose
from item_bank.marking.follow_through import from_accepted, from_wrong
from item_bank.marking.own_values import Carried, carried_by
from item_bank.marking.policy import Policy
from item_bank.texts.authored import Language
from item_bank.typed.notes import Note
from item_bank.variants.variant import Variant

_MISSED = (Status.WRONG, Status.PARTIAL)


def mark_question(
    answers: Sequence[Answer], solver: Callable[[], Variant | None], policy: Policy, language: Language
) -> list[Verdict]:
    """`solver` gives the variant, or None if its item no longer gives these keys. Right answers never need it."""
    verdicts = [answer.key.mark(answer.typed, answer.rules) for answer in answers]
    missed = [index for index, verdict in enumerate(verdicts) if verdict.status in _MISSED]
    if not missed:
        return verdicts
    variant = solver()
    earlier: list[Carried] = []
    for index, answer in enumerate(answers[: missed[-1] + 1]):
        is_accepted = verdicts[index].status == Status.CORRECT
        if index in missed:
            sound = from_accepted(answer, earlier, variant) if variant and earlier else None
            is_accepted = sound is not None and sound.status == Status.FOLLOW_THROUGH
            found = [verdicts[index], sound]
            if not is_accepted and verdicts[index].note is None:
                found.append(diagnose(answer, variant, policy, language))
            if not is_accepted and variant and earlier and policy.follow_through:
                found.append(from_wrong(answer, earlier, variant, policy.follow_through))
            verdicts[index] = _best(list(filter(None, found)))
            if variant is None and index > missed[0] and policy.follow_through:
                verdicts[index] = replace(verdicts[index], note=verdicts[index].note or Note("no_follow_through"))
        if variant and index < missed[-1] and (is_accepted or index in missed):
            earlier += carried_by(answer, is_accepted, variant)
    return verdicts


def _best(found: Sequence[Verdict]) -> Verdict:
    """The most points; of equals, the later says more. A doubt that may be worth more goes to a person."""
    best = max(reversed(found), key=lambda each: each.share)
    doubts = [each for each in found if each.status.needs_teacher]
    return doubts[0] if doubts and best.share < 1 else best
