from pathlib import Path
from typing import TYPE_CHECKING

import click

from grader.notices import counted
from item_bank.errors import InputError
from mechexam.commands.common import PATH, say
from mechexam.commands.finding_items import (
    bank_option,
    find_item,
    language_for,
    language_option,
    open_bank,
    seed_option,
)

if TYPE_CHECKING:
    from item_bank.texts.text import Language


@click.group(epilog="Example: mechexam export moodle glued-beam -o quiz.xml")
def export() -> None:
    """Write items for a learning platform."""


@export.command(epilog="Example: mechexam export moodle glued-beam cruciform-column --count 30 -o quiz.xml")
@click.argument("items", metavar="ITEM...", nargs=-1, required=True)
@click.option(
    "--count", type=click.IntRange(1, 1000), default=20, show_default=True, metavar="N", help="Variants of each."
)
@seed_option
@language_option
@click.option("-o", "--output", type=PATH, help="Write to this file.")
@bank_option
def moodle(
    items: tuple[str, ...],
    count: int,
    seed: str,
    language: "Language | None",
    output: Path | None,
    folders: tuple[Path, ...],
) -> None:
    """Write variants of items as Moodle XML, with a category for each item."""
    from generator.html.moodle import left_out, quiz_xml
    from generator.printing.folder import write_output
    from generator.printing.overwriting import MOODLE_QUIZ
    from item_bank.chance import Chance
    from item_bank.variants.presentation import Presentation
    from item_bank.variants.variant import draw

    bank, shown = open_bank(folders), []
    for item in dict.fromkeys(find_item(bank, each) for each in items):
        missing = left_out(item)
        for name in missing:
            say(f"Left out: {item.id}, part {name}. Moodle has no field for its kind, {item.file.parts[name].kind}.")
        if len(missing) < len(item.file.parts):
            variants = (draw(item, Chance().about("moodle", seed, item.id, index)) for index in range(count))
            shown += [Presentation(variant, language_for(item, language)) for variant in variants]
    if not shown:
        raise InputError("nothing is left to export.")
    if output:
        write_output(output, quiz_xml(shown), MOODLE_QUIZ)
        say(f"Wrote {counted(len(shown), 'question')} to {output}.")
    else:
        click.echo(quiz_xml(shown), nl=False)
