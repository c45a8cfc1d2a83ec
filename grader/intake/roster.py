"""The class list."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from grader.intake.arrangements import ARRANGEMENT_ROLES, arrangements_in
from grader.intake.damaged_ids import damaged_among
from grader.intake.matching import accounts_in, id_core, name_words
from grader.intake.sheets.columns import Wanted
from grader.intake.sheets.finding import read_table
from grader.intake.sheets.mappings import read_mappings
from grader.intake.sheets.raw_rows import Row
from grader.intake.sheets.table import Table
from grader.intake.student_rows import NAME_ROLES, full_name, identity_columns, student_rows
from item_bank.errors import InputError
from item_bank.messages import Message, Place
from item_bank.notices import Notices

MAX_ID_LENGTH = 120
MAX_NAME_LENGTH = 200

_ROLES = ("student_id", "email", "username", *NAME_ROLES, *ARRANGEMENT_ROLES)


@dataclass(frozen=True)
class Enrolled:
    student_id: str
    name: str
    email: str
    columns: dict[str, str]
    arrangements: dict[str, Any] = field(default_factory=dict)  # only those that the roster speaks of


def wanted_in_roster(mappings: Iterable[str], sheet: str | None) -> Wanted:
    return Wanted(_ROLES, by_hand=read_mappings(mappings, _ROLES), sheet=sheet, is_roster=True)


def read_roster(path: Path, notices: Notices, mappings: Iterable[str] = (), sheet: str | None = None) -> list[Enrolled]:
    """Each student once. `mappings` are texts such as `NIA=student_id`. A doubtful row refuses the whole list."""
    wanted = wanted_in_roster(mappings, sheet)
    table = read_table(path, wanted, notices)
    table.describe(notices)
    _refuse_shifted_rows(table)
    rows = list(student_rows(table, notices))
    _refuse_damaged_ids(table, rows, "student_id" in wanted.by_hand.values(), notices)
    students = _one_for_each_id(table, rows, notices)
    if not students:
        raise InputError(Message("roster_has_no_students"), table.header.place)
    students = _one_for_each_person(students, Place(str(path)), notices)
    if nameless := [student.student_id for student in students if not student.name]:
        notices.notice(Message("students_without_name", count=len(nameless), ids=nameless), Place(str(path)))
    return students


def _refuse_shifted_rows(table: Table) -> None:
    for row in table.rows:
        if table.has_shifted(row):
            raise InputError(Message("long_row_in_roster", separator=table.source.separator), row.place)


def _refuse_damaged_ids(table: Table, rows: list[Row], is_named_by_hand: bool, notices: Notices) -> None:
    column = table.columns.get("student_id")
    damaged = damaged_among([row[column] for row in rows])
    if column is None or not damaged:
        return
    row = next(row for row in rows if row[column].text in damaged)
    ids = list(damaged)
    cause = Message("roster_ids_damaged", count=len(ids), ids=ids, damage=damaged[row[column].text].message)
    if any(damage.is_certain for damage in damaged.values()):
        raise InputError(cause, row.place)
    if not is_named_by_hand:
        raise InputError(cause.then(Message("roster_ids_may_be_right", column=column + 1)), row.place)
    notices.notice(Message("check_roster_ids", count=len(ids), ids=ids), row.place)


def _one_for_each_id(table: Table, rows: list[Row], notices: Notices) -> list[Enrolled]:
    found: dict[str, tuple[Enrolled, Place]] = {}
    for row in rows:
        student = _student(table, row, notices)
        earlier, place = found.setdefault(student.student_id, (student, row.place))
        if (earlier.name, earlier.email) != (student.name, student.email):
            name = earlier.name or Message("another_student")
            cause = Message("id_listed_for_two", id=student.student_id, line=place.line, name=name)
            raise InputError(cause, row.place)
        if place != row.place:
            notices.notice(Message("student_listed_twice", id=student.student_id), row.place)
    return [student for student, _ in found.values()]


def _one_for_each_person(students: list[Enrolled], place: Place, notices: Notices) -> list[Enrolled]:
    """Lists that were pasted together may hold one student as `0429` and as `429`."""
    kept: list[Enrolled] = []
    alike: dict[str, list[int]] = defaultdict(list)
    for student in students:
        others = alike[id_core(student.student_id)]
        twin = next((index for index in others if _is_same_person(kept[index], student)), None)
        if twin is not None:
            first = kept[twin].student_id
            kept[twin] = _joined(kept[twin], student)
            message = Message("one_student_two_ids", first=first, second=student.student_id, id=kept[twin].student_id)
            notices.notice(message, place)
            continue
        if others:
            first = kept[others[0]].student_id
            notices.notice(Message("roster_ids_nearly_same", first=first, second=student.student_id), place)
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
    who = name or Message("nameless_row")
    student_id = table.text(row, "student_id") or email.lower()
    if not student_id and (accounts := accounts_in(columns)):
        student_id = accounts[0].as_student_id
        if "student_id" in table.columns:
            notices.notice(Message("student_goes_by_account", who=who, id=student_id), row.place)
    if not student_id:
        raise InputError(Message("student_has_no_id", who=who), row.place)
    if len(student_id) > MAX_ID_LENGTH or len(name) > MAX_NAME_LENGTH or not student_id.isprintable():
        cause = Message("id_or_name_too_long", longest_id=MAX_ID_LENGTH, longest_name=MAX_NAME_LENGTH)
        raise InputError(cause, row.place)
    return Enrolled(student_id, name, email, columns, arrangements_in(table, row, notices))
