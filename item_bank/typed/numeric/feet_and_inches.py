"""Lengths as they are written in US units: `1-3/4 in`, `6'-4"`, `6 ft 4 in`."""

import re
from dataclasses import replace

from item_bank.typed.decimal_marks import DecimalMark
from item_bank.typed.numeric.arithmetic import TypedNumber, read_number
from item_bank.units.table import UNITS

_STOCK_SIZE = re.compile(r"(\d+)-(\d{1,2}/(?:2|4|8|16|32|64))(\D*)")  # 1-3/4 in
_FOOT_MARK = re.compile(r"(?<=\d) ?'$")  # 6.5'
_FEET_AND_INCHES = re.compile(  # 6'-4 1/2"
    r"(?P<minus>-?)(?P<feet>\d{1,6})(?P<joint> ?(?:'|ft\.?|feet|foot|pies?) ?-? ?)"
    r"(?P<inches>(?:1[01]|\d)(?:[.,]\d+|[ -]\d{1,2}/\d{1,2})?|\d{1,2}/\d{1,2})"
    r" ?(?P<unit>\"|in\.?|inch(?:es)?|pulg\.?|pulgadas?)?"
)


def read_length(text: str, mark: DecimalMark, asked_scale: float) -> TypedNumber:
    """Only in a length may an apostrophe mean feet: elsewhere it is a raised comma, or minutes of arc."""
    text = _FOOT_MARK.sub(" ft", text.replace("''", '"'))
    if stock := _STOCK_SIZE.fullmatch(text):
        mixed = read_number(f"{stock[1]} {stock[2]}{stock[3]}", mark)
        return replace(mixed, other_value=read_number(text, mark).value)
    found = _FEET_AND_INCHES.fullmatch(text)
    if found is None:
        return read_number(text, mark)
    inches = 12 * int(found["feet"]) + read_number(found["inches"].replace("-", " "), mark).value
    inches *= -1 if found["minus"] else 1
    if found["joint"] != "'" or not found["inches"].isdigit():
        return TypedNumber(inches, inches, "in")
    with_raised_comma = read_number(text, mark)
    if found["unit"] == '"':
        return TypedNumber(inches, with_raised_comma.value, "in")
    return replace(with_raised_comma, other_value=inches if found["unit"] else inches * UNITS["in"].scale / asked_scale)
