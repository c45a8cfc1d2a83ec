"""Issuing papers: drawing each one once, and freezing it in the database."""

from collections.abc import Sequence
from dataclasses import dataclass

from sqlalchemy import delete
from sqlalchemy.orm import Session

from generator.exam import Exam
from generator.papers import Holder, draw_paper, unused_code
from grader.course import Course
from grader.drift import describe_changes, find_changes
from grader.matching import Directory
from grader.messages import Messages, listing
from grader.register import Register
from grader.roster import Enrolled
from grader.sheets.headers import header_words
from grader.store.database import transaction
from grader.store.models import FormerPaper, IssuedExam, IssuedPaper, Student
from item_bank.errors import InputError, Place


@dataclass(frozen=True)
class Issue:
    register: Register
    new_papers: int


def issue(
    course: Course,
    exam: Exam,
    roster: Sequence[Enrolled],
    messages: Messages,
    spares: int = 0,
    replace: bool = False,
    reword: bool = False,
) -> Issue:
    with transaction(course.database, writing=True, create=True) as session:
        issued = session.get(IssuedExam, exam.file.id)
        if issued and replace:
            spares = spares or sum(paper.spare is not None for paper in issued.papers)
            _withdraw(session, issued, exam)
            issued = None
        if issued:
            _hold_frozen(issued, exam, reword)
        else:
            issued = IssuedExam(id=exam.file.id, rulings={})
            session.add(issued)
        issued.heading, issued.source_digest = exam.heading, exam.source_digest
        before = len(issued.papers)
        students = _enrol(issued, roster, messages)
        held = {Holder(paper.student_id, paper.spare) for paper in issued.papers}
        codes = {paper.code for paper in issued.papers}
        for holder in [*map(Holder, students), *(Holder(spare=number + 1) for number in range(spares))]:
            if holder not in held:
                record = draw_paper(exam, holder, unused_code(exam, holder, codes))
                codes.add(record.code)
                paper = IssuedPaper(code=record.code, student_id=holder.student_id, spare=holder.spare, record=record)
                issued.papers.append(paper)
                if holder.student_id and students[holder.student_id].paper is None:
                    students[holder.student_id].paper = paper
        if len(issued.papers) > before and issued.rulings:
            ruled = listing([f"{address.partition('/')[2]} is {ruling}" for address, ruling in issued.rulings.items()])
            messages.notice(f"A new paper prints every question, so tell its student that {ruled}.")
        return Issue(Register.of(issued), len(issued.papers) - before)


def _withdraw(session: Session, issued: IssuedExam, exam: Exam) -> None:
    if issued.has_answers:
        cause = (
            f"answers to '{issued.id}' are stored, so its papers cannot be replaced. "
            "For a new sitting, give the exam another id and another seed."
        )
        raise InputError(cause, Place(str(exam.path)))
    session.execute(delete(FormerPaper).where(FormerPaper.event_id.in_([event.id for event in issued.events])))
    session.delete(issued)
    session.flush()


def _hold_frozen(issued: IssuedExam, exam: Exam, reword: bool) -> None:
    changes, redrawn = find_changes(exam, issued)
    if not changes:
        return
    only_wording = all(change.is_wording for change, _ in changes)
    if only_wording and reword:
        for paper, today in redrawn.items():
            paper.record = today
        return
    if only_wording:
        way_on = "Numbers and keys are as they were: --reword keeps them and prints the new wording."
    else:
        way_on = "Undo the edit, or apply new keys, points or policy to the issued numbers with 'mechexam regrade'."
        if not issued.has_answers:
            way_on += " If nobody has sat these papers, you can draw them again with --replace."
    cause = f"papers are already issued, and would now differ. What changed:\n{describe_changes(changes)}\n{way_on}"
    raise InputError(cause, Place(str(exam.path)))


def _enrol(issued: IssuedExam, roster: Sequence[Enrolled], messages: Messages) -> dict[str, Student]:
    """The roster's students by their stored ids. A paper that was issued is never taken back."""
    directory, listed = Directory(issued.students), {entry.student_id for entry in roster}
    students: dict[str, Student] = {}
    for entry in roster:
        student = directory.by_id.get(entry.student_id)
        if student is None:
            student = _under_another_id(entry, directory, listed | students.keys(), messages)
        if student is None:
            student = Student(student_id=entry.student_id, name="", email="", columns={})
            issued.students.append(student)
        if student.name and entry.name and entry.name != student.name:
            messages.notice(f"{student} is now named {entry.name}.")
        student.name, student.email = entry.name or student.name, entry.email or student.email
        student.columns = entry.columns if len(entry.columns) >= len(student.columns) else student.columns
        students[student.student_id] = student
    unlisted = [each.student_id for each in issued.students if each.paper and each.student_id not in students]
    if unlisted:
        messages.notice(f"These students are not on this roster, and keep their papers: {listing(unlisted)}.")
    return students


def _under_another_id(entry: Enrolled, directory: Directory, taken: set[str], messages: Messages) -> Student | None:
    """The same person, whose id a spreadsheet has changed since the last run."""
    name = sorted(header_words(entry.name).split())
    namesakes = [
        each for each in directory.with_id(entry.student_id) if sorted(header_words(each.name).split()) == name
    ]
    for student in namesakes or directory.with_email(entry.email):
        if student.student_id not in taken:
            messages.notice(f"'{entry.student_id}' was taken for {student}, who has a paper.")
            return student
    return None
