"""A table in a CSV file, as a spreadsheet saves it in either language."""

import csv
import io
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from item_bank.errors import BadValueError, InputError
from item_bank.files.decoding import decode
from item_bank.messages import Message, Place
from item_bank.texts.authored import ANY_LANGUAGE, LANGUAGES, Text
from item_bank.units.reading import parse_unit
from item_bank.units.unit import Unit

NAME_COLUMN = "name"  # it holds texts, even such as 8.8 or 6205
_MOST_ROWS = 2000
_SEPARATORS = "\t;,"
_DECLARED_SEPARATOR = re.compile(r'"?sep=(.)"?.*')  # sep=;
_HEADING = re.compile(r"([^\W\d_]\w*) ?(?:\[(.*)\]|\((.*)\))?")  # W_x [cm^3], W_x (cm³) or name [es]
_WITH_MARK = re.compile(r"[-+−]?\d*([.,])\d+(?:[eE][-+]?\d+)?")  # 1,5
_EITHER_WAY = re.compile(r"[-+−]?[1-9]\d{0,2}[.,]\d{3}")  # 1,943


@dataclass(frozen=True)
class WrittenColumn:
    cells: Sequence[Text]
    unit: Unit | None = None


@dataclass(frozen=True)
class _Row:
    place: Place
    cells: list[str]


def read_csv(content: bytes, file: str) -> dict[str, WrittenColumn]:
    text, _ = decode(content, Place(file))
    separator, rows = _rows(text, file)
    if len(rows) < 2:
        raise InputError(Message("table_has_no_rows"), Place(file))
    if len(rows) > _MOST_ROWS:
        raise InputError(Message("table_too_long", most=_MOST_ROWS), Place(file))
    header, *body = _without_empty_columns(rows)
    headings = [_heading(cell, header.place) for cell in header.cells]
    for row in body:
        if len(row.cells) != len(headings) or not all(row.cells):
            filled = sum(map(bool, row.cells))
            raise InputError(Message("table_row_incomplete", found=filled, expected=len(headings)), row.place)
    numbers = [index for index, (name, note) in enumerate(headings) if name != NAME_COLUMN and note not in LANGUAGES]
    _settle_decimal_mark(body, numbers, separator)
    return _columns(headings, body, header.place)


def _rows(text: str, file: str) -> tuple[str, list[_Row]]:
    """The separator, and the rows that are neither blank nor comments."""
    lines = ["" if line.lstrip(' "').startswith("#") else line for line in text.split("\n")]
    first = next((line for line in lines if line.strip()), "")
    if declared := _DECLARED_SEPARATOR.match(first):
        lines[lines.index(first)] = ""
        separator = declared[1]
    else:
        separator = next((each for each in _SEPARATORS if each in first), ",")
    return separator, [row for row in _split("\n".join(lines), separator, file) if any(row.cells)]


def _split(text: str, separator: str, file: str) -> Iterator[_Row]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            yield _Row(Place(file, line), [" ".join(cell.split()) for cell in cells])
            line = reader.line_num + 1
    except csv.Error:
        raise InputError(Message("cell_quote_never_closed"), Place(file, line)) from None


def _without_empty_columns(rows: list[_Row]) -> list[_Row]:
    used = sorted({index for row in rows for index, cell in enumerate(row.cells) if cell})
    return [_Row(row.place, [row.cells[index] for index in used if index < len(row.cells)]) for row in rows]


def _heading(cell: str, place: Place) -> tuple[str, str]:
    """The column's name, and the unit or language in brackets after it."""
    found = _HEADING.fullmatch(cell)
    if not found:
        raise InputError(Message("table_heading_unfit", heading=cell), place)
    name = NAME_COLUMN if found[1].lower() in (NAME_COLUMN, "nombre") else found[1]
    return name, (found[2] or found[3] or "").strip()


def _settle_decimal_mark(rows: list[_Row], columns: list[int], separator: str) -> None:
    """Rewrites the numbers with a point. `1,943` and `1.943` are read only if the file shows which mark it uses."""
    marked = [
        (row, index, found[1]) for row in rows for index in columns if (found := _WITH_MARK.fullmatch(row.cells[index]))
    ]
    shown = {mark for row, index, mark in marked if not _EITHER_WAY.fullmatch(row.cells[index])}
    if not shown and separator == ",":
        shown = {"."}
    for row, index, mark in marked:
        number = row.cells[index]
        if shown != {mark} and _EITHER_WAY.fullmatch(number):
            whole = number.replace(mark, "")
            raise InputError(
                Message("table_number_ambiguous", number=number, whole=whole, decimal=f"{number}0"), row.place
            )
        row.cells[index] = number.replace(",", ".")


def _columns(headings: list[tuple[str, str]], rows: list[_Row], place: Place) -> dict[str, WrittenColumn]:
    """A column may come once for each language."""
    versions: dict[str, dict[str, int]] = {}
    units: dict[str, Unit] = {}
    for index, (name, note) in enumerate(headings):
        language = note if note in LANGUAGES else ANY_LANGUAGE
        if language in versions.setdefault(name, {}):
            raise InputError(Message("setting_written_twice", name=name), place)
        versions[name][language] = index
        if note and language == ANY_LANGUAGE:
            try:
                units[name] = parse_unit("" if note == "-" else note)
            except BadValueError as error:
                raise InputError(error.cause, place) from None

    def cell(row: _Row, name: str) -> Text:
        return Text({language: row.cells[index] for language, index in versions[name].items()}, row.place)

    return {name: WrittenColumn([cell(row, name) for row in rows], units.get(name)) for name in versions}
