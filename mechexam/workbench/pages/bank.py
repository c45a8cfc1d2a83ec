"""Choosing an exam's questions from the bank."""

from flask import Blueprint, abort, request
from flask.typing import ResponseReturnValue

from generator.papers.exam import bank_of, points_asked
from generator.papers.exam_text import ExamText, Question
from generator.papers.results import points_text
from grader.course_folder import OWN_ITEMS
from item_bank.bank import Bank
from item_bank.messages import Level, Message, Notice
from mechexam.workbench import editing
from mechexam.workbench.cards import browsing
from mechexam.workbench.desk import desk, exam
from mechexam.workbench.rendering import go, render

pages = Blueprint("bank", __name__)


@pages.get("/bank")
def browse() -> ResponseReturnValue:
    """With `into`, what is chosen joins the pool of the question at that index."""
    settings = exam().settings
    entries = settings.questions if exam().text.questions else ()
    used = {id for entry in entries for id in entry.item_ids}
    into = request.args.get("into", type=int)
    return render("bank", **browsing(desk().folder.bank([settings])), used=used, count=len(entries), into=into)


@pages.post("/bank")
def add() -> ResponseReturnValue:
    text = editing.text_as_shown()
    settings = exam().settings
    bank = desk().folder.bank([settings])
    item = bank.item(request.form["item"])
    item.require_language(settings.language)
    if bank_of(exam().path, settings).paths.get(item.id) != item.path:
        text = text.with_setting("banks", [*map(str, settings.banks), OWN_ITEMS])
    into = request.args.get("into", type=int)
    if into is None:
        editing.save(text.with_question({"item": item.id}))
        return go("bank.browse", **{name: request.args.get(name) for name in ("course", "topic", "search")})
    if not 0 <= into < len(text.questions):
        abort(404)
    editing.save(text.with_question(_pool(text, into, item.id, bank), at=into))
    if settings.questions[into].parts or settings.questions[into].cases:
        desk().tell([Notice(Level.WARNING, Message("pool_asks_all_parts"))])
    return go("questions.edit")


def _pool(text: ExamText, index: int, id: str, bank: Bank) -> Question:
    """Worth what the question was, since every student's paper must have the same total."""
    entry = exam().settings.questions[index]
    first = bank.item(str(entry.item_ids[0]))
    worth = points_asked(entry, first)
    kept = {name: value for name, value in text.questions[index].items() if name not in ("item", "parts", "cases")}
    pool = list(dict.fromkeys([*map(str, entry.item_ids), id]))
    return {"pick": str(entry.pick), "from": pool, "points": points_text(worth), **kept} | {"from": pool}
