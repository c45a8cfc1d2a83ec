"""Giving each student their own paper, link or feedback: by mail, as ready messages, or through Moodle."""

from flask import Blueprint, abort, request, url_for
from flask.typing import ResponseReturnValue

from generator.printing.folder import write_whole
from generator.printing.plan import Progress
from grader.clock import now
from grader.course_folder import TABLES
from grader.mail.settings import SETTINGS_FILE, MailSettings, read_settings, settings_text
from grader.tasks.mailing.drafts import write_drafts
from grader.tasks.mailing.moodle_zip import moodle_zip
from grader.tasks.mailing.outbox import KINDS, Kind, outbox
from grader.tasks.mailing.send import send, send_trial, with_again
from mechexam.language import _
from mechexam.summaries import sent_summary
from mechexam.workbench.columns import uploaded_table
from mechexam.workbench.desk import desk, exam
from mechexam.workbench.jobs import View
from mechexam.workbench.rendering import in_background, render

pages = Blueprint("mail", __name__)

_SETTINGS = ("from", "server", "port", "user", "per_minute")


@pages.get("/mail")
def choose() -> ResponseReturnValue:
    exam().issued_now()
    return render("mail", box=None, kind=None, note="")


@pages.post("/mail/<what>")
def act(what: str) -> ResponseReturnValue:
    """It always ends on the preview of what is left. The password lives only as long as this piece of work."""
    kind = _kind(what)
    opened = exam()
    form = request.form
    action, note, password, again = (
        form.get("action"),
        form.get("note", ""),
        form.get("password", ""),
        form.getlist("again"),
    )
    settings = _saved_settings()

    def work(progress: Progress) -> View:
        box = with_again(outbox(opened.files, kind, note, now(), progress), again)
        ready = None
        if action == "trial":
            send_trial(opened.files, box, settings.sender or settings.user, settings, password)
            desk().tell([_("A trial is on its way to you, and nothing to students.")])
        elif action == "send":
            done = send(opened.files, box, settings, password, progress)
            desk().tell([sent_summary(done.count), *done.notices])
            box = outbox(opened.files, kind, note, now(), progress)
        elif action == "eml":
            write_drafts(opened.files, box, settings)
            ready = f"mail/{kind}.zip"
        return View(
            "mail", {"box": box, "kind": kind, "note": note, "settings": settings, "ready": ready, "kinds": TABLES}
        )

    return in_background(
        _("Sending") if action in ("trial", "send") else _("Preparing the messages"), work, url_for("mail.choose")
    )


@pages.post("/mail/<what>/moodle")
def pack_for_moodle(what: str) -> ResponseReturnValue:
    kind = _kind(what)
    opened = exam()
    worksheet = uploaded_table()

    def work(progress: Progress) -> View:
        return View("moodle_zip", {"done": moodle_zip(opened.files, kind, worksheet, now(), progress)})

    return in_background(_("Preparing the messages"), work, url_for("mail.choose"))


def _kind(what: str) -> Kind:
    return next((kind for kind in KINDS if kind == what), None) or abort(404)


def _saved_settings() -> MailSettings:
    folder = desk().folder
    path = folder.inside(folder.root / SETTINGS_FILE)
    if request.form.get("server") or request.form.get("from"):
        chosen = {name: request.form.get(name, "").strip() for name in _SETTINGS}
        write_whole(path, settings_text(folder.read(path).text if path.exists() else "", chosen).encode())
    return read_settings(folder.root, {})
