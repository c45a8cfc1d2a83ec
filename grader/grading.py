"""Grading an answers file. One import is one transaction."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from pathlib import Path

from generator.papers.records import label_order
from grader.course import Course
from grader.drift import items_to_mark_with
from grader.intake.answers import AnswersFile, read_answers
from grader.intake.column_check.evidence import AnsweredRow
from grader.intake.column_check.verdict import check_columns
from grader.intake.sittings import Sitting, gather_sittings
from grader.marking import Marked, mark_paper, solver_of
from grader.notices import Notices, counted, listing
from grader.store.decisions import current_decisions
from grader.store.marks import current_marks, store_marks
from grader.store.models import Decision, Event, IssuedExam, Student
from grader.values.submissions import Cell
from item_bank.errors import InputError
from item_bank.item import Item
from item_bank.kinds.base import Status
from item_bank.messages import Place


@dataclass
class Grading:
    students: int = 0
    changed: int = 0  # students whose stored marks this import changes
    statuses: Counter[Status] = field(default_factory=Counter)
    to_check: list[str] = field(default_factory=list)  # unreadable and ambiguous answers


def grade(
    course: Course,
    answers: Path,
    notices: Notices,
    dry_run: bool = False,
    strict: bool = False,
    mappings: Iterable[str] = (),
    sheet: str | None = None,
) -> Grading:
    with course.issued(writing=not dry_run) as (session, exam):
        items = items_to_mark_with(course, exam, notices)
        papers = [paper.record for paper in exam.papers]
        file = read_answers(answers, papers, notices, mappings, sheet)
        sittings = gather_sittings(exam, file, notices)
        check_columns(file, _scripts(file, sittings), papers, exam.heading.terms.language, notices)
        stored, decisions = current_marks(session, exam), current_decisions(session, exam)
        grading, changes = Grading(), []
        for sitting in _without_erasures(sittings, file.empty_labels, stored, notices):
            before = _marks_before(sitting, stored)
            marks = _mark(sitting, before, exam, items, notices)
            changed = {label: mark for label, mark in marks.items() if before.get(label) != mark}
            if changed or sitting.paper is not sitting.student.paper:
                changes.append((sitting, changed))
            _count(grading, sitting, marks, decisions.get(sitting.student, {}))
            _notice_replacements(sitting, before, changed, notices)
            _notice_overrides(sitting, changed, decisions.get(sitting.student, {}), notices)
        _notice_missing_columns(sittings, file.has_row_for_each_answer, notices)
        if notices.problems and (strict or not sittings):
            raise InputError(f"nothing was stored, because of {counted(len(notices.problems), 'problem')} above.")
        grading.changed = len(changes)
        if changes and not dry_run:
            event = Event(kind="grade", source=answers.name)
            exam.events.append(event)
            for sitting, _ in changes:
                sitting.student.paper = sitting.paper
                if sitting.student not in session:
                    exam.students.append(sitting.student)
            store_marks(session, event, [(sitting.student, changed) for sitting, changed in changes])
        return grading


def _scripts(file: AnswersFile, sittings: list[Sitting]) -> list[AnsweredRow]:
    scripts = []
    for sitting in sorted(sittings, key=lambda sitting: sitting.student.student_id):
        if sitting.paper is None:
            continue
        student = sitting.student
        identity = (student.student_id, student.email, student.name, sitting.paper.code, sitting.entry.student_id)
        cells = {
            column.name: sitting.cells.get(column.label, Cell()) if column.label else sitting.entry.row[column.index]
            for column in file.columns
        }
        scripts.append(AnsweredRow(sitting.paper.record, identity, cells, sitting.entry.row))
    return scripts


def _marks_before(sitting: Sitting, stored: dict[Student, dict[str, Marked]]) -> dict[str, Marked]:
    return stored.get(sitting.student, {}) if sitting.paper is sitting.student.paper else {}


def _without_erasures(
    sittings: list[Sitting], empty_labels: set[str], stored: dict[Student, dict[str, Marked]], notices: Notices
) -> list[Sitting]:
    """A column that is blank throughout was another marker's to fill, so the answers stored under it stay."""
    spared: set[str] = set()
    kept = []
    for sitting in sittings:
        answered = {label for label, mark in _marks_before(sitting, stored).items() if mark.cell.text}
        erased = answered & empty_labels & sitting.cells.keys()
        spared |= erased
        cells = {label: cell for label, cell in sitting.cells.items() if label not in erased}
        kept.append(replace(sitting, cells=cells))
    if spared:
        cause = f"this file leaves {listing(sorted(spared, key=label_order), 60)} blank for everyone"
        advice = "To erase an answer, type - in its cell."
        notices.notice(f"{cause}, so the answers stored there were kept. {advice}", Place(sittings[0].place.file))
    return kept


def _mark(
    sitting: Sitting, before: dict[str, Marked], exam: IssuedExam, items: dict[str, Item], notices: Notices
) -> dict[str, Marked]:
    """The marks of the parts that the file speaks of, that have none yet, or that follow from those."""
    if sitting.paper is None or not sitting.cells:
        return {}
    cells: dict[str, Cell] = {label: mark.cell for label, mark in before.items()} | sitting.cells
    marks = mark_paper(sitting.paper.record, cells, exam.heading.terms, items)
    strays = [
        f"{label} ('{cell.text[:20]}')" for label, cell in cells.items() if cell.text.strip("-") and label not in marks
    ]
    if strays:
        cause = f"the paper of {sitting.student} has no {listing(strays)}, so that was left out."
        notices.problem(f"{cause} It has {listing(list(marks), 40)}.", sitting.place)
    for question in sitting.paper.record.questions:
        labels = [part.label for part in question.parts]
        if all(label in before and before[label].cell == marks[label].cell for label in labels):
            # The same answers keep the follow-through that they earned, even if their item has since been edited.
            is_kept = any(before[label] != marks[label] for label in labels) and not solver_of(question, items)
            for label in labels:
                marks[label] = before[label] if is_kept or label not in sitting.cells else marks[label]
    return {
        label: mark
        for label, mark in marks.items()
        if label in sitting.cells or label not in before or (mark.cell.text and mark != before[label])
    }


def _count(grading: Grading, sitting: Sitting, marks: dict[str, Marked], decisions: dict[str, Decision]) -> None:
    student = sitting.student
    grading.students += bool(marks)
    for label, mark in marks.items():
        grading.statuses[mark.status] += 1
        is_settled = label in decisions and decisions[label].typed == mark.cell.text and sitting.paper is student.paper
        if mark.status in (Status.UNREADABLE, Status.AMBIGUOUS) and not is_settled:
            grading.to_check.append(f"{student}, {label}, '{mark.cell.text[:40]}': {mark.note}")


def _notice_replacements(
    sitting: Sitting, before: dict[str, Marked], changed: dict[str, Marked], notices: Notices
) -> None:
    student = sitting.student
    if sitting.paper is not student.paper:
        seat = f"is graded on the paper {sitting.paper.code}" if sitting.paper else "no longer has a paper"
        notices.notice(f"{student} {seat}.", sitting.place)
    replaced = [
        label
        for label, mark in changed.items()
        if label in before and before[label].cell.text not in ("", mark.cell.text)
    ]
    if replaced:
        erased = [label for label in replaced if not changed[label].cell.text]
        blanks = f" It leaves {listing(erased)} blank." if erased else ""
        notices.notice(f"this row replaces what {student} had for {listing(replaced)}.{blanks}", sitting.place)


def _notice_overrides(
    sitting: Sitting, changed: dict[str, Marked], decisions: dict[str, Decision], notices: Notices
) -> None:
    if decisions and sitting.paper is not sitting.student.paper:
        notices.notice(f"your marks for {sitting.student} were for another paper, and no longer count.", sitting.place)
    elif labels := [
        label for label, mark in changed.items() if label in decisions and decisions[label].typed != mark.cell.text
    ]:
        cause = f"the answer of {sitting.student} to {listing(labels)} has changed under your override."
        notices.notice(f"{cause} Your points stay; see 'mechexam review'.", sitting.place)


def _notice_missing_columns(sittings: list[Sitting], has_row_for_each_answer: bool, notices: Notices) -> None:
    given = {label for sitting in sittings for label in sitting.cells}
    papers = [sitting.paper.record for sitting in sittings if sitting.paper and sitting.cells]
    missing = {part.label for paper in papers for part in paper.parts() if part.key.is_automatic} - given
    if missing:
        notices.notice(
            f"there is no {'row' if has_row_for_each_answer else 'column'} for "
            f"{listing(sorted(missing, key=label_order), 60)}. Marks already stored there stay; the rest are blank.",
            Place(sittings[0].place.file),
        )
