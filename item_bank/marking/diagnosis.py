"""Why an answer is wrong, and what the exam gives for that."""

from item_bank.errors import InputError
from item_bank.kinds.base import Answer, Diagnosis, Status, Verdict
from item_bank.marking.policy import Policy
from item_bank.texts.authored import Language
from item_bank.variants.variant import Variant


def diagnose(answer: Answer, variant: Variant | None, policy: Policy, language: Language) -> Verdict | None:
    try:
        if variant:
            found = variant.item.file.parts[answer.name].diagnose(answer, variant.voice(language))
        else:
            found = answer.key.diagnose(answer.typed, answer.rules)
    except InputError:  # the item's own Python may refuse a mistaken value
        return None
    if found is None:
        return None
    credit = _credit(found, policy)
    return Verdict(Status.PARTIAL if credit else Status.WRONG, credit, found.note, found.cause)


def _credit(found: Diagnosis, policy: Policy) -> float:
    """The exam's for a slip, and the author's for a mistake that they named."""
    for_slips = {
        "wrong_sign": policy.wrong_sign,
        "unit_slip": policy.unit_slip,
        "angle_mode": policy.angle_mode,
        "near_miss": policy.near_miss,
    }
    return for_slips.get(found.cause, found.credit)
