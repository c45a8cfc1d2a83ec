"""The papers and scores that feedback is printed from."""

from generator.exam import Exam
from generator.records import NamedPaper
from generator.results import Score
from grader.course import Course
from grader.drift import describe_changes, key_changes
from grader.scores import read_scripts, score_of
from item_bank.errors import InputError, Place


def marked_papers(course: Course, now: Exam) -> list[tuple[NamedPaper, Score]]:
    with course.issued() as (session, exam):
        if changes := key_changes(now, exam):
            cause = (
                f"a worked solution would not agree with the marks, since these changed:\n{describe_changes(changes)}\n"
                "Apply them with 'mechexam regrade', or undo them."
            )
            raise InputError(cause, Place(str(now.path)))
        scripts = read_scripts(session, exam)
        scores = [score_of(script, exam, now.file.grade_scale) for script in scripts]
    if all(score.total is None for score in scores):
        raise InputError("no answers are stored yet. Run 'mechexam grade' first.", Place(str(now.path)))
    return [
        (NamedPaper(s.paper, score.student_id, score.name), score) for s, score in zip(scripts, scores, strict=True)
    ]
