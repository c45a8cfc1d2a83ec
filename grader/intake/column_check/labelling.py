"""The columns that are put to the test: those that were read as answers, and those that might have been."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import Enum, auto

from generator.papers.records import label_order
from grader.intake.platforms.base import IGNORED, Platform, Position
from grader.intake.sheets.columns import Wanted, counted_columns
from grader.intake.sheets.headers import is_about_marking
from grader.intake.sheets.mappings import columns_by_hand, name_in_a_mapping
from grader.intake.sheets.table import Table


class Heading(Enum):
    BY_HAND = auto()  # the teacher said what it holds
    WRITTEN = auto()  # somebody chose its header, such as Q2a
    COUNTED = auto()  # a form numbered it, as in `Response 2`


@dataclass(frozen=True)
class Column:
    index: int
    name: str  # as a mapping would call it
    header: str
    label: str | None  # None if it was not read
    heading: Heading
    position: Position | None = None


def labelled_columns(table: Table, wanted: Wanted, platform: Platform) -> list[Column]:
    """Those of a file with a column for each part."""
    roles = {column: role for role, column in table.columns.items()}
    headings = dict.fromkeys(counted_columns(table.header, wanted), Heading.COUNTED)
    headings |= dict.fromkeys(columns_by_hand(table.header, wanted.by_hand), Heading.BY_HAND)
    positions = platform.positions(table.header)
    columns = []
    for index, cell in enumerate(table.header.cells):
        role = roles.get(index)
        heading = headings.get(index, Heading.WRITTEN)
        is_unclaimed = role is None and heading is not Heading.BY_HAND
        if role in wanted.labels or (is_unclaimed and _may_hold_answers(table, index, platform)):
            name = name_in_a_mapping(table.header, index)
            columns.append(Column(index, name, cell.text, role, heading, positions.get(index)))
    return columns


def _may_hold_answers(table: Table, column: int, platform: Platform) -> bool:
    header = table.header[column].text
    if platform.claim(header) == IGNORED or is_about_marking(header):
        return False
    return any(row[column].text for row in table.rows)


def parts_as_columns(table: Table, wanted: Wanted, labels: Iterable[str]) -> list[Column]:
    """In a file with a row for each answer, the rows of one part stand for its column."""
    index = table.columns["answer"]
    heading = Heading.BY_HAND if index in columns_by_hand(table.header, wanted.by_hand) else Heading.WRITTEN
    return [Column(index, label, label, label, heading) for label in sorted(labels, key=label_order)]
