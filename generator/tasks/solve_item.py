"""Variants of an item, with their values and keys."""

from collections.abc import Sequence
from dataclasses import dataclass

from generator.tasks.common import find_item, language_for, warnings_of
from item_bank.bank import Bank
from item_bank.messages import Notice
from item_bank.notices import gathering
from item_bank.texts.authored import Language
from item_bank.variants.pins import pinned_cases, read_pins
from item_bank.variants.variant import Variant, sample


@dataclass(frozen=True)
class Solved:
    variants: tuple[Variant, ...]
    language: Language  # in which to show them
    notices: tuple[Notice, ...]


def solve_item(
    bank: Bank,
    name: str,
    *,
    seed: str,
    count: int,
    pins: Sequence[str] = (),
    language: Language | None = None,
    preferred: Language = "en",
) -> Solved:
    """A pin, such as `d=20 mm`, fixes a given, a step or the `case`.

    With no language, the preferred one is used if it can be.
    """
    item = find_item(bank, name)
    language = language_for(item, language, preferred)
    notices = warnings_of([item])
    with gathering(*notices):
        cases, others = pinned_cases(item, pins)
        variants = sample(item, seed, count, read_pins(cases[0], others), [each.case for each in cases])
    return Solved(tuple(variants), language, notices)
