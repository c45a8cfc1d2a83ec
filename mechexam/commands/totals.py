from pathlib import Path
from typing import TYPE_CHECKING

import click

from mechexam.commands.common import PATH, group_option, phrase, show, table_text, tell
from mechexam.commands.scores import format_option, hand_over, output_file_option
from mechexam.language import N_, _

if TYPE_CHECKING:
    from grader.totals.book import CourseBook


@click.command(
    help=N_("Add several exams up to course grades.\n\nFILE lists the exams, each with its weight."),
    epilog=N_("Example: mechexam totals grades.yaml -o course.xlsx"),
)
@click.argument("file", type=PATH)
@click.option("--student", metavar="STUDENT", help=N_("Show how this student's grade was reached."))
@format_option
@output_file_option
@group_option
@click.option("--db", type=PATH, help=N_("The database.  [default: course.db beside each exam]"))
def totals(
    file: Path, student: str | None, format: str | None, output: Path | None, group: str | None, db: Path | None
) -> None:
    from grader.clock import now
    from grader.tasks.term.totals import totals
    from grader.totals.explaining import explanation

    if student and (format or output):
        raise click.UsageError(_("--student only explains, so it cannot go with --format or --output."))
    found = totals(file, now(), group, db)
    tell(found.notices)
    if student:
        grade = found.grade_of(student)
        show("\n  ".join([f"{grade.student_id} {grade.name}", *map(phrase, explanation(grade, found.book.scheme))]))
    else:
        hand_over(found.book, lambda: _table(found.book), format, output, file.with_suffix(".xlsx"))


def _table(book: "CourseBook") -> str:
    from mechexam.tables.totals import totals_header, totals_row

    table = table_text([totals_header(book), *map(totals_row, book.grades)], left_aligned=2)
    if all(grade.final for grade in book.grades):
        return table
    return f"{table}\n" + _("* Not final: an answer waits for review, or an exam has no marks yet.") + "\n"
