"""Issuing papers: drawing each one once, and freezing it in the database."""

from collections.abc import Sequence
from dataclasses import dataclass

from sqlalchemy import delete, select
from sqlalchemy.orm import Session

from generator.papers.changes import Aspect
from generator.papers.comparison import Comparison, compare
from generator.papers.drawing import Holder, draw_paper, unused_code
from generator.papers.exam import Exam
from grader.course import Course
from grader.drift import describe_changes, notice_later_editions
from grader.editions import as_issued, keep_editions
from grader.intake.enrolling import enrol
from grader.intake.roster import Enrolled
from grader.notices import Notices, listing
from grader.register import Register
from grader.store.database import transaction
from grader.store.marks import marked_students
from grader.store.models import Event, FormerPaper, IssuedExam, IssuedPaper, Student
from grader.store.papers import replace_papers
from item_bank.audit.checks import audit
from item_bank.errors import InputError
from item_bank.messages import Place

_QUICK_DRAWS = 40
_SURE_DRAWS = 300


@dataclass(frozen=True)
class Issue:
    register: Register
    new_papers: int


def issue(
    course: Course,
    exam: Exam,
    roster: Sequence[Enrolled],
    notices: Notices,
    spares: int = 0,
    replace: bool = False,
    reword: bool = False,
    same_class: bool = False,
) -> Issue:
    with transaction(course.database, writing=True, create=True) as session:
        issued = session.get(IssuedExam, exam.file.id)
        if issued and replace:
            spares = spares or sum(paper.spare is not None for paper in issued.papers)
            _withdraw(session, issued, exam)
            issued = None
        if issued:
            _hold_frozen(session, issued, exam, reword)
            notice_later_editions(issued, exam, notices)
        else:
            _notice_shared_seed(session, exam, notices)
            issued = IssuedExam(id=exam.file.id, rulings={})
            session.add(issued)
        _notice_faults(issued, exam, notices)
        issued.heading = exam.heading
        keep_editions(issued, exam)
        students = enrol(issued, roster, marked_students(session, issued), notices, same_class)
        new_papers = _draw_missing(issued, exam, students, spares)
        if new_papers and issued.rulings:
            ruled = listing([f"{address.partition('/')[2]} is {ruling}" for address, ruling in issued.rulings.items()])
            notices.notice(f"A new paper prints every question, so tell its student that {ruled}.")
        return Issue(Register.of(issued), new_papers)


def _draw_missing(issued: IssuedExam, exam: Exam, students: dict[str, Student], spares: int) -> int:
    """Gives the number of papers drawn."""
    held = {Holder(paper.student_id, paper.spare) for paper in issued.papers}
    codes = {paper.code for paper in issued.papers}
    wanted = [*map(Holder, students), *(Holder(spare=number + 1) for number in range(spares))]
    missing = [holder for holder in wanted if holder not in held]
    for holder in missing:
        record = draw_paper(exam, holder, unused_code(exam, holder, codes))
        codes.add(record.code)
        paper = IssuedPaper(code=record.code, student_id=holder.student_id, spare=holder.spare, record=record)
        issued.papers.append(paper)
        if holder.student_id and students[holder.student_id].paper is None:
            students[holder.student_id].paper = paper
    return len(missing)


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


def _hold_frozen(session: Session, issued: IssuedExam, exam: Exam, reword: bool) -> None:
    comparison = compare(as_issued(issued, exam), exam)
    if not comparison.changes:
        return
    only_wording = not comparison.of(Aspect.MARKS, Aspect.DRAW)
    if only_wording and reword:
        _reword(session, issued, comparison)
        return
    if only_wording:
        way_on = "Numbers and keys are as they were: --reword keeps them and prints the new wording."
    else:
        way_on = "Undo the edit, or apply new keys, points or policy to the issued numbers with 'mechexam regrade'."
        if not issued.has_answers:
            way_on += " If nobody has sat these papers, you can draw them again with --replace."
    listed = describe_changes(comparison.changes)
    cause = f"papers are already issued, and would now differ. What changed:\n{listed}\n{way_on}"
    raise InputError(cause, Place(str(exam.path)))


def _reword(session: Session, issued: IssuedExam, comparison: Comparison) -> None:
    edits = (f"{change.what} {change.example}".strip() for change in comparison.changes)
    event = Event(kind="reword", source="; ".join(edits))
    issued.events.append(event)
    reworded = {paper: comparison.reworded[paper.code] for paper in issued.papers}
    replace_papers(session, event, {paper: today for paper, today in reworded.items() if today != paper.record})


def _notice_shared_seed(session: Session, exam: Exam, notices: Notices) -> None:
    seed = exam.heading.terms.seed_digest
    if twins := [each.id for each in session.scalars(select(IssuedExam)) if each.heading.terms.seed_digest == seed]:
        notices.notice(
            f"this exam has the same seed as {listing(twins)}. A student gets the same paper code in both, and the "
            "same numbers for an item that they share, so answers to one could be graded against the other. "
            "Unless you mean that, change the seed and run this again with --replace.",
            exam.file.place_of("seed"),
        )


def _notice_faults(issued: IssuedExam, exam: Exam, notices: Notices) -> None:
    """Each edition of the teacher's own items is audited once. Built-in items are audited before they are released."""
    audited = {kept.edition for kept in issued.editions}
    for item in exam.items.values():
        for warning in item.warnings:
            notices.notice(f"Warning: {warning}")
        if item.edition.is_built_in or item.edition in audited:
            continue
        # In a few draws, a mistake that only some papers invite would pass for a fault.
        if audit(item, _QUICK_DRAWS).faults:
            for fault in audit(item, _SURE_DRAWS).faults:
                notices.notice(f"Warning: the item {item.id} has a fault that could cost marks. {fault}")
