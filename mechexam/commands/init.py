from pathlib import Path
from typing import TYPE_CHECKING

import click

from mechexam.commands.common import PATH, say
from mechexam.commands.finding_items import file_language_option
from mechexam.language import N_, _, teacher_language

if TYPE_CHECKING:
    from item_bank.texts.authored import Language

_CONTENTS = {
    "exam.yaml": N_("a short exam, with every setting explained"),
    "roster.csv": N_("made-up students: put your own here"),
    "items": N_("your own items, with an example"),
}


@click.command(
    help=N_("Write a course folder to start from."), epilog=N_("Example: mechexam init my-course --language es")
)
@click.argument("folder", metavar="DIR", type=PATH)
@file_language_option
def init(folder: Path, language: "Language | None") -> None:
    from generator.tasks.start_course import READY_EXAMS, start_course
    from generator.translations import Translations

    start_course(folder, language or "en")
    words = Translations(teacher_language())
    contents = {name: _(description) for name, description in _CONTENTS.items()}
    for name in READY_EXAMS:
        contents[f"{name}.yaml"] = _("a ready exam. {course}").format(course=words.ready_exam(name))
    say(_("Wrote {folder}:").format(folder=folder))
    width = max(map(len, contents))
    for name, description in contents.items():
        say(f"  {name:{width}}  {description}")
    say(_("To print papers:"))
    say(f'  cd "{folder}"\n  mechexam generate exam.yaml roster.csv')
    if language is None and teacher_language() == "es":
        say(_("These files are in English. For Spanish ones, name a new folder: mechexam init DIR --language es"))
