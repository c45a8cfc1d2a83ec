"""The grading worksheet of a Moodle assignment, which says by what number that assignment knows each student."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from grader.intake.matching import Directory, name_words
from grader.intake.sheets.columns import Wanted
from grader.intake.sheets.finding import likeliest_table
from grader.intake.sheets.headers import role_of
from grader.intake.sheets.raw_rows import Row
from grader.intake.sheets.table import Table
from grader.intake.student_rows import NAME_ROLES, full_name
from grader.values.students import Student
from item_bank.errors import InputError
from item_bank.messages import Message, Place
from item_bank.notices import Notices

_PARTICIPANT = re.compile(r"(?i)participante? ?(\d{1,12})")  # Participant 4817


@dataclass(frozen=True)
class Participant:
    number: str
    name: str  # as Moodle has it


def read_participants(path: Path, students: Sequence[Student], notices: Notices) -> dict[str, Participant]:
    """By student id. A row that may be someone else's is left out, since feedback is private."""
    table, _ = likeliest_table(path, Wanted(("student_id", "email", *NAME_ROLES)))
    if table.source.fault:
        raise table.source.fault
    directory = Directory(students)
    rows = list(_numbered_rows(table, notices))
    if not rows:
        raise InputError(Message("not_a_grading_worksheet"), Place(str(path)))
    found: dict[str, list[Participant]] = {}
    for number, row in rows:
        name = full_name(table, row)
        if student := _student_in(table, row, directory, notices):
            found.setdefault(student.student_id, []).append(Participant(number, name or student.name))
    for id in [id for id, rows in found.items() if len({each.number for each in rows}) > 1]:
        notices.problem(Message("twice_in_worksheet", student=str(directory.by_id[id])), Place(str(path)))
        del found[id]
    return {id: rows[0] for id, rows in found.items()}


def _numbered_rows(table: Table, notices: Notices) -> Iterator[tuple[str, Row]]:
    for row in table.sound_rows(notices):
        if numbered := next(filter(None, map(_PARTICIPANT.fullmatch, row.texts)), None):
            yield numbered[1], row


def _student_in(table: Table, row: Row, directory: Directory, notices: Notices) -> Student | None:
    """In Spanish, the column of participants is headed like one of ids."""
    claims = {column: role_of(cell.text) for column, cell in enumerate(table.header.cells)}
    ids = [row[column].text for column, claim in claims.items() if claim and claim.role == "student_id"]
    ids = [id for id in ids if id and not _PARTICIPANT.fullmatch(id)]
    by_id = {student for id in ids for student in directory.with_id(id)}
    email = table.text(row, "email")
    by_email = set(directory.with_email(email))
    if by_id or by_email:
        fitting = by_id & by_email if by_id and by_email else by_id | by_email
        return fitting.pop() if len(fitting) == 1 else None
    words = name_words(full_name(table, row))
    named = [student for student in directory.by_id.values() if words and name_words(student.name) == words]
    # Another id or address shows a namesake.
    if len(named) != 1 or ids or (email and named[0].email):
        return None
    notices.notice(Message("matched_by_name", student=str(named[0])), row.place)
    return named[0]
