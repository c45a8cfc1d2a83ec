"""The options by which commands name items, and the bank that they mean."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from mechexam.commands.common import PATH
from mechexam.language import N_

if TYPE_CHECKING:
    from item_bank.bank import Bank

OWN_ITEMS = Path("items")
_LANGUAGES = click.Choice(["en", "es"])

bank_option = click.option(
    "--bank",
    "folders",
    type=PATH,
    multiple=True,
    metavar="DIR",
    help=N_("Add a folder of items.  [default: items]"),
)
seed_option = click.option("--seed", default="1", metavar="N", help=N_("Another seed gives other numbers."))

# What only shows on the screen follows the teacher's language. Files and data never do.
screen_language_option = click.option(
    "--language", type=_LANGUAGES, help=N_("Show items in this language.  [default: yours]")
)
file_language_option = click.option("--language", type=_LANGUAGES, help=N_("Write in this language.  [default: en]"))


def named_folders(own: tuple[Path, ...]) -> tuple[Path, ...]:
    """Those of the command's own --bank, and then those given to its group."""
    group = click.get_current_context().parent
    if group is None:
        return own
    return (*own, *group.params.get("folders", ()))


def open_bank(own: tuple[Path, ...]) -> "Bank":
    from item_bank.bank import Bank, require_folders

    folders = named_folders(own)
    require_folders(folders)
    return Bank(folders or [OWN_ITEMS])
