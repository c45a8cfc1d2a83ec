"""The Python door. Whatever is public here is a promise, so add little."""

from mechexam.course.examining import Examining
from mechexam.course.online import Online
from mechexam.course.term import Term


class Course(Examining, Online, Term):
    """An exam file, with the database that holds its papers and marks: by default `course.db` beside it.

    Nothing is printed to the screen. A user's mistake raises `mechexam.InputError`.

    >>> from mechexam import Course
    >>> course = Course("exam.yaml")
    >>> course.generate("roster.csv", pdf=False).count
    3
    >>> course.grade("answers.csv").count
    2
    >>> [(score.student_id, score.total) for score in course.scores()]
    [('0429', 2.0), ('1187', 1.0), ('20553', None)]
    """
