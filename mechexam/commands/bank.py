import json
from collections.abc import Sequence
from dataclasses import asdict
from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING

import click

from item_bank.messages import Level, Message, Notice
from mechexam.commands.common import PATH, phrase, say, table_text, tell
from mechexam.commands.finding_items import (
    OWN_ITEMS,
    bank_option,
    file_language_option,
    named_folders,
    open_bank,
    screen_language_option,
    seed_option,
)
from mechexam.language import N_, _, teacher_language
from mechexam.tables.audit import audit_rows

if TYPE_CHECKING:
    from generator.tasks.list_items import ListedItem
    from item_bank.texts.authored import Language

_count_option = click.option(
    "--count", type=click.IntRange(1, 100_000), default=1, metavar="K", help=N_("Draw K variants.")
)
_json_option = click.option("--json", "as_json", is_flag=True, help=N_("Write JSON."))


@click.group(
    help=N_(
        "Browse, try and write items.\n\n"
        "ITEM is an id or the path of a YAML file. Your items in ./items are found without --bank."
    ),
    epilog=N_("Example: mechexam bank list"),
)
@bank_option
def bank(folders: tuple[Path, ...]) -> None:
    pass


@bank.command("list", help=N_("List the items."), epilog=N_("Example: mechexam bank list --language es"))
@_json_option
@screen_language_option
@bank_option
def list_(as_json: bool, language: "Language | None", folders: tuple[Path, ...]) -> None:
    from generator.tasks.list_items import list_items

    usual = "en" if as_json else teacher_language()
    listing = list_items(open_bank(folders), language or usual)
    if as_json:
        _write_json([asdict(item) for item in sorted(listing.items, key=lambda item: item.id)])
    else:
        _show_items(listing.items, translate_tags=usual == "es" and language != "en")
    _fail_on(listing.faults)


@bank.command(
    help=N_("Draw an item, and show its values and answers."),
    epilog=N_('Example: mechexam bank solve stepped-shaft-torsion --set "d1=160 mm"'),
)
@click.argument("item")
@seed_option
@_count_option
@click.option("--set", "pins", multiple=True, metavar='"NAME=VALUE"', help=N_("Fix a given or a step."))
@_json_option
@screen_language_option
@bank_option
def solve(
    item: str,
    seed: str,
    count: int,
    pins: tuple[str, ...],
    as_json: bool,
    language: "Language | None",
    folders: tuple[Path, ...],
) -> None:
    from generator.tasks.solve_item import solve_item
    from mechexam.plain_text import variant_data, variant_text

    solved = solve_item(
        open_bank(folders), item, seed=seed, count=count, pins=pins, language=language, preferred=teacher_language()
    )
    tell(solved.notices)
    if as_json:
        _write_json([variant_data(each) for each in solved.variants])
    else:
        click.echo("\n\n".join(variant_text(each, solved.language) for each in solved.variants))


@bank.command(
    help=N_("Print an item and its worked solution as a PDF. With no ITEM, print the catalogue of them all."),
    epilog=N_("Example: mechexam bank preview mohr-plane-stress --language es --count 3"),
)
@click.argument("item", required=False)
@seed_option
@_count_option
@file_language_option
@click.option("-o", "--output", type=PATH, help=N_("The PDF to write.  [default: <item>.pdf, or catalogue.pdf]"))
@bank_option
def preview(
    item: str | None, seed: str, count: int, language: "Language | None", output: Path | None, folders: tuple[Path, ...]
) -> None:
    from generator.tasks.preview_items import preview_items

    printed = preview_items(open_bank(folders), item, seed=seed, count=count, language=language, path=output)
    tell(printed.notices)
    say(_("Wrote {path}.").format(path=printed.path))


@bank.command(
    help=N_("Audit items over many draws. With no ITEM, audit those in your folders, or else the built-in ones."),
    epilog=N_("Example: mechexam bank check hanging-rod"),
)
@click.argument("items", metavar="[ITEM]...", nargs=-1)
@click.option(
    "--draws",
    type=click.IntRange(20, 100_000),
    default=1000,
    show_default=True,
    metavar="N",
    help=N_("Draw each item N times."),
)
@bank_option
def check(items: tuple[str, ...], draws: int, folders: tuple[Path, ...]) -> None:
    from generator.tasks.check_items import check_items

    def announce(name: str) -> None:
        say(_("Checking {item}...").format(item=name))

    reports = check_items(open_bank(folders), items, draws=draws, on_start=announce)
    click.echo(table_text(audit_rows(reports, draws, phrase), left_aligned=5), nl=False)
    tell([Notice(Level.WARNING, warning) for report in reports for warning in report.warnings])
    _fail_on([fault for report in reports for fault in report.faults])


@bank.command(
    help=N_("Start an item of your own from a commented example."), epilog=N_("Example: mechexam bank new hanging-rod")
)
@click.argument("item")
@file_language_option
@bank_option
def new(item: str, language: "Language | None", folders: tuple[Path, ...]) -> None:
    from generator.tasks.new_item import new_item

    folder = (*named_folders(folders), OWN_ITEMS)[0]
    path = new_item(folder, item, language or "en")
    arguments = item if folder == OWN_ITEMS else f'{item} --bank "{folder}"'
    wrote = _("Wrote {path}. Edit it, then see it with: mechexam bank preview {arguments}")
    say(wrote.format(path=path, arguments=arguments))
    if language is None and teacher_language() == "es":
        advice = _(
            "It is in English. For a Spanish one, delete it and run: mechexam bank new {arguments} --language es"
        )
        say(advice.format(arguments=arguments))


def _write_json(data: object) -> None:
    click.echo(json.dumps(data, ensure_ascii=False, indent=2))


def _fail_on(faults: Sequence[Message]) -> None:
    if faults:
        raise click.ClickException("\n".join(map(phrase, faults)))


def _show_items(items: Sequence["ListedItem"], translate_tags: bool) -> None:
    from generator.translations import Translations

    words = Translations(teacher_language())
    for course, in_course in groupby(items, lambda item: item.course):
        rows = [[_("Item"), _("Title"), _("Topic"), _("Level"), _("Minutes"), _("Tags")]]
        for item in in_course:
            tags = map(words.topic, item.tags) if translate_tags else item.tags
            minutes = words.number(item.minutes) if item.minutes else ""
            rows.append(
                [item.id, item.title, words.topic(item.topic), words.level(item.level), minutes, ", ".join(tags)]
            )
        click.echo(click.style(words.topic(course) or _("Of no course"), bold=True))
        click.echo(table_text(rows, left_aligned=6))
    if translate_tags:
        say(_("To see the tags as they are typed: mechexam bank list --language en"))
