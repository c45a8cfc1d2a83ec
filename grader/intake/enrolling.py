"""A roster set against the students that an exam already has, so that nobody gets another's paper, or a second one."""

from collections.abc import Collection, Sequence
from difflib import get_close_matches

from grader.intake.matching import Directory, name_words
from grader.intake.roster import Enrolled
from grader.notices import Notices, counted, listing
from grader.store.models import IssuedExam, Student
from item_bank.errors import InputError

_NEW_SITTING = "For another class, give the exam another id and another seed."


def enrol(
    issued: IssuedExam, roster: Sequence[Enrolled], marked: Collection[Student], notices: Notices, same_class: bool
) -> dict[str, Student]:
    """The roster's students by their stored ids. A paper that was issued is never taken back.

    `marked` have answers or points stored. With `same_class` the teacher vouches for the roster.
    """
    known = _known_students(issued, roster, notices)
    if marked and not same_class:
        _refuse_strangers(roster, known, marked)
        _doubt_new_class(issued, roster, known, marked, notices)
    students = {}
    for entry in roster:
        student = known.get(entry.student_id)
        if student is None:
            student = Student(student_id=entry.student_id, name="", email="", columns={})
            issued.students.append(student)
        _update(student, entry, notices)
        students[student.student_id] = student
    if unlisted := [each.student_id for each in issued.students if each.paper and each.student_id not in students]:
        notices.notice(f"These students are not on this roster, and keep their papers: {listing(unlisted)}.")
    return students


def _update(student: Student, entry: Enrolled, notices: Notices) -> None:
    if student.name and entry.name and entry.name != student.name:
        notices.notice(f"{student} is now named {entry.name}.")
    student.name = entry.name or student.name
    student.email = entry.email or student.email
    if len(entry.columns) >= len(student.columns):
        student.columns = entry.columns


def _known_students(issued: IssuedExam, roster: Sequence[Enrolled], notices: Notices) -> dict[str, Student]:
    """The stored student that each of the roster's ids stands for, where there is one."""
    directory = Directory(issued.students)
    known = {
        entry.student_id: directory.by_id[entry.student_id] for entry in roster if entry.student_id in directory.by_id
    }
    taken = set(known.values())
    for entry in roster:
        if entry.student_id in known:
            continue
        alike = dict.fromkeys([*directory.with_id(entry.student_id), *directory.with_email(entry.email)])
        free = [student for student in alike if student not in taken]
        same = [student for student in free if _is_under_another_id(entry, student, directory)]
        if len(same) == 1:
            notices.notice(f"'{entry.student_id}' was taken for {same[0]}, who has a paper.")
            known[entry.student_id] = same[0]
            taken.add(same[0])
        elif free:
            who = f"{entry.student_id} ({entry.name})" if entry.name else entry.student_id
            others = listing(list(map(str, free)))
            notices.notice(f"{who} has an id or an address like that of {others}, but gets a paper of their own.")
    return known


def _is_under_another_id(entry: Enrolled, student: Student, directory: Directory) -> bool:
    """An address alone does not say so: an office or a family may share one."""
    listed, stored = name_words(entry.name), name_words(student.name)
    if listed and stored:
        return listed <= stored or stored <= listed
    was_known_by_address = student.student_id == student.email.lower()
    return was_known_by_address or student in directory.with_id(entry.student_id)


def _refuse_strangers(roster: Sequence[Enrolled], known: dict[str, Student], marked: Collection[Student]) -> None:
    clashes = [
        f"{student} is now {entry.name}"
        for entry in roster
        if (student := known.get(entry.student_id)) and student in marked and _is_someone_else(entry, student)
    ]
    if clashes:
        raise InputError(
            f"this roster gives the ids of students with stored marks to other people: {listing(clashes)}. "
            f"They would inherit those marks, so nothing was changed. Give each newcomer an id of their own. "
            f"{_NEW_SITTING} If they are the same people, add --same-class."
        )


def _is_someone_else(entry: Enrolled, student: Student) -> bool:
    """A corrected name keeps some of its words, give or take a letter."""
    listed, stored = name_words(entry.name), name_words(student.name)
    shorter, longer = sorted((listed, stored), key=len)
    kept = [word for word in shorter if get_close_matches(word, longer, n=1, cutoff=0.7)]
    if len(kept) == len(shorter):
        return False
    has_other_address = bool(entry.email and student.email) and entry.email.casefold() != student.email.casefold()
    return not kept or has_other_address


def _doubt_new_class(
    issued: IssuedExam,
    roster: Sequence[Enrolled],
    known: dict[str, Student],
    marked: Collection[Student],
    notices: Notices,
) -> None:
    """Next year's roster lacks most of this class and is mostly new. So is a second group's, which harms nobody."""
    newcomers = len(roster) - len(known)
    if 2 * len(known) >= len(issued.students) or not newcomers:
        return
    evidence = (
        f"This roster looks like another class: it has {counted(newcomers, 'new student')}, and only {len(known)} of "
        f"the {len(issued.students)} that '{issued.id}' already has."
    )
    repeating = [str(student) for student in known.values() if student in marked]
    if repeating and newcomers > len(known):
        raise InputError(
            f"{evidence} {listing(repeating)} would keep the old paper and its marks, so nothing was changed. "
            f"{_NEW_SITTING} If these are late students of the same sitting, add --same-class."
        )
    if repeating or 2 * newcomers > len(issued.students):
        notices.notice(f"{evidence} They now share its scores, exports and report. {_NEW_SITTING}")
