import secrets
from collections.abc import Callable
from pathlib import Path

import click

from item_bank.errors import InputError
from item_bank.messages import Place
from mechexam.commands.common import PATH, say

STARTER = Path(__file__).parent.parent / "starter"
_EXAMS = ("exam.yaml", "strength-of-materials.yaml", "machine-design.yaml")


def starter_files(language: str, new_seed: Callable[[], str]) -> dict[str, str]:
    from item_bank.schema import SCHEMA_FILE, schema_text

    def read(name: str) -> str:
        return (STARTER / language / name).read_text(encoding="utf-8")

    return {
        **{name: read(name).replace("RANDOM-SEED", new_seed()) for name in _EXAMS},
        "roster.csv": read("roster.csv"),
        "items/bar-in-tension.yaml": read("item.yaml"),
        f"items/{SCHEMA_FILE}": schema_text(),
    }


def write_files(folder: Path, files: dict[str, str]) -> None:
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        # Without the mark, Excel misreads the accents in a CSV file.
        (folder / name).write_text(text, encoding="utf-8-sig" if name.endswith(".csv") else "utf-8")


@click.command(epilog="Example: mechexam init my-course --language es")
@click.argument("folder", metavar="DIR", type=PATH)
@click.option("--language", type=click.Choice(["en", "es"]), default="en", show_default=True)
def init(folder: Path, language: str) -> None:
    """Write a course folder to start from."""
    files = starter_files(language, lambda: secrets.token_hex(8))
    for name in files:
        if (folder / name).exists():
            raise InputError("this file exists, so nothing was written. Name a new folder.", Place(str(folder / name)))
    write_files(folder, files)
    say(f"Wrote {folder}:")
    say("  exam.yaml                   a short exam, with every setting explained")
    say("  strength-of-materials.yaml  a ready exam: a ten-question test and two problems")
    say("  machine-design.yaml         a ready exam: four questions and three problems")
    say("  roster.csv                  made-up students: put your own here")
    say("  items                       your own items, with an example")
    say(f'To print papers:\n  cd "{folder}"\n  mechexam generate exam.yaml roster.csv')
