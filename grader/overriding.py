"""The teacher's points for a part, in place of the automatic ones."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from sqlalchemy.orm import Session

from generator.papers.records import PaperPart
from generator.papers.results import points_text
from grader.course import Course
from grader.intake.matching import Directory
from grader.intake.sheets.headers import label_of
from grader.notices import Notices, listing
from grader.scores import Script, read_scripts, score_of
from grader.store.models import Decision, Event, IssuedExam
from item_bank.errors import InputError

_AUTOMATIC = "auto"
_MAX_REASON = 1000
_ROUNDING = 0.005  # a part worth 2/3 is shown as 0.67


@dataclass(frozen=True)
class Award:
    script: Script
    part: PaperPart
    points: float | None  # None gives the part back to the automatic mark
    reason: str


class Scripts:
    """Finds a student's script, and a part of it, from what the teacher typed."""

    def __init__(self, scripts: Sequence[Script]) -> None:
        self._by_student = {script.student: script for script in scripts}
        self._directory = Directory(self._by_student)

    def of(self, student: str) -> Script:
        found = self._directory.with_id(student)
        if len(found) > 1:
            raise InputError(f"'{student}' fits more than one student: {listing(list(map(str, found)))}.")
        if not found:
            raise InputError(f"'{student[:60]}' is not a student of this exam.{self._directory.nearest(student)}")
        return self._by_student[found[0]]

    def award(self, student: str, label: str, points: str, reason: str) -> Award:
        script = self.of(student)
        parts = {part.label: part for part in script.paper.parts()}
        found = label_of(label, parts)
        if not found or found[1]:
            raise InputError(
                f"the paper of {script.student} has no part '{label[:20]}'. It has {listing(list(parts), 40)}."
            )
        return read_award(script, parts[found[0]], points, reason)


def read_award(script: Script, part: PaperPart, points: str, reason: str) -> Award:
    """Points are a number with either decimal mark, a percentage of the part, or `auto`."""
    if len(reason) > _MAX_REASON:
        raise InputError(f"a reason has at most {_MAX_REASON} characters.")
    if points.strip().lower() == _AUTOMATIC:
        return Award(script, part, None, reason.strip())
    written = re.fullmatch(r"((?:\d{1,9}(?:[.,]\d*)?|[.,]\d+)(?:[eE][-+]?\d\d?)?) ?(%?)", points.strip())
    number = float(written[1].replace(",", ".")) * (part.points / 100 if written[2] else 1) if written else -1
    if not 0 <= number <= part.points + _ROUNDING:
        raise InputError(f"'{points[:20]}' is not a number of points from 0 to {points_text(part.points, 2)}.")
    return Award(script, part, part.points if number >= part.points - _ROUNDING and number else number, reason.strip())


def store_awards(session: Session, exam: IssuedExam, awards: Iterable[Award], source: str) -> int:
    """Gives the number that changed something."""
    new = [award for award in awards if not _is_in_force(award)]
    if new:
        event = Event(kind="override", source=source)
        exam.events.append(event)
        session.flush()
        session.add_all(
            Decision(
                event_id=event.id,
                student_row=award.script.student.id,
                paper_id=award.script.student.paper_id,
                label=award.part.label,
                typed=award.script.typed(award.part.label),
                key=award.part.key.as_typed(),
                automatic_share=award.script.automatic_share(award.part),
                points=award.points,
                out_of=award.part.points,
                reason=award.reason,
            )
            for award in new
        )
        session.flush()
    return len(new)


def _is_in_force(award: Award) -> bool:
    now = award.script.decisions.get(award.part.label)
    if now is None:
        return award.points is None
    is_same = (now.points, now.out_of, now.reason) == (award.points, award.part.points, award.reason)
    return is_same and not award.script.change_under(award.part)


def override(course: Course, student: str, label: str, points: str, reason: str, notices: Notices) -> str:
    """Stores one decision, and says what it did."""
    with course.issued(writing=True) as (session, exam):
        award = Scripts(read_scripts(session, exam)).award(student, label, points, reason)
        who, label, before = award.script.student, award.part.label, score_of(award.script, exam)
        store_awards(session, exam, [award], source="")
        after = score_of(Scripts(read_scripts(session, exam)).of(who.student_id), exam)
        if before.total is None and after.total is not None:
            notices.notice(f"{who} had no answers stored, and no longer counts as absent.")
        for question, asked in award.script.paper.asked():
            if asked is award.part and (ruling := exam.rulings.get(question.address(asked))):
                notices.notice(f"{label} is {ruling} for everyone, so this counts only if you restore it.")
    part = [points_text(each.parts[label].points if each.parts else 0, 2) for each in (before, after)]
    total = [points_text(each.total, 2) or "absent" for each in (before, after)]
    return f"{who}, {label}: {' -> '.join(part)}. Total: {' -> '.join(total)} of {points_text(after.max, 2)}."
