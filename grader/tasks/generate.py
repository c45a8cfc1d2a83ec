"""From an exam file and a roster to a folder of papers: issue what is new, and print what is missing."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from generator.papers.exam import load_exam
from generator.papers.length import Length, length_of
from generator.printing.folder import OutputFolder
from generator.printing.plan import KEY, PrintPlan, Progress
from generator.printing.pool import PrinterPool
from grader.course_files import CourseFiles
from grader.exports.register import Register
from grader.intake.roster import Enrolled, read_roster
from grader.tasks.issue import IssueOptions, issuing, refuse_other_keys
from item_bank.messages import Message, Notice
from item_bank.notices import gathering


@dataclass(frozen=True, kw_only=True)
class Printing:
    solutions: bool = False
    processes: int | None = None  # by default, as many as are of use
    progress: Progress = lambda done, total: None


@dataclass(frozen=True, kw_only=True)
class Generated:
    new_papers: int
    kept_papers: int
    printed: int | None  # papers and solutions. None if no PDF was asked for
    folder: Path
    paths: Mapping[str, Sequence[Path]]  # of each student's paper, by id
    copy_room: tuple[str, ...]  # this and the next three are names in the folder
    rooms: tuple[str, ...]
    key: str
    blank_sheet: str
    has_spares: bool
    has_solutions: bool
    has_answer_sheets: bool  # printed ones
    notices: tuple[Notice, ...]
    length: Length


def generate(
    files: CourseFiles,
    roster: Path | None,
    options: IssueOptions,
    printing: Printing | None,
    mappings: Sequence[str] = (),
    sheet: str | None = None,
) -> Generated:
    """Without `printing`, papers are issued and the sheets are written, but no PDF is.

    Without a `roster`, the class is the one that has been issued papers.
    """
    with gathering() as notices, PrinterPool(printing.processes if printing else None) as printer:
        if printing:
            printer.expect(1)
        exam = load_exam(files.exam_path) if options.replace else files.load_exam()
        students = read_roster(roster, notices, mappings, sheet) if roster else _enrolled(files)
        folder = OutputFolder(files.output, exam.file.id)
        # Once printed, solutions are kept up to date.
        has_solutions = printing is not None and (printing.solutions or folder.count("solutions") > 0)
        if printing:
            printer.expect(len(students) - folder.count("papers"))
            if not files.database.exists():
                printer.require_engine()  # or an empty one would be left
        with issuing(files, exam, students, options, notices) as (issued, new_codes):
            register = Register.of(issued)
            run = PrintPlan(exam, folder, register.issued, register.sat)
            missing = run.missing(has_solutions) if printing else []
            refuse_other_keys(issued, exam, {job.named.paper.code for job in missing} - new_codes)
            if printing:
                printer.require_engine()  # before anything is stored
                if names := printer.unprintable(student.name for student in students):
                    notices.notice(Message("no_font_for_names", names=names))
        with folder.saving():
            removed = run.remove_outdated()
            if removed and not printing:
                notices.notice(Message("outdated_pdfs_removed", names=removed))
            key_sheet, blank_sheet = register.write_sheets(folder, notices)
            if printing:
                run.print(printer, missing, printing.progress)
    return Generated(
        new_papers=len(new_codes),
        kept_papers=len(register.issued) - len(new_codes),
        printed=len(missing) if printing else None,
        folder=files.output,
        paths=run.paths,
        copy_room=tuple(run.copy_room) if printing else (),
        rooms=tuple(run.rooms) if printing else (),
        key=KEY if printing else key_sheet,
        blank_sheet=blank_sheet,
        has_spares=register.has_spares,
        has_solutions=has_solutions,
        has_answer_sheets=printing is not None and exam.file.answer_sheet,
        notices=notices.all,
        length=length_of(exam),
    )


def _enrolled(files: CourseFiles) -> list[Enrolled]:
    with files.stored_exam() as stored:
        issued = stored.issued()
    listed = (student for student in issued.students if issued.own_paper(student))
    return [Enrolled(each.student_id, each.name, each.email, dict(each.columns)) for each in listed]
