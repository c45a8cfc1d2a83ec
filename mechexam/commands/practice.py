import os
import sys
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING

import click

from item_bank.errors import InputError
from item_bank.messages import Place
from mechexam.commands.common import PATH, say, show, table_text

if TYPE_CHECKING:
    from item_bank.texts.text import Language

_MOST_MISTAKES = 3

_bank_option = click.option("--bank", "folders", type=PATH, multiple=True, metavar="DIR", help="Add a folder of items.")
_tag_option = click.option(
    "--tag", "tags", multiple=True, metavar="TAG", help="Offer only items with one of these tags."
)
_database_option = click.option("--db", type=PATH, default="practice.db", show_default=True, help="Students' progress.")


@click.command(epilog="Example: mechexam practice --tag torsion --language es")
@click.argument("item", required=False)
@_tag_option
@_bank_option
@click.option("--language", type=click.Choice(["en", "es"]), default="en", show_default=True)
@click.option("--no-open", is_flag=True, help="Save figures, but do not open them.")
def practice(
    item: str | None, tags: tuple[str, ...], folders: tuple[Path, ...], language: "Language", no_open: bool
) -> None:
    """Practise in the terminal: on ITEM, or on what you need most."""
    from mechexam.practice.library import Library
    from mechexam.practice.progress import Progress
    from mechexam.practice.terminal import Terminal, data_folder

    has_screen = sys.platform in ("win32", "darwin") or any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY")))
    library = Library(folders, tags, only=item)
    with closing(Progress(data_folder() / "practice.db")) as progress:
        Terminal(library, progress, language, has_screen and sys.stdin.isatty() and not no_open).run()


@click.command(epilog="Example: mechexam serve --host 0.0.0.0 --tag torsion")
@click.option("--port", type=click.IntRange(0, 65535), default=8000, show_default=True, metavar="N")
@click.option("--host", default="127.0.0.1", show_default=True, help="0.0.0.0 lets other machines in.")
@_tag_option
@_bank_option
@click.option("--behind-proxy", is_flag=True, help="Believe a proxy about each student's address and HTTPS.")
@_database_option
def serve(port: int, host: str, tags: tuple[str, ...], folders: tuple[Path, ...], behind_proxy: bool, db: Path) -> None:
    """Serve the practice site.

    Your own items are served only if you name their folder with --bank.
    """
    from mechexam.practice.library import Library
    from mechexam.practice.progress import Progress
    from mechexam.practice.site import Site
    from mechexam.web.server import serve_site

    library = Library(folders, tags)
    with closing(Progress(db)) as progress:

        def announce(address: str) -> None:
            say(f"Serving {len(library.items)} items at {address} (Ctrl-C stops). Progress is kept in {db}.")

        serve_site(Site(library, progress), host, port, behind_proxy, announce)


@click.command(epilog="Example: mechexam struggles")
@_database_option
def struggles(db: Path) -> None:
    """Show where the class goes wrong on the practice site."""
    from mechexam.practice.progress import Progress

    if not db.is_file():
        raise InputError(
            "there is no such file. 'mechexam serve' makes it, in the folder where it runs.", Place(str(db))
        )
    with closing(Progress(db)) as progress:
        found = progress.struggles()
    if not found:
        say("Nobody has answered anything yet.")
        return
    rows = [[each.item, each.part, str(each.students), str(each.tries), f"{each.right:.0%}"] for each in found]
    show(table_text([["Item", "Part", "Students", "First attempts", "Right"], *rows], left_aligned=2))
    mistakes = [(n, each.item, each.part, note) for each in found for n, note in each.mistakes[:_MOST_MISTAKES]]
    if mistakes:
        rows = [[str(n), *rest] for n, *rest in sorted(mistakes, key=lambda mistake: -mistake[0])]
        show(table_text([["Students", "Item", "Part", "Mistake"], *rows], left_aligned=4).rstrip())
