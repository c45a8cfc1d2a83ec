from pathlib import Path

import click

from grader.notices import counted
from mechexam.commands.common import (
    PATH,
    column_option,
    database_option,
    exam_argument,
    reported,
    say,
    say_each,
    sheet_option,
)


@click.command(epilog="Example: mechexam grade exam.yaml answers.xlsx")
@exam_argument
@click.argument("answers", type=PATH)
@click.option("--dry-run", is_flag=True, help="Mark and report, but store nothing.")
@click.option("--strict", is_flag=True, help="Store nothing if any row has a problem.")
@column_option
@sheet_option
@database_option
def grade(
    exam: Path,
    answers: Path,
    dry_run: bool,
    strict: bool,
    mappings: tuple[str, ...],
    sheet: str | None,
    db: Path | None,
) -> None:
    """Mark a file of answers, and store the marks.

    A corrected file replaces the answers of the students in it; the earlier ones stay in the database.
    """
    from grader import grading
    from grader.course import Course
    from item_bank.kinds.base import Status

    with reported() as notices:
        result = grading.grade(Course(exam, db), answers, notices, dry_run, strict, mappings, sheet)
    say_each("To check: ", result.to_check)
    tally = ", ".join(f"{result.statuses[status]} {status}" for status in Status if result.statuses[status])
    say(f"Graded {counted(result.students, 'student')}" + (f": {tally}." if tally else "."))
    if dry_run:
        say(f"Dry run: nothing was stored. It would change the marks of {counted(result.changed, 'student')}.")
    else:
        say(f"Stored new marks for {counted(result.changed, 'student')}." if result.changed else "Nothing changed.")
    if notices.problems:
        say(f"Not everything was graded: see the {counted(len(notices.problems), 'problem')} above.")
