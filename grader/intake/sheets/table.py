"""A table: its header, its rows, and the column taken for each role."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from grader.intake.sheets.headers import header_words
from grader.intake.sheets.raw_rows import RawSheet, Row
from grader.values.submissions import Cell
from item_bank.messages import Message, Place
from item_bank.notices import Notices

_WHOLE_PART = re.compile(r"[-+−]?[\d.]+")  # the -1.200 of -1.200,5
_DECIMAL_PART = re.compile(r"\d+(?![\d.,])")  # the 6 of 79,6 MPa
_LONGEST_HEADER_SHOWN = 40


@dataclass(frozen=True)
class Table:
    source: RawSheet
    header: Row
    rows: list[Row]
    columns: dict[str, int]  # by role or part label
    rivals: list[tuple[str, int]]  # columns with as good a claim to a role as the one taken
    titles: Sequence[Row] = ()  # the rows that were skipped above a list with no header

    def text(self, row: Row, role: str) -> str:
        return row[self.columns.get(role)].text

    def sound_rows(self, notices: Notices) -> Iterator[Row]:
        """Leaves out a row with more cells than the header, since its columns may have shifted."""
        for row in self.rows:
            if self.has_shifted(row):
                notices.problem(Message("long_row_left_out", separator=self.source.separator), row.place)
            elif row.cells != self.header.cells:
                yield row

    def has_shifted(self, row: Row) -> bool:
        """Whether a separator inside a value may have pushed the row's cells to the right."""
        if not self.source.separator:
            return False
        if any(cell.text for cell in row.cells[len(self.header.cells) :]):
            return True
        if len(row.cells) <= self._width or self.source.separator != ",":
            return False
        return any(may_be_one_number(*pair) for pair in pairwise(row.cells[1:]))

    @cached_property
    def _width(self) -> int:
        """Some programs end every row, but not the header, with a separator."""
        shortest = min(len(row.cells) for row in self.rows) if len(self.rows) > 1 else 0
        return max(len(self.header.cells), shortest)

    def describe(self, notices: Notices) -> None:
        """Tells which columns were read, and which were ignored."""
        taken = [self._reading_of(role) for role in sorted(self.columns, key=self.columns.__getitem__)]
        ignored = [
            self._name_of(column)
            for column in range(max(len(row.cells) for row in (self.header, *self.rows)))
            if column not in self.columns.values() and any(row[column].text for row in (self.header, *self.rows))
        ]
        message = Message("columns_read", columns=taken)
        if ignored:
            message = message.then(Message("columns_ignored", count=len(ignored), columns=ignored))
        notices.notice(message, Place(self.header.place.file))

    def _reading_of(self, role: str) -> Message | str:
        if header_words(self.text(self.header, role)) == header_words(role):
            return role
        return Message("column_read_as", column=self._name_of(self.columns[role]), role=role)

    def _name_of(self, column: int) -> Message:
        header = " ".join(self.header[column].text.split())
        if not header:
            return Message("column_by_number", number=column + 1)
        if len(header) > _LONGEST_HEADER_SHOWN:
            header = header[: _LONGEST_HEADER_SHOWN - 1] + "…"
        return Message("column_by_header", header=header)


def may_be_one_number(before: Cell, after: Cell) -> bool:
    """Whether two cells could be the halves of a number cut at its decimal comma."""
    return bool(_WHOLE_PART.fullmatch(before.text) and _DECIMAL_PART.match(after.text))
