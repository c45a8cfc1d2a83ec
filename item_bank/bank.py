"""Where items are found: the teacher's folders, and then the built-in bank."""

from collections.abc import Iterable, Sequence
from functools import cache, cached_property
from pathlib import Path

from item_bank.entry import Entry, built_in_entry
from item_bank.errors import InputError, did_you_mean
from item_bank.files.editions import BUILT_IN as BUILT_IN
from item_bank.files.editions import Edition
from item_bank.item import Item, load_edition, load_item
from item_bank.messages import Message, Place

_SUFFIXES = (".yaml", ".yml")


class Bank:
    def __init__(self, folders: Sequence[Path] = (), kept: Iterable[Edition] = ()) -> None:
        """The built-in editions among `kept` take the place of today's."""
        self.folders = (*folders, BUILT_IN)
        self._kept = {edition.item_id: edition for edition in kept if edition.is_built_in}
        self._items: dict[Path, Item] = {}

    @cached_property
    def paths(self) -> dict[str, Path]:
        """The file of each id. An earlier folder hides an item of the same id in a later one."""
        paths: dict[str, Path] = {}
        for folder in reversed(self.folders):
            paths |= _built_in_items(folder) if folder == BUILT_IN else _items_in(folder)
        return dict(sorted(paths.items()))

    def item(self, id: str, named_at: Place | None = None) -> Item:
        if id in self._kept and self.paths.get(id, BUILT_IN).is_relative_to(BUILT_IN):
            return load_edition(self._kept[id])
        if id not in self.paths:
            if hint := did_you_mean(id, self.paths):
                raise InputError(Message("no_such_item", id=id).then(hint), named_at)
            raise InputError(Message("no_item_like_it", id=id), named_at)
        return self.item_at(self.paths[id])

    def entry(self, id: str) -> Entry:
        path = self.paths.get(id)
        return built_in_entry(path) if path and path.is_relative_to(BUILT_IN) else Entry.of(self.item(id))

    def holds(self, edition: Edition) -> bool:
        """Whether that is today's edition of its item, which this finds out without loading it."""
        return edition.is_in(self.paths[edition.item_id].parent)

    def item_at(self, path: Path) -> Item:
        if path not in self._items:
            self._items[path] = load_item(path)
        return self._items[path]


def require_folders(folders: Sequence[Path]) -> None:
    for folder in folders:
        if not folder.is_dir():
            raise InputError(Message("no_such_folder"), Place(str(folder)))


@cache
def _built_in_items(folder: Path) -> dict[str, Path]:
    return _items_in(folder)


def _items_in(folder: Path) -> dict[str, Path]:
    found: dict[str, Path] = {}
    for path in sorted(folder.rglob("*")):
        hidden = any(part.startswith((".", "~")) for part in path.relative_to(folder).parts)
        if path.suffix.lower() in _SUFFIXES and not hidden:
            if path.stem in found:
                raise InputError(
                    Message("item_in_two_files", id=path.stem, other=str(found[path.stem])), Place(str(path))
                )
            found[path.stem] = path
    return found
