"""Grading a file of answers. One import is one transaction."""

from collections.abc import Sequence
from pathlib import Path

from grader.course_files import CourseFiles
from grader.intake.submissions import read_submissions
from grader.tasks.submit import Graded, submit
from item_bank.notices import gathering


def grade(
    files: CourseFiles,
    answers: Path,
    dry_run: bool = False,
    strict: bool = False,
    mappings: Sequence[str] = (),
    sheet: str | None = None,
) -> Graded:
    with gathering() as notices, files.stored_exam(writing=not dry_run) as stored:
        submissions = read_submissions(answers, stored.issued(), notices, mappings, sheet)
        return submit(files, stored, submissions, answers.name, notices, dry_run, strict)
