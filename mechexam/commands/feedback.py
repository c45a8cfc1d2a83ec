from pathlib import Path

import click

from grader.notices import counted, listing
from mechexam.commands.common import (
    database_option,
    exam_argument,
    jobs_option,
    output_option,
    progress_bar,
    reported,
    say,
)


@click.command(epilog="Example: mechexam feedback exam.yaml")
@exam_argument
@jobs_option
@output_option
@database_option
def feedback(exam: Path, jobs: int | None, out: Path | None, db: Path | None) -> None:
    """Print each student's marks, reasons and worked solution."""
    from generator.pdf import load_weasyprint
    from generator.printing.folder import OutputFolder
    from generator.printing.plan import FEEDBACK, print_feedback
    from generator.printing.pool import Printer
    from grader.course import Course
    from grader.feedback import marked_papers

    load_weasyprint()
    course = Course(exam, db, out)
    loaded = course.load_exam()
    with reported() as notices:
        papers = marked_papers(course, loaded, notices)
    folder = OutputFolder(course.output, loaded.file.id)
    with folder.saving(), progress_bar() as progress, Printer(loaded, jobs) as printer:
        printed = print_feedback(printer, folder, papers, progress)
    if waiting := [score.student_id for _, score in papers if score.total is not None and not score.final]:
        say(f"Note: these totals are not final, and say so: {listing(waiting)}. See 'mechexam review'.")
    present = sum(score.total is not None for _, score in papers)
    say(f"Feedback for {counted(present, 'student')} is in {course.output / FEEDBACK} ({printed} printed now).")
