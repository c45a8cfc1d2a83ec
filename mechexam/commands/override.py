from pathlib import Path
from typing import TYPE_CHECKING

import click

from mechexam.commands.common import database_option, exam_argument, say, tell
from mechexam.language import N_, _
from mechexam.statuses import points

if TYPE_CHECKING:
    from grader.tasks.override import Overridden


@click.command(
    help=N_(
        "Give a student your own points for a part.\n\n"
        "They outlast every later grade and regrade. POINTS may be 'auto', to go back to the automatic mark."
    ),
    epilog=N_('Example: mechexam override exam.yaml 1003 Q2a 1.5 --reason "Right method"'),
    context_settings={"ignore_unknown_options": True},  # so that -1 is refused as points, not as an option
)
@exam_argument
@click.argument("student")
@click.argument("part")
@click.argument("points")
@click.option("--reason", required=True, metavar="TEXT", help=N_("Why. The student sees it in their feedback."))
@database_option
def override(exam: Path, student: str, part: str, points: str, reason: str, db: Path | None) -> None:
    from grader.course_files import CourseFiles
    from grader.intake.awards import Award
    from grader.tasks.override import override

    if not reason.strip():
        raise click.UsageError(_("the reason is empty."))
    done = override(CourseFiles(exam, db), Award(student, part, points, reason))
    tell(done.notices)
    say(_summary(done))


def _summary(done: "Overridden") -> str:
    scores = (done.before, done.after)
    part = " -> ".join(points(score.parts[done.label].points if score.parts else 0) for score in scores)
    total = " -> ".join(points(score.total) or _("absent") for score in scores)
    text = _("{student}, {label}: {part}. Total: {total} of {most}.")
    return text.format(student=done.student, label=done.label, part=part, total=total, most=points(done.after.max))
