"""What students hand in through their private links. Times are in UTC."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime

from generator.digests import digest_of


@dataclass(frozen=True)
class Link:
    """Whom a token lets in, as things stand."""

    student_id: str
    paper: str  # its code
    extra_minutes: int
    is_released: bool  # the exam's marks are
    edition: int  # grows whenever a paper is regraded or reworded


@dataclass(frozen=True)
class Edit:
    """Some boxes as one page has them. A request may overtake an earlier one, so the page numbers its turns."""

    typed: Mapping[str, str]  # by label
    at: datetime
    page: str = ""
    turn: int = 0


@dataclass(frozen=True)
class Held:
    """All that one student has handed in, on the paper that counts for them."""

    typed: Mapping[str, str] = field(default_factory=dict)  # by label, as is the next
    photos: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # their digests
    uncollected: frozenset[str] = frozenset()  # the labels that have changed since they were last marked
    saved_at: datetime | None = None

    @property
    def answered(self) -> set[str]:
        return {label for label, text in self.typed.items() if text} | self.photos.keys()

    def code(self, paper: str) -> str:
        """For a receipt. It changes with any answer or photo, so the teacher can tell whether a receipt is the last."""
        answered = ((label, self.typed.get(label, ""), self.photos.get(label, ())) for label in sorted(self.answered))
        return digest_of([paper, *map(repr, answered)])[:8].upper()
