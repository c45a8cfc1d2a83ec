"""Storing the points of a filled review sheet: of every row that has some, or of none if a row is at fault."""

from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

from grader.course_files import CourseFiles
from grader.intake.awards import read_review_sheet
from grader.intake.matching import Directory
from grader.scoring.decisions import changes_anything
from grader.tasks.override import decide
from grader.values.events import Event, EventKind
from grader.values.marks import Decision
from item_bank.errors import InputError
from item_bank.messages import Message, Notice
from item_bank.notices import gathering


@dataclass(frozen=True)
class ReviewImported:
    stored: int  # the rows that changed something
    notices: tuple[Notice, ...]


def import_review(files: CourseFiles, sheet: Path) -> ReviewImported:
    with gathering() as notices, files.stored_exam(writing=True) as stored:
        scripts = {script.student: script for script in stored.scripts()}
        directory = Directory(scripts)
        points_given: dict[tuple[str, str], float | None] = {}
        new: dict[str, list[Decision]] = defaultdict(list)
        for award, place in read_review_sheet(sheet, notices):
            try:
                student = directory.only(award.student)
                part, decision = decide(award, scripts[student])
            except InputError as error:
                notices.problem(error.cause, place)
                continue
            answer = (student.student_id, part.label)
            if answer not in points_given and changes_anything(decision, scripts[student], part):
                new[student.student_id].append(decision)
            if points_given.setdefault(answer, decision.points) != decision.points:
                notices.problem(Message("other_points_above", student=str(student)), place)
        if notices.problems:
            raise InputError(Message("review_not_stored"))
        if new:
            stored.add_event(Event(EventKind.OVERRIDE, sheet.name, decisions=new))
    return ReviewImported(sum(map(len, new.values())), notices.all)
