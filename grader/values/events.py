"""Events: each is one thing that was done to an exam's marks or papers. They are only ever added."""

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum

from generator.papers.changes import SettingChange
from generator.papers.records import Paper, PaperPart
from grader.values.marks import Decision, Floor, Mark, Query, Ruling
from item_bank.messages import Message


class EventKind(StrEnum):
    GRADE = "grade"
    TYPE = "type"  # the teacher typed one paper in
    READ = "read"  # the teacher said what scanned answers say
    HAND_IN = "hand_in"  # a student's own answers, through their link
    QUERY = "query"  # a student doubts a mark
    OVERRIDE = "override"
    REGRADE = "regrade"
    REWORD = "reword"


@dataclass(frozen=True)
class RulingChange:
    target: str  # as the teacher named it, such as Q2 or glued-beam
    ruling: Ruling | None  # None makes it count again

    @property
    def message(self) -> Message:
        if self.ruling is Ruling.VOID:
            return Message("is_void", target=self.target)
        if self.ruling is Ruling.CREDITED:
            return Message("is_credited", target=self.target)
        return Message("is_restored", target=self.target)


@dataclass(frozen=True)
class Event:
    """One to store. Its marks, decisions, floors and queries are by student id."""

    kind: EventKind
    source: str = ""  # the name of the file that it came from
    changes: Sequence[SettingChange | RulingChange] = ()
    marks: Mapping[str, Mapping[str, Mark]] = field(default_factory=dict)
    decisions: Mapping[str, Sequence[Decision]] = field(default_factory=dict)
    floors: Mapping[str, Sequence[Floor]] = field(default_factory=dict)
    queries: Mapping[str, Sequence[Query]] = field(default_factory=dict)
    papers: Sequence[Paper] = ()  # new versions; those that they replace stay on record


@dataclass(frozen=True)
class PastEvent:
    """A stored one, as it touched one student."""

    kind: EventKind
    at: datetime.datetime
    source: str
    changes: Sequence[SettingChange | RulingChange]
    marks: Sequence[tuple[PaperPart, Mark]]  # each part as it stood then
    decisions: Sequence[Decision]
    floors: Sequence[Floor]
    queries: Sequence[Query]
    versions: tuple[Paper, Paper] | None  # their paper before and after, if it changed
