"""A shape in the `section` of an item."""

from typing import Self

from pydantic import model_validator

from item_bank.errors import BadValueError
from item_bank.files.fields import SizeField
from item_bank.files.yaml_file import Section
from item_bank.formulas.formula import Formula
from item_bank.formulas.tree import ZERO, Tree
from item_bank.messages import Message


class Shape(Section):
    rectangle: tuple[SizeField, SizeField] | None = None
    circle: SizeField | None = None
    at: tuple[SizeField, SizeField] | None = None
    hole: bool = False

    @model_validator(mode="after")
    def _is_of_one_kind(self) -> Self:
        if bool(self.rectangle) == bool(self.circle):
            raise BadValueError(Message("shape_not_of_one_kind"))
        return self

    @property
    def kind(self) -> str:
        return "circle" if self.circle else "rectangle"

    @property
    def sizes(self) -> tuple[Formula, Formula]:
        """Its width and its height."""
        if self.circle:
            return self.circle, self.circle
        assert self.rectangle
        return self.rectangle

    @property
    def centre(self) -> tuple[Tree, Tree]:
        return (self.at[0].tree, self.at[1].tree) if self.at else (ZERO, ZERO)

    @property
    def sign(self) -> int:
        return -1 if self.hole else 1

    def edges(self, axis: int) -> tuple[Tree, Tree]:
        """Its least and greatest x, or y."""
        half = self.sizes[axis].tree / 2
        return self.centre[axis] - half, self.centre[axis] + half
