from pathlib import Path
from typing import TYPE_CHECKING

import click

from mechexam.commands.common import PATH, phrase, say
from mechexam.commands.finding_items import bank_option, file_language_option, open_bank, seed_option
from mechexam.language import N_, ngettext

if TYPE_CHECKING:
    from item_bank.texts.authored import Language


@click.group(
    help=N_("Write items for a learning platform."),
    epilog=N_("Example: mechexam export moodle glued-beam -o quiz.xml"),
)
def export() -> None:
    pass


@export.command(
    help=N_("Write variants of items as Moodle XML, with a category for each item."),
    epilog=N_("Example: mechexam export moodle glued-beam cruciform-column --count 30 -o quiz.xml"),
)
@click.argument("items", metavar="ITEM...", nargs=-1, required=True)
@click.option(
    "--count", type=click.IntRange(1, 1000), default=20, show_default=True, metavar="N", help=N_("Variants of each.")
)
@seed_option
@file_language_option
@click.option("-o", "--output", type=PATH, help=N_("Write to this file."))
@bank_option
def moodle(
    items: tuple[str, ...],
    count: int,
    seed: str,
    language: "Language | None",
    output: Path | None,
    folders: tuple[Path, ...],
) -> None:
    from generator.tasks.export_moodle import export_moodle

    quiz = export_moodle(open_bank(folders), items, seed=seed, count=count, language=language, path=output)
    for message in quiz.left_out:
        say(phrase(message))
    if output:
        wrote = ngettext("Wrote {count} question to {path}.", "Wrote {count} questions to {path}.", quiz.question_count)
        say(wrote.format(count=quiz.question_count, path=output))
    else:
        click.echo(quiz.xml, nl=False)
