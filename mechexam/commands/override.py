from pathlib import Path

import click

from mechexam.commands.common import database_option, exam_argument, reported, say


@click.command(
    epilog='Example: mechexam override exam.yaml 1003 Q2a 1.5 --reason "Right method"',
    context_settings={"ignore_unknown_options": True},  # so that -1 is refused as points, not as an option
)
@exam_argument
@click.argument("student")
@click.argument("part")
@click.argument("points")
@click.option("--reason", required=True, metavar="TEXT", help="Why. The student sees it in their feedback.")
@database_option
def override(exam: Path, student: str, part: str, points: str, reason: str, db: Path | None) -> None:
    """Give a student your own points for a part.

    They outlast every later grade and regrade. POINTS may be 'auto', to go back to the automatic mark.
    """
    from grader import overriding
    from grader.course import Course

    if not reason.strip():
        raise click.UsageError("the reason is empty.")
    with reported() as notices:
        done = overriding.override(Course(exam, db), student, part, points, reason, notices)
    say(done)
