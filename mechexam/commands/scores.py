import sys
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

import click

from grader.exports.formats import SUFFIXES, format_named_by
from mechexam.commands.common import PATH, database_option, exam_argument, group_option, say, table_text, tell
from mechexam.language import N_, _
from mechexam.statuses import points, total

if TYPE_CHECKING:
    from generator.papers.results import PartScore
    from grader.exports.gradebook import Gradebook

_MOST_PARTS_IN_TABLE = 16

format_option = click.option(
    "--format", type=click.Choice(list(SUFFIXES)), help=N_("[default: table, or by the output file's name]")
)
output_file_option = click.option("-o", "--output", type=PATH, help=N_("Write to this file."))


@click.command(
    help=N_("Show the stored marks, or export them.\n\ncsv-semicolon is for an Excel that writes decimal commas."),
    epilog=N_("Example: mechexam scores exam.yaml --format moodle -o grades.csv"),
)
@exam_argument
@format_option
@output_file_option
@group_option
@database_option
def scores(exam: Path, format: str | None, output: Path | None, group: str | None, db: Path | None) -> None:
    from grader.course_files import CourseFiles
    from grader.tasks.scores import notices_on_scores, read_gradebook

    files = CourseFiles(exam, db)
    book = read_gradebook(files, group)
    tell(notices_on_scores(files))
    hand_over(book, lambda: _table(book), format, output, files.output / "scores.xlsx")


def hand_over(
    book: "Gradebook", table: Callable[[], str], format: str | None, output: Path | None, workbook: Path
) -> None:
    """To `output`, or else to the screen. A workbook cannot be shown there, so it goes to `workbook`."""
    from grader.tasks.export import Export, export_scores, save_export

    format = format or (format_named_by(output) if output else "table")
    if format == "xlsx" and not output and sys.stdout.isatty():
        output = workbook
    export = Export(format, table()) if format == "table" else export_scores(book, format, for_file=bool(output))
    tell(export.notices)
    if output:
        save_export(book, export, output)
        say(_("Wrote {path}.").format(path=output))
    else:
        click.echo(export.content, nl=False)


def _table(book: "Gradebook") -> str:
    scores = book.scores
    labels = book.labels if len(book.labels) <= _MOST_PARTS_IN_TABLE else []
    columns = {_("Student"): [score.student_id for score in scores], _("Name"): [score.name for score in scores]}
    for label in labels:
        columns[label] = [_part_cell(score.parts.get(label)) for score in scores]
    if any(score.kept for score in scores):
        columns[_("Kept")] = [points(score.kept or None) for score in scores]
    columns[_("Total")] = [("" if score.final else "*") + total(score.total, score.max) for score in scores]
    if book.scale:
        columns[_("Grade")] = [points(score.grade) for score in scores]
    table = table_text([list(columns), *zip(*columns.values(), strict=True)], left_aligned=2)
    if all(score.final for score in scores):
        return table
    if labels:
        legend = _("* Not final: a part (?) waits for you. See 'mechexam review'.")
    else:
        legend = _("* Not final: a part waits for you. See 'mechexam review'.")
    return f"{table}\n{legend}\n"


def _part_cell(part: "PartScore | None") -> str:
    if part is None:
        return ""
    if not part.max:
        return _("void")
    if part.needs_review:
        return "?"
    return "-" if part.status == "blank" else points(part.points)
