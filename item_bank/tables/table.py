"""A table: how an item asks for it, its columns, and how it prints."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path, PureWindowsPath
from typing import Annotated, Self

from pydantic import Field, model_validator

from item_bank.errors import BadValueError, InputError, did_you_mean
from item_bank.files.companion import Companion
from item_bank.files.fields import ONE_OR_MORE, AsWritten, NameField, TextField
from item_bank.files.yaml_file import Section, place_of
from item_bank.formulas.printing import symbol_latex
from item_bank.messages import Message, Place
from item_bank.solver.givens import Column, Value, column_of
from item_bank.tables.csv_file import NAME_COLUMN, WrittenColumn, read_csv
from item_bank.texts.authored import LANGUAGES, Language, Text
from item_bank.texts.grids import markdown_table
from item_bank.texts.numbers import EXACT, decimal_text, number_latex, unit_latex

_LONGEST_UNBROKEN = 12  # characters, as in IPE 200
SHIPPED = {path.stem: path for path in sorted((Path(__file__).parent / "shipped").glob("*.csv"))}


class TableEntry(Section):
    shorthand = "source"

    source: str | None = None  # a CSV file, or the name of a shipped table
    rows: tuple[dict[NameField, TextField], ...] | None = Field(None, min_length=1)
    columns: Annotated[tuple[NameField, ...], ONE_OR_MORE] = ()
    only: Annotated[tuple[AsWritten, ...], ONE_OR_MORE] = ()
    absolute: bool = False

    @model_validator(mode="after")
    def _has_one_origin(self) -> Self:
        if self.source and self.rows:
            raise BadValueError(Message("table_has_two_origins"))
        if self.rows and any(row.keys() != self.rows[0].keys() for row in self.rows):
            raise BadValueError(Message("given_rows_differ"))
        return self

    @property
    def file(self) -> str | None:
        """Its path from the item's folder."""
        return self.source.replace("\\", "/") if self.source and "." in self.source else None


@dataclass(frozen=True)
class DataTable:
    name: str
    columns: Mapping[str, Column]  # the first names the rows
    place: Place | None

    @property
    def key(self) -> str:
        return next(iter(self.columns))

    def column(self, name: str, named_at: Place | None) -> Column:
        if name not in self.columns:
            hint = did_you_mean(name, self.columns) or Message("table_columns_are", names=list(self.columns))
            raise InputError(Message("no_such_column", table=self.name, name=name).then(hint), named_at)
        return self.columns[name]

    @cached_property
    def printed(self) -> Text:
        languages = [language for language in LANGUAGES if all(each.has(language) for each in self.texts())]
        return Text({language: self._markdown(language) for language in languages}, self.place)

    def texts(self) -> list[Text]:
        return [value for column in self.columns.values() for value in column.values if isinstance(value, Text)]

    def _markdown(self, language: Language) -> str:
        header = [_heading(name, column) for name, column in self.columns.items()]
        cells = [[_cell(value, column, language) for value in column.values] for column in self.columns.values()]
        rows = [header, *zip(*cells, strict=True)]
        # A long table of few columns takes less paper on its side.
        is_turned = len(header) < len(cells[0]) and all(_width(row) <= 95 for row in zip(*rows, strict=True))
        return markdown_table(list(zip(*rows, strict=True)) if is_turned else rows)


def _width(row: tuple[str, ...]) -> int:
    """In characters, roughly, with the space between its cells. Its first cell is a heading, which is all markup."""
    return 14 + sum(len(cell.strip("$")) + 4 for cell in row[1:])


def _heading(name: str, column: Column) -> str:
    if column.unit is None:
        return "" if name == NAME_COLUMN else name.replace("_", " ")
    return f"${symbol_latex(name)}$\xa0(${unit_latex(column.unit)}$)" if column.unit.text else f"${symbol_latex(name)}$"


def _cell(value: Value, column: Column, language: Language) -> str:
    if isinstance(value, Text):
        text = value.source(language)
        return text.replace(" ", "\xa0") if len(text) <= _LONGEST_UNBROKEN and "$" not in text else text
    assert column.unit
    return f"${number_latex(column.unit.from_si(value), EXACT)}$"


def load_table(name: str, entry: TableEntry, companion: Companion, place: Place | None) -> DataTable:
    columns = {}
    for heading, written in _written_columns(name, entry, companion, place).items():
        is_names = heading == NAME_COLUMN
        columns[str(heading)] = (
            Column(written.cells, None) if is_names else column_of(written.cells, written.unit, entry.absolute, place)
        )
    whole = DataTable(name, columns, place)
    wanted = dict.fromkeys((whole.key, *(entry.columns or columns)))
    kept = {str(each): whole.column(each, place_of(each) or place) for each in wanted}
    if entry.only:
        rows = [_row_named(each, whole) for each in entry.only]
        kept = {each: Column([column.values[row] for row in rows], column.unit) for each, column in kept.items()}
    return DataTable(name, kept, place)


def _written_columns(
    name: str, entry: TableEntry, companion: Companion, place: Place | None
) -> Mapping[str, WrittenColumn]:
    if entry.rows:
        return {heading: WrittenColumn([row[heading] for row in entry.rows]) for heading in entry.rows[0]}
    if entry.file:
        if not entry.file.lower().endswith((".csv", ".tsv", ".txt")) or PureWindowsPath(entry.file).anchor:
            raise InputError(Message("table_file_unfit", name=entry.file), place)
        if not companion.has(entry.file):
            folder = str(companion.path.parent.resolve())
            raise InputError(Message("table_file_missing", name=entry.file, folder=folder), place)
        return read_csv(companion.content(entry.file), str(companion.path.parent / entry.file))
    source = entry.source or name
    if source not in SHIPPED:
        hint = did_you_mean(source, SHIPPED) or Message("shipped_tables_are", names=list(SHIPPED))
        raise InputError(Message("no_such_table", name=source).then(hint), place)
    return read_csv(SHIPPED[source].read_bytes(), str(SHIPPED[source]))


def _row_named(name: str, table: DataTable) -> int:
    column = table.columns[table.key]
    rows = {spelling: row for row, value in enumerate(column.values) for spelling in _spellings(value, column)}
    if name not in rows:
        raise InputError(
            Message("no_such_row", table=table.name, name=name).then(did_you_mean(name, rows)), place_of(name)
        )
    return rows[name]


def _spellings(value: Value, column: Column) -> list[str]:
    if isinstance(value, Text):
        return list(value.versions.values())
    assert column.unit
    number = decimal_text(column.unit.from_si(value))
    return [number, f"{number} {column.unit.text}"]
