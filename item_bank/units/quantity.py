"""A number with its unit, as an author writes it: `210 GPa`."""

import re
from dataclasses import dataclass
from decimal import Decimal

from item_bank.errors import BadValueError
from item_bank.messages import Message
from item_bank.units.reading import parse_unit
from item_bank.units.unit import NO_UNIT, Unit

# 210 GPa, -0,5 or 1e-5 K^-1
_QUANTITY = re.compile(r"([-+]?(?:[0-9]+(?:[.,][0-9]+|\.)?|\.[0-9]+)(?:[eE][-+]?[0-9]{1,2})?)\s*(.*)")
_THOUSANDS_OR_DECIMAL = re.compile(r"[-+]?[1-9]\d{0,2},\d{3}")  # 210,000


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
        raise BadValueError(Message("not_a_quantity", text=text))
    number, unit = match.groups()
    decimal = number.replace(",", ".")
    if _THOUSANDS_OR_DECIMAL.fullmatch(number):
        whole = number.replace(",", "")
        raise BadValueError(Message("ambiguous_comma_in_quantity", number=number, whole=whole, decimal=decimal))
    return Quantity(Decimal(decimal), parse_unit(unit.removeprefix("[").removesuffix("]")))
