"""The course as a whole: its backup, its next year, and one student's data."""

from pathlib import Path
from tempfile import TemporaryFile

from flask import Blueprint, request, send_file, url_for
from flask.typing import ResponseReturnValue

from generator.printing.folder import file_stems
from generator.printing.plan import Progress
from grader.course_folder import DATABASE, UPLOADS, require_course
from grader.tasks.term.backup import restore, usual_name, write_backup
from grader.tasks.term.erase import erase
from grader.tasks.term.next_year import next_year
from grader.tasks.term.student_data import student_data
from item_bank.errors import InputError
from item_bank.messages import Message
from mechexam.language import _
from mechexam.summaries import copied_summary, erased_summary
from mechexam.workbench.desk import desk
from mechexam.workbench.downloads import download
from mechexam.workbench.rendering import go, in_background, render

pages = Blueprint("keeping", __name__)


@pages.get("/course")
def start() -> ResponseReturnValue:
    typed = request.args.get("student", "").strip()
    return render("course", typed=typed, found=erase(_root(), typed, dry_run=True) if typed else None)


@pages.get("/course/backup")
def backup() -> ResponseReturnValue:
    require_course(_root())
    file = TemporaryFile()  # noqa: SIM115 (the response closes it)
    desk().tell(write_backup(_root(), file).notices)
    file.seek(0)
    return send_file(file, "application/zip", as_attachment=True, download_name=usual_name(_root()))


@pages.post("/course/restore")
def restore_backup() -> ResponseReturnValue:
    upload = request.files.get("file")
    if upload is None or not upload.filename:
        raise InputError(Message("no_file_chosen"))
    restore(upload.stream, upload.filename[:80], _root())
    desk().tell([_("The course is restored.")])
    return go("home.exams")


@pages.post("/course/next-year")
def start_next_year() -> ResponseReturnValue:
    """The one thing that the workbench writes outside its folder: a new one beside it."""
    name = request.form["name"].strip()
    if not name or file_stems([name])[name] != name:
        raise InputError(Message("not_a_folder_name", name=name[:60]))
    desk().folder.bank()
    target = _root().resolve().parent / name
    done = next_year(_root(), target)
    desk().tell([copied_summary(len(done.exams), target), *done.notices])
    return go("keeping.start")


@pages.get("/course/student-data")
def download_student_data() -> ResponseReturnValue:
    data = student_data(_root(), request.args.get("student", ""))
    id = data.student.student_id
    return download(data.content, f"{file_stems([id])[id]}.zip")


@pages.post("/course/erase")
def erase_student() -> ResponseReturnValue:
    id = request.form["student"]
    if request.form["again"].strip() != id:
        raise InputError(Message("erasing_not_confirmed"))

    def work(progress: Progress) -> str:
        done = erase(_root(), id)
        desk().memories.clear()
        desk().tell([erased_summary(done), *done.notices])
        return url_for("keeping.start")

    return in_background(_("Erasing"), work, url_for("keeping.start"))


def _root() -> Path:
    folder = desk().folder
    for name in (DATABASE, "out", UPLOADS):
        folder.inside(folder.root / name)
    return folder.root
