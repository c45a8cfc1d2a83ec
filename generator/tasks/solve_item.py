"""Variants of an item, with their values and keys."""

from collections.abc import Sequence
from dataclasses import dataclass

from generator.tasks.common import find_item, language_for, warnings_of
from item_bank.bank import Bank
from item_bank.messages import Notice
from item_bank.notices import gathering
from item_bank.texts.authored import Language
from item_bank.variants.pins import read_pins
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
    """A pin, such as `d=20 mm`, fixes a given or a step. With no language, the preferred one is used if it can be."""
    item = find_item(bank, name)
    language = language_for(item, language, preferred)
    notices = warnings_of([item])
    with gathering(*notices):
        variants = sample(item, seed, count, read_pins(item, pins))
    return Solved(tuple(variants), language, notices)
