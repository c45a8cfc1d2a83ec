"""Course grades: saying how the exams add up, and seeing the result."""

from pathlib import Path

from flask import Blueprint, abort, request
from flask.typing import ResponseReturnValue

from generator.papers.exam_file import path_named
from grader.clock import now
from grader.course_folder import DATABASE, scheme_files
from grader.exports.formats import SUFFIXES
from grader.tasks.export import export_scores
from grader.tasks.term.totals import Totals, totals
from grader.totals.explaining import explanation
from grader.totals.scheme import Scheme, scheme_text
from item_bank.errors import InputError
from item_bank.files.yaml_file import parse_yaml, read_yaml
from item_bank.messages import Message, Place
from mechexam.language import _
from mechexam.tables.totals import totals_header, totals_row
from mechexam.workbench.desk import desk
from mechexam.workbench.downloads import download
from mechexam.workbench.rendering import go, problems_in, render

pages = Blueprint("totals", __name__)

_USUAL_FILE = "grades.yaml"
_SETTINGS = ("grade_scale", "pass_mark", "rounding", "absent")


@pages.get("/totals")
def table() -> ResponseReturnValue:
    files = _files()
    if not files:
        issued = {each.name for each in desk().issued_exams()}
        return render("new_totals", exams=sorted(desk().exams(), key=lambda each: each.name not in issued))
    path = _chosen()
    shown = {"name": path.name, "names": list(files), "source": desk().folder.read(path)}
    try:
        found = _totals(path)
    except InputError as error:
        return render("totals", **shown, notices=problems_in(error), book=None)
    book = found.book
    rows = [(totals_row(grade), list(explanation(grade, book.scheme))) for grade in book.grades]
    return render("totals", **shown, notices=found.notices, book=book, header=totals_header(book), rows=rows)


@pages.post("/totals/new")
def create() -> ResponseReturnValue:
    form = request.form
    rows = zip(*map(form.getlist, ("exam", "weight", "resit", "minimum")), strict=False)
    components = [
        {"exam": exam, "weight": weight.strip().removesuffix("%") + "%", "resit": resit, "minimum": minimum.strip()}
        for exam, weight, resit, minimum in rows
        if weight.strip()
    ]
    text = scheme_text({name: form.get(name, "").strip() for name in _SETTINGS}, components)
    path = desk().folder.root / _USUAL_FILE
    _check(text, path)
    if path.exists():
        raise InputError(Message("starter_file_exists"), Place(str(path)))
    desk().folder.inside(path).write_text(text, encoding="utf-8")
    return go("totals.table")


@pages.post("/totals")
def save() -> ResponseReturnValue:
    path = _chosen()
    _check(request.form["text"], path)
    desk().folder.save(path, request.form["text"], request.form["version"])
    desk().tell([_("Saved.")])
    return go("totals.table", file=path.name)


@pages.get("/totals/<format>")
def export(format: str) -> ResponseReturnValue:
    path = _chosen()
    exported = export_scores(_totals(path).book, format)
    desk().tell(exported.notices)
    ending = f"-{format}" if format in ("moodle", "canvas") else ""
    return download(exported.content, f"{path.stem}{ending}{SUFFIXES[format][0]}")


def _files() -> dict[str, Path]:
    return {path.name: path for path in scheme_files(desk().folder.root) if desk().folder.holds(path)}


def _chosen() -> Path:
    files = _files()
    return files.get(request.args.get("file") or next(iter(files), "")) or abort(404)


def _check(text: str, path: Path) -> None:
    _keep_inside(parse_yaml(text.encode(), str(path), Scheme))


def _totals(path: Path) -> Totals:
    _keep_inside(read_yaml(path, Scheme))
    return totals(path, now())


def _keep_inside(scheme: Scheme) -> None:
    folder = desk().folder
    for name in scheme.files:
        exam_path = folder.inside(path_named(folder.root, name))
        folder.inside(exam_path.parent / DATABASE)
