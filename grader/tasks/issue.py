"""Issuing papers: drawing each one once, and freezing it in the database."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace

from generator.papers.changes import Aspect, title_changes
from generator.papers.comparison import described
from generator.papers.drawing import Holder, draw_paper, unused_code
from generator.papers.exam import Exam
from generator.papers.records import Paper
from grader.course_files import CourseFiles
from grader.editions import compare_with_issued, notice_later_editions, warn_of_built_in_items
from grader.intake.enrolling import enrol
from grader.intake.roster import Enrolled
from grader.languages import languages_of, translated_papers
from grader.scoring.part_names import item_and_part
from grader.store.exams import StoredCourse, StoredExam, open_course
from grader.values.events import Event, EventKind
from grader.values.issued import IssuedExam
from grader.values.marks import Ruling
from grader.values.students import Student
from item_bank.audit.checks import audit
from item_bank.errors import InputError
from item_bank.messages import Message, Place
from item_bank.notices import Notices
from item_bank.texts.authored import Language

_QUICK_DRAWS = 40
_SURE_DRAWS = 300


@dataclass(frozen=True, kw_only=True)
class IssueOptions:
    spares: int = 0
    replace: bool = False  # discards the issued papers, and draws them again
    reword: bool = False  # takes new wording, if numbers and keys stay
    same_class: bool = False  # the teacher vouches for a roster that looks like another class's


@contextmanager
def issuing(
    files: CourseFiles, exam: Exam, roster: Sequence[Enrolled], options: IssueOptions, notices: Notices
) -> Iterator[tuple[IssuedExam, set[str]]]:
    """Gives the exam as it now stands, and the codes of its new papers. They are stored if the block ends well."""
    with open_course(files.database, writing=True, create=True) as course:
        stored = course.exam(exam.file.id)
        spares = options.spares
        if stored and options.replace:
            if stored.hand_ins.tokens():
                notices.warning(Message("links_end_with_papers"))
            withdrawn = _withdraw(stored, files.place)
            spares = spares or len([holder for holder in withdrawn.papers if holder.spare])
            stored = None
        if stored:
            _hold_frozen(stored, exam, options.reword, notices)
        else:
            stored = _start(course, exam, notices)
        issued = stored.issued()
        _warn_of_faults(issued, exam, notices)
        warn_of_built_in_items(exam.file, exam.editions, notices)
        marked = stored.marked_ids()
        students = enrol(issued, roster, marked, notices, options.same_class)
        languages = languages_of(exam, students, notices)
        if translated := translated_papers(issued, exam, students, languages, marked, notices):
            stored.add_event(Event(EventKind.REWORD, papers=translated))
        new_papers = _missing_papers(issued, exam, students, languages, spares)
        _warn_of_undescribed_figures(exam, students, notices)
        _warn_of_cramped_keys(new_papers.values(), notices)
        stored.save_settings(exam.heading, issued.rulings)
        stored.save_editions(exam.editions, exam.source_digest)
        stored.add_papers(new_papers)
        stored.save_students(_seated(student, new_papers) for student in students)
        if new_papers:
            _notice_rulings(issued, notices)
        yield stored.issued(), {paper.code for paper in new_papers.values()}


def refuse_other_keys(issued: IssuedExam, exam: Exam, codes: Collection[str]) -> None:
    """Of the issued papers that are to be printed again. A later mechexam may solve even untouched files otherwise."""
    papers = {holder: paper for holder, paper in issued.papers.items() if paper.code in codes}
    if changes := compare_with_issued(replace(issued, papers=papers), exam).of(Aspect.MARKS):
        raise InputError(Message("solution_would_disagree", changes=described(changes)), Place(str(exam.path)))


def _notice_rulings(issued: IssuedExam, notices: Notices) -> None:
    if void := [item_and_part(address) for address, each in issued.rulings.items() if each is Ruling.VOID]:
        notices.notice(Message("new_paper_leaves_out", parts=void))
    if credited := [item_and_part(address) for address, each in issued.rulings.items() if each is Ruling.CREDITED]:
        notices.notice(Message("new_paper_prints_credited", parts=credited))


def _start(course: StoredCourse, exam: Exam, notices: Notices) -> StoredExam:
    stored = course.add_exam(exam.file.id, exam.heading)
    seed = exam.heading.terms.seed_digest
    if twins := [id for id, heading in stored.other_headings().items() if heading.terms.seed_digest == seed]:
        notices.warning(Message("seed_is_shared", exams=twins), exam.file.place_of("seed"))
    return stored


def _withdraw(stored: StoredExam, place: Place) -> IssuedExam:
    """Gives the exam as it stood."""
    issued = stored.issued()
    if issued.has_answers:
        raise InputError(Message("cannot_replace", exam=issued.id), place)
    stored.withdraw()
    return issued


def _hold_frozen(stored: StoredExam, exam: Exam, reword: bool, notices: Notices) -> None:
    """Refuses files that would make other papers than were issued, unless only the wording differs and is taken."""
    issued = stored.issued()
    is_untouched = exam.source_digest == issued.source_digest and exam.heading == issued.heading
    if is_untouched and issued.editions and not (issued.is_regraded or reword):
        notice_later_editions(issued, exam, notices)
        return
    comparison = compare_with_issued(issued, exam)
    changes = described(comparison.changes)
    place = Place(str(exam.path))
    if comparison.of(Aspect.MARKS, Aspect.DRAW):
        way_out = None if issued.has_answers else Message("papers_may_be_replaced")
        raise InputError(Message("papers_would_differ", changes=changes).then(Message("undo_the_edit"), way_out), place)
    if changes and not reword:
        raise InputError(Message("papers_would_differ", changes=changes).then(Message("only_wording_differs")), place)
    if changes:
        papers = [paper for code, paper in comparison.reworded.items() if paper != issued.by_code[code]]
        titles = list(title_changes(issued.heading, exam.heading))
        stored.add_event(Event(EventKind.REWORD, changes=titles, papers=papers))
    notice_later_editions(issued, exam, notices)


def _warn_of_faults(issued: IssuedExam, exam: Exam, notices: Notices) -> None:
    """Each edition of the teacher's own items is audited once. Built-in items are audited before they are released."""
    for item in exam.items.values():
        for warning in item.warnings:
            notices.warning(warning.message)
        if item.edition.is_built_in or item.edition == issued.editions.get(item.id):
            continue
        # In a few draws, a mistake that only some papers invite would pass for a fault.
        if audit(item, _QUICK_DRAWS).faults:
            for fault in audit(item, _SURE_DRAWS).faults:
                notices.warning(Message("item_has_fault", item=item.id, fault=fault))


def _warn_of_undescribed_figures(exam: Exam, students: Sequence[Student], notices: Notices) -> None:
    if not any(student.arrangements.screen_reader for student in students):
        return
    for item in exam.items.values():
        figures = filter(None, (case.file.figure for case in item.every_case))
        if any(not figure.alt and not figure.sketch for figure in figures):
            notices.warning(Message("figure_not_described", item=item.id))


def _warn_of_cramped_keys(papers: Iterable[Paper], notices: Notices) -> None:
    asked = (each for paper in papers if paper.sheet for each in paper.asked())
    for item, part in sorted({(question.item, part.name) for question, part in asked if not part.key.fits_sheet}):
        notices.warning(Message("key_does_not_fit_sheet", item=item, part=part))


def _missing_papers(
    issued: IssuedExam, exam: Exam, students: Sequence[Student], languages: Mapping[str, Language], spares: int
) -> dict[Holder, Paper]:
    holders = [Holder(student.student_id) for student in students]
    holders += [Holder(spare=number) for number in range(1, spares + 1)]
    codes = set(issued.by_code)
    void = {address for address, ruling in issued.rulings.items() if ruling is Ruling.VOID}
    papers = {}
    for holder in holders:
        if holder not in issued.papers:
            language = languages.get(holder.student_id or "")
            papers[holder] = draw_paper(exam, holder, unused_code(exam, holder, codes), language, void)
            codes.add(papers[holder].code)
    return papers


def _seated(student: Student, new_papers: dict[Holder, Paper]) -> Student:
    """Someone who has already sat a spare stays on it."""
    own = new_papers.get(Holder(student.student_id))
    return replace(student, paper=own.code) if own and student.paper is None else student
