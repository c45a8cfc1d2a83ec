from pathlib import Path
from typing import TYPE_CHECKING

import click

from mechexam.commands.common import (
    PATH,
    column_option,
    database_option,
    exam_argument,
    jobs_option,
    output_option,
    phrase,
    progress_bar,
    say,
    sheet_option,
    tell,
)
from mechexam.language import N_, _, ngettext

if TYPE_CHECKING:
    from grader.tasks.generate import Generated


@click.command(
    help=N_(
        "Issue and print a paper for each student.\n\n"
        "Issued papers are frozen: running this again keeps them as they are, and adds late students."
    ),
    epilog=N_("Example: mechexam generate exam.yaml roster.csv --spare 3 --solutions"),
)
@exam_argument
@click.argument("roster", type=PATH)
@click.option("--spare", type=click.IntRange(0, 2000), default=0, metavar="N", help=N_("Have N unnamed papers too."))
@click.option("--solutions", is_flag=True, help=N_("Also print each paper's worked solution."))
@click.option("--no-pdf", is_flag=True, help=N_("Issue the papers and write the sheets, but print no PDF."))
@click.option("--reword", is_flag=True, help=N_("Take new wording and figures, if numbers and keys stay the same."))
@click.option("--replace", is_flag=True, help=N_("Discard the issued papers and draw them again."))
@click.option("--same-class", is_flag=True, help=N_("The roster is of this class, although it looks like another."))
@jobs_option
@output_option
@column_option
@sheet_option
@database_option
def generate(
    exam: Path,
    roster: Path,
    spare: int,
    solutions: bool,
    no_pdf: bool,
    reword: bool,
    replace: bool,
    same_class: bool,
    jobs: int | None,
    out: Path | None,
    mappings: tuple[str, ...],
    sheet: str | None,
    db: Path | None,
) -> None:
    from grader.course_files import CourseFiles
    from grader.tasks.generate import Printing, generate
    from grader.tasks.issue import IssueOptions

    if no_pdf and solutions:
        raise click.UsageError(_("--solutions prints PDFs, so it cannot go with --no-pdf."))
    options = IssueOptions(spares=spare, replace=replace, reword=reword, same_class=same_class)
    with progress_bar() as progress:
        printing = None if no_pdf else Printing(solutions=solutions, processes=jobs, progress=progress)
        done = generate(CourseFiles(exam, db, out), roster, options, printing, mappings, sheet)
    tell(done.notices)
    _say_issued(done)
    if done.length.message:
        say(phrase(done.length.message))
    _say_contents(done)


def _say_issued(done: "Generated") -> None:
    issued = ngettext("Issued {count} new paper", "Issued {count} new papers", done.new_papers)
    clauses = [issued.format(count=done.new_papers)]
    if done.kept_papers:
        kept = ngettext("{count} stays as it was", "{count} stay as they were", done.kept_papers)
        clauses.append(kept.format(count=done.kept_papers))
    say("; ".join(clauses) + ".")


def _say_contents(done: "Generated") -> None:
    contents = dict.fromkeys(done.copy_room, _("the papers, to print on both sides"))
    if done.rooms:
        contents["rooms"] = _("the same papers by room, each room's after its sign-in list")
    if done.printed is None:
        say(_("In {folder}:").format(folder=done.folder))
    else:
        where = ngettext("In {folder} ({count} PDF printed):", "In {folder} ({count} PDFs printed):", done.printed)
        say(where.format(folder=done.folder, count=done.printed))
        contents["papers"] = _("one PDF for each student")
        if done.has_spares:
            contents["spares"] = _("the unnamed papers")
    if done.has_solutions:
        contents["solutions"] = _("a worked solution for each paper")
    if done.has_answer_sheets:
        contents["boxes.json"] = _("where each answer stands on the answer sheets, for other programs")
    contents[done.key] = _("the answers, for you alone")
    contents[done.blank_sheet] = _("a blank sheet for the students' answers (also as CSV)")
    for name, purpose in contents.items():
        say(f"  {name:<17}{purpose}")
