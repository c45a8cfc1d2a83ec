"""A step as its author writes it, and as the graph takes it."""

from dataclasses import dataclass
from typing import Self

from pydantic import Field, model_validator

from item_bank.errors import BadValueError
from item_bank.files.companion import Function
from item_bank.files.fields import EquationField, FormulaField, NameField, SizeField, TextField, UnitField
from item_bank.files.yaml_file import Section
from item_bank.formulas.formula import Formula
from item_bank.formulas.tree import ZERO
from item_bank.messages import Message, Place
from item_bank.texts.authored import Text
from item_bank.texts.numbers import EXACT
from item_bank.units.unit import Dimension, Unit

NEVER = Formula("false", ZERO)


class Step(Section):
    shorthand = "formula"

    formula: FormulaField | None = None
    python: str | None = None
    solve: EquationField | None = None
    start: SizeField | None = Field(None, alias="from")
    to: SizeField | None = None
    table: NameField | None = None
    first: FormulaField | None = None
    at: dict[NameField, SizeField] | None = Field(None, min_length=1, max_length=1)
    why: TextField | None = None
    unit: UnitField | None = None
    symbol: TextField | None = None
    digits: int | None = Field(None, ge=1, le=EXACT)
    show: FormulaField | None = None
    absolute: bool | None = None

    @model_validator(mode="after")
    def _is_computed_one_way(self) -> Self:
        if sum(way is not None for way in (self.formula, self.python, self.solve, self.table)) != 1:
            raise BadValueError(Message("step_not_computed_one_way"))
        if len({each is None for each in (self.solve, self.start, self.to)}) > 1:
            raise BadValueError(Message("solve_needs_range"))
        if sum(way is not None for way in (self.first, self.at)) != (1 if self.table else 0):
            raise BadValueError(Message("row_not_chosen_one_way"))
        return self

    def formulas(self) -> tuple[Formula, ...]:
        return tuple(
            filter(None, (self.formula, self.solve, self.start, self.to, self.first, *(self.at or {}).values()))
        )


@dataclass(frozen=True)
class Recipe:
    """How a step is computed and shown, whether the author wrote it or a table or a structure defines it."""

    compute: Formula | Function
    place: Place | None
    unit: Unit | None = None
    symbol: Text | None = None
    why: Text | None = None
    digits: int | None = None
    show: Formula | None = None
    absolute: bool | None = None
    is_written: bool = False  # by the author, so its dimension is checked
    is_text: bool = False
    shows_formula: bool = True  # a long one is better shown by what leads up to it
    is_internal: bool = False  # of no use to the author, so no list shows it
    takes: tuple[tuple[Formula, Dimension], ...] = ()  # what is handed to it, and what that must measure
    conditions: tuple[Formula, ...] = ()  # what it meets. They name the step itself, so they are checked after it
    why_no_value: Message | None = None
