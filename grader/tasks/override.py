"""Giving one answer the teacher's points, in place of the automatic ones."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from generator.papers.records import PaperPart
from generator.papers.results import Score
from grader.course_files import CourseFiles
from grader.intake.awards import Award, read_part, read_points, read_reason
from grader.intake.matching import Directory
from grader.scoring.decisions import changes_anything, check_code, decision_on
from grader.scoring.scores import score_of
from grader.store.exams import StoredExam
from grader.values.events import Event, EventKind, RulingChange
from grader.values.marks import Decision, Script
from grader.values.students import Student
from item_bank.errors import InputError
from item_bank.messages import Message, Notice
from item_bank.notices import Notices


@dataclass(frozen=True)
class Overridden:
    student: Student
    label: str
    before: Score
    after: Score
    notices: tuple[Notice, ...]


def sitter_named(stored: StoredExam, typed: str) -> Student:
    """The student with a paper whom the teacher means by an id or an address."""
    students = stored.students(only=[typed]) or stored.students()
    return Directory(each for each in students if each.paper).only(typed)


def override_together(files: CourseFiles, awards: Sequence[Award]) -> None:
    """All of them, or none if one is at fault. Each names its student by their exact id."""
    with files.stored_exam(writing=True) as stored:
        found = stored.scripts(only=[award.student for award in awards])
        scripts = {script.student: script for script in found}
        directory = Directory(scripts)
        decisions = defaultdict(list)
        for award in awards:
            script = scripts[directory.only(award.student)]
            part, decision = decide(award, script)
            if changes_anything(decision, script, part):
                decisions[script.student.student_id].append(decision)
        if decisions:
            stored.add_event(Event(EventKind.OVERRIDE, decisions=decisions))


def override(files: CourseFiles, award: Award) -> Overridden:
    """It is stored at once, so a teacher who stops halfway through a review loses nothing."""
    scale = files.exam_file.grade_scale
    with files.stored_exam(writing=True) as stored:
        student = sitter_named(stored, award.student)
        script = stored.script(student)
        part, decision = decide(award, script)
        if changes_anything(decision, script, part):
            stored.add_event(Event(EventKind.OVERRIDE, decisions={student.student_id: [decision]}))
        after = score_of(stored.script(student), scale)
    before = score_of(script, scale)
    notices = Notices()
    if before.total is None and after.total is not None:
        notices.notice(Message("no_longer_absent", student=str(student)))
    for question, asked in script.paper.asked():
        if asked is part and (ruling := script.ruling_on(question, part)):
            notices.notice(Message("override_under_ruling", ruling=RulingChange(part.label, ruling).message))
    return Overridden(student, part.label, before, after, notices.all)


def decide(award: Award, script: Script) -> tuple[PaperPart, Decision]:
    """The part that an award names, and the decision that it stands for. Raises InputError if it is at fault."""
    part = read_part(award.label, script.paper, script.student)
    reason = read_reason(award.reason)
    points = read_points(award.points, part.points)
    if award.check and award.check != check_code(script, part):
        raise InputError(Message("case_has_changed"))
    if award.over not in (None, script.decided_in(part.label)):
        raise InputError(Message("decided_meanwhile"))
    return part, decision_on(script, part, points, reason)
