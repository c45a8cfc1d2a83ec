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
    "strength-of-materials.yaml": N_("a ready exam: a ten-question test and two problems"),
    "machine-design.yaml": N_("a ready exam: four questions and three problems"),
    "roster.csv": N_("made-up students: put your own here"),
    "items": N_("your own items, with an example"),
}


@click.command(
    help=N_("Write a course folder to start from."), epilog=N_("Example: mechexam init my-course --language es")
)
@click.argument("folder", metavar="DIR", type=PATH)
@file_language_option
def init(folder: Path, language: "Language | None") -> None:
    from generator.tasks.start_course import start_course

    start_course(folder, language or "en")
    say(_("Wrote {folder}:").format(folder=folder))
    width = max(map(len, _CONTENTS))
    for name, description in _CONTENTS.items():
        say(f"  {name:{width}}  {_(description)}")
    say(_("To print papers:"))
    say(f'  cd "{folder}"\n  mechexam generate exam.yaml roster.csv')
    if language is None and teacher_language() == "es":
        say(_("These files are in English. For Spanish ones, name a new folder: mechexam init DIR --language es"))
