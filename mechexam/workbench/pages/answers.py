"""Bringing answers in: the ways to do it, and a spreadsheet's preview."""

from dataclasses import replace
from pathlib import Path

from flask import Blueprint, request, url_for
from flask.typing import ResponseReturnValue

from generator.printing.plan import Progress
from grader.course_folder import TABLES
from grader.tasks.grade import grade
from grader.tasks.preview import answers_columns
from grader.tasks.scan import scan
from item_bank.errors import InputError
from item_bank.messages import Level, Notice
from mechexam.language import _
from mechexam.statuses import graded_summary
from mechexam.workbench.columns import ROLE_NAMES, chosen_table, table_as_previewed, uploaded_table
from mechexam.workbench.desk import desk, exam
from mechexam.workbench.folder import SCANS
from mechexam.workbench.jobs import View
from mechexam.workbench.rendering import go, in_background, problems_in, render

pages = Blueprint("answers", __name__)


@pages.get("/answers")
def start() -> ResponseReturnValue:
    now = exam().issued_now()
    has_sheets = any(paper.sheet for paper in now.issued.papers.values())
    return render("answers", now=now, has_sheets=has_sheets, table_kinds=TABLES, scan_kinds=SCANS)


@pages.post("/answers/table")
def upload_table() -> ResponseReturnValue:
    path = uploaded_table()
    return go("answers.preview", file=path.relative_to(desk().folder.root).as_posix())


@pages.get("/answers/table")
def preview() -> ResponseReturnValue:
    table = chosen_table()
    opened = exam()
    issued = opened.issued_now().issued

    def work(progress: Progress) -> View:
        version = table.version
        glimpse = answers_columns(issued, table.path, table.mappings, table.sheet)
        graded = None
        try:
            graded = grade(opened.files, table.path, dry_run=True, mappings=table.mappings, sheet=table.sheet)
            notices = tuple(map(_stressed, graded.notices))
        except InputError as error:
            notices = problems_in(error)
        shown = {"table": table, "version": version, "glimpse": glimpse, "graded": graded, "notices": notices}
        return View("answers_preview", {**shown, "role_names": ROLE_NAMES, "summary": graded_summary})

    return in_background(_("Reading the answers"), work, url_for("answers.start"))


def _stressed(notice: Notice) -> Notice:
    """What would be replaced must not be lost among the notes."""
    return replace(notice, level=Level.WARNING) if notice.message.code == "answers_replaced" else notice


@pages.post("/answers/store")
def store() -> ResponseReturnValue:
    table = table_as_previewed()
    opened = exam()

    def work(progress: Progress) -> str:
        graded = grade(opened.files, table.path, mappings=table.mappings, sheet=table.sheet)
        opened.now()
        desk().tell([graded_summary(graded), *(each for each in graded.notices if each.level is Level.PROBLEM)])
        return url_for("answers.start")

    return in_background(_("Storing the marks"), work, url_for("answers.start"))


@pages.post("/answers/scans")
def upload_scans() -> ResponseReturnValue:
    opened = exam()
    paths: list[Path] = desk().folder.keep(request.files.getlist("file"), SCANS)

    def work(progress: Progress) -> str:
        done = scan(opened.files, paths, progress=progress)
        opened.now()
        desk().tell([graded_summary(done.graded) if done.graded else _("Nothing changed."), *done.notices])
        return url_for("scans.pile")

    return in_background(_("Reading the scans"), work, url_for("answers.start"))
