"""Course grades, from the scores of several exams."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path

from generator.papers.exam_file import path_named
from generator.papers.results import Score
from grader.course_files import CourseFiles
from grader.exports.gradebook import Entry
from grader.intake.matching import Directory, name_words
from grader.online.phases import still_answering
from grader.scoring.groups import of_group
from grader.scoring.scores import score_of
from grader.totals.adding import Attendance, CourseGrade, Sitting, course_grade
from grader.totals.book import CourseBook
from grader.totals.scheme import Scheme
from grader.values.students import Student
from item_bank.errors import InputError
from item_bank.files.yaml_file import place_of, read_yaml
from item_bank.messages import Message, Notice
from item_bank.notices import Notices, gathering


@dataclass(frozen=True)
class Totals:
    book: CourseBook
    notices: tuple[Notice, ...]

    def grade_of(self, typed: str) -> CourseGrade:
        students = {Student(each.student_id, each.name): each for each in self.book.grades}
        return students[Directory(students).only(typed)]


@dataclass(frozen=True)
class _Exam:
    students: Sequence[Student] = ()
    scores: Mapping[str, Score] = field(default_factory=dict)  # by id, of those who sat
    on_roster: frozenset[str] = frozenset()
    unsettled: frozenset[str] = frozenset()  # they may still hand in, or what they did is not yet collected


def totals(path: Path, now: datetime, group: str | None = None, database: Path | None = None) -> Totals:
    scheme = read_yaml(path, Scheme)
    with gathering() as notices:
        files = {name: _files_of(path, name, database) for name in scheme.files}
        _refuse_same_exam(files)
        exams = {name: _read(each, now) for name, each in files.items()}
        people = _people(exams, notices)
        if not people:
            raise InputError(Message("no_exam_is_issued"), scheme.place)
        excused = _excused(scheme, people)
        for name in (name for each in scheme.exams for name in each.exams if not exams[name].scores):
            notices.notice(Message("exam_not_held", exam=name))
        grades = []
        entries = []
        for student in of_group(people, group):
            ids = people[student]
            sittings = {
                name: _sitting(name, exam, ids.get(name), (name, student) in excused, scheme)
                for name, exam in exams.items()
            }
            grades.append(course_grade(scheme, student.student_id, student.name, sittings))
            is_on_roster = any(id in exams[name].on_roster for name, id in ids.items())
            entries.append(_entry(student, grades[-1], scheme, is_on_roster))
            for name in (
                name for name, each in sittings.items() if (name, student) in excused and each.grade is not None
            ):
                notices.notice(Message("excused_but_sat", student=str(student), exam=name))
    title = scheme.title or path.stem
    return Totals(CourseBook(title, scheme.grade_scale, tuple(entries), (title,), scheme, tuple(grades)), notices.all)


def _files_of(path: Path, name: str, database: Path | None) -> CourseFiles:
    exam_path = path_named(path.parent, name)
    if not exam_path.is_file():
        raise InputError(Message("exam_file_missing", exam=name), place_of(name))
    return CourseFiles(exam_path, database)


def _refuse_same_exam(files: Mapping[str, CourseFiles]) -> None:
    """A resit that was copied from its exam, and kept its id, would show that exam's marks."""
    seen: dict[tuple[Path, str], str] = {}
    for name, each in files.items():
        other = seen.setdefault((each.database.resolve(), each.exam_file.id), name)
        if other != name:
            raise InputError(Message("exams_share_id", first=other, second=name, id=each.exam_file.id), place_of(name))


def _read(files: CourseFiles, now: datetime) -> _Exam:
    if not files.is_issued:
        return _Exam()
    with files.stored_exam() as stored:
        issued = stored.issued()
        scripts = stored.scripts()
        answering = still_answering(files.exam_file.window, stored.hand_ins.extra_minutes(), now)
        uncollected = stored.hand_ins.uncollected_ids()
    scores = (score_of(script) for script in scripts)
    return _Exam(
        students=[script.student for script in scripts],
        scores={score.student_id: score for score in scores if score.total is not None},
        on_roster=frozenset(student.student_id for student in issued.students if issued.own_paper(student)),
        unsettled=frozenset({*answering, *uncollected}),
    )


def _people(exams: Mapping[str, _Exam], notices: Notices) -> dict[Student, dict[str, str]]:
    """Each student once, with their id in each exam. Two rosters may write one id in two ways."""
    people: dict[Student, dict[str, str]] = {}
    directory = Directory(())
    for name, exam in exams.items():
        own_ids = {student.student_id for student in exam.students}
        for student in exam.students:
            known = directory.by_id.get(student.student_id)
            if known and name_words(known.name).isdisjoint(name_words(student.name)) and known.name and student.name:
                notices.warning(Message("one_id_two_names", student=str(known), name=student.name, exam=name))
            if known is None:
                alike = dict.fromkeys([*directory.with_id(student.student_id), *directory.with_email(student.email)])
                same = [
                    each
                    for each in alike
                    if each.student_id not in own_ids and name not in people[each] and each.is_same_person(student)
                ]
                if len(same) == 1:
                    [known] = same
                    notices.notice(
                        Message("same_student_in_exam", student=str(known), id=student.student_id, exam=name)
                    )
            if known is None:
                directory.add(student)
            people.setdefault(known or student, {})[name] = student.student_id
    return people


def _excused(scheme: Scheme, people: Mapping[Student, object]) -> set[tuple[str, Student]]:
    directory = Directory(people)
    listed = [*scheme.excused.items(), *((name, each.excused) for each in scheme.exams for name in each.exams)]
    excused = set()
    for name, ids in listed:
        for id in ids:
            try:
                excused.add((name, directory.only(id)))
            except InputError:
                raise InputError(Message("excused_student_unknown", id=id), place_of(id)) from None
    return excused


def _sitting(name: str, exam: _Exam, id: str | None, is_excused: bool, scheme: Scheme) -> Sitting:
    is_settled = id not in exam.unsettled
    if score := exam.scores.get(id or ""):
        grade = score.on_scale(scheme.grade_scale)
        if grade is None:  # all of it is void
            return Sitting(name, Attendance.EXCUSED)
        return Sitting(name, Attendance.SAT, grade, score.final and is_settled)
    if is_excused:
        return Sitting(name, Attendance.EXCUSED)
    if exam.scores and is_settled:
        return Sitting(name, Attendance.ABSENT)
    return Sitting(name, Attendance.NOT_HELD, final=id is None)  # a resit is to come only for those on its roster


def _entry(student: Student, grade: CourseGrade, scheme: Scheme, is_on_roster: bool) -> Entry:
    score = Score(
        student.student_id, student.name, "", grade.grade, scheme.grade_scale, grade.grade, grade.final, 0, {}
    )
    return Entry.of(student, score, None, is_on_roster)
