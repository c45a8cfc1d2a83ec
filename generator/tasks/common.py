"""What the use cases share: the item and the language that a teacher means, and what to warn them of."""

from collections.abc import Iterable
from pathlib import Path

from item_bank.bank import BUILT_IN, Bank
from item_bank.item import Item
from item_bank.messages import Level, Notice
from item_bank.texts.authored import Language


def find_item(bank: Bank, name: str) -> Item:
    """The name is an id, or the path of a YAML file."""
    if name.lower().endswith((".yaml", ".yml")):
        return bank.item_at(Path(name))
    return bank.item(name)


def own_ids(bank: Bank) -> list[str]:
    """Those of the items in the teacher's folders."""
    return [id for id, path in bank.paths.items() if not path.is_relative_to(BUILT_IN)]


def language_for(item: Item, asked: Language | None = None, preferred: Language = "en") -> Language:
    """The item must have the language that is asked for. If it lacks the preferred one, its own will do."""
    if asked:
        item.require_language(asked)
        return asked
    return preferred if preferred in item.languages else item.languages[0]


def warnings_of(items: Iterable[Item]) -> tuple[Notice, ...]:
    return tuple(Notice(Level.WARNING, warning.message) for item in items for warning in item.warnings)
