import shutil
from pathlib import Path

import click

from item_bank.errors import InputError, Place
from mechexam.commands.common import PATH, say
from mechexam.commands.generate import generate
from mechexam.commands.grade import grade
from mechexam.commands.init import starter_files, write_files
from mechexam.commands.scores import scores

_SEED = "demo-only-never-for-a-real-exam"
_RECORD = ".demo"  # a digest of the files that the demo left, by which it knows them untouched


@click.command(epilog="Example: mechexam demo --language es")
@click.argument("folder", metavar="[DIR]", type=PATH, default="demo")
@click.option("--language", type=click.Choice(["en", "es"]), default="en", show_default=True)
def demo(folder: Path, language: str) -> None:
    """Run a made-up class from exam file to scores."""
    from generator.pdf import load_weasyprint
    from grader.course import Course
    from grader.sheets.writing import csv_file
    from mechexam.demo_class import made_up_answers

    load_weasyprint()
    _clear(folder)
    exam, roster, answers = folder / "exam.yaml", folder / "roster.csv", folder / "answers.csv"
    course = Course(exam)
    write_files(folder, starter_files(language, lambda: _SEED))
    try:
        _run(generate, exam, roster, "--spare", "1", "--solutions")
        answers.write_bytes(csv_file(made_up_answers(course)))
        say(f"\nThe made-up students sit the exam, and their answers are typed into {answers}.")
        _run(grade, exam, answers)
        _run(scores, exam)
    finally:
        (folder / _RECORD).write_text(_digest(folder), encoding="utf-8")
    say("\nOpen these:")
    for path in (
        course.output / "papers" / "1001.pdf",
        course.output / "solutions" / "1001.pdf",
        answers,
        exam,
    ):
        say(f"  {path}")
    say("For a course of your own: mechexam init my-course")


def _run(command: click.Command, *arguments: object) -> None:
    words = list(map(str, arguments))
    say(f"\n$ mechexam {command.name} {' '.join(words)}")
    with command.make_context(command.name, words, parent=click.get_current_context()) as context:
        command.invoke(context)


def _digest(folder: Path) -> str:
    from generator.exam import digest_of

    paths = sorted(path for path in folder.rglob("*") if path.is_file() and not path.name.startswith("."))
    return digest_of(piece for path in paths for piece in (path.name, path.read_bytes()))


def _clear(folder: Path) -> None:
    if not folder.exists() or not any(folder.iterdir()):
        return
    record = folder / _RECORD
    if not record.is_file() or record.read_text(encoding="utf-8") != _digest(folder):
        cause = "this folder holds work that the demo would replace. Name a new one: mechexam demo DIR."
        raise InputError(cause, Place(str(folder)))
    for name in ("out", "items"):
        shutil.rmtree(folder / name, ignore_errors=True)
    (folder / "course.db").unlink(missing_ok=True)
