"""The class list."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path

from grader.intake.damaged_ids import damaged_among
from grader.intake.matching import accounts_in, id_core, name_words
from grader.intake.sheets.cells import Row
from grader.intake.sheets.columns import Wanted, read_mappings
from grader.intake.sheets.finding import read_table
from grader.intake.sheets.table import Table
from grader.intake.student_rows import NAME_ROLES, full_name, identity_columns, student_rows
from grader.notices import Notices, listing
from item_bank.errors import InputError
from item_bank.messages import Place

MAX_ID_LENGTH = 120
MAX_NAME_LENGTH = 200

_ROLES = ("student_id", "email", "username", *NAME_ROLES)


@dataclass(frozen=True)
class Enrolled:
    student_id: str
    name: str
    email: str
    columns: dict[str, str]


def read_roster(path: Path, notices: Notices, mappings: Iterable[str] = (), sheet: str | None = None) -> list[Enrolled]:
    by_hand = read_mappings(mappings, _ROLES)
    table = read_table(path, Wanted(_ROLES, by_hand=by_hand, sheet=sheet, is_roster=True), notices)
    table.describe(notices)
    rows = list(student_rows(table, notices))
    _refuse_damaged_ids(table, rows, "student_id" in by_hand.values(), notices)
    students = _one_for_each_id(table, rows, notices)
    if notices.problems:
        raise InputError(str(notices.problems[0]).replace("so it was left out", "so it cannot be read"))
    if not students:
        raise InputError("there are no students below the header.", table.header.place)
    students = _one_for_each_person(students, Place(str(path)), notices)
    if nameless := [student.student_id for student in students if not student.name]:
        notices.notice(f"these get a paper, but have no name: {listing(nameless)}.", Place(str(path)))
    return students


def _refuse_damaged_ids(table: Table, rows: list[Row], is_named_by_hand: bool, notices: Notices) -> None:
    column = table.columns.get("student_id")
    damaged = damaged_among([row[column] for row in rows])
    if column is None or not damaged:
        return
    row = next(row for row in rows if row[column].text in damaged)
    cause = (
        f"a spreadsheet has damaged the ids {listing(list(damaged), 5)}: {damaged[row[column].text].message}. "
        "Export the list again, and save it from a spreadsheet only with that column formatted as text."
    )
    if any(damage.is_certain for damage in damaged.values()):
        raise InputError(cause, row.place)
    if not is_named_by_hand:
        raise InputError(f'{cause} If the ids are right, add --column "#{column + 1}=student_id".', row.place)
    notices.notice(f"check that a spreadsheet has not damaged the ids {listing(list(damaged), 5)}.", row.place)


def _one_for_each_id(table: Table, rows: list[Row], notices: Notices) -> list[Enrolled]:
    found: dict[str, tuple[Enrolled, Place]] = {}
    for row in rows:
        student = _student(table, row, notices)
        earlier, place = found.setdefault(student.student_id, (student, row.place))
        if (earlier.name, earlier.email) != (student.name, student.email):
            cause = f"the id {student.student_id} also stands on line {place.line}, for {earlier.name or 'another'}."
            raise InputError(cause, row.place)
        if place != row.place:
            notices.notice(f"{student.student_id} is listed twice, and gets one paper.", row.place)
    return [student for student, _ in found.values()]


def _one_for_each_person(students: list[Enrolled], place: Place, notices: Notices) -> list[Enrolled]:
    """Lists that were pasted together may hold one student as `0429` and as `429`."""
    kept: list[Enrolled] = []
    alike: dict[str, list[int]] = defaultdict(list)
    for student in students:
        others = alike[id_core(student.student_id)]
        twin = next((index for index in others if _is_same_person(kept[index], student)), None)
        if twin is not None:
            pair = f"{kept[twin].student_id} and {student.student_id}"
            kept[twin] = _joined(kept[twin], student)
            notices.notice(f"{pair} are the same student, who gets one paper, as {kept[twin].student_id}.", place)
            continue
        if others:
            pair = f"{kept[others[0]].student_id} and {student.student_id}"
            notices.notice(f"the ids {pair} are nearly the same. They were taken for two students.", place)
        others.append(len(kept))
        kept.append(student)
    return kept


def _is_same_person(one: Enrolled, other: Enrolled) -> bool:
    shorter, longer = sorted([name_words(one.name), name_words(other.name)], key=len)
    if not shorter <= longer:
        return False
    if one.email and other.email and one.email.casefold() == other.email.casefold():
        return True
    return bool(shorter) and (shorter == longer or len(shorter) > 1)


def _joined(first: Enrolled, second: Enrolled) -> Enrolled:
    """Under the id that has lost no zeros."""
    main, other = sorted([first, second], key=lambda each: not each.student_id.startswith("0"))
    return replace(main, name=main.name or other.name, email=main.email or other.email)


def _student(table: Table, row: Row, notices: Notices) -> Enrolled:
    email = table.text(row, "email") if "@" in table.text(row, "email") else ""
    name = full_name(table, row)
    columns = identity_columns(table, row)
    student_id = table.text(row, "student_id") or email.lower()
    if not student_id and (accounts := accounts_in(columns)):
        student_id = accounts[0].as_student_id
        if "student_id" in table.columns:
            notices.notice(f"{name or 'this row'} has no student id, and goes by {student_id}.", row.place)
    if not student_id:
        raise InputError(f"{name or 'this row'} has no student id and no e-mail address.", row.place)
    if len(student_id) > MAX_ID_LENGTH or len(name) > MAX_NAME_LENGTH or not student_id.isprintable():
        cause = f"an id is one line of at most {MAX_ID_LENGTH} characters, and a name at most {MAX_NAME_LENGTH}."
        raise InputError(cause, row.place)
    return Enrolled(student_id, name, email, columns)
