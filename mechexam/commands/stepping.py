"""Settling cases one by one, in the terminal."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

import click

from item_bank.errors import InputError
from mechexam.commands.common import phrase, say
from mechexam.language import _
from mechexam.statuses import points, status_name, total

if TYPE_CHECKING:
    from grader.course_files import CourseFiles
    from grader.scoring.cases import Case

_STOP = "q"
_SKIP = ">"
_TO_POINTS = "="
_LONGEST_SHOWN = 300


class _Stopped(Exception):
    pass


def described(case: "Case") -> str:
    student = f"{case.student_id} ({case.name})" if case.name else case.student_id
    heading = _("{student}, {label}, worth {points}: {why}")
    lines = [(_("Asked:"), case.ask), *(("", option) for option in case.lettered_options)]
    if case.typed:
        lead = _("Read as:") if case.pictures else _("Typed:")
        lines.append((lead, " ".join(case.typed.split())[:_LONGEST_SHOWN]))
    if case.key:
        lines.append((_("Key:"), case.key))
    if case.query:
        lines += [(_("Has now:"), total(case.points, case.max)), (_("Query:"), " ".join(case.query.split()))]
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


def step_through(files: "CourseFiles", cases: "Sequence[Case]", is_spot_check: bool) -> tuple[int, int]:
    """Gives the number of marks stored, and of those left to review."""
    from grader.tasks.review import review

    say(_("Type the points, Enter to skip, or q to stop. Each mark is stored at once."))
    if any(case.can_be_read for case in cases):
        say(_("For a scanned answer, Enter agrees with our reading. Or type what it says, - if it is blank,"))
        say(_("= to give points instead, or > to skip it."))
    settled = 0
    read: set[str] = set()  # students
    for number, case in enumerate(cases, 1):
        # One reading may settle a later part that follows from it.
        if case.student_id in read and not is_spot_check and not _still_waits(files, case):
            continue
        say(f"\n[{number}/{len(cases)}] {described(case)}")
        try:
            settled += _settle_reading(files, case) if case.can_be_read else _settle_points(files, case, case.check)
        except _Stopped:
            break
        if case.can_be_read:
            read.add(case.student_id)
    return settled, len(review(files).cases) if read else len(cases) - settled


def _still_waits(files: "CourseFiles", case: "Case") -> bool:
    from grader.tasks.history import history

    return history(files, case.student_id).score.parts[case.label].needs_review


def _settle_reading(files: "CourseFiles", case: "Case") -> bool:
    from grader.intake.awards import Transcript
    from grader.tasks.confirm import confirm

    typed = _ask(_("It says"))
    if typed == _SKIP:
        return False
    if typed == _TO_POINTS:
        return _settle_points(files, case, case.check)
    try:
        part = confirm(files, Transcript(case.student_id, case.label, typed or None, case.check)).part
    except InputError as error:
        say(phrase(error.message))
        return False
    say(f"  {status_name(part.status)}, {total(part.points, part.max)}. {part.note}".rstrip())
    return _settle_points(files, case, check="") if part.needs_review else True


def _settle_points(files: "CourseFiles", case: "Case", check: str) -> bool:
    """Asks again until points and reason are sound, or the teacher skips."""
    from grader.intake.awards import Award, read_points, read_reason
    from grader.tasks.override import override

    while typed := _ask(_("Points")):
        try:
            read_points(typed, case.max)
            reason = read_reason(_ask(_("Reason, which the student will see"), may_stop=False))
        except InputError as error:
            say(phrase(error.message))
            continue
        override(files, Award(case.student_id, case.label, typed, reason, check))
        return True
    return False


def _ask(question: str, may_stop: bool = True) -> str:
    typed = str(click.prompt(question, default="", show_default=False, err=True)).strip()
    if may_stop and typed.lower() == _STOP:
        raise _Stopped
    return typed
