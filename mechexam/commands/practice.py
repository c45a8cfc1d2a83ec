import threading
from pathlib import Path
from typing import TYPE_CHECKING

import click

from mechexam.commands.common import PATH, phrase, say, show, table_text
from mechexam.commands.serving import host_option, port_option, proxy_option
from mechexam.language import N_, _, ngettext, teacher_language

if TYPE_CHECKING:
    from item_bank.texts.authored import Language

_bank_option = click.option(
    "--bank", "folders", type=PATH, multiple=True, metavar="DIR", help=N_("Add a folder of items.")
)
_tag_option = click.option(
    "--tag", "tags", multiple=True, metavar="TAG", help=N_("Offer only items with one of these tags.")
)
_database_option = click.option(
    "--db", type=PATH, default="practice.db", show_default=True, help=N_("Students' progress.")
)


@click.command(
    help=N_("Practise in the terminal: on ITEM, or on what you need most."),
    epilog=N_("Example: mechexam practice --tag torsion --language es"),
)
@click.argument("item", required=False)
@_tag_option
@_bank_option
@click.option(
    "--language",
    type=click.Choice(["en", "es"]),
    default=teacher_language,
    help=N_("The language to practise in.  [default: that of this help]"),
)
@click.option("--no-open", is_flag=True, help=N_("Save figures, but do not open them."))
def practice(
    item: str | None, tags: tuple[str, ...], folders: tuple[Path, ...], language: "Language", no_open: bool
) -> None:
    from mechexam.practice.library import Library
    from mechexam.practice.terminal import practise

    practise(Library(folders, tags, only=item), language, may_open_figures=not no_open)


@click.command(
    help=N_("Serve the practice site.\n\nYour own items are served only if you name their folder with --bank."),
    epilog=N_("Example: mechexam serve --host 0.0.0.0 --tag torsion"),
)
@port_option
@host_option
@_tag_option
@_bank_option
@proxy_option
@_database_option
def serve(port: int, host: str, tags: tuple[str, ...], folders: tuple[Path, ...], behind_proxy: bool, db: Path) -> None:
    from mechexam.practice.library import Library
    from mechexam.practice.site import open_site
    from mechexam.web.server import Server

    library = Library(folders, tags)
    with open_site(library, db, phrase) as site:
        server = Server(site.app, host, port, behind_proxy)
        text = ngettext(
            "Serving {count} item at {address} (Ctrl-C stops). Progress is kept in {file}.",
            "Serving {count} items at {address} (Ctrl-C stops). Progress is kept in {file}.",
            len(library.entries),
        )
        say(text.format(count=len(library.entries), address=server.address, file=db))
        threading.Thread(target=library.prepare, daemon=True).start()
        server.run()


@click.command(
    help=N_("Show where the class goes wrong on the practice site."), epilog=N_("Example: mechexam struggles")
)
@_database_option
def struggles(db: Path) -> None:
    from mechexam.practice.struggles import find_struggles

    found = find_struggles(db)
    if not found.parts:
        say(_("Nobody has answered anything yet."))
        return
    header = [_("Item"), _("Part"), _("Students"), _("First attempts"), _("Right")]
    rows = [[each.item, each.part, str(each.students), str(each.tries), f"{each.right:.0%}"] for each in found.parts]
    show(table_text([header, *rows], left_aligned=2))
    if found.mistakes:
        header = [_("Students"), _("Item"), _("Part"), _("Mistake")]
        rows = [[str(each.students), each.item, each.part, each.note] for each in found.mistakes]
        show(table_text([header, *rows], left_aligned=4).rstrip())
