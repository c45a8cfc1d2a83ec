import sys
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import click

from mechexam.commands.common import PATH, database_option, exam_argument, reported, say, table_text

if TYPE_CHECKING:
    from generator.papers.results import PartScore
    from grader.score_files import Gradebook

_MOST_PARTS_IN_TABLE = 16
# Each format, with the endings that its file may have.
_FORMATS = {
    "table": (".txt",),
    "csv": (".csv", ".txt"),
    "csv-semicolon": (".csv", ".txt"),
    "json": (".json", ".txt"),
    "xlsx": (".xlsx",),
    "moodle": (".csv", ".txt"),
    "canvas": (".csv", ".txt"),
}
_NEAREST_FORMAT = {"xls": "xlsx", "xlsm": "xlsx", "xlsb": "xlsx", "ods": "xlsx", "numbers": "xlsx", "tsv": "csv"}


@click.command(epilog="Example: mechexam scores exam.yaml --format moodle -o grades.csv")
@exam_argument
@click.option(
    "--format", "format_", type=click.Choice(list(_FORMATS)), help="[default: table, or by the output file's name]"
)
@click.option("-o", "--output", type=PATH, help="Write to this file.")
@database_option
def scores(exam: Path, format_: str | None, output: Path | None, db: Path | None) -> None:
    """Show the stored marks, or export them.

    csv-semicolon is for an Excel that writes decimal commas.
    """
    from generator.printing.folder import write_output
    from generator.printing.overwriting import OutputKind
    from grader.course import Course
    from grader.recognising import is_scores_export
    from grader.score_files import Gradebook

    course = Course(exam, db)
    format_ = format_ or _format_named_by(output)
    if format_ == "xlsx" and not output and sys.stdout.isatty():
        output = course.output / "scores.xlsx"
    book = Gradebook.of(course)
    content = _content(book, format_, is_file=bool(output))
    if output:
        kind = OutputKind("a file of scores", _FORMATS[format_], partial(is_scores_export, titles=book.course_titles))
        write_output(output, content.encode() if isinstance(content, str) else content, kind)
        say(f"Wrote {output}.")
    else:
        click.echo(content, nl=False)


def _format_named_by(output: Path | None) -> str:
    """For `marks.xls` it is xlsx, so that the refusal suggests `marks.xlsx`."""
    ending = output.suffix.lower().removeprefix(".") if output else ""
    return ending if ending in _FORMATS else _NEAREST_FORMAT.get(ending, "table")


def _content(book: "Gradebook", format_: str, is_file: bool) -> str | bytes:
    from grader.exports.spreadsheets import csv_file, csv_text, decimal_comma_file, workbook

    with reported() as notices:
        match format_:
            case "csv":
                return (csv_file if is_file else csv_text)(book.rows())
            case "csv-semicolon":
                return decimal_comma_file(book.rows())
            case "json":
                return book.as_json()
            case "xlsx":
                return workbook(book.rows(), frozen_columns=2)
            case "moodle":
                return csv_text(book.moodle_rows(notices))
            case "canvas":
                return csv_text(book.canvas_rows(notices))
        return _table(book)


def _table(book: "Gradebook") -> str:
    from generator.papers.results import points_text

    def part_cell(part: "PartScore | None") -> str:
        if part is None or not part.max:
            return "void" if part else ""
        return "?" if part.needs_review else "-" if part.status == "blank" else points_text(part.points, 2)

    labels, graded = book.labels if len(book.labels) <= _MOST_PARTS_IN_TABLE else [], bool(book.scale)
    has_kept = any(score.kept for score in book.scores)
    rows = [["Student", "Name", *labels, *["Kept"] * has_kept, "Total", *["Grade"] * graded]]
    for score in book.scores:
        total = f"{'' if score.final else '*'}{points_text(score.total, 2)} / {points_text(score.max, 2)}"
        totals = ["absent" if score.total is None else total, *[points_text(score.grade, 2)] * graded]
        points = [part_cell(score.parts.get(label)) for label in labels]
        rows.append([score.student_id, score.name, *points, *[points_text(score.kept or None, 2)] * has_kept, *totals])
    legend = f"\n* Not final: a part{' (?)' if labels else ''} waits for you. See 'mechexam review'.\n"
    return table_text(rows, left_aligned=2) + legend * any(not score.final for score in book.scores)
