"""The items of a bank."""

from dataclasses import dataclass

from generator.tasks.common import language_for, own_ids
from item_bank.bank import Bank
from item_bank.errors import InputError
from item_bank.messages import Message
from item_bank.texts.authored import Language
from item_bank.variants.trial import try_out


@dataclass(frozen=True)
class ListedItem:
    id: str
    title: str
    tags: tuple[str, ...]
    languages: tuple[Language, ...]


@dataclass(frozen=True)
class Listing:
    items: tuple[ListedItem, ...]
    faults: tuple[Message, ...]  # one for each item that is broken, and so not listed


def list_items(bank: Bank, language: Language = "en") -> Listing:
    """Titles are in that language where an item has it. The teacher's own items are also tried once."""
    own = set(own_ids(bank))
    items = []
    faults = []
    for id in bank.paths:
        try:
            item = bank.item(id)
            for case in item.every_case if id in own else ():
                try_out(case)
        except InputError as error:
            faults.append(error.message)
            continue
        title = item.title(language_for(item, preferred=language))
        items.append(ListedItem(item.id, title, tuple(item.file.tags), item.languages))
    return Listing(tuple(items), tuple(faults))
