"""The `beam` section of an item."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from item_bank.errors import BadValueError
from item_bank.files.fields import ONE_OR_MORE, PointName, SizeField, TextField
from item_bank.files.yaml_file import Section
from item_bank.formulas.formula import Formula
from item_bank.messages import Message


class Support(Section):
    pin: SizeField | None = None
    roller: SizeField | None = None
    fixed: SizeField | None = None

    @model_validator(mode="after")
    def _is_of_one_kind(self) -> Self:
        if sum(each is not None for each in (self.pin, self.roller, self.fixed)) != 1:
            raise BadValueError(Message("support_not_of_one_kind"))
        return self

    @property
    def kind(self) -> Literal["pin", "roller", "fixed"]:
        if self.fixed:
            return "fixed"
        return "pin" if self.pin else "roller"

    @property
    def at(self) -> Formula:
        return next(filter(None, (self.pin, self.roller, self.fixed)))


class Load(Section):
    force: SizeField | None = None
    couple: SizeField | None = None
    at: SizeField | None = None
    spread: Annotated[tuple[SizeField, ...], ONE_OR_MORE] = Field((), max_length=2)
    start: SizeField | None = Field(None, alias="from")
    to: SizeField | None = None
    label: TextField | None = None

    @model_validator(mode="after")
    def _is_of_one_kind(self) -> Self:
        is_one = sum(map(bool, (self.force, self.couple, self.spread))) == 1
        is_placed = not self.at if self.spread else self.at and not self.start and not self.to
        if not is_one or not is_placed:
            raise BadValueError(Message("load_not_of_one_kind"))
        return self


class BeamDescription(Section):
    length: SizeField
    stiffness: SizeField | None = None
    supports: dict[PointName, Support] = Field(max_length=10)
    hinges: dict[PointName, SizeField] = Field(default_factory=dict, max_length=8)
    loads: tuple[Load, ...] = Field(min_length=1, max_length=16)
