import shutil
from pathlib import Path
from typing import TYPE_CHECKING

import click

from generator.tasks.start_course import write_files
from item_bank.errors import InputError
from item_bank.messages import Message, Place
from mechexam.commands.common import PATH, say
from mechexam.commands.feedback import feedback
from mechexam.commands.generate import generate
from mechexam.commands.grade import grade
from mechexam.commands.override import override
from mechexam.commands.regrade import regrade
from mechexam.commands.report import report
from mechexam.commands.review import review
from mechexam.commands.scan import scan
from mechexam.commands.scores import scores
from mechexam.language import N_, _, teacher_language

if TYPE_CHECKING:
    from grader.course_files import CourseFiles
    from grader.exports.spreadsheets import Rows
    from item_bank.texts.authored import Language

_REASONS = {"en": "The circle is right, but no value is chosen.", "es": "El círculo está bien, pero no elige un valor."}
_RECORD = ".demo"  # a digest of the files that the demo left, by which it knows them untouched


@click.command(
    help=N_("Run a made-up class from exam file to class report."),
    epilog=N_("Example: mechexam demo --language es"),
)
@click.argument("folder", metavar="[DIR]", type=PATH, default="demo")
@click.option(
    "--language", type=click.Choice(["en", "es"]), default="en", show_default=True, help=N_("The language of its exam.")
)
def demo(folder: Path, language: "Language") -> None:
    from generator.pdf import require_engine
    from grader.course_files import CourseFiles
    from grader.scanning.libraries import missing_library
    from mechexam.made_up.course import made_up_files

    require_engine()
    _clear(folder)
    is_scanned = missing_library() is None
    write_files(folder, made_up_files(language, is_scanned))
    course = CourseFiles(folder / "exam.yaml")
    try:
        _teach(course, language, is_scanned)
    finally:
        (folder / _RECORD).write_text(_digest(folder), encoding="utf-8")
    say("\n" + _("Open these:"))
    for name in ("papers/1001.pdf", "feedback/1003.pdf", "report.html"):
        say(f"  {course.output / name}")
    say(f"  {course.exam_path}")
    say(_("For a course of your own: mechexam init my-course"))
    if language == "en" and teacher_language() == "es":
        say(_("For a demo with an exam in Spanish: mechexam demo --language es"))


def _teach(course: "CourseFiles", language: "Language", is_scanned: bool) -> None:
    from grader.exports.spreadsheets import csv_file
    from mechexam.made_up.students import made_up_answers, made_up_review

    exam = course.exam_path
    roster = exam.with_name("roster.csv")
    answers = exam.with_name("answers.csv")
    sheet = exam.with_name("review.csv")
    _run(generate, exam, roster, "--spare", "1")
    written = made_up_answers(course)
    answers.write_bytes(csv_file(written))
    if is_scanned:
        _hand_in_sheets(course, written)
    else:
        say(
            "\n" + _("The made-up students sit the exam, and their answers are typed into {path}.").format(path=answers)
        )
        say(_("With pip install 'mechexam[scan]', they would hand in answer sheets to scan."))
        _run(grade, exam, answers)
    sheet.write_bytes(csv_file(made_up_review(course, written)))
    say("\n" + _("The teacher settles what waits, on the sheet that 'mechexam review -o review.csv' writes."))
    _run(review, exam, "--import", sheet)
    _run(review, exam)
    _run(override, exam, "1003", "Q3a", "0.25", "--reason", _REASONS[language])
    say("\n" + _("The teacher decides that a near miss deserves half marks, and says so in the exam file."))
    exam.write_text(exam.read_text(encoding="utf-8") + "\nmarking: {near_miss: 50%}\n", encoding="utf-8")
    _run(regrade, exam)
    _run(scores, exam)
    _run(feedback, exam)
    _run(report, exam)


def _hand_in_sheets(course: "CourseFiles", written: "Rows") -> None:
    from mechexam.made_up.sheets import scanned_pile

    pile = course.exam_path.with_name("scans.pdf")
    pile.write_bytes(scanned_pile(course, written))
    say(
        "\n"
        + _("The made-up students fill in their answer sheets, and the pile is scanned to {path}.").format(path=pile)
    )
    _run(scan, course.exam_path, pile)


def _run(command: click.Command, *arguments: object) -> None:
    words = list(map(str, arguments))
    typed = " ".join(f'"{word}"' if " " in word else word for word in words)
    say(f"\n$ mechexam {command.name} {typed}")
    with command.make_context(command.name, words, parent=click.get_current_context()) as context:
        command.invoke(context)


def _digest(folder: Path) -> str:
    from generator.digests import digest_of

    paths = sorted(path for path in folder.rglob("*") if path.is_file() and not path.name.startswith("."))
    return digest_of(piece for path in paths for piece in (path.name, path.read_bytes()))


def _clear(folder: Path) -> None:
    if not folder.exists() or not any(folder.iterdir()):
        return
    record = folder / _RECORD
    if not record.is_file() or record.read_text(encoding="utf-8") != _digest(folder):
        raise InputError(Message("demo_would_replace_work"), Place(str(folder)))
    for name in ("out", "items"):
        shutil.rmtree(folder / name, ignore_errors=True)
    (folder / "course.db").unlink(missing_ok=True)
