"""An answers file as entries: who each row says it is, and what was typed for each part."""

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from generator.records import Paper, labels_of
from grader.messages import Messages, listing
from grader.roster import NAME_ROLES, full_name, is_platform_row
from grader.sheets.cells import Cell, Row
from grader.sheets.columns import Wanted, read_mappings
from grader.sheets.headers import header_words, label_of
from grader.sheets.table import Table, read_table, split_decimal
from item_bank.errors import InputError, Place
from item_bank.units.reading import parse_unit, typed_scales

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


def read_answers(path: Path, papers: Sequence[Paper], messages: Messages, mappings: Iterable[str] = ()) -> AnswersFile:
    labels = labels_of(papers)
    by_hand = read_mappings(mappings, [*_ROLES, *labels])
    table = read_table(path, Wanted(_ROLES, labels, _labels_by_question(papers), by_hand), messages)
    present = [label for label in labels if label in table.columns]
    is_long = not present and {"part", "answer"} <= table.columns.keys()
    if not present and not is_long:
        cause = f"no column is headed with a part of this exam: {listing(labels)}. Name them with --column."
        raise InputError(cause, table.header.place)
    table.describe(messages)
    _notice_other_units(table, papers, messages)
    entries = []
    for row in table.sound_rows(messages):
        cells = _one_answer(table, row, labels, messages) if is_long else _answers(table, row, present)
        if cells and not is_platform_row(table, row):
            email = table.text(row, "email") if re.search(r".@.", table.text(row, "email")) else ""
            student_id, paper = table.text(row, "student_id"), table.text(row, "paper")
            entries.append(Entry(row.place, student_id, email, full_name(table, row), paper, cells))
    return AnswersFile(entries, "time" in table.columns, is_long)


def _labels_by_question(papers: Sequence[Paper]) -> dict[str, str]:
    """Forms head a column with its whole question. That serves where it has one label on every paper."""
    labels: dict[str, set[str]] = {}
    for ask, label in {(part.ask, part.label) for paper in papers for part in paper.parts()}:
        labels.setdefault(header_words(ask), set()).add(label)
    return {words: found.pop() for words, found in labels.items() if words and len(found) == 1}


def _notice_other_units(table: Table, papers: Sequence[Paper], messages: Messages) -> None:
    """A header such as `Q2a (kPa)` does not change the unit that the student's box printed."""
    printed = {(part.label, part.key.unit) for paper in papers for part in paper.parts() if part.key.kind == "number"}
    for label, unit in sorted(printed):
        stated = re.search(r"[(\[]([^()\[\]]+)[)\]]$", table.text(table.header, label)[-60:])
        scales = typed_scales(stated[1], parse_unit(unit)) if stated and unit else ()
        if stated and scales and not math.isclose(scales[0], parse_unit(unit).scale):
            cause = f"the header of {label} says {stated[1]}, but a number with no unit is read in the paper's {unit}."
            messages.problem(cause, table.header.place)


def _answers(table: Table, row: Row, labels: Sequence[str]) -> dict[str, Cell]:
    cells = {}
    for label in labels:
        cell, following = row[table.columns[label]], row[table.columns[label] + 1]
        may_be_cut = table.grid.separator == "," and split_decimal(cell, following)
        cells[label] = replace(cell, uncut=f"{cell.text},{following.text}") if may_be_cut else cell
    return cells


def _one_answer(table: Table, row: Row, labels: Sequence[str], messages: Messages) -> dict[str, Cell]:
    part = table.text(row, "part")
    if found := label_of(part, labels):
        return {found[0]: row[table.columns["answer"]]}
    messages.problem(f"'{part[:40]}' is not a part of this exam, so this answer was left out.", row.place)
    return {}
