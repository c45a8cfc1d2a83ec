"""Letting students see their marks and solutions through their links, or no longer."""

from dataclasses import dataclass
from datetime import datetime

from grader.course_files import CourseFiles
from grader.online.phases import still_answering
from grader.scoring.scores import score_of
from grader.store.exams import StoredExam
from grader.tasks.online.collect import collect_from, due_ids
from item_bank.errors import InputError
from item_bank.messages import Message, Notice
from item_bank.notices import Notices, gathering


@dataclass(frozen=True)
class Released:
    students: int  # who have marks to see
    notices: tuple[Notice, ...]


def release(files: CourseFiles, now: datetime, takes_queries: bool) -> Released:
    with gathering() as notices, files.stored_exam(writing=True) as stored:
        require_closed(files, stored, now, notices)
        present = [score for score in map(score_of, stored.scripts()) if score.total is not None]
        if not present:
            raise InputError(Message("no_answers_yet"), files.place)
        if waiting := [score.student_id for score in present if not score.final]:
            notices.notice(Message("feedback_not_final", students=waiting))
        if not stored.hand_ins.tokens():
            notices.notice(Message("nobody_has_a_link"))
        stored.release(now, takes_queries)
    return Released(len(present), notices.all)


def withdraw(files: CourseFiles) -> None:
    with files.stored_exam(writing=True) as stored:
        stored.release(None)


def require_closed(files: CourseFiles, stored: StoredExam, now: datetime, notices: Notices) -> None:
    """Before any solution goes out. What is still to be collected is collected."""
    if answering := still_answering(files.exam_file.window, stored.hand_ins.extra_minutes(), now):
        raise InputError(Message("hand_in_is_still_open", students=answering))
    if ids := due_ids(files, stored, now):
        collect_from(files, stored, ids, notices)
