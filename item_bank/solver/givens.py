"""The `given` section: how each value of a variant is drawn."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Self

from pydantic import Field, PrivateAttr, model_validator

from item_bank.chance import Chance
from item_bank.errors import BadValueError, InputError
from item_bank.files.fields import NameField, QuantityField, TextField, UnitField
from item_bank.files.yaml_file import Section
from item_bank.messages import Message, Place
from item_bank.texts.authored import ANY_LANGUAGE, Text
from item_bank.units.quantity import Quantity, parse_quantity
from item_bank.units.unit import NO_UNIT, Unit
from item_bank.units.usual import describe

Value = float | Text


@dataclass(frozen=True)
class Column:
    """The values that one name may take: numbers in SI, printed in `unit`, or texts, with no unit."""

    values: Sequence[Value]
    unit: Unit | None


class Given(Section):
    shorthand = "value"

    value: TextField | None = None
    start: QuantityField | None = Field(None, alias="from")
    to: QuantityField | None = None
    step: QuantityField | None = None
    one_of: tuple[TextField, ...] | None = Field(None, min_length=1)
    rows: tuple[dict[NameField, TextField], ...] | None = Field(None, min_length=1)
    deal: tuple[TextField, ...] | None = None
    table: NameField | None = None
    into: tuple[NameField, ...] = ()
    unit: UnitField | None = None
    symbol: TextField | None = None
    absolute: bool | None = None
    _row_names: Column | None = PrivateAttr(default=None)

    @model_validator(mode="after")
    def _is_drawn_one_way(self) -> Self:
        ways = [
            way for way in (self.value, self.start, self.one_of, self.rows, self.deal, self.table) if way is not None
        ]
        if len(ways) != 1:
            raise BadValueError(Message("given_not_drawn_one_way"))
        limits = (self.start, self.to, self.step)
        if any(limits) and not all(limits):
            raise BadValueError(Message("range_incomplete"))
        if (self.deal and not self.into) or len(self.into) > len(self.deal or self.rows or ()):
            raise BadValueError(Message("into_misused"))
        if self.rows and any(row.keys() != self.rows[0].keys() for row in self.rows):
            raise BadValueError(Message("given_rows_differ"))
        return self

    def drawing_from(self, row_names: Column) -> Self:
        """For one that names a table: the same, with the table's first column to draw from."""
        given = self.model_copy()
        given._row_names = row_names
        return given

    def units(self, name: str) -> dict[str, Unit | None]:
        """The names that this given defines, each with its unit, or None for a text."""
        if self.start:
            return {name: self._range[0].unit}
        if self.rows:
            endings = [f"_{each}" for each in self.into] or [""]
            return {column + ending: values.unit for column, values in self._columns.items() for ending in endings}
        return dict.fromkeys(self.into or [name], self._columns[""].unit)

    @property
    def constant(self) -> Value | None:
        return self._columns[""].values[0] if self.value else None

    def cells(self) -> list[Text]:
        """The texts that it may draw."""
        if self.start or self.table:
            return []
        return [value for column in self._columns.values() for value in column.values if isinstance(value, Text)]

    def draw(self, name: str, chance: Chance) -> dict[str, Value]:
        if self.start:
            start, step, count = self._range
            return {name: Quantity(start.number + step.number * chance.below(count), start.unit).si}
        if self.into:
            return {
                f"{column}_{each}" if column else each: value
                for column, values in self._columns.items()
                for each, value in zip(self.into, chance.shuffled(values.values), strict=False)
            }
        return {column or name: chance.pick(values.values) for column, values in self._columns.items()}

    @cached_property
    def _range(self) -> tuple[Quantity, Quantity, int]:
        """The first value, the step, and how many values there are."""
        written = [limit for limit in (self.start, self.to, self.step) if limit]
        unit = self.unit or next((limit.unit for limit in written if limit.unit != NO_UNIT), None)
        start, end, step = (limit.with_default(unit) for limit in written)
        if not start.unit == end.unit == step.unit == (unit or NO_UNIT):
            raise InputError(Message("range_in_several_units"), self.place)
        if step.number <= 0 or end.number < start.number:
            raise InputError(Message("range_out_of_order"), self.place)
        return (
            _on_its_scale(start, bool(self.absolute), self.place),
            step,
            int((end.number - start.number) / step.number) + 1,
        )

    @cached_property
    def _columns(self) -> dict[str, Column]:
        """By name. A given with no rows has one column, named ""."""
        if self._row_names:
            return {"": self._row_names}
        if self.rows:
            return {name: self._column([row[name] for row in self.rows]) for name in self.rows[0]}
        return {"": self._column([self.value] if self.value else self.one_of or self.deal or ())}

    def _column(self, cells: Sequence[Text]) -> Column:
        return column_of(cells, self.unit, bool(self.absolute), self.place)


def column_of(cells: Sequence[Text], unit: Unit | None, is_absolute: bool, place: Place | None) -> Column:
    """`unit` is that of the cells which name none."""
    if unit is None and not any(map(_starts_as_number, cells)):
        return Column(cells, None)
    quantities = [_quantity(cell).with_default(unit) for cell in cells]
    unit = unit or quantities[0].unit
    for cell, quantity in zip(cells, quantities, strict=True):
        if quantity.unit.dimension != unit.dimension:
            found = describe(quantity.unit.dimension)
            cause = Message("given_of_mixed_dimensions", found=found, expected=describe(unit.dimension))
            raise InputError(cause, cell.place)
    values = [_on_its_scale(quantity, is_absolute, place).si for quantity in quantities]
    return Column(values, unit.as_point(is_absolute))


def _on_its_scale(quantity: Quantity, is_absolute: bool, place: Place | None) -> Quantity:
    placed = Quantity(quantity.number, quantity.unit.as_point(is_absolute))
    if placed.unit.is_point and placed.si < 0:
        raise InputError(Message("below_absolute_zero", number=str(placed.number), unit=placed.unit.text), place)
    return placed


def _quantity(cell: Text) -> Quantity:
    try:
        return parse_quantity(cell.versions.get(ANY_LANGUAGE, ""))
    except BadValueError as error:
        raise InputError(error.cause.then(Message("text_starting_with_digit")), cell.place) from None


def drawn_values(givens: Mapping[str, Given], chance: Chance) -> dict[str, Value]:
    drawn: dict[str, Value] = {}
    of_givens = chance.about("given")
    for name, given in givens.items():
        drawn |= given.draw(str(name), of_givens.about(name))
    return drawn


def _starts_as_number(cell: Text) -> bool:
    return cell.versions.get(ANY_LANGUAGE, "").lstrip("+-−.")[:1].isdigit()
