"""An answers file as entries: who each row says it is, and what was typed for each part."""

import math
import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from generator.records import Paper, labels_of
from grader.messages import Messages, listing
from grader.roster import NAME_ROLES, full_name, student_rows
from grader.sheets.cells import Cell, Row
from grader.sheets.columns import Wanted, read_mappings
from grader.sheets.finding import read_table
from grader.sheets.headers import header_words, label_of
from grader.sheets.table import Table, split_decimal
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
    time: str
    cells: dict[str, Cell]  # by part label

    @property
    def is_empty(self) -> bool:
        return not any(cell.text for cell in self.cells.values())


@dataclass(frozen=True)
class AnswersFile:
    entries: list[Entry]
    is_form: bool  # its rows are submissions, of which a student may have several
    has_row_for_each_answer: bool


def read_answers(
    path: Path, papers: Sequence[Paper], messages: Messages, mappings: Iterable[str] = (), sheet: str | None = None
) -> AnswersFile:
    labels = labels_of(papers)
    by_hand = read_mappings(mappings, [*_ROLES, *labels])
    table = read_table(path, Wanted(_ROLES, labels, _labels_by_question(papers), by_hand, sheet), messages)
    present = [label for label in labels if label in table.columns]
    is_long = not present and {"part", "answer"} <= table.columns.keys()
    if not present and not is_long:
        cause = f"no column is headed with a part of this exam: {listing(labels)}. Name them with --column."
        raise InputError(cause, table.header.place)
    _refuse_foreign_numbering(table, papers, by_hand.values())
    table.describe(messages)
    _notice_other_units(table, papers, messages)
    entries = []
    for row in student_rows(table, messages):
        cells = _one_answer(table, row, labels, messages) if is_long else _answers(table, row, present)
        if cells:
            email = table.text(row, "email") if re.search(r".@.", table.text(row, "email")) else ""
            student_id, paper, time = (table.text(row, role) for role in ("student_id", "paper", "time"))
            entries.append(Entry(row.place, student_id, email, full_name(table, row), paper, time, cells))
    return AnswersFile(entries, "time" in table.columns, is_long)


def _labels_by_question(papers: Sequence[Paper]) -> dict[str, str]:
    """Forms head a column with its whole question. That serves where it has one label on every paper."""
    labels: dict[str, set[str]] = {}
    for ask, label in {(part.ask, part.label) for paper in papers for part in paper.parts()}:
        labels.setdefault(header_words(ask), set()).add(label)
    return {words: found.pop() for words, found in labels.items() if words and len(found) == 1}


def _refuse_foreign_numbering(table: Table, papers: Sequence[Paper], named_by_hand: Collection[str]) -> None:
    """Moodle counts boxes. If it counts past the last question, its `Response 4` need not be Q4."""
    found = (re.fullmatch(r"(?:response|respuesta) (\d{1,3})", header_words(cell.text)) for cell in table.header.cells)
    numbers = {column: int(match[1]) for column, match in enumerate(found) if match}
    guessed = [label for label, column in table.columns.items() if column in numbers and label not in named_by_hand]
    has_parts = any(len(question.parts) > 1 for paper in papers for question in paper.questions)
    if guessed and has_parts and max(numbers.values()) > max(len(paper.questions) for paper in papers):
        example = f"{table.text(table.header, guessed[0])}={guessed[0]}"
        cause = f'the responses are not numbered as the questions are. Name each one, as in --column "{example}".'
        raise InputError(cause, table.header.place)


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
