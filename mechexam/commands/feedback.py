from pathlib import Path

import click

from mechexam.commands.common import database_option, exam_argument, jobs_option, output_option, progress_bar, say, tell
from mechexam.language import N_, ngettext


@click.command(
    help=N_("Print each student's marks, reasons and worked solution."),
    epilog=N_("Example: mechexam feedback exam.yaml"),
)
@exam_argument
@jobs_option
@output_option
@database_option
def feedback(exam: Path, jobs: int | None, out: Path | None, db: Path | None) -> None:
    from grader.course_files import CourseFiles
    from grader.tasks.feedback import feedback

    with progress_bar() as progress:
        done = feedback(CourseFiles(exam, db, out), jobs, progress)
    tell(done.notices)
    text = ngettext(
        "Feedback for {count} student is in {folder} ({printed} printed now).",
        "Feedback for {count} students is in {folder} ({printed} printed now).",
        done.students,
    )
    say(text.format(count=done.students, folder=done.folder, printed=done.printed))
