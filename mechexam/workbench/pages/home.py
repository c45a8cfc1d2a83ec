"""The course's exams, starting a new one, and work in the background."""

from contextlib import suppress

from flask import Blueprint, abort, g, redirect, request, url_for
from flask.typing import ResponseReturnValue

from generator.printing.plan import Progress
from generator.tasks.new_exam import new_exam
from generator.tasks.start_course import READY_EXAMS
from grader.tasks.watch import exam_ids
from item_bank.errors import InputError
from item_bank.texts.authored import LANGUAGES, Language
from mechexam.language import _
from mechexam.made_up.course import sit_made_up_exam
from mechexam.workbench.desk import desk, open_exam
from mechexam.workbench.jobs import View
from mechexam.workbench.rendering import go, in_background, problems_in, render
from mechexam.workbench.standing import standing_of

pages = Blueprint("home", __name__)


@pages.get("/")
def exams() -> ResponseReturnValue:
    return render("home", exams=[(each, standing_of(each)) for each in desk().exams()])


@pages.get("/new")
def new() -> ResponseReturnValue:
    return render("new_exam", ready_exams=READY_EXAMS)


@pages.post("/new")
def create() -> ResponseReturnValue:
    form = request.form
    folder = desk().folder
    taken = exam_ids(folder.inside(folder.root / "course.db"))
    for each in desk().exams():
        with suppress(InputError):
            taken.add(each.settings.id)
    ready = form.get("ready") if form.get("ready") in READY_EXAMS else None
    title = " ".join(form["title"].split())
    path = new_exam(folder.root, title, _language(), ready=ready, answer_sheet="answer_sheet" in form, taken=taken)
    return go("questions.edit" if ready else "bank.browse", exam=path.name)


@pages.post("/made-up")
def made_up() -> ResponseReturnValue:
    def work(progress: Progress) -> str:
        desk().folder.bank()  # it refuses a folder of items that leads elsewhere
        sit_made_up_exam(desk().folder.root, desk().language, progress)
        desk().tell([_("The made-up class has sat its exam. Its doubtful answers wait for you.")])
        return url_for("home.exams")

    return in_background(_("Setting up the made-up class"), work, url_for("home.exams"))


@pages.post("/language")
def set_language() -> ResponseReturnValue:
    desk().language = _language()
    back = request.form.get("back", "")
    is_ours = back.startswith("/") and not back.startswith(("//", "/\\")) and back.isprintable()
    return redirect(back, 303) if is_ours else go("home.exams")


@pages.get("/jobs/<id>")
def job(id: str) -> ResponseReturnValue:
    found = desk().jobs.get(id)
    if found is None:
        return go("home.exams")
    if found.exam:
        g.exam = open_exam(found.exam)
    if not found.is_finished:
        return render("job", job=found)
    if isinstance(found.result, View):
        return render(found.result.template, **found.result.context)
    if found.result:
        return redirect(found.result, 303)
    if found.error is None:
        abort(500)
    return render("error", problems=problems_in(found.error), text="", back=found.back)


def _language() -> Language:
    return next((each for each in LANGUAGES if each == request.form["language"]), None) or abort(400)
