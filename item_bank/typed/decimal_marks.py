"""One written number, whose points and commas may be decimal marks or may group thousands."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from item_bank.typed.notes import UnreadableError

DecimalMark = Literal[".", ","]
OTHER_MARK: dict[str, DecimalMark] = {".": ",", ",": "."}

# 1 250 000, 1.250,5 or .5
_DIGITS = r"(?:[1-9][0-9]{0,2}(?: [0-9]{3}(?![0-9]))+|[0-9]+|(?=[.,][0-9]))(?:[.,'][0-9]+)*"
_EXPONENT = r" ?[eE] ?(?P<exponent>[-+]?[0-9]{1,3})(?![0-9.,])"  # e-3
LITERAL = re.compile(rf"(?P<digits>{_DIGITS})(?:[.,](?![0-9]))?(?:{_EXPONENT})?")  # 1,25e-3
PLAIN_LITERAL = re.compile(rf"(?P<digits>{_DIGITS})")  # 1,25, with no exponent
_EITHER_WAY = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")  # 1,963
_WHOLE = re.compile(r"[0-9]*|[1-9][0-9]{0,2}([.,' ])[0-9]{3}(\1[0-9]{3})*")  # 1250 or 1.250.000
_NO_GROUPING = str.maketrans("", "", ".,' ")
_TIMES_POWER_OF_TEN = re.compile(r" ?[*xX×·] ?10 ?[\^⁻⁰¹²³⁴⁵⁶⁷⁸⁹]")  # the ` x 10^` in 1.963 x 10^3
_POWER = re.compile(r"\^\(?[0-9.,]+")  # the ^0.5 in MPa·m^0.5


@dataclass(frozen=True)
class Numeral:
    with_point: float  # its value to someone who writes decimal points
    with_comma: float
    shows: DecimalMark | None = None  # the decimal mark that it proves its writer to use

    def value(self, mark: DecimalMark) -> float:
        return self.with_point if mark == "." else self.with_comma


def read_literal(match: re.Match[str]) -> Numeral:
    """The values of a match of LITERAL or PLAIN_LITERAL. Raises UnreadableError if its marks make no sense."""
    digits = match["digits"]
    exponent = match.groupdict().get("exponent")
    is_mantissa = exponent or _TIMES_POWER_OF_TEN.match(match.string, match.end())
    marks = [each for each in digits if each in ".,'"]
    if not is_mantissa and _EITHER_WAY.fullmatch(digits):
        decimal = float(digits.replace(",", "."))
        grouped = float(digits.replace(marks[0], ""))
        return Numeral(decimal, grouped) if marks[0] == "." else Numeral(grouped, decimal)
    whole = digits
    fraction = "0"
    shows = OTHER_MARK.get(marks[0]) if marks else None
    if marks and marks.count(marks[-1]) == 1:
        whole, _, fraction = digits.rpartition(marks[-1])
        shows = "." if marks[-1] == "." else ","
    if not _WHOLE.fullmatch(whole):
        raise UnreadableError("not_a_number")
    value = float(f"{whole.translate(_NO_GROUPING)}.{fraction}e{exponent or 0}")
    return Numeral(value, value, shows)


def habitual_mark(answers: Iterable[str]) -> DecimalMark | None:
    """The decimal mark of a student's answers, if those that show one all agree."""
    seen: set[DecimalMark] = set()
    for answer in answers:
        # Not the 0.5 of MPa·m^0.5, which people copy whatever their habit.
        for match in LITERAL.finditer(_POWER.sub("", answer[:200].replace("’", "'"))):
            try:
                shows = read_literal(match).shows
            except UnreadableError:
                continue
            if shows:
                seen.add(shows)
    return next(iter(seen)) if len(seen) == 1 else None
