import json
import re
from pathlib import Path
from typing import TYPE_CHECKING

import click

from item_bank.errors import InputError
from item_bank.messages import Place
from mechexam.commands.common import PATH, say, say_each, table_text
from mechexam.commands.finding_items import (
    OWN_ITEMS,
    bank_option,
    find_item,
    language_for,
    language_option,
    named_folders,
    open_bank,
    seed_option,
)
from mechexam.commands.init import STARTER

if TYPE_CHECKING:
    from item_bank.texts.text import Language

_count_option = click.option(
    "--count", type=click.IntRange(1, 100_000), default=1, metavar="K", help="Draw K variants."
)
_json_option = click.option("--json", "as_json", is_flag=True, help="Write JSON.")


@click.group(epilog="Example: mechexam bank list")
@bank_option
def bank(folders: tuple[Path, ...]) -> None:
    """Browse, try and write items.

    ITEM is an id or the path of a YAML file. Your items in ./items are found without --bank.
    """


@bank.command("list", epilog="Example: mechexam bank list --language es")
@_json_option
@language_option
@bank_option
def list_items(as_json: bool, language: "Language | None", folders: tuple[Path, ...]) -> None:
    """List the items."""
    from item_bank.bank import BUILT_IN
    from item_bank.variants.trial import try_out

    found, items, faults = open_bank(folders), [], []
    for id, path in found.paths.items():
        try:
            item = found.item(id)
            if not path.is_relative_to(BUILT_IN):
                try_out(item)
            items.append(item)
        except InputError as error:
            faults.append(str(error))
    titles = [item.title(language if language in item.languages else item.languages[0]) for item in items]
    if as_json:
        entries = [
            {"id": item.id, "title": title, "tags": item.file.tags, "languages": item.languages}
            for item, title in zip(items, titles, strict=True)
        ]
        click.echo(json.dumps(entries, ensure_ascii=False, indent=2))
    else:
        rows = [[item.id, title, ", ".join(item.file.tags)] for item, title in zip(items, titles, strict=True)]
        click.echo(table_text([["Item", "Title", "Tags"], *rows], left_aligned=3), nl=False)
    if faults:
        raise InputError("\n".join(faults))


@bank.command(epilog='Example: mechexam bank solve stepped-shaft-torsion --set "d1=160 mm"')
@click.argument("item")
@seed_option
@_count_option
@click.option("--set", "settings", multiple=True, metavar='"NAME=VALUE"', help="Fix a given or a step.")
@_json_option
@language_option
@bank_option
def solve(
    item: str,
    seed: str,
    count: int,
    settings: tuple[str, ...],
    as_json: bool,
    language: "Language | None",
    folders: tuple[Path, ...],
) -> None:
    """Draw an item, and show its values and answers."""
    from item_bank.variants.pins import read_pins
    from item_bank.variants.variant import sample
    from mechexam.plain_text import variant_data, variant_text

    found = find_item(open_bank(folders), item)
    language = language_for(found, language)
    say_each("Warning: ", list(map(str, found.warnings)))
    variants = sample(found, seed, count, read_pins(found, settings))
    if as_json:
        click.echo(json.dumps([variant_data(each) for each in variants], ensure_ascii=False, indent=2))
    else:
        click.echo("\n\n".join(variant_text(each, language) for each in variants))


@bank.command(epilog="Example: mechexam bank preview mohr-plane-stress --language es --count 3")
@click.argument("item", required=False)
@seed_option
@_count_option
@language_option
@click.option("-o", "--output", type=PATH, help="The PDF to write.  [default: <item>.pdf, or catalogue.pdf]")
@bank_option
def preview(
    item: str | None, seed: str, count: int, language: "Language | None", output: Path | None, folders: tuple[Path, ...]
) -> None:
    """Print an item and its worked solution as a PDF. With no ITEM, print the catalogue of them all."""
    from generator.html.pages import preview_html
    from generator.pdf import html_to_pdf
    from generator.printing.folder import write_output
    from generator.printing.overwriting import PREVIEW
    from item_bank.variants.variant import sample

    found = open_bank(folders)
    items = [find_item(found, item)] if item else [found.item(id) for id in found.paths]
    language = language_for(items[0], language) if item else language or "en"
    for each in items:
        if language not in each.languages:
            say(f"Note: {each.id} has no version in '{language}', and is left out.")
    say_each("Warning: ", [str(warning) for each in items for warning in each.warnings])
    variants = [variant for each in items if language in each.languages for variant in sample(each, seed, count)]
    output = output or Path(f"{items[0].id if item else 'catalogue'}.pdf")
    write_output(output, html_to_pdf(preview_html(variants, language, with_contents=not item)), PREVIEW)
    say(f"Wrote {output}.")


@bank.command(epilog="Example: mechexam bank check hanging-rod")
@click.argument("items", metavar="[ITEM]...", nargs=-1)
@click.option("--draws", type=click.IntRange(20, 100_000), default=1000, show_default=True, metavar="N")
@bank_option
def check(items: tuple[str, ...], draws: int, folders: tuple[Path, ...]) -> None:
    """Audit items over many draws. With no ITEM, audit those in your folders, or else the built-in ones."""
    from item_bank.audit.checks import Report, audit
    from item_bank.bank import BUILT_IN

    found, reports = open_bank(folders), []
    own = [id for id, path in found.paths.items() if not path.is_relative_to(BUILT_IN)]
    for name in items or own or found.paths:
        say(f"Checking {name}...")
        try:
            reports.append(audit(find_item(found, name), draws))
        except InputError as error:
            reports.append(Report(name, faults=[str(error)]))
    rows = [["Item", "Part", "Kind", "Keys", "Result", "Other key passes", f"Distinct in {draws}"]]
    for report in reports:
        result = "FAULT" if report.faults else "warning" if report.warnings else "ok"
        rows.append([report.item, "", "", "", result, "", str(report.distinct or "")])
        for part in report.parts:
            rows.append(
                ["", part.name, part.kind, part.keys, "", "" if part.passing is None else f"{part.passing:.1%}", ""]
            )
    click.echo(table_text(rows, left_aligned=5), nl=False)
    say_each("Warning: ", [warning for report in reports for warning in report.warnings])
    if faults := [fault for report in reports for fault in report.faults]:
        raise InputError("\n".join(faults))


@bank.command(epilog="Example: mechexam bank new hanging-rod")
@click.argument("item")
@language_option
@bank_option
def new(item: str, language: "Language | None", folders: tuple[Path, ...]) -> None:
    """Start an item of your own from a commented example."""
    from item_bank.schema import SCHEMA_FILE, schema_text

    if not re.fullmatch(r"\w[\w-]*", item):
        raise InputError(f"'{item}' cannot be an item's id. Use letters, digits and -.")
    folder = (*named_folders(folders), OWN_ITEMS)[0]
    path = folder / f"{item}.yaml"
    if path.exists() or path.with_suffix(".yml").exists():
        raise InputError("this item already exists.", Place(str(path)))
    folder.mkdir(parents=True, exist_ok=True)
    path.write_bytes((STARTER / (language or "en") / "item.yaml").read_bytes())
    (folder / SCHEMA_FILE).write_text(schema_text(), encoding="utf-8")
    where = "" if folder == OWN_ITEMS else f' --bank "{folder}"'
    say(f"Wrote {path}. Edit it, then see it with: mechexam bank preview {item}{where}")
