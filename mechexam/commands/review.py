from pathlib import Path
from typing import TYPE_CHECKING

import click

from grader.notices import counted
from item_bank.errors import InputError
from mechexam.commands.common import PATH, database_option, exam_argument, reported, say, show

if TYPE_CHECKING:
    from grader.course import Course
    from grader.review import Case


@click.command(epilog="Example: mechexam review exam.yaml -o review.xlsx")
@exam_argument
@click.option("--step", is_flag=True, help="Give points case by case, here in the terminal.")
@click.option("-o", "--output", type=PATH, help="Write the cases to this xlsx or CSV sheet, to fill in.")
@click.option("--import", "filled", type=PATH, metavar="SHEET", help="Store the points of a filled sheet.")
@database_option
def review(exam: Path, step: bool, output: Path | None, filled: Path | None, db: Path | None) -> None:
    """List the answers that need a person, and settle them."""
    from grader.course import Course
    from grader.review import cases_to_review, import_review

    if len([option for option in (step, output, filled) if option]) > 1:
        raise click.UsageError("give only one of --step, --output and --import.")
    course = Course(exam, db)
    if filled:
        with reported() as notices:
            stored = import_review(course, filled, notices)
        say(f"Stored {counted(stored, 'mark')}. Left to review: {len(cases_to_review(course))}.")
        return
    cases = cases_to_review(course)
    if not cases:
        say("Nothing needs review.")
    elif output:
        _export(cases, output)
    elif step:
        _step_through(course, cases)
    else:
        show("\n".join(map(_described, cases)))
        say(f"{counted(len(cases), 'answer')} to review. Settle them with --step, or with -o review.xlsx.")


def _described(case: "Case") -> str:
    from generator.papers.results import points_text

    lines = [
        f"{case.script.student}, {case.part.label}, worth {points_text(case.part.points, 2)}: {case.why}",
        f"  Asked:  {case.part.ask}",
        *(f"          {option}" for option in case.options),
        *([f"  Typed:  {' '.join(case.score.typed.split())[:300]}"] if case.score.typed else []),
        *([f"  Key:    {case.key}"] if case.key else []),
        *([f"  Rubric: {line}" for line in case.rubric] or [f"  Note:   {case.score.note}"]),
    ]
    return "\n".join(lines) + "\n"


def _export(cases: "list[Case]", output: Path) -> None:
    from generator.printing.folder import write_output
    from generator.printing.overwriting import OutputKind
    from grader.exports.spreadsheets import csv_file, workbook
    from grader.recognising import is_unfilled_review
    from grader.review import review_rows

    if output.suffix.lower() not in (".xlsx", ".csv"):
        raise click.UsageError("the sheet's name should end in .xlsx or .csv.")
    rows = review_rows(cases)
    content = csv_file(rows) if output.suffix.lower() == ".csv" else workbook(rows, frozen_columns=3)
    kind = OutputKind("an unfilled review sheet", (".xlsx", ".csv"), lambda old: is_unfilled_review(old, rows[0]))
    write_output(output, content, kind)
    say(f"Wrote {counted(len(cases), 'case')} to {output}. Fill in 'points', and read it back with --import.")


def _step_through(course: "Course", cases: "list[Case]") -> None:
    from grader.overriding import read_award
    from grader.review import settle

    say("Type the points, Enter to skip, or q to stop. Each mark is stored at once.")
    settled = 0
    for number, case in enumerate(cases, 1):
        say(f"\n[{number}/{len(cases)}] {_described(case)}")
        while (points := _ask("Points")).lower() not in ("", "q"):
            try:
                read_award(case.script, case.part, points, "")
                award = read_award(case.script, case.part, points, _ask("Reason, which the student will see"))
            except InputError as error:
                say(str(error.cause))
            else:
                settle(course, award)
                settled += 1
                break
        if points.lower() == "q":
            break
    say(f"Stored {counted(settled, 'mark')}. Left to review: {len(cases) - settled}.")


def _ask(question: str) -> str:
    return str(click.prompt(question, default="", show_default=False, err=True)).strip()
