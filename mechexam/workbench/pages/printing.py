"""From a roster to printed papers, and the files that come of it."""

from flask import Blueprint, abort, request, send_file, url_for
from flask.typing import ResponseReturnValue

from generator.papers.arrangements import natural_order
from generator.printing.plan import Progress
from grader.course_folder import TABLES
from grader.tasks.generate import Printing, generate
from grader.tasks.issue import IssueOptions
from grader.tasks.preview import roster_as_read, roster_columns
from item_bank.errors import InputError
from mechexam.language import _, ngettext
from mechexam.workbench.columns import ROLE_NAMES, chosen_table, table_as_previewed, uploaded_table
from mechexam.workbench.desk import desk, exam
from mechexam.workbench.downloads import MEDIA_TYPES, zip_of
from mechexam.workbench.rendering import go, in_background, problems_in, render

pages = Blueprint("printing", __name__)

_MOST_SPARES = 2000
_FOLDERS = ("papers", "spares", "solutions", "feedback", "rooms", "mail/papers", "mail/links", "mail/feedback")


@pages.get("/print")
def start() -> ResponseReturnValue:
    if not exam().text.questions:
        return go("bank.browse")
    now = exam().now()
    output = exam().files.output
    names = [path.name for path in sorted(output.glob("*"))] if now else []
    rooms = [path.name for path in sorted(output.glob("rooms/*.pdf"), key=lambda path: natural_order(path.name))]
    return render("print", now=now, names=names, rooms=rooms, kinds=TABLES, tables=desk().folder.tables())


@pages.post("/roster")
def upload() -> ResponseReturnValue:
    path = uploaded_table()
    return go("printing.roster", file=path.relative_to(desk().folder.root).as_posix())


@pages.get("/roster")
def roster() -> ResponseReturnValue:
    table = chosen_table()
    glimpse = roster_columns(table.path, table.mappings, table.sheet)
    try:
        read = roster_as_read(table.path, table.mappings, table.sheet)
        students, notices = read.students, read.notices
    except InputError as error:
        students, notices = (), problems_in(error)
    shown = {"table": table, "glimpse": glimpse, "role_names": ROLE_NAMES, "students": students, "notices": notices}
    return render("roster", **shown, is_issued=exam().now() is not None)


@pages.post("/print")
def print_papers() -> ResponseReturnValue:
    """Without a roster, for the class that has been issued papers."""
    form = request.form
    table = table_as_previewed() if "file" in form else None
    options = IssueOptions(
        spares=min(max(form.get("spares", 0, int), 0), _MOST_SPARES),
        replace=form.get("way") == "replace",
        reword=form.get("way") == "reword",
        same_class="same_class" in form,
    )
    opened = exam()
    has_pdfs, has_solutions = "no_pdf" not in form, "solutions" in form
    source = (table.path, table.mappings, table.sheet) if table else (None, (), None)

    def work(progress: Progress) -> str:
        printing = Printing(solutions=has_solutions, progress=progress) if has_pdfs else None
        done = generate(opened.files, source[0], options, printing, *source[1:])
        opened.now()
        count = done.new_papers + done.kept_papers
        ready = ngettext("{count} paper is ready.", "{count} papers are ready.", count).format(count=count)
        desk().tell([ready, *(each for each in done.notices if each.message.code != "columns_read")])
        return url_for("printing.start")

    back = form.get("back", "")
    is_roster_page = back.startswith(url_for("printing.roster") + "?")
    return in_background(_("Printing"), work, back if is_roster_page else url_for("printing.start"))


@pages.get("/files/<path:name>")
def file(name: str) -> ResponseReturnValue:
    """One from the exam's output folder, or one of its folders as a zip."""
    output = exam().files.output
    prefix = exam().settings.id
    if name.removesuffix(".zip") in _FOLDERS:
        folder = output / name.removesuffix(".zip")
        paths = [
            path
            for path in sorted(folder.rglob("*"))
            if path.suffix in (".pdf", ".html", ".eml") and desk().folder.holds(path)
        ]
        return zip_of(paths, folder, f"{prefix}-{name.replace('/', '-')}") if paths else abort(404)
    # Looked up and never joined, so a name cannot lead anywhere else.
    found = {path.relative_to(output).as_posix(): path for path in output.rglob("*") if path.suffix in MEDIA_TYPES}
    if name not in found or not desk().folder.holds(found[name]):
        abort(404)
    path = found[name].resolve()
    return send_file(path, MEDIA_TYPES[found[name].suffix], as_attachment=True, download_name=f"{prefix}-{path.name}")
