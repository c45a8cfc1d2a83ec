"""The JSON Schema of an item's file, with which an editor completes settings and marks typos."""

import json
from typing import Any

from item_bank.item_file import ItemFile

SCHEMA_FILE = "item.schema.json"


def schema_text() -> str:
    schema = {"$schema": "https://json-schema.org/draft/2020-12/schema", **ItemFile.model_json_schema()}
    # With cases, a section may leave to them what it must otherwise hold.
    sections = schema["properties"]
    split = {name: sections[name] for name in ("parts", "beam", "truss")}
    schema["properties"] = sections | {name: {"type": "object"} for name in split}
    schema["if"] = {"required": ["cases"]}
    schema["else"] = {"required": schema.pop("required"), "properties": split}
    return json.dumps({**_for_yaml(schema), "title": "mechexam item"}, indent=1, ensure_ascii=False) + "\n"


def _for_yaml(node: Any) -> Any:
    """Leaves out pydantic's own keywords, and the docstrings, which are not written for authors."""
    if isinstance(node, list):
        return list(map(_for_yaml, node))
    if not isinstance(node, dict):
        return node
    internal = {key for key in ("title", "description") if isinstance(node.get(key), str)} | {"discriminator"}
    return {key: _for_yaml(value) for key, value in node.items() if key not in internal and value is not None}
