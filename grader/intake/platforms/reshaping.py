"""Ways to bring an export to one row an attempt and one answer a cell."""

import re
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence

from grader.intake.platforms.base import UNANSWERED
from grader.intake.sheets.raw_rows import MAX_CELLS, MAX_COLUMNS, Row, too_large
from grader.values.submissions import Cell

# Ends the pattern of a numbered header, so that it fits the columns made here too: `Response 2 part 1`.
BOX_SUFFIX = r"(?: part (?P<box>\d{1,3}))?"


def with_texts_changed(rows: Iterable[Row], columns: Collection[int], change: Callable[[str], str]) -> list[Row]:
    def changed(column: int, cell: Cell) -> Cell:
        return Cell(change(cell.text)) if column in columns and not cell.is_number else cell

    return [Row(row.place, tuple(changed(*each) for each in enumerate(row.cells))) for row in rows]


def with_boxes_apart(
    header: Row, rows: list[Row], columns: Iterable[int], box_start: re.Pattern[str]
) -> tuple[Row, list[Row]]:
    """Gives a column to each box of a cell that holds several. `box_start` captures the number of a box."""
    headers = []
    kept = [[row[column] for column in range(len(header.cells))] for row in rows]
    added: list[list[Cell]] = [[] for _ in rows]
    for column in columns:
        found = [_boxes_in(row[column].text, box_start) for row in rows]
        count = max((len(boxes) for boxes in found if len(boxes) > 1), default=0)
        headers += [f"{header[column].text} part {box + 1}" for box in range(count)]
        _check_size(header, len(headers), len(rows))
        for line, boxes in enumerate(found):
            cells = [Cell(text or UNANSWERED) for text in boxes]
            if len(cells) == 1:
                kept[line][column] = cells.pop()
            elif cells:
                kept[line][column] = Cell()
            elif count and kept[line][column].text == UNANSWERED:
                kept[line][column] = Cell()
                cells = [Cell(UNANSWERED)] * count
            added[line] += cells + [Cell()] * (count - len(cells))
    # Cells beyond the header stay beyond it, where they show that the row has shifted.
    rows = [Row(row.place, (*kept[n], *added[n], *row.cells[len(header.cells) :])) for n, row in enumerate(rows)]
    return Row(header.place, (*header.cells, *map(Cell, headers))), rows


def _boxes_in(text: str, box_start: re.Pattern[str]) -> list[str]:
    """Empty unless the whole text is boxes, numbered from 1."""
    before, *pieces = box_start.split(text)
    numbers = [int(number) for number in pieces[::2]]
    if before or numbers != list(range(1, len(numbers) + 1)):
        return []
    return [box.strip() for box in pieces[1::2]]


def with_answers_across(
    header: Row, attempts: Sequence[tuple[Row, Mapping[str, Cell]]], spent: Collection[int | None]
) -> tuple[Row, list[Row]]:
    """Each attempt is its first row, and its answers by their new headers. The `spent` columns are emptied."""
    headers = list(dict.fromkeys(name for _, answers in attempts for name in answers))
    _check_size(header, len(headers), len(attempts))

    def extended(row: Row, cells: Iterable[Cell]) -> Row:
        kept = (Cell() if column in spent else row[column] for column in range(len(header.cells)))
        return Row(row.place, (*kept, *cells, *row.cells[len(header.cells) :]))

    rows = [extended(row, (answers.get(name, Cell()) for name in headers)) for row, answers in attempts]
    return extended(header, map(Cell, headers)), rows


def _check_size(header: Row, columns: int, rows: int) -> None:
    if columns > MAX_COLUMNS or columns * rows > MAX_CELLS:
        raise too_large(header.place.file)
