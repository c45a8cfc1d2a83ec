"""The items of a bank."""

from dataclasses import dataclass

from generator.tasks.catalogue import catalogue
from item_bank.bank import Bank
from item_bank.entry import Entry
from item_bank.messages import Message
from item_bank.syllabus import Level
from item_bank.texts.authored import Language


@dataclass(frozen=True)
class ListedItem:
    id: str
    title: str
    tags: tuple[str, ...]
    languages: tuple[Language, ...]
    course: str = ""
    topic: str = ""
    level: Level | None = None
    minutes: float | None = None


@dataclass(frozen=True)
class Listing:
    items: tuple[ListedItem, ...]
    faults: tuple[Message, ...]  # one for each item that is broken, and so not listed


def list_items(bank: Bank, language: Language = "en") -> Listing:
    """In the order of the courses. Titles are in that language where an item has it."""
    found = catalogue(bank)
    return Listing(tuple(_listed(entry, language) for entry in found.entries), tuple(found.faults.values()))


def _listed(entry: Entry, language: Language) -> ListedItem:
    head = entry.head
    title = entry.title(language)
    return ListedItem(entry.id, title, head.tags, entry.languages, head.course, head.topic, head.level, head.minutes)
