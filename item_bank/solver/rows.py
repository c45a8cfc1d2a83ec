"""What the rest of an item needs to know of a step that is read from a table."""

from dataclasses import dataclass

from item_bank.files.companion import Function
from item_bank.solver.givens import Column

ROW_MARK = "#"  # `profile#` is the position of the row `profile`. No author can write that name


@dataclass(frozen=True)
class Cell(Function):
    """Its one input is the position of its row."""

    column: Column
