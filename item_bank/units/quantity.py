"""A number with its unit, as an author writes it: `210 GPa`."""

import re
from dataclasses import dataclass
from decimal import Decimal

from item_bank.units.reading import parse_unit
from item_bank.units.unit import NO_UNIT, Unit

_QUANTITY = re.compile(r"([-+]?(?:[0-9]+(?:[.,][0-9]+|\.)?|\.[0-9]+)(?:[eE][-+]?[0-9]{1,2})?)\s*(.*)")


@dataclass(frozen=True)
class Quantity:
    number: Decimal
    unit: Unit = NO_UNIT

    @property
    def si(self) -> float:
        return self.unit.to_si(float(self.number))

    def with_default(self, unit: Unit | None) -> "Quantity":
        return Quantity(self.number, unit) if unit and self.unit == NO_UNIT else self


def parse_quantity(text: str) -> Quantity:
    match = _QUANTITY.fullmatch(text.strip().replace("−", "-"))
    if not match:
        raise ValueError(f"'{text}' is not a number, or a number and a unit such as 210 GPa.")
    number, unit = match.groups()
    if re.fullmatch(r"[-+]?[1-9]\d{0,2},\d{3}", number):
        plain, decimal = number.replace(",", ""), number.replace(",", ".")
        raise ValueError(f"'{number}' may mean {plain} or {decimal}. Write one of those.")
    return Quantity(Decimal(number.replace(",", ".")), parse_unit(unit.removeprefix("[").removesuffix("]")))
