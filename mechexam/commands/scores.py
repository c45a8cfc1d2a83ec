from pathlib import Path
from typing import TYPE_CHECKING

import click

from mechexam.commands.common import PATH, database_option, exam_argument, say, table_text

if TYPE_CHECKING:
    from generator.results import PartScore, Score

_MOST_PARTS_IN_TABLE = 16


@click.command(epilog="Example: mechexam scores exam.yaml --format csv -o scores.csv")
@exam_argument
@click.option(
    "--format",
    "format_",
    type=click.Choice(["table", "csv", "json"]),
    help="[default: table, or what the name of the output file says]",
)
@click.option("-o", "--output", type=PATH, help="Write to this file.")
@database_option
def scores(exam: Path, format_: str | None, output: Path | None, db: Path | None) -> None:
    """Show the stored marks."""
    from generator.output import write_whole
    from grader.course import Course
    from grader.score_files import score_rows, scores_json
    from grader.scores import read_scripts, score_of
    from grader.sheets.writing import csv_file, csv_text

    course = Course(exam, db)
    if output and output.resolve() in (course.database.resolve(), exam.resolve()):
        raise click.UsageError(f"writing the scores to {output} would destroy it.")
    format_ = format_ or (output.suffix.lower()[1:] if output else "table")
    scale = course.exam_file.grade_scale
    with course.issued() as (session, issued):
        found, with_grade = [score_of(each, issued, scale) for each in read_scripts(session, issued)], bool(scale)
    if format_ == "csv":
        rows = score_rows(found, with_grade)
        text, content = csv_text(rows), csv_file(rows)
    else:
        text = scores_json(found) if format_ == "json" else _table(found, with_grade)
        content = text.encode()
    if output:
        write_whole(output, content)
        say(f"Wrote {output}.")
    else:
        click.echo(text, nl=False)


def _table(found: "list[Score]", with_grade: bool) -> str:
    from generator.results import points_text
    from grader.score_files import score_labels

    def part_cell(part: "PartScore | None") -> str:
        if part is None:
            return ""
        return "?" if part.needs_review else "-" if part.status == "blank" else points_text(part.points, 2)

    labels = score_labels(found)
    labels = labels if len(labels) <= _MOST_PARTS_IN_TABLE else []
    rows = [["Student", "Name", *labels, "Total", *["Grade"] * with_grade]]
    for score in found:
        doubt = "" if score.final else "*"
        total = (
            "absent" if score.total is None else f"{doubt}{points_text(score.total, 2)} / {points_text(score.max, 2)}"
        )
        grade = [points_text(score.grade, 2)] * with_grade
        rows.append([score.student_id, score.name, *(part_cell(score.parts.get(k)) for k in labels), total, *grade])
    legend = "\n* Not final: a part (?) waits for you. See 'mechexam review'.\n"
    return table_text(rows, left_aligned=2) + legend * any(not score.final for score in found)
