"""Giving one student more time to hand in."""

from dataclasses import dataclass
from datetime import datetime

from grader.course_files import CourseFiles
from grader.online.extra_time import extra_minutes
from grader.tasks.override import sitter_named
from grader.values.students import Student
from item_bank.errors import InputError
from item_bank.messages import Message


@dataclass(frozen=True)
class Extended:
    student: Student
    minutes: int
    deadline: datetime  # in the exam's time zone


def extend(files: CourseFiles, student_id: str, time: str) -> Extended:
    """It replaces any extra time that they had."""
    window = files.exam_file.window
    if window is None:
        raise InputError(Message("exam_has_no_hand_in"), files.place)
    minutes = extra_minutes(time, window)
    with files.stored_exam(writing=True) as stored:
        student = sitter_named(stored, student_id)
        if stored.is_released:
            raise InputError(Message("no_extra_time_after_release"))
        stored.hand_ins.give_extra_minutes(student.student_id, minutes)
    return Extended(student, minutes, window.deadline(minutes).astimezone(window.zone))
