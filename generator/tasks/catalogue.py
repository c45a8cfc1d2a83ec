"""The bank to choose from: an entry for each item, and its card."""

from dataclasses import dataclass
from functools import lru_cache

from generator.tasks.common import language_for
from item_bank.bank import Bank
from item_bank.chance import Chance
from item_bank.entry import Entry
from item_bank.errors import InputError
from item_bank.item import Item
from item_bank.messages import Message
from item_bank.showing.pictures import Picture
from item_bank.texts.authored import Language
from item_bank.variants.presentation import Presentation
from item_bank.variants.trial import try_out
from item_bank.variants.variant import draw


@dataclass(frozen=True)
class CardPart:
    name: str
    ask: str
    points: float


@dataclass(frozen=True, kw_only=True)
class Card:
    id: str
    title: str
    statement: str
    parts: tuple[CardPart, ...]
    picture: Picture | None
    cases: tuple[str, ...]

    @property
    def points(self) -> float:
        return sum(part.points for part in self.parts)


@dataclass(frozen=True)
class Catalogue:
    entries: tuple[Entry, ...]  # in the order of the courses
    faults: dict[str, Message]  # of the items that are broken, by id


def catalogue(bank: Bank) -> Catalogue:
    """The teacher's own items are also tried once."""
    entries = []
    faults = {}
    for id in bank.paths:
        try:
            entry = bank.entry(id)
            if not entry.is_built_in:
                _try_every_case(bank.item(id))
            entries.append(entry)
        except InputError as error:
            faults[id] = error.message
    return Catalogue(tuple(sorted(entries, key=lambda entry: entry.place_in_course)), faults)


@lru_cache(maxsize=512)
def _try_every_case(item: Item) -> None:
    for case in item.every_case:
        try_out(case)


@lru_cache(maxsize=512)
def card_of(item: Item, language: Language) -> Card:
    """In that language if the item has it."""
    shown = Presentation(draw(item, Chance().about("card")), language_for(item, preferred=language))
    parts = tuple(CardPart(str(name), shown.ask(name).plain, part.points) for name, part in item.file.parts.items())
    return Card(
        id=item.id,
        title=shown.title.plain,
        statement=shown.statement.plain.partition("|")[0] or parts[0].ask,
        parts=parts,
        picture=next(shown.printed_pictures(item.file.parts), None),
        cases=tuple(item.cases),
    )


@lru_cache(maxsize=512)
def standalone_picture(picture: Picture) -> bytes:
    return picture.standalone()
