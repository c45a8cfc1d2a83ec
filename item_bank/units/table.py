"""Every unit that mechexam knows, with its spellings in English and Spanish."""

import math
from collections import defaultdict
from dataclasses import dataclass
from fractions import Fraction

from item_bank.units.unit import ATMOSPHERE, NO_DIMENSION, Dimension, Unit

MASS, LENGTH, TIME, CURRENT, AMOUNT, TEMPERATURE = map(Dimension.base, ("kg", "m", "s", "A", "mol", "K"))
FORCE = MASS * LENGTH / TIME**2
STRESS = FORCE / LENGTH**2
ENERGY = FORCE * LENGTH
POWER = ENERGY / TIME
FREQUENCY = TIME**-1

_GRAVITY = 9.80665
_INCH = 0.0254
_FOOT = 12 * _INCH
_POUND = 0.45359237
_POUND_FORCE = _POUND * _GRAVITY
_PSI = _POUND_FORCE / _INCH**2
_GALLON = 231 * _INCH**3  # of the United States
_MILLIMETRE_OF_MERCURY = 133.322387415

_PREFIXES = {
    "n": (1e-9, "nano"),
    "μ": (1e-6, "micro"),
    "m": (1e-3, "milli mili"),
    "c": (1e-2, "centi"),
    "d": (1e-1, "deci"),
    "D": (1e1, "deca"),
    "h": (1e2, "hecto"),
    "k": (1e3, "kilo"),
    "M": (1e6, "mega"),
    "G": (1e9, "giga"),
}


@dataclass(frozen=True)
class _Entry:
    symbol: str
    scale: float
    dimension: Dimension
    spellings: str = ""
    names: str = ""  # words, which take a plural and a prefix written in full
    prefixes: str = ""
    angle_power: int = 0


_ENTRIES = (
    _Entry("m", 1, LENGTH, "mts", "meter metre metro", "nμmcdk"),
    _Entry("in", _INCH, LENGTH, 'pulg plg "', "inch pulgada"),
    _Entry("ft", _FOOT, LENGTH, "feet foot", "pie"),
    _Entry("yd", 3 * _FOOT, LENGTH, "", "yard yarda"),
    _Entry("mi", 5280 * _FOOT, LENGTH, "", "mile milla"),
    _Entry("thou", _INCH / 1000, LENGTH),
    _Entry("L", 1e-3, LENGTH**3, "l", "liter litre litro", "m"),
    _Entry("cc", 1e-6, LENGTH**3),
    _Entry("gal", _GALLON, LENGTH**3, "", "gallon galon"),
    _Entry("impgal", 4.54609e-3, LENGTH**3),
    _Entry("gpm", _GALLON / 60, LENGTH**3 / TIME),
    _Entry("mol", 1, AMOUNT, "", "mole", "mk"),
    _Entry("lbmol", 1e3 * _POUND, AMOUNT),
    _Entry("g", 1e-3, MASS, "gr", "gram gramo", "mkM"),
    _Entry("t", 1e3, MASS, "Tm Tn", "tonne tonelada"),
    _Entry("lbm", _POUND, MASS),
    _Entry("slug", _POUND_FORCE / _FOOT, MASS),
    _Entry("s", 1, TIME, "sec seg", "second segundo", "μm"),
    _Entry("min", 60, TIME, "", "minute minuto"),
    _Entry("h", 3600, TIME, "hr", "hour hora"),
    _Entry("day", 86400, TIME, "", "dia"),
    _Entry("mph", 5280 * _FOOT / 3600, LENGTH / TIME),
    _Entry("N", 1, FORCE, "Nw Nt", "newton", "μmDkMG"),
    _Entry("kgf", _GRAVITY, FORCE, "kp", "kilopond kilopondio"),
    _Entry("tf", 1e3 * _GRAVITY, FORCE, "tonf Mp"),
    _Entry("lbf", _POUND_FORCE, FORCE),
    _Entry("lb", _POUND_FORCE, FORCE, "", "pound libra"),
    _Entry("kip", 1e3 * _POUND_FORCE, FORCE, "klb klbf"),
    _Entry("Pa", 1, STRESS, "", "pascal", "mhkMG"),
    _Entry("bar", 1e5, STRESS, "bares", "", "m"),
    _Entry("atm", ATMOSPHERE, STRESS),
    _Entry("psi", _PSI, STRESS),
    _Entry("ksi", 1e3 * _PSI, STRESS, "kpsi"),
    _Entry("Mpsi", 1e6 * _PSI, STRESS, "Msi"),
    _Entry("psf", _POUND_FORCE / _FOOT**2, STRESS),
    _Entry("mmHg", _MILLIMETRE_OF_MERCURY, STRESS),
    _Entry("inHg", 25.4 * _MILLIMETRE_OF_MERCURY, STRESS),
    # Gauge and absolute pressures have the size of the plain unit. `Unit.pressure_zero` tells them apart.
    *(
        _Entry(symbol + ending, scale, STRESS)
        for symbol, scale in (("bar", 1e5), ("kPa", 1e3), ("MPa", 1e6), ("psi", _PSI))
        for ending in "ga"
    ),
    _Entry("P", 0.1, STRESS * TIME, "", "poise", "c"),
    _Entry("St", 1e-4, LENGTH**2 / TIME, "", "stoke", "c"),
    _Entry("J", 1, ENERGY, "", "joule julio", "mkMG"),
    _Entry("cal", 4.184, ENERGY, "", "calorie caloria", "k"),
    _Entry("Btu", 1055.056, ENERGY),
    _Entry("W", 1, POWER, "", "watt vatio", "mkMG"),
    _Entry("hp", 550 * _FOOT * _POUND_FORCE, POWER, "horsepower"),
    _Entry("CV", 75 * _GRAVITY, POWER, "", "caballo"),
    _Entry("Hz", 1, FREQUENCY, "", "hertz hercio", "kM"),
    _Entry("rad", 1, NO_DIMENSION, "", "radian", "μm", angle_power=1),
    _Entry("°", math.pi / 180, NO_DIMENSION, "deg", "degree grado", angle_power=1),
    _Entry("rev", math.tau, NO_DIMENSION, "", "revolution revolucion turn vuelta", angle_power=1),
    _Entry("rpm", math.tau / 60, FREQUENCY, angle_power=1),
    _Entry("rps", math.tau, FREQUENCY, angle_power=1),
    _Entry("%", 0.01, NO_DIMENSION, "percent"),
    _Entry("‰", 0.001, NO_DIMENSION),
    _Entry("με", 1e-6, NO_DIMENSION, "ue ppm", "microstrain microdeformacion"),
    _Entry("cycles", 1, NO_DIMENSION, "cycle"),
    _Entry("ciclos", 1, NO_DIMENSION, "ciclo"),
    _Entry("A", 1, CURRENT, "", "ampere amperio", "μmk"),
    _Entry("V", 1, POWER / CURRENT, "", "volt voltio", "μmk"),
    _Entry("Ω", 1, POWER / CURRENT**2, "", "ohm ohmio", "mkM"),
    # As units, temperatures are differences. `Unit.as_point` gives one its zero.
    _Entry("K", 1, TEMPERATURE, "", "kelvin"),
    _Entry("°C", 1, TEMPERATURE, "degC celsius centigrade centigrados"),
    _Entry("°F", 5 / 9, TEMPERATURE, "degF fahrenheit"),
    _Entry("°R", 5 / 9, TEMPERATURE, "degR rankine"),
)

# Nobody who types `mpa` or `NM` means these, so they need their exact letter case.
_RARE = frozenset({"mPa", "nm", "Mg", "Mp", "K", "A", "P", "cP", "St"})
# Workshop usage, which only the dimension asked for can settle.
_OTHER_MEANINGS = {"kg": "kgf", "t": "tf", "lb": "lbm"}

US_SYMBOLS = frozenset({"in", "ft", "lb", "lbf", "kip", "psi", "ksi", "Mpsi"})


def _other_symbols(entry: _Entry, prefix: str) -> list[str]:
    if prefix == "μ":
        return [f"u{entry.symbol}"]
    return [] if prefix else entry.spellings.split()


def _spellings() -> dict[str, Unit]:
    units: dict[str, Unit] = {}
    for entry in _ENTRIES:
        for prefix in ("", *entry.prefixes):
            factor, prefix_names = _PREFIXES.get(prefix, (1.0, ""))
            symbol = prefix.replace("D", "da") + entry.symbol
            unit = Unit(factor * entry.scale, entry.dimension, ((symbol, Fraction(1)),), Fraction(entry.angle_power))
            names = [
                start + name + ending
                for start in prefix_names.split() or [""]
                for name in entry.names.split()
                for ending in ("", "s", "es")
            ]
            units.update(dict.fromkeys([symbol, *_other_symbols(entry, prefix), *names], unit))
    # An abbreviation in small letters takes a plural: kgs, lbs, mins. With a capital, as in kNs, the s is seconds.
    short = [each for each in units if 1 < len(each) <= 4 and each.isalpha() and each.islower() and each not in _RARE]
    return {f"{each}s": units[each] for each in short if not each.endswith("s")} | units


UNITS = _spellings()
LONGEST_SPELLING = max(map(len, UNITS))
_BY_LOWER_CASE: dict[str, list[str]] = defaultdict(list)
for _spelling in UNITS.keys() - _RARE:
    _BY_LOWER_CASE[_spelling.lower()].append(_spelling)


def meanings(spelling: str) -> list[tuple[Unit, int]]:
    """The units that a spelling may stand for, each with the liberties that this reading takes."""
    found = [(UNITS[spelling], 0)] if spelling in UNITS else []
    for known in sorted(_BY_LOWER_CASE.get(spelling.lower(), ())):
        if known != spelling:
            # The case of a prefix says more than the case of the rest: `mn` is mN, not MN.
            found.append((UNITS[known], 2 if known[0] == spelling[0] else 3))
    return found + [
        (UNITS[_OTHER_MEANINGS[unit.text]], liberties + 1) for unit, liberties in found if unit.text in _OTHER_MEANINGS
    ]
