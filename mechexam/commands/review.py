from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from item_bank.errors import InputError
from mechexam.commands.common import PATH, database_option, exam_argument, phrase, say, show, tell
from mechexam.language import N_, _, ngettext
from mechexam.statuses import points, status_name

if TYPE_CHECKING:
    from grader.course_files import CourseFiles
    from grader.scoring.cases import Case

_STOP = "q"
_LONGEST_SHOWN = 300


@click.command(
    help=N_("List the answers that need a person, and settle them."),
    epilog=N_("Example: mechexam review exam.yaml -o review.xlsx"),
)
@exam_argument
@click.option("--step", is_flag=True, help=N_("Give points case by case, here in the terminal."))
@click.option("-o", "--output", type=PATH, help=N_("Write the cases to this xlsx or CSV sheet, to fill in."))
@click.option("--import", "filled", type=PATH, metavar="SHEET", help=N_("Store the points of a filled sheet."))
@database_option
def review(exam: Path, step: bool, output: Path | None, filled: Path | None, db: Path | None) -> None:
    from grader.course_files import CourseFiles
    from grader.tasks.import_review import import_review
    from grader.tasks.review import SHEET_SUFFIXES, review, write_review_sheet

    if len([option for option in (step, output, filled) if option]) > 1:
        raise click.UsageError(_("give only one of --step, --output and --import."))
    if output and output.suffix.lower() not in SHEET_SUFFIXES:
        raise click.UsageError(_("the sheet's name should end in .xlsx or .csv."))
    files = CourseFiles(exam, db)
    if filled:
        imported = import_review(files, filled)
        tell(imported.notices)
        _say_stored(imported.stored, left=len(review(files).cases))
        return
    queue = write_review_sheet(files, output) if output else review(files)
    tell(queue.notices)
    if not queue.cases:
        say(_("Nothing needs review."))
    elif output:
        _say_written(len(queue.cases), output)
    elif step:
        _step_through(files, queue.cases)
    else:
        _list(queue.cases)


def _say_stored(stored: int, left: int) -> None:
    text = ngettext(
        "Stored {count} mark. Left to review: {left}.", "Stored {count} marks. Left to review: {left}.", stored
    )
    say(text.format(count=stored, left=left))


def _say_written(count: int, path: Path) -> None:
    text = ngettext(
        "Wrote {count} case to {path}. Fill in 'points', and read it back with --import.",
        "Wrote {count} cases to {path}. Fill in 'points', and read it back with --import.",
        count,
    )
    say(text.format(count=count, path=path))


def _list(cases: "Sequence[Case]") -> None:
    show("\n".join(map(_described, cases)))
    text = ngettext(
        "{count} answer to review. Settle it with --step, or with -o review.xlsx.",
        "{count} answers to review. Settle them with --step, or with -o review.xlsx.",
        len(cases),
    )
    say(text.format(count=len(cases)))


def _described(case: "Case") -> str:
    student = f"{case.student_id} ({case.name})" if case.name else case.student_id
    heading = _("{student}, {label}, worth {points}: {why}")
    lines = [(_("Asked:"), case.ask), *(("", option) for option in case.lettered_options)]
    if case.typed:
        lines.append((_("Typed:"), " ".join(case.typed.split())[:_LONGEST_SHOWN]))
    if case.key:
        lines.append((_("Key:"), case.key))
    if case.rubric:
        lines += [(_("Rubric:"), criterion) for criterion in case.rubric]
    else:
        lines.append((_("Note:"), case.note))
    width = max(len(_("Rubric:")), *(len(lead) for lead, _text in lines))
    body = "".join(f"  {lead:<{width}} {text}\n" for lead, text in lines)
    return (
        heading.format(student=student, label=case.label, points=points(case.max), why=status_name(case.why))
        + f"\n{body}"
    )


def _step_through(files: "CourseFiles", cases: "Sequence[Case]") -> None:
    from grader.intake.awards import Award
    from grader.tasks.override import override

    say(_("Type the points, Enter to skip, or q to stop. Each mark is stored at once."))
    settled = 0
    for number, case in enumerate(cases, 1):
        say(f"\n[{number}/{len(cases)}] {_described(case)}")
        typed, reason = _ask_points_and_reason(case)
        if typed.lower() == _STOP:
            break
        if typed:
            override(files, Award(case.student_id, case.label, typed, reason, case.check))
            settled += 1
    _say_stored(settled, left=len(cases) - settled)


def _ask_points_and_reason(case: "Case") -> tuple[str, str]:
    """Asks again until both are sound, or the teacher skips or stops."""
    from grader.intake.awards import read_points, read_reason

    while (typed := _ask(_("Points"))).lower() not in ("", _STOP):
        try:
            read_points(typed, case.max)
            return typed, read_reason(_ask(_("Reason, which the student will see")))
        except InputError as error:
            say(phrase(error.message))
    return typed, ""


def _ask(question: str) -> str:
    return str(click.prompt(question, default="", show_default=False, err=True)).strip()
