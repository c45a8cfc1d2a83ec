"""The formats of scores, and the names that their files may have."""

from pathlib import Path

SUFFIXES = {
    "table": (".txt",),
    "csv": (".csv", ".txt"),
    "csv-semicolon": (".csv", ".txt"),
    "json": (".json", ".txt"),
    "xlsx": (".xlsx",),
    "moodle": (".csv", ".txt"),
    "canvas": (".csv", ".txt"),
}
_NEAREST_FORMAT = {"xls": "xlsx", "xlsm": "xlsx", "xlsb": "xlsx", "ods": "xlsx", "numbers": "xlsx", "tsv": "csv"}


def format_named_by(path: Path) -> str:
    """For `marks.xls` it is xlsx, so that the refusal suggests `marks.xlsx`."""
    ending = path.suffix.lower().removeprefix(".")
    return ending if ending in SUFFIXES else _NEAREST_FORMAT.get(ending, "table")
