from pathlib import Path

import click

from mechexam.commands.common import database_option, exam_argument


@click.command(epilog="Example: mechexam key exam.yaml > key.csv")
@exam_argument
@database_option
def key(exam: Path, db: Path | None) -> None:
    """Write the key as CSV, in the layout of an answers file."""
    from grader.course import Course
    from grader.exports.spreadsheets import csv_text
    from grader.register import Register

    with Course(exam, db).issued() as (_, issued):
        click.echo(csv_text(Register.of(issued).key_rows()), nl=False)
