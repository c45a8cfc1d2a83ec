"""The workbench's site: its pages, its guards and its errors."""

from contextlib import suppress
from importlib.resources import files
from pathlib import Path
from threading import Thread
from typing import Any

from flask import Flask, Response, g
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import HTTPException

from generator.tasks.catalogue import catalogue
from generator.translations import TEMPLATES
from item_bank.errors import InputError
from item_bank.messages import Level, Message, Notice
from item_bank.texts.fonts import maths_font_path
from mechexam.language import CHOSEN_LANGUAGE, _, teacher_language
from mechexam.os_errors import as_input_error
from mechexam.web.assets import add_assets
from mechexam.web.headers import add_security_headers
from mechexam.workbench.access import Access
from mechexam.workbench.desk import Desk, open_exam
from mechexam.workbench.folder import CourseFolder
from mechexam.workbench.pages import (
    answers,
    bank,
    home,
    items,
    keeping,
    mail,
    online,
    printing,
    questions,
    regrade,
    results,
    review,
    scans,
    totals,
    type_in,
)
from mechexam.workbench.rendering import problems_in, render

MOST_UPLOAD_MEGABYTES = 1000

_STATIC = TEMPLATES / "workbench" / "static"
_SANS = Path(str(files("fontpkg_fira_sans"))) / "files"
_ASSETS = {
    **{path.name: path for path in _STATIC.iterdir()},
    "icon.svg": TEMPLATES / "site" / "static" / "icon.svg",
    "print.css": TEMPLATES / "print.css",
    "maths.ttf": maths_font_path(),
    "sans.ttf": _SANS / "FiraSans-Regular.ttf",
    "sans-bold.ttf": _SANS / "FiraSans-SemiBold.ttf",
}
_OF_AN_EXAM = (questions, bank, printing, answers, type_in, scans, review, results, regrade, online, mail)


class Workbench:
    def __init__(self, folder: Path) -> None:
        self.desk = Desk(CourseFolder(folder), teacher_language())
        self.app = app = Flask(__name__, static_folder=None)
        app.config.update(
            MAX_CONTENT_LENGTH=MOST_UPLOAD_MEGABYTES * 10**6, MAX_FORM_MEMORY_SIZE=2 * 10**6, MAX_FORM_PARTS=6000
        )
        app.before_request(self._speak_their_language)
        app.teardown_request(_forget_language)
        self.access = Access(app)
        app.extensions.update(desk=self.desk, access=self.access)
        add_security_headers(app)
        add_assets(app, _ASSETS)
        app.before_request(_open_named_exam)
        app.url_value_preprocessor(_take_exam_name)
        app.url_defaults(self._add_exam_name)
        for module in (home, items, totals, keeping):
            app.register_blueprint(module.pages)
        for module in _OF_AN_EXAM:
            app.register_blueprint(module.pages, url_prefix="/exams/<exam>")
        for kind in (HTTPException, InputError, OSError):
            app.register_error_handler(kind, _error_page)

    def entrance(self, address: str) -> str:
        return f"{address}?secret={self.access.secret}"

    def warm_up(self) -> None:
        """Reads the classes and the bank while the browser opens, so that no page has to wait for them."""

        def read() -> None:
            for each in self.desk.exams():
                with suppress(InputError, OSError):
                    each.now()
            with suppress(InputError, OSError):
                catalogue(self.desk.folder.bank())

        Thread(target=read, daemon=True).start()

    def _speak_their_language(self) -> None:
        CHOSEN_LANGUAGE.set(self.desk.language)

    def _add_exam_name(self, endpoint: str, values: dict[str, Any]) -> None:
        if "exam" in g and self.app.url_map.is_endpoint_expecting(endpoint, "exam"):
            values.setdefault("exam", g.exam.name)


def _forget_language(error: BaseException | None) -> None:
    CHOSEN_LANGUAGE.set(None)


def _take_exam_name(endpoint: str | None, values: dict[str, Any] | None) -> None:
    g.exam_name = values.pop("exam", None) if values else None


def _open_named_exam() -> None:
    """Only after `Access` has let the request in."""
    if g.exam_name is not None:
        g.exam = open_exam(g.exam_name)


def _error_page(error: HTTPException | InputError | OSError) -> ResponseReturnValue:
    if isinstance(error, OSError):
        error = as_input_error(error)
    if isinstance(error, InputError):
        status = 409 if error.cause.code == "edited_elsewhere" else 422
        return render("error", problems=problems_in(error), text=""), status
    if error.code == 403:
        refusal = _("Open the workbench by the address that 'mechexam open' printed. It changes each time.")
        return Response(refusal, 403, mimetype="text/plain")
    if error.code == 413:
        too_large = Message("upload_too_large", megabytes=MOST_UPLOAD_MEGABYTES)
        return render("error", problems=[Notice(Level.PROBLEM, too_large)], text=""), 413
    is_our_fault = error.code == 500
    text = _("Something went wrong here. What you had stored is safe.") if is_our_fault else _("There is no such page.")
    return render("error", problems=[], text=text), error.code or 500
