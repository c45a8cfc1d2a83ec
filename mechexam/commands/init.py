import secrets
from pathlib import Path

import click

from item_bank.errors import InputError, Place
from mechexam.commands.common import PATH, say

STARTER = Path(__file__).parent.parent / "starter"


def starter_files(language: str, seed: str) -> dict[str, str]:
    from item_bank.schema import SCHEMA_FILE, schema_text

    def read(name: str) -> str:
        return (STARTER / language / name).read_text(encoding="utf-8")

    return {
        "exam.yaml": read("exam.yaml").replace("RANDOM-SEED", seed),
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
    files = starter_files(language, seed=secrets.token_hex(8))
    for name in files:
        if (folder / name).exists():
            raise InputError("this file exists, so nothing was written. Name a new folder.", Place(str(folder / name)))
    write_files(folder, files)
    say(f"Wrote {', '.join(files)} in {folder}. The students in roster.csv are made up: put your own there.")
    say(f'To print their papers:\n  cd "{folder}"\n  mechexam generate exam.yaml roster.csv')
