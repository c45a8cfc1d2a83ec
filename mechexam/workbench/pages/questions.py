"""Setting an exam: its questions and settings, beside a real paper."""

from flask import Blueprint, abort, request
from flask.typing import ResponseReturnValue

from generator.papers.exam_file import Marking
from generator.papers.exam_text import ExamText, Question
from generator.papers.length import length_of
from generator.tasks.catalogue import Card, card_of
from generator.tasks.sample_paper import sample_paper
from grader.tasks.preview import edits_since_issue
from item_bank.bank import Bank
from item_bank.errors import InputError
from item_bank.messages import Message
from mechexam.language import _
from mechexam.workbench import editing
from mechexam.workbench.desk import desk, exam
from mechexam.workbench.rendering import fragment, framed, go, render

pages = Blueprint("questions", __name__)

_TEXTS = ("title", "course", "date", "duration", "instructions", "tolerance", "penalty", "grade_scale", "working_space")
_SWITCHES = ("answer_sheet", "shuffle", "require_units")
_CHOICES = ("language", "paper_size", "moment_diagrams")


@pages.get("/")
def edit() -> ResponseReturnValue:
    try:
        settings = exam().settings
        bank = desk().folder.bank([settings])
    except InputError:
        return go("questions.as_text")
    entries = settings.questions if exam().text.questions else ()
    return render(
        "questions",
        entries=[(entry, {id: _card(bank, id) for id in entry.item_ids}) for entry in entries],
        length=_length(),
        student=request.args.get("student", 1, int),
        is_issued=exam().now() is not None,
        can_undo=editing.can_undo(),
    )


@pages.get("/paper")
def paper() -> ResponseReturnValue:
    try:
        html = sample_paper(exam().files.load_exam(), request.args.get("student", 1, int), "sheet" in request.args)
    except InputError as error:
        return framed(fragment("no_paper", message=error.message))
    return framed(html)


@pages.get("/edits")
def edits() -> ResponseReturnValue:
    """A part of a page, since it is slow to find for a large class."""
    found = edits_since_issue(exam().files, exam().issued_now().issued)
    return fragment("edits", edits=found, can_undo=editing.can_undo())


@pages.post("/settings")
def save_settings() -> ResponseReturnValue:
    """Only what the form has and the teacher has changed is written."""
    form = request.form
    text = editing.text_as_shown()
    before = exam().settings
    for name in _TEXTS:
        if name in form:
            text = text.with_setting(name, form[name].replace("\r\n", "\n").strip())
    for name in _SWITCHES:
        if name in form and (is_on := "true" in form.getlist(name)) != getattr(before, name):
            text = text.with_setting(name, "true" if is_on else "")
    for name in _CHOICES:
        if name in form and form[name] != (getattr(before, name) or ""):
            text = text.with_setting(name, form[name])
    if any(name in form for name in Marking.model_fields):
        shares = {name: form.get(name, "").strip() for name in Marking.model_fields}
        text = text.with_setting("marking", {name: share for name, share in shares.items() if share} or "")
    editing.save(text)
    return go("questions.edit", open=form.get("open"))


@pages.post("/questions/<int:index>")
def change_question(index: int) -> ResponseReturnValue:
    text = editing.text_as_shown()
    if index >= len(text.questions):
        abort(404)
    order = list(range(len(text.questions)))
    match request.form.get("action"):
        case "remove":
            del order[index]
            text = text.with_order(order)
        case "up" | "down" as way:
            order.insert(max(0, index + (1 if way == "down" else -1)), order.pop(index))
            editing.save(text.with_order(order))
            return go("questions.edit", focus=f"{way}-{order.index(index)}")
        case _:
            text = _with_question_as_in_form(text, index)
    editing.save(text)
    return go("questions.edit")


@pages.post("/undo")
def undo() -> ResponseReturnValue:
    editing.undo()
    return go("questions.edit")


@pages.get("/text")
def as_text() -> ResponseReturnValue:
    try:
        exam().now()
    except InputError as error:
        return render("exam_text", fault=error.message)
    return render("exam_text", fault=None)


@pages.post("/text")
def save_text() -> ResponseReturnValue:
    editing.save(ExamText(request.form["text"].replace("\r\n", "\n"), str(exam().path)))
    desk().tell([_("Saved.")])
    return go("questions.edit")


def _length() -> Message | None:
    try:
        return length_of(exam().files.load_exam()).message
    except InputError:  # the paper beside it says why
        return None


def _card(bank: Bank, id: str) -> Card | Message:
    try:
        return card_of(bank.item(id), desk().language)
    except InputError as error:
        return error.message


def _ticked(field: str, if_none: Message) -> list[str] | str:
    """Empty if all are ticked, which needs no setting."""
    ticked = request.form.getlist(field)
    if not ticked:
        raise InputError(if_none)
    return ticked if len(ticked) < int(request.form[f"all_{field}s"]) else ""


def _with_question_as_in_form(text: ExamText, index: int) -> ExamText:
    form = request.form
    old = text.questions[index]
    question: Question = {**old, "points": form.get("points", "").strip()}
    if "all_parts" in form:
        question["parts"] = _ticked("part", Message("question_needs_a_part"))
    if "all_cases" in form:
        question["cases"] = _ticked("case", Message("question_needs_a_case"))
    if "from" in old:
        pool = [id for id in old["from"] if id != form.get("drop")]
        pick = min(form.get("pick", 1, int), len(pool))
        others = {name: value for name, value in question.items() if name not in ("pick", "from")}
        question = {"pick": str(pick), "from": pool, **others} if len(pool) > 1 else {"item": pool[0], **others}
    question = {name: value for name, value in question.items() if value}
    return text if question == old else text.with_question(question, at=index)
