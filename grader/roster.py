"""The class list."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from grader.messages import Messages, listing
from grader.sheets.cells import Row
from grader.sheets.columns import Wanted, read_mappings
from grader.sheets.finding import read_table
from grader.sheets.headers import header_words, in_english
from grader.sheets.table import Table
from item_bank.errors import InputError, Place

NAME_ROLES = ("name", "first_name", "last_name", "second_last_name")
MAX_ID_LENGTH, MAX_NAME_LENGTH = 120, 200

# Canvas and Moodle add these rows to their exports.
_NOT_STUDENTS = re.compile(
    r"points possible|puntos posibles|student test|test student|overall average|promedio general"
    r"|(de )?prueba estudiante( de)?|estudiante (de )?prueba"
)
# Offices add these to their lists.
_SUMMARY = re.compile(
    r"((sub)?total(es)?|promedio|average|fecha|impreso|printed|generado|generated)\b.*|(pagina|page) \d.*|media"
)
_GROUP = re.compile(r"(grupo|group|seccion|section)\b.*")
# Kept as they came, for the files that go back to a learning platform.
_KEPT_COLUMNS = {"student", "id", "sis user id", "sis login id", "section", "id number", "numero de id"}


@dataclass(frozen=True)
class Enrolled:
    student_id: str
    name: str
    email: str
    columns: dict[str, str]


def full_name(table: Table, row: Row) -> str:
    name, first, *last = (table.text(row, role) for role in NAME_ROLES)
    # Beside a column of surnames, `Name` holds first names.
    pieces = [name] if name and (first or not last[0] or last[0] in name) else [first or name, *last]
    return " ".join(" ".join(pieces).split())


def student_rows(table: Table, messages: Messages) -> Iterator[Row]:
    for row in table.sound_rows(messages):
        if remark := _remark_in(table, row):
            messages.notice(f"'{remark[:40]}' is not a student, so this row was skipped.", row.place)
        elif not _is_platform_row(table, row):
            yield row


def _is_platform_row(table: Table, row: Row) -> bool:
    if table.text(row, "student_id"):
        return False
    name = header_words(full_name(table, row))
    has_policy = not name and any("posting" in header_words(cell.text) for cell in row.cells)
    return has_policy or bool(_NOT_STUDENTS.fullmatch(name))


def _remark_in(table: Table, row: Row) -> str | None:
    """The first cell of a totals row, a footer or a group's heading."""
    first = next(cell.text for cell in row.cells if cell.text)
    who = table.text(row, "student_id") or table.text(row, "paper") or full_name(table, row) or first
    is_user_name = re.match(r"\w+[._@-]\w|\w+_", first)
    if who != first or is_user_name or "@" in table.text(row, "email"):
        return None
    is_alone = len(table.columns) > 1 and sum(bool(cell.text) for cell in row.cells) == 1
    words = header_words(first)
    return first if _SUMMARY.fullmatch(words) or (is_alone and _GROUP.fullmatch(words)) else None


def read_roster(
    path: Path, messages: Messages, mappings: Iterable[str] = (), sheet: str | None = None
) -> list[Enrolled]:
    roles = ("student_id", "email", *NAME_ROLES)
    table = read_table(
        path, Wanted(roles, by_hand=read_mappings(mappings, roles), sheet=sheet, is_roster=True), messages
    )
    table.describe(messages)
    found: dict[str, tuple[Enrolled, Place]] = {}
    for row in student_rows(table, messages):
        student = _student(table, row)
        earlier, place = found.setdefault(student.student_id, (student, row.place))
        if (earlier.name, earlier.email) != (student.name, student.email):
            cause = f"the id {student.student_id} also stands on line {place.line}, for {earlier.name or 'another'}."
            raise InputError(cause, row.place)
        if place != row.place:
            messages.notice(f"{student.student_id} is listed twice, and gets one paper.", row.place)
    if messages.problems:
        raise InputError(messages.problems.pop(0).replace("so it was left out", "so it cannot be read"))
    if not found:
        raise InputError("there are no students below the header.", table.header.place)
    nameless = [id for id, (student, _) in found.items() if not student.name]
    if nameless:
        messages.notice(f"these get a paper, but have no name: {listing(nameless)}.", Place(str(path)))
    return [student for student, _ in found.values()]


def _student(table: Table, row: Row) -> Enrolled:
    email = table.text(row, "email") if "@" in table.text(row, "email") else ""
    student_id, name = table.text(row, "student_id") or email.lower(), full_name(table, row)
    if not student_id:
        raise InputError(f"{name or 'this row'} has no student id and no e-mail address.", row.place)
    if len(student_id) > MAX_ID_LENGTH or len(name) > MAX_NAME_LENGTH or not student_id.isprintable():
        cause = f"an id is one line of at most {MAX_ID_LENGTH} characters, and a name at most {MAX_NAME_LENGTH}."
        raise InputError(cause, row.place)
    columns = {
        in_english(cell.text): row[column].text
        for column, cell in enumerate(table.header.cells)
        if in_english(cell.text) in _KEPT_COLUMNS
    }
    return Enrolled(student_id, name, email, columns)
