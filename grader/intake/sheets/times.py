"""Which of a student's submissions is the latest."""

import re
from collections.abc import Sequence

from grader.intake.sheets.headers import header_words

_CLOCK = re.compile(r"(\d\d?):(\d\d)(?::(\d\d))?(?:\.\d+)?\s*(?:([ap])\.?\s?m\b)?", re.IGNORECASE)
_MONTHS = "jan|ene feb mar apr|abr may jun jul aug|ago sep|set oct nov dec|dic"


def latest(timestamps: Sequence[str]) -> int:
    """Its position: by the times if they leave no doubt, such as over 01/02/2027, or else the last."""
    verdicts = set()
    for day_first in (True, False):
        moments = [moment for each in timestamps if (moment := _moment(each[:100], day_first))]
        if len(moments) == len(timestamps):
            verdicts.add(max(range(len(moments)), key=lambda index: (moments[index], index)))
    return verdicts.pop() if len(verdicts) == 1 else len(timestamps) - 1


def _moment(timestamp: str, day_first: bool) -> tuple[int, ...] | None:
    clock = _CLOCK.search(timestamp)
    date = _date(header_words(timestamp[: clock.start()]), day_first) if clock else None
    if clock is None or date is None:
        return None
    hour = int(clock[1]) % 12 + 12 * (clock[4] in "pP") if clock[4] else int(clock[1])
    return *date, hour, int(clock[2]), int(clock[3] or 0)


def _date(words: str, day_first: bool) -> tuple[int, int, int] | None:
    numbers = [int(each) for each in re.findall(r"\d+", words)]
    # The last name, since the Spanish for Tuesday starts like March.
    named = [n for word in words.split() for n, names in enumerate(_MONTHS.split(), 1) if re.match(names, word)][-1:]
    match numbers, named:
        case [day, year], [month]:
            return year, month, day
        case [year, month, day], _ if year > 31:
            return year, month, day
        case [first, second, year], _:
            day, month = (first, second) if day_first else (second, first)
            return (year, month, day) if month <= 12 else None
    return None
