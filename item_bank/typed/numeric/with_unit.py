"""A number and its unit, read in the light of what is asked."""

import re
from dataclasses import dataclass, replace

from item_bank.typed.decimal_marks import DecimalMark
from item_bank.typed.notes import Note, UnreadableError
from item_bank.typed.numeric.arithmetic import TypedNumber, read_number
from item_bank.typed.numeric.feet_and_inches import read_length
from item_bank.units.reading import is_ordinary, typed_units
from item_bank.units.table import FORCE, LENGTH, STRESS
from item_bank.units.unit import Unit
from item_bank.units.usual import quantity_name

_LETTER_FOR_DEGREE = re.compile(r"(?<=\d)\^?o$")  # 26.6o
_ARC = re.compile(  # 26°34'12", 26 deg 34 min
    r"(?P<minus>-?)(?P<degrees>\d+) ?(?:°|deg(?:rees)?|grados) ?(?P<minutes>\d\d?(?:[.,]\d+)?) ?(?:'|min(?:ut[eo]s)?)"
    r"(?: ?(?P<seconds>\d\d?(?:[.,]\d+)?) ?(?:''|\"|s|sec|seg))?"
)


class WrongDimensionError(UnreadableError):
    """The unit is a usual one, and measures something else."""


@dataclass(frozen=True, eq=False)
class Asked:
    unit: Unit
    is_point_on_scale: bool = False
    senses: tuple[str, ...] = ()

    @property
    def is_angle(self) -> bool:
        return self.unit.text in ("°", "rad")

    @property
    def is_axial(self) -> bool:
        return self.unit.dimension in (FORCE, STRESS)


@dataclass(frozen=True, slots=True)
class Measure:
    number: TypedNumber
    units: tuple[Unit, ...]  # what its unit may be: more than one if that is unclear
    asked: Asked

    @property
    def shift(self) -> float:
        """For a temperature, how many kelvin the zero of its scale is above that of the scale asked for."""
        if not (self.asked.unit.is_temperature and self.units[0].is_temperature):
            return 0.0
        return self.units[0].as_point().zero - self.asked.unit.as_point().zero

    def si(self, number: float, unit: Unit | None = None) -> float:
        value = number * (unit or self.units[0]).scale
        return value + self.shift if self.asked.is_point_on_scale else value


def read_measure(text: str, mark: DecimalMark, asked: Asked, default_unit: str) -> Measure:
    """With no unit and no default, the number is in the unit asked for."""
    if asked.unit.dimension == LENGTH:
        number = read_length(text, mark, asked.unit.scale)
    else:
        number = read_number(_as_degrees(text) if asked.is_angle else text, mark)
    number = replace(number, unit=number.unit or default_unit)
    units = typed_units(number.unit, asked.unit) if number.unit else (asked.unit,)
    if units:
        return Measure(number, units, asked)
    if number.unit.endswith("/m") and typed_units(f"{number.unit}in", asked.unit):  # rev/m, for rev/min
        raise UnreadableError("unclear_unit", unit=number.unit)
    if not is_ordinary(number.unit):
        raise UnreadableError("unknown_unit", unit=number.unit)
    if not asked.unit.text:
        raise WrongDimensionError("no_unit_asked", unit=number.unit)
    quantity = quantity_name(asked.unit.dimension) or ("angle" if asked.is_angle else "other")
    raise WrongDimensionError("wrong_dimension", unit=number.unit, asked=asked.unit.text, quantity=Note(quantity))


def _as_degrees(text: str) -> str:
    if arc := _ARC.fullmatch(text):
        return f"{arc['minus']}({arc['degrees']}+{arc['minutes']}/60+{arc['seconds'] or 0}/3600)°"
    return _LETTER_FOR_DEGREE.sub("°", text)
