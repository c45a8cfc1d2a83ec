"""The items on offer, and their variants."""

import secrets
from collections import Counter
from collections.abc import Sequence
from functools import cached_property, lru_cache
from pathlib import Path

from item_bank.bank import Bank, require_folders
from item_bank.chance import Chance
from item_bank.entry import Entry
from item_bank.errors import InputError, did_you_mean
from item_bank.item import Item
from item_bank.messages import Message
from item_bank.texts.authored import Language
from item_bank.variants.trial import try_out
from item_bank.variants.variant import Variant, draw

# Exams start from the empty digest, so no seed of theirs leads into this stream.
_STREAM = Chance(b"practice")


class Library:
    """The built-in items and those in `folders`; of them, those with one of `tags`, or the one with the id `only`.

    A course or a topic will do for a tag. The entries are in the order of the courses.
    """

    def __init__(self, folders: Sequence[Path] = (), tags: Sequence[str] = (), only: str | None = None) -> None:
        require_folders(folders)
        self._bank = Bank(folders)
        entries = [self._bank.entry(id) for id in ([only] if only else self._bank.paths)]
        known = {subject for entry in entries for subject in entry.subjects}
        for tag in tags:
            if tag not in known:
                raise InputError(Message("no_practice_item_with_tag", tag=tag).then(did_you_mean(tag, known)))
        offered = (entry for entry in entries if not tags or not set(tags).isdisjoint(entry.subjects))
        self.entries = {entry.id: entry for entry in sorted(offered, key=lambda entry: entry.place_in_course)}
        for entry in self.entries.values():
            if not entry.is_built_in:
                try_out(self.item(entry.id))

    def item(self, id: str) -> Item:
        return self._bank.item(id)

    def prepare(self) -> None:
        """Loads and solves each item once, which would otherwise keep a class's first pages waiting."""
        for id in self.entries:
            variant_for(self.item(id), new_seed())

    @cached_property
    def topics(self) -> dict[str, list[Entry]]:
        """An item that names no topic stands under each tag that it shares with another, or else under its first."""
        uses = Counter(tag for entry in self.entries.values() for tag in entry.head.tags)
        topics: dict[str, list[Entry]] = {}
        for entry in self.entries.values():
            head = entry.head
            names = [head.topic] if head.topic else [tag for tag in head.tags if uses[tag] > 1] or head.tags[:1]
            for name in names:
                topics.setdefault(str(name), []).append(entry)
        return topics

    def about(self, subject: str | None) -> list[Entry]:
        """Those of a topic, or else of a course or a tag. With no subject, all."""
        if subject in self.topics:
            return self.topics[subject]
        return [entry for entry in self.entries.values() if not subject or subject in entry.subjects]


def language_of(item: Item, wanted: Language) -> Language:
    """The wanted language if the item is written in it, or else the item's first."""
    return wanted if wanted in item.languages else item.languages[0]


def new_seed() -> str:
    return secrets.token_hex(4)


@lru_cache(maxsize=2048)
def variant_for(item: Item, seed: str) -> Variant:
    return draw(item, _STREAM.about(item.id, seed))
