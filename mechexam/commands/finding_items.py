"""The options by which commands name items, and the bank that they mean."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from mechexam.commands.common import PATH

if TYPE_CHECKING:
    from item_bank.bank import Bank
    from item_bank.item import Item
    from item_bank.texts.text import Language

OWN_ITEMS = Path("items")

bank_option = click.option(
    "--bank",
    "folders",
    type=PATH,
    multiple=True,
    metavar="DIR",
    help="Add a folder of items.  [default: items]",
)
language_option = click.option("--language", type=click.Choice(["en", "es"]), help="[default: en]")
seed_option = click.option("--seed", default="1", metavar="N", help="Another seed gives other numbers.")


def named_folders(own: tuple[Path, ...]) -> tuple[Path, ...]:
    group = click.get_current_context().parent
    return (*own, *(group.params.get("folders", ()) if group else ()))


def open_bank(own: tuple[Path, ...]) -> "Bank":
    from item_bank.bank import Bank, require_folders

    folders = named_folders(own)
    require_folders(folders)
    return Bank(folders or [OWN_ITEMS])


def find_item(found: "Bank", item: str) -> "Item":
    return found.item_at(Path(item)) if item.lower().endswith((".yaml", ".yml")) else found.item(item)


def language_for(item: "Item", asked: "Language | None") -> "Language":
    item.require_language(asked or item.languages[0])
    return asked or item.languages[0]
