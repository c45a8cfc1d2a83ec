"""An item's file as each of its cases has it."""

import re
from typing import Any

from item_bank.errors import InputError
from item_bank.files.yaml_file import Table, listed, place_of
from item_bank.messages import Message

_CASE_NAME = re.compile(r"\w[\w-]*")  # three-hinges
_DEFINING = ("given", "steps", "tables")
_BY_ENTRY = (*_DEFINING, "beam", "truss")


def documents_by_case(document: Table) -> dict[str, Table]:
    """An item with no cases has one document, named ""."""
    cases = document.get("cases")
    if not isinstance(cases, Table) or not cases:
        return {"": document}
    for name, case in cases.items():
        if not _CASE_NAME.fullmatch(name):
            raise InputError(Message("bad_case_name", name=name), place_of(name))
        if not isinstance(case, Table):
            cause = Message("setting_invalid", name=name, cause=Message("should_hold_settings"))
            raise InputError(cause, place_of(name))
    return {str(name): _with_case(document, case) for name, case in cases.items()}


def _with_case(document: Table, case: Table) -> Table:
    merged = _updated(document, case)
    redefined = {name for section in _DEFINING if isinstance(case.get(section), Table) for name in case[section]}
    for section, shared in document.items():
        own = case.get(section)
        if section in _DEFINING and isinstance(shared, Table):
            # What is a given elsewhere may be a step here.
            shared = _table({name: each for name, each in shared.items() if name not in redefined}, shared)
            if own is None:
                merged[section] = shared
        if own is not None:
            merged[section] = _joined(section, shared, own)
    return merged


def _joined(section: str, shared: Any, own: Any) -> Any:
    if section == "require":
        return listed(shared) + listed(own)
    if not (isinstance(shared, Table) and isinstance(own, Table)):
        return own
    if section == "parts":
        return _updated(shared, _table({name: _part(shared.get(name), part) for name, part in own.items()}, own))
    return _updated(shared, own) if section in _BY_ENTRY else own


def _part(shared: Any, own: Any) -> Any:
    if not (isinstance(shared, Table) and isinstance(own, Table)):
        return own
    part = _updated(shared, own)
    if "mistakes" in shared and "mistakes" in own:
        part["mistakes"] = listed(shared["mistakes"]) + listed(own["mistakes"])
    return part


def _updated(shared: Table, own: Table) -> Table:
    """In the order of `shared`. A key knows its line, so those of `own` take the place of their equals."""
    own_keys = {key: key for key in own}
    return _table({own_keys.get(key, key): value for key, value in (shared | own).items()}, own)


def _table(entries: dict[str, Any], like: Table) -> Table:
    table = Table(entries)
    table.place = like.place
    return table
