"""The key of every paper."""

from grader.course_files import CourseFiles
from grader.exports.register import Register


def read_key(files: CourseFiles) -> Register:
    with files.stored_exam() as stored:
        return Register.of(stored.issued())
