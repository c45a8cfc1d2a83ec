"""The bank as cards to choose from."""

from dataclasses import dataclass
from functools import lru_cache

from generator.tasks.common import language_for
from item_bank.bank import BUILT_IN, Bank
from item_bank.chance import Chance
from item_bank.errors import InputError
from item_bank.item import Item
from item_bank.messages import Message
from item_bank.showing.pictures import Picture
from item_bank.texts.authored import Language
from item_bank.variants.presentation import Presentation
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
    course: str  # the folder of a built-in item, and empty for the teacher's own
    tags: tuple[str, ...]
    languages: tuple[Language, ...]
    statement: str
    parts: tuple[CardPart, ...]
    picture: Picture | None
    cases: tuple[str, ...]

    @property
    def points(self) -> float:
        return sum(part.points for part in self.parts)


@dataclass(frozen=True)
class Catalogue:
    cards: tuple[Card, ...]  # the teacher's own first, and the others by course and topic
    faults: dict[str, Message]  # of the items that are broken, by id


def catalogue(bank: Bank, language: Language) -> Catalogue:
    cards = []
    faults = {}
    for id in sorted(bank.paths, key=bank.paths.__getitem__):
        try:
            cards.append(card_of(bank.item(id), language))
        except InputError as error:
            faults[id] = error.message
    return Catalogue(tuple(sorted(cards, key=lambda card: bool(card.course))), faults)


@lru_cache(maxsize=512)
def card_of(item: Item, language: Language) -> Card:
    """In that language if the item has it."""
    shown = Presentation(draw(item, Chance().about("card")), language_for(item, preferred=language))
    parts = tuple(CardPart(str(name), shown.ask(name).plain, part.points) for name, part in item.file.parts.items())
    return Card(
        id=item.id,
        title=shown.title.plain,
        course=item.path.relative_to(BUILT_IN).parts[0] if item.path.is_relative_to(BUILT_IN) else "",
        tags=tuple(map(str, item.file.tags)),
        languages=item.languages,
        statement=shown.statement.plain.partition("|")[0] or parts[0].ask,
        parts=parts,
        picture=next(shown.printed_pictures(item.file.parts), None),
        cases=tuple(item.cases),
    )


@lru_cache(maxsize=512)
def standalone_picture(picture: Picture) -> bytes:
    return picture.standalone()
