"""The class's marks, one student's, and all that can be taken away."""

from flask import Blueprint, abort, request, url_for
from flask.typing import ResponseReturnValue

from generator.printing.plan import Progress
from generator.tasks.export_moodle import export_moodle
from grader.course_folder import TABLES
from grader.exports.formats import SUFFIXES
from grader.exports.register import Register
from grader.exports.spreadsheets import csv_file
from grader.scoring.decisions import check_code
from grader.tasks.export import export_scores
from grader.tasks.feedback import feedback
from grader.tasks.history import history
from grader.tasks.import_review import import_review
from grader.tasks.report import write_report
from grader.tasks.review import review, review_sheet
from grader.tasks.scores import notices_on_scores
from grader.tasks.solution import solution_html
from item_bank.errors import InputError
from item_bank.messages import Level, Notice
from mechexam.language import _, ngettext
from mechexam.tables.history import chapter_heading, entry_header, entry_row
from mechexam.workbench.awards import as_seen
from mechexam.workbench.columns import uploaded_table
from mechexam.workbench.desk import desk, exam
from mechexam.workbench.downloads import download
from mechexam.workbench.jobs import View
from mechexam.workbench.rendering import framed, go, in_background, phrase, render

pages = Blueprint("results", __name__)

_PLATFORMS = ("moodle", "canvas")
_QUIZ_VARIANTS = 20


@pages.get("/results")
def table() -> ResponseReturnValue:
    return render("results", now=exam().issued_now().in_group(_group()), cautions=notices_on_scores(exam().files))


@pages.get("/student")
def student() -> ResponseReturnValue:
    """The id is in the query, since it may hold any character."""
    sitter = exam().issued_now().sitters.get(request.args.get("id", "")) or abort(404)
    chapters = history(exam().files, sitter.id).chapters
    return render(
        "student",
        sitter=sitter,
        checks={part.label: check_code(sitter.script, part) for part in sitter.script.paper.parts()},
        as_seen=as_seen,
        header=entry_header(),
        chapters=[(chapter_heading(each, phrase), list(map(entry_row, each.entries))) for each in reversed(chapters)],
    )


@pages.get("/solution/<code>")
def solution(code: str) -> ResponseReturnValue:
    return framed(solution_html(exam().files, exam().issued_now().issued.by_code.get(code) or abort(404)))


@pages.get("/exports")
def exports() -> ResponseReturnValue:
    now = exam().issued_now().in_group(_group())
    book = now.gradebook
    cautions: dict[str, tuple[Notice, ...]] = {}
    for format in _PLATFORMS:
        try:
            cautions[format] = export_scores(book, format).notices
        except InputError as error:
            cautions[format] = (Notice(Level.PROBLEM, error.message),)
    return render("exports", now=now, cautions=cautions, kinds=TABLES)


@pages.get("/exports/scores/<format>")
def scores(format: str) -> ResponseReturnValue:
    exported = export_scores(exam().issued_now().in_group(_group()).gradebook, format)
    name = format if format in _PLATFORMS else "scores"
    return download(exported.content, f"{exam().settings.id}-{name}{SUFFIXES[format][0]}")


@pages.get("/exports/key")
def key() -> ResponseReturnValue:
    return download(csv_file(Register.of(exam().issued_now().issued).key_rows()), f"{exam().settings.id}-key.csv")


@pages.get("/exports/review")
def sheet_to_review() -> ResponseReturnValue:
    return download(review_sheet(review(exam().files).cases, ".xlsx"), f"{exam().settings.id}-review.xlsx")


@pages.post("/exports/review")
def take_review_sheet() -> ResponseReturnValue:
    path = uploaded_table()
    done = import_review(exam().files, path)
    stored = ngettext("Stored {count} mark.", "Stored {count} marks.", done.stored).format(count=done.stored)
    desk().tell([stored, *done.notices])
    return go("results.exports")


@pages.get("/exports/quiz")
def quiz() -> ResponseReturnValue:
    settings = exam().settings
    ids = [str(id) for entry in settings.questions for id in entry.item_ids]
    bank = desk().folder.bank([settings])
    # By their files, since a name that ends in .yaml would be taken for a path.
    paths = [str(bank.item(id).path) for id in ids]
    made = export_moodle(bank, paths, seed=settings.seed, count=_QUIZ_VARIANTS, language=settings.language)
    desk().tell(Notice(Level.NOTE, message) for message in made.left_out)
    return download(made.xml, f"{settings.id}-quiz.xml")


@pages.post("/report")
def make_report() -> ResponseReturnValue:
    opened = exam()
    group = _group()

    def work(progress: Progress) -> View:
        version = opened.issued_now().version
        done = write_report(opened.files, group)
        return View(
            "report", {"version": version, "why_no_pdf": done.why_no_pdf, "stem": done.page.stem, "group": group}
        )

    return in_background(_("Writing the report"), work, url_for("results.table"))


@pages.get("/report")
def report_page() -> ResponseReturnValue:
    reports = {path.stem: path for path in exam().files.output.glob("report*.html")}
    path = desk().folder.inside(reports.get(request.args.get("stem", "report")) or abort(404))
    return framed(path.read_text(encoding="utf-8"), is_for_print=False)


@pages.post("/feedback")
def print_feedback() -> ResponseReturnValue:
    opened = exam()

    def work(progress: Progress) -> View:
        version = opened.issued_now().version
        done = feedback(opened.files, progress=progress)
        names = sorted(path.name for path in done.folder.glob("*.pdf"))
        return View("feedback", {"version": version, "done": done, "names": names})

    return in_background(_("Printing the feedback"), work, url_for("results.table"))


def _group() -> str | None:
    return request.args.get("group") or None
