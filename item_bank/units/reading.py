"""Units read from text: strictly for an author, and by the dimension asked for from a student."""

import math
import re
import unicodedata
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from item_bank.errors import suggestion
from item_bank.units.table import FREQUENCY, LONGEST_SPELLING, UNITS, meanings
from item_bank.units.unit import NO_UNIT, Unit

_MAX_LENGTH = 48
_MAX_READINGS = 40
_MAX_FACTORS = 6
_MAX_RUN_TOGETHER = 3

_STRAY_LETTERS = frozenset({"g", "t", "L", "mL", "h", "A", "K", "V", "Ω"})
_SUPERSCRIPT_DIGITS = str.maketrans("⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹", "-+0123456789")
_WORD = r'(?:°?[^\W\d_]+|[°%‰"])'
_EXPONENT = r"\^\s*[({]\s*([-+]?\d(?:[.,]\d{1,3}|/[1-9])?)\s*[)}]|\^\s*([-+]?\d(?:[.,]\d{1,3})?)|(-?\d)"
_FACTOR = re.compile(rf"(√\s*)?({_WORD})(?:\s*(?=\^))?(?:{_EXPONENT})?(?!\d)")
_REWRITES = (
    (r"\*\*", "^"),
    (r"[º˚]", "°"),
    (r"°\s+(?=[CF]\b)", "°"),
    (r"(?i)\br\.\s?p\.\s?m\b", "rpm"),
    (r"(?i)\bc\.\s?v\b", "CV"),
    (r"(?i)\b(kg|lb)[-_]f\b", r"\1f"),
    (r"(?i)\b(?:pounds?|libras?)[-_ ](?:force|fuerza)\b", "lbf"),
    (r"(?i)\b(?:kilograms?|kilogramos?)[-_ ](?:force|fuerza)\b", "kgf"),
    (r"(?i)\bgrados sexagesimales\b", "°"),
    (r"(?i)(?:sqrt|raiz|√)\s*\(\s*(\w+)\s*\)|sqrt\s*(\w+)", r" √\1\2"),
    (r"\^?½", "^(1/2)"),
    (r"(?:\^\s*|(?<=[a-z]) ?)(-?[13]/2)\b", r"^(\1)"),
    (r"(?i)\bmicr(?:a|on|one)s?\b", "μm"),
    (r"(?i)\b(?:kilos?|kgs)\b", "kg"),
    (r"(?i)\b([cmk]m)s\b", r"\1"),
    (r"^m\.m\b(?!\^)", "mm"),
    (r"^([kKMG]) (Pa)\b|^(k) (N)\b", r"\1\2\3\4"),
    (r"(?<=[NTtfp])/ml\b|(?<=kg)/ml\b", "/m"),  # metro lineal
    (r"\br/min\b", "rpm"),
    (r"(?i)\s+(?:squared|cuadrad[oa]s?)\b", "^2"),
    (r"(?i)\s+(?:cubed|cubic[oa]s?)\b", "^3"),
    (r"(?i)\b(?:square|sq\.?)\s+(\w+)", r"\1^2"),
    (r"(?i)\bcubic\s+(\w+)", r"\1^3"),
    (r"(?i)\s+per\s+", "/"),
    (r"\s+[xX]\s+", "*"),
    (r"^1\s*/", "/"),
)


@dataclass(frozen=True)
class _Reading:
    unit: Unit
    liberties: int = 0

    @property
    def rank(self) -> tuple[int, int]:
        return self.liberties, len(self.unit.factors)


def carets_for_superscripts(text: str) -> str:
    return re.sub("[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda run: f"^({run[0].translate(_SUPERSCRIPT_DIGITS)})", text)


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """An author's unit. It must be spelt exactly, and have one meaning."""
    if text.strip() in ("", "1"):
        return NO_UNIT
    readings = _readings(text)
    exact = _best([reading for reading in readings if reading.liberties == 0])
    if len(exact) > 1:
        raise ValueError(f"the unit '{text}' may be {exact[0].text} or {exact[1].text}. Write one of those.")
    if not exact:
        hint = f" Did you mean '{_best(readings)[0].text}'?" if readings else suggestion(text, UNITS)
        raise ValueError(f"'{text}' is not a known unit.{hint}")
    return exact[0]


def is_unit(text: str) -> bool:
    return bool(_readings(text))


@lru_cache(maxsize=4096)
def typed_scales(text: str, asked: Unit) -> tuple[float, ...]:
    """What a student's unit may be worth in SI, as a measure of what was asked. Empty if it is no such."""
    fitting = [reading for reading in _readings(text) if _measures_the_same(reading.unit, asked)]
    if asked.text in ("cycles", "ciclos") and [unit.text for unit in _best(fitting)] == ["rev"]:
        return (1.0,)
    # Hertz count turns, and SI counts radians.
    turn = math.tau if asked.dimension == FREQUENCY else 1.0
    scales = [unit.scale * math.pow(turn, asked.angle_power - unit.angle_power) for unit in _best(fitting)]
    if asked.angle_power and [unit.text for unit in _best(fitting)] == ["s⁻¹"]:
        scales.append(1.0)  # people write 1/s both for turns and for radians a second
    return tuple(scales)


def is_far_fetched(text: str) -> bool:
    """Whether it is a unit only in that nearly any letters are some product of grams, tonnes, litres and hours."""
    is_plural = re.search(r"[A-Za-z]s\d?$", text)
    return all(
        (len(unit.factors) > 1 or unit.text != text)
        and any(symbol in _STRAY_LETTERS or (symbol == "s" and is_plural) for symbol, _ in unit.factors)
        for unit in _best(_readings(text))
    )


def _measures_the_same(unit: Unit, asked: Unit) -> bool:
    if unit.dimension != asked.dimension:
        return False
    symbols = {symbol for symbol, _ in unit.factors}
    return unit.angle_power == asked.angle_power or asked.dimension == FREQUENCY or not symbols & {"°", "%"}


def _best(readings: list[_Reading]) -> list[Unit]:
    best_rank = min((reading.rank for reading in readings), default=None)
    units = [reading.unit for reading in readings if reading.rank == best_rank]
    return list({(f"{unit.scale:.9e}", unit.dimension): unit for unit in units}.values())


@lru_cache(maxsize=4096)
def _readings(text: str) -> list[_Reading]:
    if len(text) > _MAX_LENGTH:
        return []
    readings = [
        reading for powers in _powers(_normalise(text)) if len(powers) <= _MAX_FACTORS for reading in _products(powers)
    ]
    return sorted(readings, key=lambda reading: reading.rank)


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
    position, sign, group_sign, slashed = 0, 1, None, False
    while position < len(text):
        character = text[position]
        if factor := _FACTOR.match(text, position):
            root, word, *exponents = factor.groups()
            exponent = Fraction(next(filter(None, exponents), "1").replace(",", ".")) / (2 if root else 1)
            written.append((word, exponent, sign * (group_sign or 1)))
            slash_takes_all.append((word, exponent, -1 if slashed else 1))
            position, sign = factor.end(), 1
            continue
        if character == "/" and sign == 1:
            sign, slashed = -1, True
        elif character == "(" and group_sign is None:
            group_sign, sign = sign, 1
        elif character == ")" and group_sign is not None:
            group_sign = None
        elif character not in " *·⋅∙•×.-":
            return []
        position += 1
    if not written or group_sign is not None or sign == -1 or not all(power for _, power, _ in written):
        return []
    return [written] if written == slash_takes_all else [written, slash_takes_all]


def _products(powers: _Powers) -> list[_Reading]:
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
    never = {"g", "L", "A", "K", "mi", "min"} | ({"h", "s"} if liberties else set())
    return all(unit.text not in never for unit in (first, *rest))
