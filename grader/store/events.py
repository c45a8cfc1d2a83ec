"""Adding an event, and reading back those that touched a student."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import asdict

from pydantic import TypeAdapter
from sqlalchemy import select
from sqlalchemy.orm import Session

from generator.papers.changes import SettingChange
from generator.papers.records import Paper, PaperPart
from grader.store.models import (
    DecisionRow,
    EventRow,
    ExamRow,
    FloorRow,
    FormerPaperRow,
    MarkRow,
    PaperRow,
    QueryRow,
    StudentRow,
)
from grader.store.scripts import decision_of, floor_of, query_of
from grader.values.events import Event, EventKind, PastEvent, RulingChange
from grader.values.marks import Mark, Ruling
from grader.values.readings import Reading
from grader.values.submissions import Cell
from item_bank.kinds.base import Status

# These keep their changes as JSON in `source`, where the others keep a file's name.
_WITH_CHANGES = (EventKind.REGRADE, EventKind.REWORD)
_CHANGES = TypeAdapter(list[SettingChange | RulingChange])
# Release 0.1 wrote sentences there, such as: the exam's tolerance: 1% -> 5%; Q2 is void
_RELEASED_SETTING = re.compile(r"the exam's (\w+): (.*) -> (.*)")
_RELEASED_RULING = re.compile(r"(.+) is (?:(void|credited)|restored)")
_MARK_COLUMNS = "event_id, student_row, paper_id, label, typed, is_number, uncut, status, points, note, cause, reading"
_INSERT_MARK = f"INSERT INTO marks ({_MARK_COLUMNS}) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)"
_READING = TypeAdapter(Reading)


def add_event(session: Session, exam: ExamRow, event: Event, touched: Sequence[StudentRow]) -> None:
    source = _CHANGES.dump_json(list(event.changes)).decode() if event.kind in _WITH_CHANGES else event.source
    row = EventRow(exam_id=exam.id, kind=event.kind.value, source=source)
    session.add(row)
    session.flush()
    session.expire(exam, ["events"])
    students = {student.student_id: student for student in touched}

    def links(student_id: str) -> dict[str, int | None]:
        return {"event_id": row.id, "student_row": students[student_id].id, "paper_id": students[student_id].paper_id}

    for student_id, marks in event.marks.items():
        _add_marks(session, row, students[student_id], marks)
    for student_id, decisions in event.decisions.items():
        session.add_all(DecisionRow(**(asdict(each) | links(student_id))) for each in decisions)
    for student_id, floors in event.floors.items():
        session.add_all(FloorRow(**(asdict(each) | links(student_id))) for each in floors)
    for student_id, queries in event.queries.items():
        session.add_all(
            QueryRow(label=each.label, typed=each.typed, text=each.text, **links(student_id)) for each in queries
        )
    _replace_papers(session, row, exam, event.papers)
    session.flush()


def _add_marks(session: Session, event: EventRow, student: StudentRow, marks: Mapping[str, Mark]) -> None:
    """Past the ORM, which would take longer over these rows than the marking does."""
    links = (event.id, student.id, student.paper_id)
    rows = []
    for label, mark in marks.items():
        cell = (mark.cell.text, mark.cell.is_number, mark.cell.uncut)
        reading = _READING.dump_json(mark.cell.reading).decode() if mark.cell.reading else None
        rows.append((*links, label, *cell, mark.status.value, mark.points, mark.note, mark.cause, reading))
    if rows:
        session.connection().exec_driver_sql(_INSERT_MARK, rows)


def _replace_papers(session: Session, event: EventRow, exam: ExamRow, papers: Sequence[Paper]) -> None:
    rows = {row.code: row for row in exam.papers} if papers else {}
    for paper in papers:
        row = rows[paper.code]
        session.add(FormerPaperRow(event_id=event.id, paper_id=row.id, record=row.record))
        row.record = paper


def past_events(session: Session, exam: ExamRow, student: StudentRow) -> list[PastEvent]:
    """Every event of the exam, the oldest first, with what it said of this student."""
    marks = session.scalars(select(MarkRow).where(MarkRow.student_row == student.id).order_by(MarkRow.id)).all()
    decisions = session.scalars(select(DecisionRow).where(DecisionRow.student_row == student.id)).all()
    floors = session.scalars(select(FloorRow).where(FloorRow.student_row == student.id)).all()
    queries = session.scalars(select(QueryRow).where(QueryRow.student_row == student.id)).all()
    events = []
    for event in exam.events:
        has_changes = event.kind in _WITH_CHANGES
        events.append(
            PastEvent(
                kind=EventKind(event.kind),
                at=event.at,
                source="" if has_changes else event.source,
                changes=_changes_in(event.source) if has_changes else (),
                marks=[_marked_part(session, each) for each in marks if each.event_id == event.id],
                decisions=[decision_of(each) for each in decisions if each.event_id == event.id],
                floors=[floor_of(each) for each in floors if each.event_id == event.id],
                queries=[query_of(each, None) for each in queries if each.event_id == event.id],
                versions=_versions(session, student.paper_id, event) if has_changes and student.paper_id else None,
            )
        )
    return events


def _changes_in(source: str) -> list[SettingChange | RulingChange]:
    if source.startswith("["):
        return _CHANGES.validate_json(source)
    changes: list[SettingChange | RulingChange] = []
    for sentence in source.split("; "):
        if setting := _RELEASED_SETTING.fullmatch(sentence):
            changes.append(SettingChange(*setting.groups()))
        elif ruling := _RELEASED_RULING.fullmatch(sentence):
            changes.append(RulingChange(ruling[1], Ruling(ruling[2]) if ruling[2] else None))
    return changes


def _marked_part(session: Session, row: MarkRow) -> tuple[PaperPart, Mark]:
    paper = _paper_after(session, row.paper_id, row.event_id)
    part = paper.part(row.label)
    cell = Cell(row.typed, row.is_number, row.uncut, row.reading)
    return part, Mark(cell, Status(row.status), row.points, row.note, row.cause)


def _versions(session: Session, paper_id: int, event: EventRow) -> tuple[Paper, Paper] | None:
    before = _paper_after(session, paper_id, event.id - 1)
    after = _paper_after(session, paper_id, event.id)
    return None if before == after else (before, after)


def _paper_after(session: Session, paper_id: int, event_id: int) -> Paper:
    """As it stood after that event: the next one to change it kept that version."""
    later = select(FormerPaperRow).where(FormerPaperRow.paper_id == paper_id, FormerPaperRow.event_id > event_id)
    row = session.scalars(later.order_by(FormerPaperRow.id)).first() or session.get_one(PaperRow, paper_id)
    return row.record
