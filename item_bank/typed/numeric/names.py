"""What the name before an equals sign says of the value: its sense, or its unit."""

import re
from dataclasses import replace

from item_bank.typed.numeric.with_unit import Asked
from item_bank.typed.remarks.finding import Effect, Remark, senses_in
from item_bank.units.reading import is_ordinary, typed_units
from item_bank.units.table import UNITS

_BEFORE_SUBSCRIPT = re.compile(r"_|(?<=\b[A-Zα-ωΔ])(?=[a-zA-Z])|(?<=\bsigma)(?=[a-zA-Z])")  # M_cw, Mcw, σc
_UNIT_IN_NAME = re.compile(r"\((.+)\)$|\b(?:in|en) (\S+)$")  # σ (kPa)
_QUALIFIER = re.compile(r"\((\w+)\)$|_(\w+)$")  # T(K), σ_kPa
_SIDES = ("left", "right")
_ALSO_NAME_QUANTITIES = ("tension", "elongation", "increase", "decrease", *_SIDES)


def senses_in_name(name: str, asked: Asked) -> list[Remark]:
    """In its words, as in `downward force`, or else in a subscript, as in `F_down`."""
    found = senses_in(name, asked.senses) or senses_in(_BEFORE_SUBSCRIPT.sub(" ", name), asked.senses)
    senses = [_doubted_if_a_side(each) for each in found if _gives_sign(each, asked)]
    if asked.is_axial and name.endswith(" (C)"):  # compression, or the point C
        senses.append(Remark(Effect.SENSE, "(C)", "unclear"))
    return senses


def _doubted_if_a_side(remark: Remark) -> Remark:
    """`R_left` may act to the left, or at the left support."""
    is_side = remark.sense in _SIDES and " " not in remark.text
    return replace(remark, sense="unclear") if is_side else remark


def _gives_sign(remark: Remark, asked: Asked) -> bool:
    """`Downward force = 5` has a sense. `Left reaction = 5` has none, and `tensión = -80` is any stress."""
    if remark.text.lower() == "tensión":
        return False
    is_bare_noun = remark.sense in _ALSO_NAME_QUANTITIES and " " not in remark.text
    return bool(asked.senses) or not is_bare_noun


def may_say_compression(name: str, asked: Asked) -> bool:
    """The c of `σc` is as often a point, or short for critical."""
    return asked.is_axial and _BEFORE_SUBSCRIPT.sub(" ", name).endswith(" c")


def sure_unit_in(name: str, asked: Asked) -> str:
    found = _UNIT_IN_NAME.search(name)
    unit = (found[1] or found[2]) if found else ""
    return unit if unit and is_ordinary(unit) and typed_units(unit, asked.unit) else ""


def possible_unit_in(name: str, asked: Asked) -> str:
    """The K of `T(K)` may be a unit or a point, and the N of `F_N` a unit or short for normal."""
    found = _QUALIFIER.search(name)
    unit = (found[1] or found[2]) if found else ""
    return unit if unit in UNITS and typed_units(unit, asked.unit) else ""
