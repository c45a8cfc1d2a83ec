"""A course folder to start from: a commented exam, the ready ones, a made-up roster and an item."""

import secrets
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING

from item_bank.errors import InputError
from item_bank.messages import Message, Place

if TYPE_CHECKING:
    from item_bank.texts.authored import Language

STARTER = Path(__file__).parent / "starter"
READY_EXAMS = (
    "statics-midterm",
    "statics-final",
    "mechanics-of-materials-midterm",
    "mechanics-of-materials-final",
    "strength-of-materials",
    "machine-design-midterm",
    "machine-design-final",
    "machine-design",
)
_EXAMS = [f"{name}.yaml" for name in ("exam", *READY_EXAMS)]


def start_course(folder: Path, language: "Language" = "en") -> tuple[Path, ...]:
    """Writes all the files, each exam with a secret seed, or none if one is there already. Returns their paths."""
    files = starter_files(language, lambda: secrets.token_hex(8))
    paths = tuple(folder / name for name in files)
    for path in paths:
        if path.exists():
            raise InputError(Message("starter_file_exists"), Place(str(path)))
    write_files(folder, files)
    return paths


def starter_files(language: "Language", new_seed: Callable[[], str]) -> dict[str, str]:
    """The text of each file, by its path within the course's folder."""
    from item_bank.schema import SCHEMA_FILE, schema_text  # heavy, and the demo imports this module for its help too

    def read(name: str) -> str:
        return (STARTER / language / name).read_text(encoding="utf-8")

    return {
        **{name: read(name).replace("RANDOM-SEED", new_seed()) for name in _EXAMS},
        "roster.csv": read("roster.csv"),
        "items/bar-in-tension.yaml": read("item.yaml"),
        f"items/{SCHEMA_FILE}": schema_text(),
    }


def write_files(folder: Path, files: Mapping[str, str]) -> None:
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        # Without the mark, Excel misreads the accents in a CSV file.
        (folder / name).write_text(text, encoding="utf-8-sig" if name.endswith(".csv") else "utf-8")
