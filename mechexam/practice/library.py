"""The items on offer, and their variants."""

import secrets
from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path

from item_bank.bank import BUILT_IN, Bank, require_folders
from item_bank.chance import Chance
from item_bank.errors import InputError, did_you_mean
from item_bank.item import Item
from item_bank.messages import Message
from item_bank.texts.authored import Language
from item_bank.variants.trial import try_out
from item_bank.variants.variant import Variant, draw

# Exams start from the empty digest, so no seed of theirs leads into this stream.
_STREAM = Chance(b"practice")


class Library:
    """The built-in items and those in `folders`; of them, those with one of `tags`, or the one with the id `only`."""

    def __init__(self, folders: Sequence[Path] = (), tags: Sequence[str] = (), only: str | None = None) -> None:
        require_folders(folders)
        bank = Bank(folders)
        ids = [only] if only else list(bank.paths)
        items = [bank.item(id) for id in ids]
        known = {tag for item in items for tag in item.file.tags}
        for tag in tags:
            if tag not in known:
                raise InputError(Message("no_practice_item_with_tag", tag=tag).then(did_you_mean(tag, known)))
        self.items = {item.id: item for item in items if not tags or not set(tags).isdisjoint(item.file.tags)}
        for item in self.items.values():
            if not item.path.is_relative_to(BUILT_IN):
                try_out(item)

    def topics(self) -> dict[str, list[Item]]:
        """The tags that group several items, and the first tag of any item that those leave out."""
        uses = Counter(tag for item in self.items.values() for tag in item.file.tags)
        tags = {tag for tag, count in uses.items() if count > 1}
        tags |= {
            item.file.tags[0] for item in self.items.values() if item.file.tags and tags.isdisjoint(item.file.tags)
        }
        return {str(tag): self.with_tag(tag) for tag in sorted(tags)}

    def with_tag(self, tag: str | None) -> list[Item]:
        """All the items, if no tag is given."""
        return [item for item in self.items.values() if not tag or tag in item.file.tags]


def language_of(item: Item, wanted: Language) -> Language:
    """The wanted language if the item is written in it, or else the item's first."""
    return wanted if wanted in item.languages else item.languages[0]


def new_seed() -> str:
    return secrets.token_hex(4)


@lru_cache(maxsize=2048)
def variant_for(item: Item, seed: str) -> Variant:
    return draw(item, _STREAM.about(item.id, seed))
