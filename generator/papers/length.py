"""How long an exam should take, from the minutes that its items state."""

from dataclasses import dataclass
from statistics import fmean

from generator.papers.exam import Exam, points_asked
from generator.papers.exam_file import QuestionEntry
from item_bank.item import Item
from item_bank.messages import Message

_ROUNDED_TO = 5  # minutes


@dataclass(frozen=True)
class Length:
    minutes: int = 0  # 0 if no item states any
    not_counted: tuple[str, ...] = ()  # the items that state none

    @property
    def message(self) -> Message | None:
        if not self.minutes:
            return None
        left_out = Message("length_leaves_out", items=list(self.not_counted)) if self.not_counted else None
        return Message("estimated_length", minutes=self.minutes).then(left_out)


def length_of(exam: Exam) -> Length:
    """A pool takes the mean of its items."""
    items = exam.items
    minutes = 0.0
    for entry in exam.file.questions:
        timed = [_minutes_asked(entry, items[id]) for id in entry.item_ids if items[id].file.minutes]
        minutes += entry.pick * fmean(timed or [0])
    rounded = _ROUNDED_TO * max(1, round(minutes / _ROUNDED_TO)) if minutes else 0
    return Length(rounded, tuple(id for id, item in items.items() if not item.file.minutes))


def _minutes_asked(entry: QuestionEntry, item: Item) -> float:
    """Some of its parts take their share by points."""
    whole = sum(part.points for part in item.file.parts.values())
    return (item.file.minutes or 0) * points_asked(entry, item) / whole
