from pathlib import Path

import click

from mechexam.commands.common import PATH, say, tell
from mechexam.language import N_, _, ngettext
from mechexam.phrasing import listing
from mechexam.summaries import copied_summary, erased_summary

_course_option = click.option(
    "--course", "folder", type=PATH, default=".", metavar="DIR", help=N_("The course's folder.  [default: this one]")
)
_database_option = click.option("--db", type=PATH, help=N_("The database.  [default: course.db in that folder]"))


@click.command(
    "next-year",
    help=N_("Copy a course's exams and items into a new folder, with fresh seeds and no students."),
    epilog=N_("Example: mechexam next-year ../statics-2028"),
)
@click.argument("target", metavar="DIR", type=PATH)
@_course_option
def next_year(target: Path, folder: Path) -> None:
    from grader.tasks.term.next_year import next_year

    done = next_year(folder, target)
    tell(done.notices)
    say(copied_summary(len(done.exams), target))


@click.command(
    help=N_("Write a course's whole folder to one zip."), epilog=N_("Example: mechexam backup -o ../statics.zip")
)
@click.option("-o", "--output", type=PATH, help=N_("The zip.  [default: named after the course and today]"))
@_course_option
def backup(output: Path | None, folder: Path) -> None:
    from grader.tasks.term.backup import back_up, usual_name

    output = output or Path(usual_name(folder))
    done = back_up(folder, output)
    tell(done.notices)
    say(_("Wrote {path}.").format(path=output) + " " + _("It holds marks and secret seeds, so keep it safe."))


@click.command(
    help=N_("Unpack a backup into a new folder."), epilog=N_("Example: mechexam restore statics.zip statics")
)
@click.argument("backup", metavar="FILE", type=PATH)
@click.argument("folder", metavar="DIR", type=PATH)
def restore(backup: Path, folder: Path) -> None:
    from grader.tasks.term.backup import restore

    done = restore(backup, str(backup), folder)
    text = ngettext("Restored {count} file to {folder}.", "Restored {count} files to {folder}.", done.files)
    say(text.format(count=done.files, folder=folder))


@click.command(
    "student-data",
    help=N_("Write all that a course holds on one student to a zip, to give them."),
    epilog=N_("Example: mechexam student-data 1003 -o 1003.zip"),
)
@click.argument("student_id", metavar="STUDENT")
@click.option("-o", "--output", type=PATH, required=True, help=N_("Write to this file."))
@_course_option
@_database_option
def student_data(student_id: str, output: Path, folder: Path, db: Path | None) -> None:
    from grader.tasks.term.student_data import save_student_data, student_data

    data = student_data(folder, student_id, db)
    save_student_data(data, output)
    tell(data.notices)
    say(_("Wrote what the course holds on {student} to {path}.").format(student=data.student, path=output))


@click.command(
    help=N_("Erase one student from every exam of a course: papers, marks, scans and files. It cannot be undone."),
    epilog=N_("Example: mechexam erase 1003"),
)
@click.argument("student_id", metavar="STUDENT")
@click.option("--yes", is_flag=True, help=N_("Erase without asking."))
@_course_option
@_database_option
def erase(student_id: str, yes: bool, folder: Path, db: Path | None) -> None:
    from grader.tasks.term.erase import erase

    if not yes:
        found = erase(folder, student_id, db, dry_run=True)
        question = _("Erase {student} from {exams}, for good?").format(
            student=found.student, exams=listing(found.exams)
        )
        click.confirm(question, abort=True, err=True)
    done = erase(folder, student_id, db)
    tell(done.notices)
    say(erased_summary(done))
