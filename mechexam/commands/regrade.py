from pathlib import Path

import click

from grader.notices import counted
from mechexam.commands.common import database_option, exam_argument, reported, say, show, table_text


@click.command(epilog="Example: mechexam regrade exam.yaml --credit Q2b --dry-run")
@exam_argument
@click.option("--dry-run", is_flag=True, help="List the changes, but store nothing.")
@click.option("--never-lower", is_flag=True, help="Let no total fall.")
@click.option("--void", multiple=True, metavar="WHAT", help="Leave this out of totals and of the maximum.")
@click.option("--credit", multiple=True, metavar="WHAT", help="Give everyone who sat its full points.")
@click.option("--restore", multiple=True, metavar="WHAT", help="Undo --void or --credit.")
@click.option(
    "--new-edition", "new_editions", multiple=True, metavar="ITEM", help="Take the later edition of a built-in item."
)
@database_option
def regrade(
    exam: Path,
    dry_run: bool,
    never_lower: bool,
    void: tuple[str, ...],
    credit: tuple[str, ...],
    restore: tuple[str, ...],
    new_editions: tuple[str, ...],
    db: Path | None,
) -> None:
    """Mark the stored answers again, after you mend something.

    It applies mended items, tolerances, points and policy. The numbers that students were given stay as they were
    printed. WHAT is a question (Q2), a part (Q2b), an item's id, or ITEM:PART.
    """
    from grader import regrading
    from grader.course import Course
    from grader.scores import CREDITED, VOID

    rulings: dict[str, str | None] = (
        dict.fromkeys(restore) | dict.fromkeys(void, VOID) | dict.fromkeys(credit, CREDITED)
    )
    if len(rulings) < len(set(restore)) + len(set(void)) + len(set(credit)):
        raise click.UsageError("name each question under only one of --void, --credit and --restore.")
    with reported() as notices:
        result = regrading.regrade(Course(exam, db), rulings, notices, dry_run, never_lower, new_editions)
    for setting in result.settings:
        show(setting[0].upper() + setting[1:] if setting.startswith("the ") else setting)
    if result.rows:
        show(table_text([["Student", "Part", "What", "Before", "After"], *result.rows], left_aligned=5).rstrip())
    if not result.rows and not result.settings:
        say("No key and no mark changes.")
        return
    tally = f"{counted(result.rises, 'total')} up, {result.falls} down."
    say(f"Dry run: nothing was stored. {tally}" if dry_run else f"Regraded: {tally}")
    if not dry_run and result.rows:
        say("To print keys and solutions that agree with this, run 'mechexam generate' again.")
