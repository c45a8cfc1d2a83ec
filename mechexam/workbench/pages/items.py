"""The bank, and writing items of one's own. Only an item's YAML is ever edited here."""

from contextlib import suppress
from pathlib import Path

from flask import Blueprint, Response, abort, request, url_for
from flask.typing import ResponseReturnValue

from generator.digests import digest_of
from generator.printing.plan import Progress
from generator.tasks.catalogue import card_of, standalone_picture
from generator.tasks.check_items import check_items
from generator.tasks.new_item import copy_item, new_item
from generator.tasks.try_draft import try_draft
from grader.course_folder import OWN_ITEMS
from item_bank.bank import BUILT_IN, Bank
from item_bank.errors import InputError
from item_bank.messages import Message
from mechexam.language import _
from mechexam.tables.audit import audit_rows
from mechexam.workbench.cards import browsing
from mechexam.workbench.desk import desk
from mechexam.workbench.jobs import View
from mechexam.workbench.rendering import fragment, framed, go, in_background, phrase, render

pages = Blueprint("items", __name__, url_prefix="/items")

_AUDIT_DRAWS = 1000
# An SVG of the teacher's own may hold a script.
_FOR_A_PICTURE = {"Content-Security-Policy": "default-src 'none'; sandbox", "Cache-Control": "private, max-age=30"}


@pages.get("/")
def browse() -> ResponseReturnValue:
    return render("items", **browsing(_bank()))


@pages.post("/")
def create() -> ResponseReturnValue:
    """From the example, or as a `copy` of another."""
    id = "-".join(request.form["id"].split())
    bank = _bank()
    if id in bank.paths:
        raise InputError(Message("item_name_taken", id=id))
    folder = desk().folder.root / OWN_ITEMS
    if original := request.form.get("copy"):
        copy_item(bank.item(original), folder, id)
    else:
        new_item(folder, id, desk().language)
    return go("items.edit", id=id)


@pages.get("/<id>/face")
def face(id: str) -> ResponseReturnValue:
    """A part of a card. It is fetched as it comes into view, since loading a whole bank takes seconds."""
    return fragment("card_face", card=card_of(_bank().item(id), desk().language))


@pages.get("/<id>/picture")
def picture(id: str) -> ResponseReturnValue:
    found = card_of(_bank().item(id), desk().language).picture or abort(404)
    return Response(standalone_picture(found), mimetype=found.media_type, headers=_FOR_A_PICTURE)


@pages.get("/<id>")
def edit(id: str) -> ResponseReturnValue:
    path = _path(id)
    if path.is_relative_to(BUILT_IN):
        return render("item_built_in", id=id, card=card_of(_bank().item(id), desk().language))
    return render("item_editor", id=id, source=desk().folder.read(path), elsewhere=None)


@pages.post("/<id>")
def save(id: str) -> ResponseReturnValue:
    """Even with a mistake in it, so that no work is lost. With `audit`, it is then audited."""
    path = _own_path(id)
    folder = desk().folder
    text = request.form["text"]
    on_disk = folder.read(path)
    if on_disk.version != request.form["version"]:
        mine = {"text": text, "version": on_disk.version}
        return render("item_editor", id=id, source=mine, elsewhere=on_disk.text), 409, {"Show-Whole-Page": "yes"}
    folder.save(path, text, on_disk.version)
    if "audit" not in request.form:
        desk().tell([_("Saved.")])
        return go("items.edit", id=id)

    def work(progress: Progress) -> View:
        [report] = check_items(_bank(), [str(path)], draws=_AUDIT_DRAWS)
        return View("audit", {"id": id, "report": report, "rows": audit_rows([report], _AUDIT_DRAWS, phrase)})

    return in_background(_("Auditing the item"), work, url_for("items.edit", id=id))


@pages.post("/<id>/preview")
def preview(id: str) -> ResponseReturnValue:
    """A part of a page. For a built-in item it is of the item as it is."""
    path = _path(id)
    text = path.read_text(encoding="utf-8") if path.is_relative_to(BUILT_IN) else request.form["text"]
    try:
        tried = try_draft(path, text, desk().language, request.form.get("seed", "1"))
    except InputError as error:
        place = error.message.place
        line = place.line if place and place.file == str(path) else None
        return fragment("item_preview", id=id, tried=None, fault=error.message, line=line)
    desk().draft_pages[id] = tried.html
    return fragment("item_preview", id=id, tried=tried, stamp=digest_of([tried.html]))


@pages.get("/<id>/page")
def page(id: str) -> ResponseReturnValue:
    return framed(desk().draft_pages.get(id) or abort(404))


def _bank() -> Bank:
    """With the folders of every sound exam."""
    exams = []
    for each in desk().exams():
        with suppress(InputError):
            desk().folder.bank([each.settings])
            exams.append(each.settings)
    return desk().folder.bank(exams)


def _path(id: str) -> Path:
    return _bank().paths.get(id) or abort(404)


def _own_path(id: str) -> Path:
    path = _path(id)
    return abort(404) if path.is_relative_to(BUILT_IN) else path
