"""Everything that has happened to one student's marks, for an appeal."""

from sqlalchemy import select
from sqlalchemy.orm import Session

from generator.papers.records import PaperPart
from generator.papers.results import PartScore, Score, points_text
from grader.course import Course
from grader.overriding import Scripts
from grader.scores import read_scripts, score_of
from grader.store.models import Decision, Event, Floor, FormerPaper, IssuedPaper, Mark
from item_bank.kinds.options import OptionsKey
from item_bank.texts.text import Language

History = list[tuple[str, list[list[str]]]]  # a heading for each event, and its rows under COLUMNS
COLUMNS = ["Part", "Typed", "Key", "Status", "Points", "Note"]


def history_of(course: Course, student_id: str) -> tuple[Score, History]:
    with course.issued() as (session, exam):
        script = Scripts(read_scripts(session, exam)).of(student_id)
        marks = session.scalars(select(Mark).where(Mark.student_row == script.student.id).order_by(Mark.id)).all()
        decisions = session.scalars(select(Decision).where(Decision.student_row == script.student.id)).all()
        floors = session.scalars(select(Floor).where(Floor.student_row == script.student.id)).all()
        history: History = []
        for event in exam.events:
            rows = [
                _mark_row(session, each, exam.heading.terms.language) for each in marks if each.event_id == event.id
            ]
            rows += [_decision_row(each) for each in decisions if each.event_id == event.id]
            rows += [_floor_row(each) for each in floors if each.event_id == event.id]
            if event.kind == "reword":
                rows += _former_wording(session, event, script.student.paper_id)
            if rows or (event.kind in ("regrade", "reword") and event.source):
                history.append((_heading(event), rows))
        score = score_of(script, exam, course.exam_file.grade_scale)
        ruled = [part.label for question, part in script.paper.asked() if question.address(part) in exam.rulings]
        if rows := [_ruled_row(label, score.parts[label]) for label in ruled if label in score.parts]:
            history.append(("In force for everyone, whatever stands above", rows))
        return score, history


def _heading(event: Event) -> str:
    return f"{event.at:%Y-%m-%d %H:%M} UTC, {event.kind}" + (f": {event.source}" if event.source else "")


def _former_wording(session: Session, event: Event, paper_id: int | None) -> list[list[str]]:
    """The text of each question that was reworded, as it stood until then."""
    versions = select(FormerPaper).where(FormerPaper.paper_id == paper_id, FormerPaper.event_id >= event.id)
    former = session.scalars(versions.order_by(FormerPaper.id).limit(2)).all()
    if not former or former[0].event_id != event.id:
        return []
    following = former[1] if len(former) > 1 else session.get_one(IssuedPaper, paper_id)
    rows = []
    for number, (old, new) in enumerate(zip(former[0].record.questions, following.record.questions, strict=True), 1):
        if old.statement != new.statement:
            rows.append([f"Q{number}", "", "", "was worded", "", old.statement])
        for before, after in zip(old.parts, new.parts, strict=True):
            if (before.ask, before.key) != (after.ask, after.key):
                options = [option.text for option in before.key.options] if isinstance(before.key, OptionsKey) else []
                rows.append([before.label, "", "", "was worded", "", " | ".join([before.ask, *options])])
    return rows


def _part_then(session: Session, mark: Mark) -> PaperPart:
    """As it stood before the next regrade that changed its paper."""
    later = select(FormerPaper).where(FormerPaper.paper_id == mark.paper_id, FormerPaper.event_id > mark.event_id)
    paper = session.scalars(later.order_by(FormerPaper.id)).first() or session.get_one(IssuedPaper, mark.paper_id)
    return next(part for part in paper.record.parts() if part.label == mark.label)


def _mark_row(session: Session, mark: Mark, language: Language) -> list[str]:
    part = _part_then(session, mark)
    points = f"{points_text(mark.points, 2)} / {points_text(part.points, 2)}"
    return [mark.label, mark.typed, part.key.as_printed(language), mark.status, points, mark.note]


def _decision_row(decision: Decision) -> list[str]:
    if decision.points is None:
        return [decision.label, decision.typed, "", "withdrawn", "", decision.reason]
    points = f"{points_text(decision.points, 2)} / {points_text(decision.out_of, 2)}"
    return [decision.label, decision.typed, "", "by the teacher", points, decision.reason]


def _floor_row(floor: Floor) -> list[str]:
    note = "The total may not fall in this regrade."
    return [floor.label, floor.typed, "", "kept", f"+{points_text(floor.points, 2)}", note]


def _ruled_row(label: str, part: PartScore) -> list[str]:
    return [label, part.typed, "", "", f"{points_text(part.points, 2)} / {points_text(part.max, 2)}", part.note]
