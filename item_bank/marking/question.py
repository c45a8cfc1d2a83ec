"""The marks of one question's parts. Exams and practice share this."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from item_bank.kinds.base import Answer, Status, Verdict
from item_bank.marking.diagnosis import diagnose
from item_bank.marking.follow_through import follow_through
from item_bank.marking.policy import Policy
from item_bank.typed.notes import Note
from item_bank.variants import Variant
from item_bank.wording.text import Language


def mark_question(
    answers: Sequence[Answer], solver: Callable[[], Variant | None], policy: Policy, language: Language
) -> list[Verdict]:
    """`solver` gives the variant, or None if its item no longer gives these keys. Right answers never need it."""
    plain = [answer.key.mark(answer.typed, answer.rules) for answer in answers]
    missed = [verdict.status in (Status.WRONG, Status.PARTIAL) for verdict in plain]
    if not any(missed):
        return plain
    variant, verdicts = solver(), []
    earlier: list[Answer] = []
    for answer, verdict, is_missed in zip(answers, plain, missed, strict=True):
        if is_missed:
            found = [verdict]
            if verdict.note is None:
                found += filter(None, [diagnose(answer, variant, policy, language)])
            if earlier and policy.follow_through and variant:
                found += filter(None, [follow_through(answer, earlier, variant, policy.follow_through)])
            # The most points; of equals, the later says more.
            verdict = max(reversed(found), key=lambda each: each.share)
            if earlier and policy.follow_through and not variant:
                verdict = replace(verdict, note=verdict.note or Note("no_follow_through"))
            earlier.append(answer)
        verdicts.append(verdict)
    return verdicts
