"""Extra time, as a teacher types it."""

import math
import re

from generator.papers.window import Window
from item_bank.errors import InputError
from item_bank.messages import Message
from item_bank.texts.folding import folded

_AMOUNT = re.compile(r"\+?(\d{1,6}(?:[.,]\d{1,2})?) ?(%|[a-z]*)")  # 1,5 h
_MINUTES_IN = {
    **dict.fromkeys(["", "m", "min", "mins", "minute", "minutes", "minuto", "minutos"], 1),
    **dict.fromkeys(["h", "hour", "hours", "hora", "horas"], 60),
    **dict.fromkeys(["d", "day", "days", "dia", "dias"], 24 * 60),
}
_A_YEAR = 366 * 24 * 60


def extra_minutes(typed: str, window: Window) -> int:
    """From `30`, `30 min`, `2 h`, `3 days`, or `25%` of the time that everyone has."""
    units: dict[str, float] = dict(_MINUTES_IN)
    if window.opens:
        units["%"] = (window.closes - window.opens).total_seconds() / 60 / 100
    found = _AMOUNT.fullmatch(folded(typed.strip()))
    if found and found[2] in units:
        minutes = math.ceil(round(float(found[1].replace(",", ".")) * units[found[2]], 6))
        if minutes <= _A_YEAR:
            return minutes
    raise InputError(Message("not_extra_time", typed=typed[:30]))
