"""An answers file as entries: who each row says it is, and what was typed for each part."""

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from generator.papers.records import Paper, label_order, labels_of
from grader.intake.column_check.evidence import Column, Heading
from grader.intake.matching import Account, accounts_in
from grader.intake.platforms import platform_of
from grader.intake.platforms.base import IGNORED, Attempt, Platform, Position
from grader.intake.sheets.cells import Row
from grader.intake.sheets.columns import Wanted, columns_by_hand, columns_named, counted_columns, read_mappings
from grader.intake.sheets.finding import read_table
from grader.intake.sheets.headers import header_words, is_about_marking, label_of
from grader.intake.sheets.table import Table, split_decimal
from grader.intake.student_rows import NAME_ROLES, full_name, identity_columns, student_rows
from grader.notices import Notices
from grader.values.submissions import Cell
from item_bank.messages import Place
from item_bank.units.reading import parse_unit, typed_scales

_ROLES = ("student_id", "email", "username", "paper", "part", "answer", "time", "attempt", *NAME_ROLES)
_ADDRESS = re.compile(r".@.")  # ana@example.org
_SAFE_IN_A_COMMAND = re.compile(r"\w[\w .,:()?/-]{0,39}")  # 2. Stress in MPa
_KINDS_WITH_NO_BOX = ("expression", "manual")  # our own Moodle questions leave them out


@dataclass(frozen=True)
class Entry:
    row: Row
    student_id: str
    email: str
    accounts: list[Account]
    name: str
    paper: str
    time: str
    attempt: Attempt
    cells: dict[str, Cell]  # by part label

    @property
    def place(self) -> Place:
        return self.row.place

    @property
    def who(self) -> str:
        return self.student_id or self.email or next((account.as_student_id for account in self.accounts), "")

    @property
    def is_empty(self) -> bool:
        return bool(self.cells) and not any(cell.text for cell in self.cells.values())


@dataclass(frozen=True)
class AnswersFile:
    header: Row
    columns: list[Column]  # those that were read as answers, and those that might have been
    entries: list[Entry]
    is_form: bool  # its rows are submissions, of which a student may have several
    has_row_for_each_answer: bool

    @property
    def empty_labels(self) -> set[str]:
        """The parts that the file lists, and leaves blank for everyone."""
        listed = {label for entry in self.entries for label in entry.cells}
        return listed - {label for entry in self.entries for label, cell in entry.cells.items() if cell.text}


def read_answers(
    path: Path, papers: Sequence[Paper], notices: Notices, mappings: Iterable[str] = (), sheet: str | None = None
) -> AnswersFile:
    labels = labels_of(papers)
    by_hand = read_mappings(mappings, [*_ROLES, *labels])
    wanted = Wanted(_ROLES, labels, _labels_by_question(papers), by_hand, sheet, positions=_labels_by_position(papers))
    table = read_table(path, wanted, notices)
    platform = platform_of(table.header) or Platform()
    present = [label for label in labels if label in table.columns]
    is_long = not present and {"part", "answer"} <= table.columns.keys()
    table.describe(notices)
    _notice_other_units(table, papers, notices)
    numbered = list(platform.positions(table.header))
    entries = []
    for row in student_rows(table, notices):
        cells = _one_answer(table, row, labels, notices) if is_long else _answers(table, row, present)
        if cells or not is_long:
            fields = {header_words(cell.text): row[column].text for column, cell in enumerate(table.header.cells)}
            answers = [cell.text for cell in cells.values()] + [row[column].text for column in numbered]
            entries.append(_entry(table, row, platform.attempt(fields, answers), cells))
    columns = _parts_as_columns(table, wanted, entries) if is_long else _columns(table, wanted, platform)
    is_form = "time" in table.columns or "attempt" in table.columns
    return AnswersFile(table.header, columns, entries, is_form, is_long)


def _entry(table: Table, row: Row, attempt: Attempt, cells: dict[str, Cell]) -> Entry:
    email = table.text(row, "email")
    accounts = accounts_in(identity_columns(table, row))
    if not _ADDRESS.search(email):
        # A form's `Username` is taken for an address, but a teacher may have asked for a login under that name.
        if email and header_words(table.text(table.header, "email")) in ("username", "nombre de usuario"):
            accounts.append(Account(email))
        email = ""
    return Entry(
        row=row,
        student_id=table.text(row, "student_id"),
        email=email,
        accounts=accounts,
        name=full_name(table, row),
        paper=table.text(row, "paper"),
        time=table.text(row, "time"),
        attempt=attempt,
        cells=cells,
    )


def _columns(table: Table, wanted: Wanted, platform: Platform) -> list[Column]:
    roles = {column: role for role, column in table.columns.items()}
    by_hand = columns_by_hand(table.header, wanted)
    counted = counted_columns(table.header, wanted)
    positions = platform.positions(table.header)
    columns = []
    for index, cell in enumerate(table.header.cells):
        label = roles.get(index)
        if label is None:
            is_known = index in by_hand or platform.claim(cell.text) == IGNORED or is_about_marking(cell.text)
            if is_known or not any(row[index].text for row in table.rows):
                continue
        elif label not in wanted.labels:
            continue
        heading = Heading.COUNTED if index in counted else Heading.WRITTEN
        heading = Heading.BY_HAND if index in by_hand else heading
        columns.append(
            Column(index, _option_name(table.header, index), cell.text, label, heading, positions.get(index))
        )
    return columns


def _parts_as_columns(table: Table, wanted: Wanted, entries: list[Entry]) -> list[Column]:
    """In a file with a row for each answer, the rows of one part stand for its column."""
    index = table.columns["answer"]
    heading = Heading.BY_HAND if index in columns_by_hand(table.header, wanted) else Heading.WRITTEN
    labels = sorted({label for entry in entries for label in entry.cells}, key=label_order)
    return [Column(index, label, label, label, heading) for label in labels]


def _option_name(header: Row, column: int) -> str:
    """What --column may call it, so that the option can be pasted into any shell."""
    text = header[column].text
    return text if _SAFE_IN_A_COMMAND.fullmatch(text) and columns_named(header, text) == [column] else f"#{column + 1}"


def _labels_by_question(papers: Sequence[Paper]) -> dict[str, str]:
    """Forms head a column with its whole question. That serves where it has one label on every paper."""
    labels: dict[str, set[str]] = {}
    for ask, label in {(part.ask, part.label) for paper in papers for part in paper.parts()}:
        labels.setdefault(header_words(ask), set()).add(label)
    return {words: found.pop() for words, found in labels.items() if words and len(found) == 1}


def _labels_by_position(papers: Sequence[Paper]) -> dict[Position, str]:
    """A quiz's second question is taken for Q2, and its boxes for the parts, or if fewer for those that take a box."""
    labels: dict[Position, set[str]] = defaultdict(set)
    for paper in papers:
        for number, question in enumerate(paper.questions, 1):
            boxed = [part for part in question.parts if part.key.kind not in _KINDS_WITH_NO_BOX] or question.parts
            if len(boxed) == 1:
                labels[Position(number)].add(boxed[0].label)
            for box, part in enumerate(boxed, 1):
                labels[Position(number, box)].add(part.label)
            for box, part in enumerate(question.parts, 1):
                labels[Position(number, box, len(question.parts))].add(part.label)
    positions = {}
    # Shuffled papers have Q2 on some and Q2a on others. A whole question is then the first, and a box the second.
    for position, found in labels.items():
        whole = f"Q{position.question}"
        lettered = found - {whole}
        if whole in found and (position.box is None or not lettered):
            positions[position] = whole
        elif len(lettered) == 1:
            positions[position] = lettered.pop()
    return positions


def _notice_other_units(table: Table, papers: Sequence[Paper], notices: Notices) -> None:
    """A header such as `Q2a (kPa)` does not change the unit that the student's box printed."""
    printed = {(part.label, part.key.unit) for paper in papers for part in paper.parts() if part.key.kind == "number"}
    for label, unit in sorted(printed):
        stated = re.search(r"[(\[]([^()\[\]]+)[)\]]$", table.text(table.header, label)[-60:])
        scales = typed_scales(stated[1], parse_unit(unit)) if stated and unit else ()
        if stated and scales and not math.isclose(scales[0], parse_unit(unit).scale):
            cause = f"the header of {label} says {stated[1]}, but a number with no unit is read in the paper's {unit}."
            notices.problem(cause, table.header.place)


def _answers(table: Table, row: Row, labels: Sequence[str]) -> dict[str, Cell]:
    cells = {}
    for label in labels:
        cell, following = row[table.columns[label]], row[table.columns[label] + 1]
        may_be_cut = table.grid.separator == "," and split_decimal(cell, following)
        cells[label] = replace(cell, uncut=f"{cell.text},{following.text}") if may_be_cut else cell
    return cells


def _one_answer(table: Table, row: Row, labels: Sequence[str], notices: Notices) -> dict[str, Cell]:
    part = table.text(row, "part")
    if found := label_of(part, labels):
        return {found[0]: row[table.columns["answer"]]}
    notices.problem(f"'{part[:40]}' is not a part of this exam, so this answer was left out.", row.place)
    return {}
