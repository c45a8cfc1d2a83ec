"""Everything that has happened to one student's marks, for an appeal."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass

from generator.papers.changes import SettingChange
from generator.papers.records import Paper
from generator.papers.results import Score
from grader.course_files import CourseFiles
from grader.scoring.scores import score_of
from grader.store.exams import StoredExam
from grader.tasks.override import sitter_named
from grader.values.events import EventKind, PastEvent, RulingChange
from grader.values.marks import Decision, Script
from item_bank.texts.authored import Language


@dataclass(frozen=True, kw_only=True)
class Entry:
    """One thing that was said of one of a student's answers."""

    at: datetime.datetime
    label: str
    status: str  # that of a mark, or else by_teacher, withdrawn, kept, queried, upheld or reworded
    typed: str = ""
    key: str = ""
    points: float | None = None
    max: float | None = None
    note: str = ""  # a mark's note, the teacher's reason, a query, or the text that stood before


@dataclass(frozen=True)
class Chapter:
    """What one event did to the student."""

    kind: EventKind
    at: datetime.datetime
    source: str
    changes: tuple[SettingChange | RulingChange, ...]
    entries: tuple[Entry, ...]


@dataclass(frozen=True)
class History:
    score: Score
    chapters: tuple[Chapter, ...]
    ruled: tuple[str, ...]  # the labels of the parts that are void or credited for everyone


def history(files: CourseFiles, student_id: str) -> History:
    with files.stored_exam() as stored:
        student = sitter_named(stored, student_id)
        script = stored.script(student)
        chapters = tuple(chapters_of(stored, script))
    score = score_of(script, files.exam_file.grade_scale)
    ruled = [part.label for question, part in script.paper.asked() if script.ruling_on(question, part)]
    return History(score, chapters, tuple(label for label in ruled if label in score.parts))


def chapters_of(stored: StoredExam, script: Script) -> Iterator[Chapter]:
    overridden: set[str] = set()
    for event in stored.events(script.student):
        at = event.at.replace(tzinfo=datetime.UTC)
        entries = tuple(_entries(event, at, script.terms.language, overridden))
        overridden |= {each.label for each in entries if each.status == "by_teacher"}
        overridden -= {each.label for each in entries if each.status == "withdrawn"}
        if entries or event.changes:
            yield Chapter(event.kind, at, event.source, tuple(event.changes), entries)


def _status_of(decision: Decision, overridden: set[str]) -> str:
    """With no override to withdraw, going back to the automatic mark answers a query."""
    if decision.points is not None:
        return "by_teacher"
    return "withdrawn" if decision.label in overridden else "upheld"


def _entries(event: PastEvent, at: datetime.datetime, language: Language, overridden: set[str]) -> Iterator[Entry]:
    for part, mark in event.marks:
        yield Entry(
            at=at,
            label=part.label,
            status=mark.status.value,
            typed=mark.cell.text,
            key=part.key.as_printed(language),
            points=mark.points,
            max=part.points,
            note=mark.note,
        )
    for decision in event.decisions:
        yield Entry(
            at=at,
            label=decision.label,
            status=_status_of(decision, overridden),
            typed=decision.typed,
            points=decision.points,
            max=decision.out_of,
            note=decision.reason,
        )
    for query in event.queries:
        yield Entry(at=at, label=query.label, status="queried", typed=query.typed, note=query.text)
    for floor in event.floors:
        yield Entry(at=at, label=floor.label, status="kept", typed=floor.typed, points=floor.points)
    if event.kind is EventKind.REWORD and event.versions:
        for label, text in _former_texts(*event.versions):
            yield Entry(at=at, label=label, status="reworded", note=text)


def _former_texts(before: Paper, after: Paper) -> Iterator[tuple[str, str]]:
    """The label and the earlier text of each question or part that was reworded."""
    for number, (old, new) in enumerate(zip(before.questions, after.questions, strict=True), 1):
        if old.statement != new.statement:
            yield f"Q{number}", old.statement
        for old_part, new_part in zip(old.parts, new.parts, strict=True):
            if (old_part.ask, old_part.key) != (new_part.ask, new_part.key):
                yield old_part.label, " | ".join([old_part.ask, *old_part.key.option_texts])
