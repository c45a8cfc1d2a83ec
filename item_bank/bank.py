"""Where items are found: the teacher's folders, and then the built-in bank."""

from collections.abc import Sequence
from functools import cached_property
from pathlib import Path

from item_bank.errors import InputError, Place, suggestion
from item_bank.item import Item, load_item

BUILT_IN = Path(__file__).parent / "items"
_SUFFIXES = (".yaml", ".yml")


class Bank:
    def __init__(self, folders: Sequence[Path] = ()) -> None:
        self.folders = (*folders, BUILT_IN)
        self._items: dict[Path, Item] = {}

    @cached_property
    def paths(self) -> dict[str, Path]:
        """The file of each id. An earlier folder hides an item of the same id in a later one."""
        paths: dict[str, Path] = {}
        for folder in reversed(self.folders):
            paths |= _items_in(folder)
        return dict(sorted(paths.items()))

    def item(self, id: str, named_at: Place | None = None) -> Item:
        if id not in self.paths:
            hint = suggestion(id, self.paths) or " 'mechexam bank list' shows the items."
            raise InputError(f"there is no item '{id}'.{hint}", named_at)
        return self.item_at(self.paths[id])

    def item_at(self, path: Path) -> Item:
        if path not in self._items:
            self._items[path] = load_item(path)
        return self._items[path]


def require_folders(folders: Sequence[Path]) -> None:
    for folder in folders:
        if not folder.is_dir():
            raise InputError("there is no such folder.", Place(str(folder)))


def _items_in(folder: Path) -> dict[str, Path]:
    found: dict[str, Path] = {}
    for path in sorted(folder.rglob("*")):
        hidden = any(part.startswith((".", "~")) for part in path.relative_to(folder).parts)
        if path.suffix.lower() in _SUFFIXES and not hidden:
            if path.stem in found:
                raise InputError(f"the item '{path.stem}' is also in {found[path.stem]}.", Place(str(path)))
            found[path.stem] = path
    return found
