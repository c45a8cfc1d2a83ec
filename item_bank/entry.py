"""What a list of the bank says of an item. For a built-in one it is read without loading the item, which is slow."""

from dataclasses import dataclass
from functools import cache, cached_property
from itertools import takewhile
from pathlib import Path

from item_bank.files.decoding import decode, read_bytes
from item_bank.files.editions import BUILT_IN
from item_bank.files.yaml_file import parse_yaml
from item_bank.item import Item
from item_bank.item_file import ItemHead
from item_bank.messages import Place
from item_bank.syllabus import place_in_course
from item_bank.texts.authored import LANGUAGES, Language, split_maths

_HEAD_LINES = (" ", "#", *(f"{setting}:" for setting in ItemHead.model_fields))


@dataclass(frozen=True, eq=False)
class Entry:
    path: Path
    head: ItemHead
    languages: tuple[Language, ...]

    @classmethod
    def of(cls, item: Item) -> "Entry":
        return cls(item.path, item.file, item.languages)

    @property
    def id(self) -> str:
        return self.path.stem

    @property
    def is_built_in(self) -> bool:
        return self.path.is_relative_to(BUILT_IN)

    @property
    def subjects(self) -> tuple[str, ...]:
        """Its course, its topic and its tags."""
        return tuple(map(str, filter(None, (self.head.course, self.head.topic, *self.head.tags))))

    @property
    def place_in_course(self) -> tuple[int | str, ...]:
        return *place_in_course(self.head.course, self.head.topic, self.head.level or ""), self.id

    @cached_property
    def source(self) -> str:
        """The text of its file, to search in."""
        return decode(read_bytes(self.path), Place(str(self.path)))[0]

    def title(self, preferred: Language) -> str:
        language = preferred if preferred in self.languages else self.languages[0]
        return split_maths(self.head.title.source(language), str).plain


@cache
def built_in_entry(path: Path) -> Entry:
    """A built-in item is in every language, and its file opens with its head."""
    with path.open(encoding="utf-8") as lines:
        head = "".join(takewhile(lambda line: line.startswith(_HEAD_LINES), lines))
    return Entry(path, parse_yaml(head.encode(), str(path), ItemHead), LANGUAGES)
