"""What a course's folder holds, and making a new one whole or not at all."""

import re
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from item_bank.errors import InputError
from item_bank.files.decoding import read_bytes
from item_bank.messages import Message, Place

DATABASE = "course.db"
OWN_ITEMS = "items"
UPLOADS = "uploads"
TABLES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
_QUESTIONS = re.compile(rb"(?m)^\W{0,4}questions\W?:")  # questions:
_EXAMS = re.compile(rb"(?m)^\W{0,4}exams\W?:")  # exams:
_NOT_OF_THE_COURSE = {"__pycache__", "node_modules", "venv"}


def exam_files(folder: Path) -> list[Path]:
    return _yaml_with(_QUESTIONS, folder)


def scheme_files(folder: Path) -> list[Path]:
    """Those that say how exams add up to a course grade."""
    return _yaml_with(_EXAMS, folder)


def require_course(folder: Path) -> None:
    if not folder.is_dir() or not (exam_files(folder) or (folder / DATABASE).exists()):
        raise InputError(Message("not_a_course_folder"), Place(str(folder)))


def files_under(folder: Path) -> Iterator[Path]:
    """Without hidden folders and those of programs. A link to a folder is not followed."""
    for path in sorted(folder.iterdir()):
        if path.is_file():
            yield path
        elif path.is_dir() and not (path.is_symlink() or path.name.startswith(".") or path.name in _NOT_OF_THE_COURSE):
            yield from files_under(path)


@contextmanager
def filling(target: Path) -> Iterator[Path]:
    """Gives a folder to fill. What it holds goes to `target`, which must be new or empty, if the block ends well."""
    if target.exists() and (not target.is_dir() or any(not path.name.startswith(".") for path in target.iterdir())):
        raise InputError(Message("folder_is_not_empty"), Place(str(target)))
    is_new = not target.exists()
    partial = target / f".{secrets.token_hex(4)}.partial"
    partial.mkdir(parents=True)
    try:
        yield partial
        for path in partial.iterdir():
            path.replace(target / path.name)
    except BaseException:
        shutil.rmtree(target if is_new else partial, ignore_errors=True)
        raise
    partial.rmdir()


def _yaml_with(setting: re.Pattern[bytes], folder: Path) -> list[Path]:
    paths = (path for path in sorted(folder.glob("*")) if path.suffix.lower() in (".yaml", ".yml") and path.is_file())
    return [path for path in paths if not path.name.startswith((".", "~")) and _has(setting, path)]


def _has(setting: re.Pattern[bytes], path: Path) -> bool:
    try:
        return setting.search(read_bytes(path).replace(b"\0", b"")) is not None  # the zero bytes are those of UTF-16
    except InputError:
        return False
