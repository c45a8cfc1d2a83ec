from pathlib import Path

import click

from grader.notices import counted, listing
from mechexam.commands.common import (
    PATH,
    column_option,
    database_option,
    exam_argument,
    jobs_option,
    output_option,
    progress_bar,
    reported,
    say,
    sheet_option,
)


@click.command(epilog="Example: mechexam generate exam.yaml roster.csv --spare 3 --solutions")
@exam_argument
@click.argument("roster", type=PATH)
@click.option("--spare", type=click.IntRange(0, 2000), default=0, metavar="N", help="Have N unnamed papers too.")
@click.option("--solutions", is_flag=True, help="Also print each paper's worked solution.")
@click.option("--no-pdf", is_flag=True, help="Issue the papers and write the sheets, but print no PDF.")
@click.option("--reword", is_flag=True, help="Take new wording and figures, if numbers and keys stay the same.")
@click.option("--replace", is_flag=True, help="Discard the issued papers and draw them again.")
@click.option("--same-class", is_flag=True, help="The roster is of this class, although it looks like another.")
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
    """Issue and print a paper for each student.

    Issued papers are frozen: running this again keeps them as they are, and adds late students.
    """
    from generator.papers.exam import load_exam
    from generator.pdf import load_weasyprint, unprintable
    from generator.printing.folder import OutputFolder
    from generator.printing.plan import KEY, PrintRun
    from generator.printing.pool import Printer
    from grader.course import Course
    from grader.intake.roster import read_roster
    from grader.issuing import issue
    from grader.register import KEY_SHEET

    if no_pdf and solutions:
        raise click.UsageError("--solutions prints PDFs, so it cannot go with --no-pdf.")
    course = Course(exam, db, out)
    loaded = load_exam(exam) if replace else course.load_exam()
    with reported() as notices, Printer(loaded, jobs) as printer:
        students = read_roster(roster, notices, mappings, sheet)
        folder = OutputFolder(course.output, loaded.file.id)
        if not no_pdf:
            solutions = solutions or folder.count("solutions") > 0  # once printed, they are kept up to date
            printer.expect(len(students) - folder.count("papers"))
            load_weasyprint()
            if names := unprintable(student.name for student in students):
                cause = f"No font on this machine has all the letters of {listing(names)}, so some print as boxes."
                notices.notice(f"{cause} Install one, such as Noto, delete their PDFs and run this again.")
        issued = issue(course, loaded, students, notices, spare, replace, reword, same_class)
        register = issued.register
        run = PrintRun(loaded, folder, register.issued, register.sat)
        with folder.saving(), progress_bar() as progress:
            removed = run.remove_outdated()
            if removed and no_pdf:
                notices.notice(f"These no longer held, and were removed: {listing(removed, 4)}.")
            blank_sheet = register.write_sheets(folder, notices)
            printed = 0 if no_pdf else run.print(printer, solutions, progress)

    kept = len(register.issued) - issued.new_papers
    say(f"Issued {counted(issued.new_papers, 'new paper')}" + (f"; {kept} stay as they were." if kept else "."))
    say(f"In {course.output}" + (":" if no_pdf else f" ({counted(printed, 'PDF')} printed):"))
    contents = [
        *((name, "the papers, to print on both sides", not no_pdf) for name in run.copy_room),
        ("papers", "one PDF for each student", not no_pdf),
        ("spares", "the unnamed papers", not no_pdf and register.has_spares),
        ("solutions", "a worked solution for each paper", solutions),
        (KEY_SHEET if no_pdf else KEY, "the answers, for you alone", True),
        (blank_sheet, "a blank sheet for the students' answers (also as CSV)", True),
    ]
    for name, purpose, is_there in contents:
        if is_there:
            say(f"  {name:<17}{purpose}")
