"""Which of a student's submissions is the latest."""

import re
from collections.abc import Sequence

from grader.intake.sheets.headers import header_words

_CLOCK = re.compile(  # 1:05:00 p. m.
    r"(?P<hour>\d\d?):(?P<minute>\d\d)(?::(?P<second>\d\d))?(?:\.\d+)?\s*(?:(?P<half>[ap])\.?\s?m\b)?", re.IGNORECASE
)
_NUMBER = re.compile(r"\d+")  # 2027
_ENGLISH_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_MONTHS = {name: number for number, name in enumerate(_ENGLISH_MONTHS, 1)}
_MONTHS |= {"ene": 1, "abr": 4, "ago": 8, "set": 9, "dic": 12}


def latest(timestamps: Sequence[str]) -> int:
    """Its position: by the times if they leave no doubt, such as over 01/02/2027, or else the last."""
    verdicts = set()
    for day_first in (True, False):
        moments = [moment for each in timestamps if (moment := _moment(each[:100], day_first))]
        if len(moments) == len(timestamps):
            verdicts.add(max(range(len(moments)), key=lambda index: (moments[index], index)))
    return verdicts.pop() if len(verdicts) == 1 else len(timestamps) - 1


def _moment(timestamp: str, day_first: bool) -> tuple[int, ...] | None:
    """From its year to its second."""
    clock = _CLOCK.search(timestamp)
    date = _date(header_words(timestamp[: clock.start()]), day_first) if clock else None
    if clock is None or date is None:
        return None
    hour = int(clock["hour"])
    if clock["half"]:
        hour %= 12
        if clock["half"].lower() == "p":
            hour += 12
    return *date, hour, int(clock["minute"]), int(clock["second"] or 0)


def _date(words: str, day_first: bool) -> tuple[int, int, int] | None:
    """The year, month and day."""
    numbers = [int(each) for each in _NUMBER.findall(words)]
    # The last name, since the Spanish for Tuesday starts like March.
    named = [_MONTHS[word[:3]] for word in words.split() if word[:3] in _MONTHS][-1:]
    match numbers, named:
        case [day, year], [month]:
            return year, month, day
        case [year, month, day], _ if year > 31:
            return year, month, day
        case [first, second, year], _:
            day, month = (first, second) if day_first else (second, first)
            return (year, month, day) if month <= 12 else None
    return None
