"""Units read from text: strictly for an author, and by the dimension asked for from a student."""

import math
import re
import unicodedata
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache

from item_bank.errors import BadValueError, did_you_mean
from item_bank.messages import Message
from item_bank.units.table import FORCE, FREQUENCY, LENGTH, LONGEST_SPELLING, UNITS, US_SYMBOLS, meanings
from item_bank.units.unit import NO_UNIT, Unit

_MAX_LENGTH = 48
_MAX_READINGS = 40
_MAX_FACTORS = 6
_MAX_RUN_TOGETHER = 3

# Nearly any letters are some product of these, and alone they are more often a label, a sense or a multiplier.
_STRAY_LETTERS = frozenset({"g", "t", "tf", "L", "mL", "h", "day", "A", "K", "V", "Ω", "P", "cP", "St", "cc"})
_SCALE_LETTERS = {"C": "°C", "c": "°C", "F": "°F", "f": "°F", "k": "K", "R": "°R"}
_SUPERSCRIPT = re.compile("[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")  # ⁻³
_LOOSE_HYPHEN = re.compile(r"(?:^|\() *-|- *(?:$|\))")  # `kN -` and `(-) kN`, unlike `kN-m`, may hold a minus
_SUPERSCRIPT_DIGITS = str.maketrans("⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹", "-+0123456789")
_WORD = r'(?:°?[^\W\d_]+|[°%‰"])'  # kN, °C or %
_EXPONENT = (
    r"\^\s*[({]\s*([-+]?\d(?:[.,]\d{1,3}|/[1-9])?)\s*[)}]|\^\s*([-+]?\d(?:[.,]\d{1,3})?)|(-?\d)"  # ^(1/2), ^2, 2
)
_FACTOR = re.compile(rf"(√\s*)?({_WORD})(?:\s*(?=\^))?(?:{_EXPONENT})?(?!\d)")  # mm^2 or √m
_REWRITES = (
    (r"\*\*", "^"),  # m**2
    (r"[º˚]", "°"),  # ºC
    (
        r"(?i)(?:°|\bdeg(?:rees?)?|\bgrados?)\s*(?=celsius|centigrad|fahrenheit|rankine|kelvin|K\b)",
        "",
    ),  # degrees Celsius
    (r"(?i)(?:°|\bdeg(?:rees?)?|\bgrados?)\s+(?=[CFR]\b)", "°"),  # deg C
    (r"(?i)\br\.\s?p\.\s?m\b", "rpm"),  # r.p.m.
    (r"(?i)\bc\.\s?v\b", "CV"),  # C.V.
    (r"(?i)\b(kg|lb)[-_]f\b", r"\1f"),  # lb_f
    (r"(?i)^(bar|[kM]Pa|psi) ?\(?(g|gauge|gage|man|manometric[oa]s?)\)?$", r"\1g"),  # bar (g)
    (r"(?i)^(bar|[kM]Pa|psi) ?(\(a\)|\(?(abs|absolute|absolut[oa]s?)\)?)$", r"\1a"),  # kPa abs
    (r"(?i)\bmm ?(?:de )?Hg\b", "mmHg"),  # mm Hg
    (r"(?i)\blb[-_ ]mol\b", "lbmol"),  # lb-mol
    (r"^#", "lb"),  # 500#
    (r"(?i)\b(?:pounds?|libras?)[-_ ](?:force|fuerza)\b", "lbf"),  # pound-force
    (r"(?i)\b(?:kilograms?|kilogramos?)[-_ ](?:force|fuerza)\b", "kgf"),  # kilogramos fuerza
    (r"(?i)\bgrados sexagesimales\b", "°"),  # grados sexagesimales
    (r"(?i)(?:sqrt|raiz|√)\s*\(\s*(\w+)\s*\)|sqrt\s*(\w+)", r" √\1\2"),  # MPa sqrt(m)
    (r"\^?½", "^(1/2)"),  # m½
    (r"(?:\^\s*|(?<=[a-z]) ?)(-?[13]/2)\b", r"^(\1)"),  # m^3/2
    (r"(?i)\bmicr(?:a|on|one)s?\b", "μm"),  # micras
    (r"(?i)\b(kilo|mega|giga|mill?i|centi|micro)[- ](?=[a-z]{4})(?!fuerza|force)", r"\1"),  # kilo newtons
    (r"(?i)\bkilos?\b", "kg"),  # 20 kilos
    (r"^m\.m\b(?!\^)", "mm"),  # m.m
    (r"^([kKMG]) (Pa)\b|^(k) (N)\b", r"\1\2\3\4"),  # M Pa
    (r"(?<=[NTtfp])/ml\b|(?<=kg)/ml\b", "/m"),  # kg/ml, by the metro lineal
    (r"\br/min\b", "rpm"),  # r/min
    (r"(?i)\s+(?:squared|(?:al )?cuadrad[oa]s?)\b", "^2"),  # metres squared
    (r"(?i)\s+(?:cubed|cubic[oa]s?)\b", "^3"),  # metros cúbicos
    (r"(?i)\b(?:square|sq\.?)\s+(\w+)", r"\1^2"),  # sq. in
    (r"(?i)\bcubic\s+(\w+)", r"\1^3"),  # cubic feet
    (r"(?i)\s+per\s+", "/"),  # N per m
    (r"\s+[xX]\s+", "*"),  # N x m
    (r"^1\s*/", "/"),  # 1/s
)


@dataclass(frozen=True)
class _Reading:
    unit: Unit
    liberties: int = 0  # how far it is from the exact spelling

    @property
    def rank(self) -> tuple[int, int]:
        return self.liberties, len(self.unit.factors)


def carets_for_superscripts(text: str) -> str:
    return _SUPERSCRIPT.sub(lambda run: f"^({run[0].translate(_SUPERSCRIPT_DIGITS)})", text)


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """An author's unit. It must be spelt exactly, and have one meaning."""
    if text.strip() in ("", "1"):
        return NO_UNIT
    readings = _readings(text)
    exact = _best([reading for reading in readings if reading.liberties == 0])
    if len(exact) > 1:
        raise BadValueError(Message("ambiguous_unit", text=text, one=exact[0].text, other=exact[1].text))
    if not exact:
        hint = Message("did_you_mean", word=_best(readings)[0].text) if readings else did_you_mean(text, UNITS)
        raise BadValueError(Message("unknown_unit", text=text).then(hint))
    return exact[0]


def is_unit(text: str) -> bool:
    return bool(_readings(text))


@lru_cache(maxsize=4096)
def typed_units(text: str, asked: Unit) -> tuple[Unit, ...]:
    """What a student's unit may be, scaled as a measure of what was asked. Empty if it is no such."""
    if asked.text in ("°C", "°F") and [unit.text for unit in _best(_readings(text))] == ["°"]:
        return (asked,)
    units = _best([reading for reading in _readings(text) if _measures_the_same(reading.unit, asked)])
    symbols = [unit.text for unit in units]
    if asked.text in ("cycles", "ciclos") and symbols == ["rev"]:
        return (asked,)
    # Hertz count turns, and SI counts radians.
    turn = math.tau if asked.dimension == FREQUENCY else 1.0
    scaled = [replace(unit, scale=unit.scale * math.pow(turn, asked.angle_power - unit.angle_power)) for unit in units]
    if asked.angle_power and symbols == ["s⁻¹"]:
        scaled.append(units[0])  # people write 1/s both for turns and for radians a second
    return tuple(scaled)


def typed_scales(text: str, asked: Unit) -> tuple[float, ...]:
    """The size in SI of each of `typed_units`."""
    return tuple(unit.scale for unit in typed_units(text, asked))


def is_ordinary(text: str) -> bool:
    """Whether a student surely meant it as a unit, unlike `mm dia`, which is one only by accident."""
    if text == "M" or _scale_letter(text):  # 2.5M may be millions, and 80 C compression
        return False
    return any(_is_ordinary(unit, text) for unit in _best(_readings(text)))


def _is_ordinary(unit: Unit, text: str) -> bool:
    symbols = [symbol for symbol, _ in unit.factors]
    above = [UNITS[symbol].dimension for symbol, power in unit.factors if power > 0]
    if _STRAY_LETTERS.intersection(symbols):
        return "/" in text and unit.text == text
    if len(above) > 1:
        has_stray_in = "in" in symbols and not US_SYMBOLS.issuperset(symbols)  # 12 kN in
        is_moment = above in ([FORCE, LENGTH], [LENGTH, FORCE])
        return (is_moment and not has_stray_in) or unit.text == text.replace("*", "·")
    return True


def _measures_the_same(unit: Unit, asked: Unit) -> bool:
    if unit.dimension != asked.dimension:
        return False
    symbols = {symbol for symbol, _ in unit.factors}
    return unit.angle_power == asked.angle_power or asked.dimension == FREQUENCY or not symbols & {"°", "%"}


def _best(readings: list[_Reading]) -> list[Unit]:
    """The different units among the readings that take the fewest liberties, and then have the fewest factors."""
    best_rank = min((reading.rank for reading in readings), default=None)
    units = [reading.unit for reading in readings if reading.rank == best_rank]
    return list({(f"{unit.scale:.9e}", unit.dimension): unit for unit in units}.values())


@lru_cache(maxsize=4096)
def _readings(text: str) -> list[_Reading]:
    """Every unit that the text may stand for, the likeliest first."""
    if len(text) > _MAX_LENGTH or _LOOSE_HYPHEN.search(text):
        return []
    if scale := _scale_letter(text):
        return [_Reading(UNITS[scale], liberties=1)]
    readings = [
        reading for powers in _powers(_normalise(text)) if len(powers) <= _MAX_FACTORS for reading in _products(powers)
    ]
    return sorted(readings, key=lambda reading: reading.rank)


def _scale_letter(text: str) -> str | None:
    return _SCALE_LETTERS.get(text.strip("()"))


def _normalise(text: str) -> str:
    text = carets_for_superscripts(text.strip()).replace("µ", "μ").replace("−", "-")
    text = "".join(c for c in unicodedata.normalize("NFD", text) if not unicodedata.combining(c))
    for pattern, replacement in _REWRITES:
        text = re.sub(pattern, replacement, text)
    return text.strip(" .")


_Powers = list[tuple[str, Fraction, int]]  # a word, its exponent, and -1 below the line


def _powers(text: str) -> list[_Powers]:
    """The words of a unit. In `J/kg K` the K may stand above or below the line, so both are given."""
    written: _Powers = []
    slash_takes_all: _Powers = []
    position = 0
    sign = 1  # of the next word
    group_sign = None  # of the open bracket
    slashed = False
    while position < len(text):
        character = text[position]
        if factor := _FACTOR.match(text, position):
            root, word, *exponents = factor.groups()
            exponent = Fraction(next(filter(None, exponents), "1").replace(",", "."))
            if root:
                exponent /= 2
            written.append((word, exponent, sign * (group_sign or 1)))
            slash_takes_all.append((word, exponent, -1 if slashed else 1))
            position = factor.end()
            sign = 1
            continue
        if character == "/" and sign == 1:
            sign = -1
            slashed = True
        elif character == "(" and group_sign is None:
            group_sign = sign
            sign = 1
        elif character == ")" and group_sign is not None:
            group_sign = None
        elif character not in " *·⋅∙•×.-":
            return []
        position += 1
    if not written or group_sign is not None or sign == -1 or not all(power for _, power, _ in written):
        return []
    return [written] if written == slash_takes_all else [written, slash_takes_all]


def _products(powers: _Powers) -> list[_Reading]:
    """The words multiplied together, in each of their meanings."""
    readings = [_Reading(NO_UNIT)]
    for word, exponent, sign in powers:
        meant = []
        for units, liberties in _split(word, _MAX_RUN_TOGETHER):
            product = NO_UNIT
            for unit in units[:-1]:
                product *= unit
            meant.append(_Reading((product * units[-1] ** exponent) ** sign, liberties))
        combined = (_Reading(a.unit * b.unit, a.liberties + b.liberties) for a in readings for b in meant)
        readings = sorted(combined, key=lambda reading: reading.rank)[:_MAX_READINGS]
    return readings


@lru_cache(maxsize=4096)
def _split(word: str, most: int) -> list[tuple[tuple[Unit, ...], int]]:
    """A word as one unit or several run together, such as `kNm`. Never two of a kind: `mm` is not m·m."""
    splits: list[tuple[tuple[Unit, ...], int]] = [((unit,), liberties) for unit, liberties in meanings(word)]
    if most > 1:
        splits += [
            ((first, *rest), first_liberties + liberties)
            for cut in range(1, min(len(word), LONGEST_SPELLING + 1))
            for first, first_liberties in meanings(word[:cut])
            for rest, liberties in _split(word[cut:], most - 1)
            if all(first.dimension != other.dimension for other in rest)
            and _run_together(first, rest, first_liberties + liberties)
        ]
    return sorted(splits, key=lambda split: (split[1], len(split[0])))[:_MAX_READINGS]


def _run_together(first: Unit, rest: tuple[Unit, ...], liberties: int) -> bool:
    """Whether people join these units. Any short word is some product of grams, tonnes, hours and litres."""
    never = {"g", "L", "A", "K", "P", "cP", "St", "cc", "mi", "min"} | ({"h", "s"} if liberties else set())
    return all(unit.text not in never for unit in (first, *rest))
