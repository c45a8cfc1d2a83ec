"""What a student's link offers at some moment."""

from collections.abc import Mapping
from datetime import datetime
from enum import Enum, auto

from generator.papers.window import Window


class Phase(Enum):
    BEFORE = auto()  # nothing of the paper
    OPEN = auto()  # the paper, and its boxes
    CLOSED = auto()  # the receipt, if there is one
    RELEASED = auto()  # the marks and the solution


def phase_of(window: Window | None, extra_minutes: int, is_released: bool, now: datetime) -> Phase:
    """Once marks are released nobody can answer, even if the times are then changed."""
    if window is None or now >= window.deadline(extra_minutes):
        return Phase.RELEASED if is_released else Phase.CLOSED
    if is_released:
        return Phase.CLOSED
    return Phase.BEFORE if window.opens and now < window.opens else Phase.OPEN


def still_answering(window: Window | None, extra_minutes: Mapping[str, int], now: datetime) -> list[str]:
    """The ids of the students whose time is not up."""
    return [id for id, minutes in extra_minutes.items() if window and now < window.deadline(minutes)]
