"""Marking what students have handed in, once their time is up."""

from collections.abc import Collection
from datetime import datetime

from grader.course_files import CourseFiles
from grader.online.boxes import cells_of
from grader.online.phases import still_answering
from grader.store.exams import StoredExam
from grader.tasks.submit import Graded, submit
from grader.values.events import EventKind
from grader.values.submissions import Submission
from item_bank.messages import Message
from item_bank.notices import Notices, gathering


def collect(files: CourseFiles, now: datetime, most: int | None = None) -> Graded:
    """With `most`, only so many students, so that others can go on saving between two calls."""
    with gathering() as notices, files.stored_exam(writing=True) as stored:
        due = due_ids(files, stored, now)
        if early := stored.hand_ins.uncollected_ids().difference(due):
            notices.notice(Message("not_collected_yet", count=len(early)))
        return collect_from(files, stored, due[:most], notices)


def due_ids(files: CourseFiles, stored: StoredExam, now: datetime) -> list[str]:
    answering = still_answering(files.exam_file.window, stored.hand_ins.extra_minutes(), now)
    return sorted(stored.hand_ins.uncollected_ids().difference(answering))


def collect_from(files: CourseFiles, stored: StoredExam, ids: Collection[str], notices: Notices) -> Graded:
    held = stored.hand_ins.held(ids)
    submissions = []
    for script in stored.scripts(only=ids):
        student = script.student
        theirs = held[student.student_id]
        digests = [digest for of_part in theirs.photos.values() for digest in of_part]
        stored.scans.add_crops(stored.hand_ins.photos(student.student_id, digests))
        stored.hand_ins.mark_collected(student.student_id)
        if cells := cells_of(script.paper, theirs, is_first=not script.marks):
            submissions.append(Submission(student, student.paper, cells, files.place))
    return submit(files, stored, submissions, "", notices, kind=EventKind.HAND_IN)
