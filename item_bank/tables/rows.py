"""The steps that an item's tables define: a table to print, a row that is drawn or chosen, and each of its cells.

A row `profile` is found as a position, counted from 1, which has a fraction where it lies between two rows.
`profile.W_x` is the value of a column there.
"""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise

from item_bank.errors import InputError
from item_bank.files.companion import Companion, Function
from item_bank.formulas.formula import Formula
from item_bank.formulas.printing import symbol_latex
from item_bank.formulas.temperatures import POINT
from item_bank.formulas.tree import Name, apply, evaluate
from item_bank.messages import Message, Place
from item_bank.showing.voice import Voice
from item_bank.showing.working import WorkedStep
from item_bank.solver.givens import Column, Given, Value
from item_bank.solver.graph import Graph
from item_bank.solver.rows import ROW_MARK, Cell
from item_bank.solver.steps import NEVER, Recipe, Step
from item_bank.tables import explaining
from item_bank.tables.table import SHIPPED, DataTable, TableEntry, load_table
from item_bank.texts.authored import ANY_LANGUAGE, Text
from item_bank.texts.numbers import EXACT
from item_bank.units.unit import NO_UNIT


@dataclass(frozen=True)
class _Row:
    name: str
    table: DataTable
    place: Place
    step: Step | None = None  # None for a row that is drawn

    @property
    def lookup(self) -> tuple[str, Formula] | None:
        """The column in which it is looked up, and the value to look for."""
        if self.step is None:
            return self.table.key, Formula(self.name, Name(self.name), self.place)
        return next(iter(self.step.at.items())) if self.step.at else None

    @property
    def may_interpolate(self) -> bool:
        return bool(self.step and self.lookup and self.table.columns[self.lookup[0]].unit)


class Tables:
    def __init__(
        self,
        entries: Mapping[str, TableEntry],
        givens: Mapping[str, Given],
        steps: Mapping[str, Step],
        companion: Companion,
    ) -> None:
        self._companion = companion
        self._tables = {str(name): load_table(name, entry, companion, entry.place) for name, entry in entries.items()}
        self._rows: dict[str, _Row] = {}
        for name, entry in entries.items():
            if name in givens or name in steps:
                raise InputError(Message("name_defined_twice", name=name), entry.place)
        self.givens = {name: self._drawn(name, given) for name, given in givens.items()}
        for name, step in steps.items():
            if step.table:
                self._add_row(name, step.table, step.place, step)

    def _table(self, name: str, place: Place | None) -> DataTable:
        """A shipped table needs no entry."""
        if name not in self._tables:
            if name not in SHIPPED:
                cause = Message("no_such_table", name=name)
                raise InputError(cause.then(Message("tables_are", names=[*self._tables, *SHIPPED])), place)
            self._tables[name] = load_table(name, TableEntry(), self._companion, place)
        return self._tables[name]

    def _drawn(self, name: str, given: Given) -> Given:
        if not given.table:
            return given
        table = self._add_row(name, given.table, given.place, None).table
        return given.drawing_from(table.columns[table.key])

    def _add_row(self, name: str, table: str, place: Place | None, step: Step | None) -> _Row:
        row = self._rows[name] = _Row(str(name), self._table(table, place), place or Place(""), step)
        if row.lookup:
            _check_lookup(row, row.lookup[0])
        return row

    @property
    def names(self) -> list[str]:
        return []

    @property
    def offered(self) -> list[str]:
        return [*self._tables, *(f"{row.name}.{column}" for row in self._rows.values() for column in row.table.columns)]

    def recipe(self, name: str, named_at: Place | None) -> Recipe | None:
        row_name, _, column = name.removesuffix(ROW_MARK).partition(".")
        if row := self._rows.get(row_name):
            if name.endswith(ROW_MARK):
                return _position(row)
            return _cell(
                row, column or (row.lookup[0] if row.lookup and row.may_interpolate else row.table.key), named_at
            )
        if name in self._tables or name in SHIPPED:
            table = self._table(name, named_at)
            return Recipe(
                Function(lambda: table.printed, (), table.place or Place("")),
                table.place,
                is_text=True,
                is_internal=True,
            )
        return None

    def check(self, graph: Graph) -> None:
        """Refuses an absolute temperature that is sought among degrees which are not, and would be 273 out."""
        for row in self._rows.values():
            if row.step is None:
                continue
            (sought,) = row.step.formulas()
            columns = list(row.step.at or (name.partition(".")[2] for name in _cells_in(sought, row)))
            units = [row.table.columns[column].unit or NO_UNIT for column in columns]
            is_absolute = any(graph.weights.get(name) == POINT for name in sought.names)
            if any(unit.has_offset and unit.is_point != is_absolute for unit in units):
                raise InputError(Message("table_temperatures_differ", table=row.table.name), sought.place)
            scales = {unit.text for unit in units if unit.is_temperature}
            unsaid = (graph.variables[name] for name in graph.leading_to(sought.names))
            if scales and any(
                each.is_unsaid_temperature and each.unit and each.unit.text not in scales for each in unsaid
            ):
                raise InputError(Message("table_on_other_scale", table=row.table.name), sought.place)

    def texts(self) -> list[Text]:
        return [text for table in self._tables.values() for text in table.texts()]

    def table_behind(self, name: str) -> str | None:
        """The table from which a student must read this step."""
        row = self._rows.get(name.partition(".")[0])
        return row.table.name if row and (row.step or "." in name) else None

    def explain(self, name: str, voice: Voice) -> Iterator[WorkedStep]:
        row_name, _, column = name.removesuffix(ROW_MARK).partition(".")
        row = self._rows.get(row_name)
        if row is None or row.step is None or not voice.values.holds(row.step.show):
            return
        position = voice.values.number(row.name + ROW_MARK)
        if name.endswith(ROW_MARK):
            yield explaining.row_found(row.name, row.table, row.step, position, voice)
        elif row.lookup and position % 1 and column not in ("", row.lookup[0]):
            yield explaining.interpolation(name, row.table, row.lookup, position, voice)


def _check_lookup(row: _Row, name: str) -> None:
    column = row.table.column(name, row.place)
    numbers = [each for each in column.values if not isinstance(each, Text)]
    if row.may_interpolate and numbers not in (sorted(set(numbers)), sorted(set(numbers), reverse=True)):
        raise InputError(Message("column_not_in_order", table=row.table.name, name=name), row.place)
    names = [_name_of(each) if isinstance(each, Text) else each for each in column.values]
    if len(set(names)) < len(names):
        raise InputError(Message("column_repeats", table=row.table.name, name=name), row.place)


def _cells_in(formula: Formula, row: _Row) -> list[str]:
    return [name for name in formula.names if name.startswith(f"{row.name}.")]


def _name_of(text: Text) -> str:
    """As the solver hands a text to a function."""
    return text.source("en" if text.has("en") else "es")


def _position(row: _Row) -> Recipe:
    function, conditions = _found_by_value(row, *row.lookup) if row.lookup else _found_by_condition(row)
    no_row = Message("no_row_found", name=row.name, table=row.table.name)
    return Recipe(
        function, row.place, digits=EXACT, show=NEVER, is_internal=True, conditions=conditions, why_no_value=no_row
    )


def _found_by_value(row: _Row, column_name: str, sought: Formula) -> tuple[Function, tuple[Formula, ...]]:
    column = row.table.columns[column_name]
    if column.unit:
        numbers = [each for each in column.values if not isinstance(each, Text)]
        function = Function(lambda **values: _between(evaluate(sought.tree, values), numbers), sought.names, row.place)
        same = Formula(sought.source, apply("==", Name(f"{row.name}.{column_name}"), sought.tree), sought.place)
        return function, (same,)
    if not isinstance(sought.tree, Name):
        raise InputError(Message("column_holds_texts", name=column_name), sought.place)
    rows = {_name_of(each): index for index, each in enumerate(column.values, 1) if isinstance(each, Text)}
    return Function(lambda **values: rows.get(values[sought.names[0]], math.nan), sought.names, row.place), ()


def _between(value: float, numbers: list[float]) -> float:
    """A table is never extended past its ends."""
    for position, number in enumerate(numbers, 1):
        if math.isclose(value, number):
            return position
    for position, (before, after) in enumerate(pairwise(numbers), 1):
        if min(before, after) < value < max(before, after):
            return position + (value - before) / (after - before)
    return math.nan


def _found_by_condition(row: _Row) -> tuple[Function, tuple[Formula, ...]]:
    assert row.step
    assert row.step.first
    condition = row.step.first
    cells = _cells_in(condition, row)
    if not cells:
        example = f"{row.name}.{next((each for each in condition.names if each in row.table.columns), row.table.key)}"
        raise InputError(Message("condition_names_no_column", example=example), condition.place)
    columns = {name: row.table.column(name.partition(".")[2], condition.place) for name in cells}

    def first(**values: float) -> float:
        for index in range(len(row.table.columns[row.table.key].values)):
            in_row = {name: column.values[index] for name, column in columns.items()}
            numbers = {name: value for name, value in in_row.items() if not isinstance(value, Text)}
            if evaluate(condition.tree, values | numbers) == 1:
                return index + 1
        return math.nan

    return Function(first, tuple(name for name in condition.names if name not in cells), row.place), (condition,)


def _cell(row: _Row, name: str, named_at: Place | None) -> Recipe:
    column = row.table.column(name, named_at)
    position = row.name + ROW_MARK
    function = Cell(lambda **values: _value_at(values[position], column), (position,), row.place, column)
    return Recipe(
        function,
        row.place,
        column.unit,
        symbol=Text({ANY_LANGUAGE: symbol_latex(name)}),
        digits=None if row.may_interpolate else EXACT,
        show=row.step.show if row.step else None,
        absolute=column.unit.is_point if column.unit and column.unit.is_temperature else None,
        is_text=column.unit is None,
        why_no_value=Message("no_row_found", name=row.name, table=row.table.name),
    )


def _value_at(position: float, column: Column) -> Value:
    if not 1 <= position <= len(column.values):
        return math.nan
    before = column.values[math.floor(position) - 1]
    after = column.values[math.ceil(position) - 1]
    if isinstance(before, Text) or isinstance(after, Text):
        return math.nan if position % 1 else before
    return before + (after - before) * (position % 1)
