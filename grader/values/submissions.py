"""Answers on their way to the marks, from whatever source."""

from dataclasses import dataclass, field


@dataclass(frozen=True, slots=True)
class Cell:
    text: str = ""
    is_number: bool = False  # a workbook held a number here, so its point is surely a decimal point
    uncut: str = field(default="", compare=False)  # with the next cell, if a decimal comma may have parted them
