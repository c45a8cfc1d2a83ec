"""The form by which a teacher corrects how a roster's or an answers file's columns were read."""

from dataclasses import dataclass
from pathlib import Path

from flask import abort, request

from generator.digests import digest_of
from grader.course_folder import TABLES
from grader.intake.sheets.headers import IGNORE
from item_bank.errors import InputError
from item_bank.files.decoding import read_bytes
from item_bank.messages import Message
from mechexam.language import N_
from mechexam.workbench.desk import desk

ROLE_NAMES = {
    "ignore": N_("Ignore"),
    "student_id": N_("Student ID"),
    "email": N_("E-mail"),
    "username": N_("User name"),
    "name": N_("Full name"),
    "first_name": N_("First name"),
    "last_name": N_("Surname"),
    "second_last_name": N_("Second surname"),
    "group": N_("Group"),
    "room": N_("Room"),
    "seat": N_("Seat"),
    "language": N_("Language"),
    "large_print": N_("Large print"),
    "screen_reader": N_("Screen reader"),
    "paper": N_("Paper code"),
    "part": N_("Part"),
    "answer": N_("Answer"),
    "time": N_("Time sent"),
    "attempt": N_("Attempt"),
}


@dataclass(frozen=True)
class ChosenTable:
    name: str
    path: Path
    sheet: str | None
    mappings: tuple[str, ...]

    @property
    def version(self) -> str:
        return digest_of([read_bytes(self.path)])


def uploaded_table() -> Path:
    [path] = desk().folder.keep(request.files.getlist("file")[:1], TABLES)
    return path


def table_as_previewed() -> ChosenTable:
    """The chosen table, if its file is still the one that the teacher saw."""
    table = chosen_table()
    if table.version != request.form["table_version"]:
        raise InputError(Message("changed_since_preview"))
    return table


def chosen_table() -> ChosenTable:
    """A column that the teacher names is never doubted, so only those that they changed count, unless they insist."""
    given = request.values
    path = desk().folder.tables().get(given.get("file", "")) or abort(404)
    sheet = given.get("sheet") or None
    if sheet != (given.get("shown_sheet", sheet) or None):
        return ChosenTable(given["file"], path, sheet, ())
    roles = {name: role for name, _, role in (each.partition("=") for each in given.getlist("mapping"))}
    for name, role, shown in zip(given.getlist("column"), given.getlist("role"), given.getlist("shown"), strict=False):
        if role != shown or given.get("insist"):
            # A role that moves to this column leaves the one that had it.
            roles = {other: each for other, each in roles.items() if each != role or each == IGNORE} | {name: role}
    return ChosenTable(given["file"], path, sheet, tuple(f"{name}={role}" for name, role in roles.items()))
