"""An answers file as entries: who each row says it is, and what was typed for each part."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from grader.messages import Messages, listing
from grader.roster import NAME_ROLES, full_name, is_platform_row
from grader.sheets.grids import Cell, Row
from grader.sheets.headers import label_of
from grader.sheets.table import Table, read_table
from item_bank.errors import InputError, Place

_ROLES = ("student_id", "email", "paper", "part", "answer", "time", *NAME_ROLES)


@dataclass(frozen=True)
class Entry:
    place: Place
    student_id: str
    email: str
    name: str
    paper: str
    cells: dict[str, Cell]  # by part label

    @property
    def is_empty(self) -> bool:
        return not any(cell.text for cell in self.cells.values())


@dataclass(frozen=True)
class AnswersFile:
    entries: list[Entry]
    is_form: bool  # its rows are submissions, in order of arrival
    has_row_for_each_answer: bool


def read_answers(path: Path, labels: Sequence[str], messages: Messages) -> AnswersFile:
    table = read_table(path, _ROLES, labels, messages)
    present = [label for label in labels if label in table.columns]
    is_long = not present and {"part", "answer"} <= table.columns.keys()
    if not present and not is_long:
        cause = f"no column is headed with a part of this exam: {listing(list(labels))}."
        raise InputError(cause, table.header.place)
    table.describe(messages)
    entries = []
    for row in table.sound_rows(messages):
        cells = _one_answer(table, row, labels, messages) if is_long else {k: row[table.columns[k]] for k in present}
        if cells and not is_platform_row(table, row):
            email = table.text(row, "email") if re.search(r".@.", table.text(row, "email")) else ""
            student_id, paper = table.text(row, "student_id"), table.text(row, "paper")
            entries.append(Entry(row.place, student_id, email, full_name(table, row), paper, cells))
    return AnswersFile(entries, "time" in table.columns, is_long)


def _one_answer(table: Table, row: Row, labels: Sequence[str], messages: Messages) -> dict[str, Cell]:
    part = table.text(row, "part")
    if found := label_of(part, labels):
        return {found[0]: row[table.columns["answer"]]}
    messages.problem(f"'{part[:40]}' is not a part of this exam, so this answer was left out.", row.place)
    return {}
