"""An item of the teacher's own, begun from a commented example."""

import re
from pathlib import Path

from generator.tasks.start_course import STARTER
from item_bank.errors import InputError
from item_bank.messages import Message, Place
from item_bank.schema import SCHEMA_FILE, schema_text
from item_bank.texts.authored import Language

_ITEM_ID = re.compile(r"\w[\w-]*")  # hanging-rod


def new_item(folder: Path, id: str, language: Language = "en") -> Path:
    """Writes the item's file, and beside it the schema by which editors check it. Returns the item's path."""
    if not _ITEM_ID.fullmatch(id):
        raise InputError(Message("unfit_new_item_id", id=id))
    path = folder / f"{id}.yaml"
    if path.exists() or path.with_suffix(".yml").exists():
        raise InputError(Message("new_item_exists"), Place(str(path)))
    folder.mkdir(parents=True, exist_ok=True)
    path.write_bytes((STARTER / language / "item.yaml").read_bytes())
    (folder / SCHEMA_FILE).write_text(schema_text(), encoding="utf-8")
    return path
