"""A first run of an item, which shows the faults that reading its file cannot."""

from item_bank.chance import Chance
from item_bank.errors import InputError
from item_bank.item import Item
from item_bank.kinds.base import Rules, Status
from item_bank.messages import Message
from item_bank.variants.presentation import Presentation
from item_bank.variants.variant import Variant, draw


def trial_variant(item: Item) -> Variant:
    """Always the same one, of this case."""
    return draw(item, Chance().about("trial"), [item.case])


def try_out(item: Item) -> Variant:
    """Draws one fixed variant of this case, words and draws all of it, and marks its own keys."""
    variant = trial_variant(item)
    check_presentable(variant)
    return variant


def check_presentable(variant: Variant) -> None:
    parts = variant.item.file.parts
    for language in variant.item.languages:
        presentation = Presentation(variant, language)
        list(presentation.printed_pictures(parts))
        presentation.worked_steps(list(parts))
        for name, part in parts.items():
            presentation.display(name)
            presentation.solution_figure(name)
            key = variant.key(name, language)
            if key.is_automatic and key.mark(key.as_typed(), Rules()).status != Status.CORRECT:
                raise InputError(Message("key_cannot_be_typed", part=name, key=key.as_typed()), part.place)
