from pathlib import Path

import click

from mechexam.commands.common import database_option, exam_argument
from mechexam.language import N_


@click.command(
    help=N_("Write the key as CSV, in the layout of an answers file."),
    epilog=N_("Example: mechexam key exam.yaml > key.csv"),
)
@exam_argument
@database_option
def key(exam: Path, db: Path | None) -> None:
    from grader.course_files import CourseFiles
    from grader.exports.spreadsheets import csv_text
    from grader.tasks.key import read_key

    click.echo(csv_text(read_key(CourseFiles(exam, db)).key_rows()), nl=False)
