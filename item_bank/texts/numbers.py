"""Numbers and quantities as they print."""

import math
import re
from decimal import Decimal
from functools import lru_cache

from item_bank.formulas.operations import round_to_digits
from item_bank.units.reading import carets_for_superscripts
from item_bank.units.unit import NO_UNIT, Unit

EXACT = 12  # every figure that an author wrote, and none of a float's noise
WORKING = 4  # the figures that a careful student keeps

DECIMAL_POINT = re.compile(r"(?<=\d)\.(?=\d)")  # the point of 2.5
_SIX_FIGURES = re.compile(r"^(-?\d{3})(\d{3})")  # 210000
_BRACKETED_POWER = re.compile(r"\^\(([^)]*)\)")  # ^(3/2)
_UNIT_SYMBOL = re.compile(r"[^\W\d]+")  # kN


def decimal_text(value: float, digits: int = EXACT) -> str:
    """With a decimal point, no exponent and no trailing zeros."""
    return f"{Decimal(repr(round_to_digits(value, digits) + 0.0)).normalize():f}"


def with_decimal_mark(text: str, language: str) -> str:
    return DECIMAL_POINT.sub(",", text) if language == "es" else text


def number_latex(value: float, digits: int = WORKING) -> str:
    if not math.isfinite(value):
        return "?"
    exact = Decimal(repr(round_to_digits(value, digits) + 0.0)).normalize()
    power = exact.adjusted()
    if exact and not -3 <= power <= 5:
        mantissa = f"{exact.scaleb(-power):f}"
        return f"10^{{{power}}}" if mantissa == "1" else rf"{mantissa} \times 10^{{{power}}}"
    return _SIX_FIGURES.sub(r"\1\\,\2", f"{exact:f}")


def unit_latex(unit: Unit) -> str:
    text = _BRACKETED_POWER.sub(r"^{\1}", carets_for_superscripts(unit.text))
    return _UNIT_SYMBOL.sub(r"\\mathrm{\g<0>}", text).replace("%", r"\%").replace("·", r"\text{·}")


@lru_cache(maxsize=8192)
def quantity_latex(si: float, unit: Unit = NO_UNIT, digits: int = WORKING) -> str:
    number = number_latex(unit.from_si(si), digits)
    if not unit.factors:
        return number
    return number + ("" if unit.text == "°" else r"\,") + unit_latex(unit)
