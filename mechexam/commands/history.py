from pathlib import Path

import click

from mechexam.commands.common import database_option, exam_argument, show, table_text


@click.command(epilog="Example: mechexam history exam.yaml 1003")
@exam_argument
@click.argument("student")
@database_option
def history(exam: Path, student: str, db: Path | None) -> None:
    """Show every answer and mark that a student has had."""
    from generator.papers.results import points_text
    from grader.course import Course
    from grader.history import COLUMNS, history_of

    score, events = history_of(Course(exam, db), student)
    show(f"{score.student_id} {score.name}, paper {score.paper}")
    for heading, rows in events:
        show(f"\n{heading}\n{table_text([COLUMNS, *rows], left_aligned=len(COLUMNS)) if rows else ''}".rstrip())
    total = "absent" if score.total is None else f"{points_text(score.total, 2)} / {points_text(score.max, 2)}"
    kept = f", with {points_text(score.kept, 2)} kept" if score.kept else ""
    show(f"\nTotal now: {total}{kept}{'' if score.final else ', not final'}")
