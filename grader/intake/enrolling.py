"""A roster set against the students that an exam already has, so that nobody gets another's paper, or a second one."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from difflib import get_close_matches

from grader.intake.arrangements import warn_of_shared_seats
from grader.intake.matching import Directory, name_words
from grader.intake.roster import Enrolled
from grader.values.issued import IssuedExam
from grader.values.students import Student
from item_bank.errors import InputError
from item_bank.messages import Message
from item_bank.notices import Notices


def enrol(
    issued: IssuedExam, roster: Sequence[Enrolled], marked: Collection[str], notices: Notices, same_class: bool
) -> list[Student]:
    """The roster's students, under their stored ids. A paper that was issued is never taken back.

    `marked` are the ids of those with answers or points stored. With `same_class` the teacher vouches for the roster.
    """
    known = _known_students(issued, roster, notices)
    if marked and not same_class:
        _refuse_strangers(roster, known, marked)
        _doubt_new_class(issued, roster, known, marked, notices)
    students = [_updated(known.get(each.student_id, Student(each.student_id)), each, notices) for each in roster]
    warn_of_shared_seats(students, notices)
    listed = {student.student_id for student in students}
    if unlisted := [each.student_id for each in issued.students if each.paper and each.student_id not in listed]:
        notices.notice(Message("not_on_this_roster", students=unlisted))
    return students


def _updated(student: Student, entry: Enrolled, notices: Notices) -> Student:
    if student.name and entry.name and entry.name != student.name:
        notices.notice(Message("renamed", student=str(student), name=entry.name))
    columns = entry.columns if len(entry.columns) >= len(student.columns) else student.columns
    return replace(
        student,
        name=entry.name or student.name,
        email=entry.email or student.email,
        columns=columns,
        arrangements=replace(student.arrangements, **entry.arrangements),
    )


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
            notices.notice(Message("taken_for_paper_holder", typed=entry.student_id, student=str(same[0])))
            known[entry.student_id] = same[0]
            taken.add(same[0])
        elif free:
            newcomer = Student(entry.student_id, entry.name)
            notices.notice(Message("like_another_student", student=str(newcomer), others=list(map(str, free))))
    return known


def _is_under_another_id(entry: Enrolled, student: Student, directory: Directory) -> bool:
    """An address alone does not say so: an office or a family may share one."""
    listed = name_words(entry.name)
    stored = name_words(student.name)
    if listed and stored:
        return listed <= stored or stored <= listed
    was_known_by_address = student.student_id == student.email.lower()
    return was_known_by_address or student in directory.with_id(entry.student_id)


def _refuse_strangers(roster: Sequence[Enrolled], known: dict[str, Student], marked: Collection[str]) -> None:
    clashes = [
        Message("id_is_now", student=str(student), name=entry.name)
        for entry in roster
        if (student := known.get(entry.student_id))
        and student.student_id in marked
        and _is_someone_else(entry, student)
    ]
    if clashes:
        raise InputError(Message("ids_given_to_others", clashes=clashes))


def _is_someone_else(entry: Enrolled, student: Student) -> bool:
    """A corrected name keeps some of its words, give or take a letter."""
    listed = name_words(entry.name)
    stored = name_words(student.name)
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
    marked: Collection[str],
    notices: Notices,
) -> None:
    """Next year's roster lacks most of this class and is mostly new. So is a second group's, which harms nobody."""
    newcomers = len(roster) - len(known)
    if 2 * len(known) >= len(issued.students) or not newcomers:
        return
    evidence = Message(
        "like_another_class", count=newcomers, known=len(known), all=len(issued.students), exam=issued.id
    )
    repeating = [str(student) for student in known.values() if student.student_id in marked]
    if repeating and newcomers > len(known):
        raise InputError(evidence.then(Message("would_keep_old_marks", students=repeating)))
    if repeating or 2 * newcomers > len(issued.students):
        notices.notice(evidence.then(Message("classes_are_joined")))
