"""Where a setting belongs, for one that was written somewhere else."""

from collections.abc import Iterator
from functools import cache
from typing import Any, Literal, get_args, get_origin

from pydantic import BaseModel

from item_bank.messages import Message

_MOST_HOMES = 3
_Path = tuple[str, ...]  # the settings that lead to a mapping. "…" stands for an entry of the user's
_ENTRY = "…"


def where_it_belongs(setting: str, root: type[BaseModel], here: type[BaseModel] | None = None) -> Message | None:
    """`here` is the mapping in which it was found, if that is known."""
    homes = [(path, model) for path, model in _mappings(root) if setting in settings_of(model)]
    own_paths = {path for path, model in _mappings(root) if model is here}
    if kinds := [kind for path, model in homes if path in own_paths and (kind := _kind(model))]:
        return Message("setting_of_other_kind", name=setting, kinds=kinds)
    paths = sorted(dict.fromkeys(path for path, _ in homes), key=len)
    if not paths:
        return None
    if not paths[0]:
        return Message("setting_belongs_at_margin", name=setting)
    places = [" > ".join((*path, setting)) for path in paths[:_MOST_HOMES]]
    return Message("setting_belongs_under", name=setting, places=places)


def settings_of(model: type[BaseModel]) -> list[str]:
    return [field.alias or name for name, field in model.model_fields.items()]


def _kind(model: type[BaseModel]) -> str | None:
    annotation = getattr(model.model_fields.get("kind"), "annotation", None)
    return str(get_args(annotation)[0]) if get_origin(annotation) is Literal else None


@cache
def _mappings(root: type[BaseModel]) -> list[tuple[_Path, type[BaseModel]]]:
    return list(_within(root, ()))


def _within(annotation: Any, path: _Path) -> Iterator[tuple[_Path, type[BaseModel]]]:
    if get_origin(annotation) is None and isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield path, annotation
        for name, field in annotation.model_fields.items():
            if name != "cases":  # they only repeat the other sections
                yield from _within(field.annotation, (*path, field.alias or name))
        return
    is_collection = get_origin(annotation) in (dict, tuple)
    for inner in get_args(annotation):
        yield from _within(inner, (*path, _ENTRY) if is_collection else path)
