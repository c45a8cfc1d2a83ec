"""The papers and scores that feedback is printed from."""

from generator.changes import Aspect
from generator.comparison import compare
from generator.exam import Exam
from generator.records import NamedPaper
from generator.results import Score
from grader.course import Course
from grader.drift import describe_changes, notice_later_editions
from grader.editions import as_issued
from grader.messages import Messages
from grader.scores import read_scripts, score_of
from item_bank.errors import InputError, Place


def marked_papers(course: Course, now: Exam, messages: Messages) -> list[tuple[NamedPaper, Score]]:
    with course.issued() as (session, exam):
        comparison = compare(as_issued(exam, now), now)
        if changes := comparison.of(Aspect.MARKS):
            cause = (
                f"a worked solution would not agree with the marks, since these changed:\n{describe_changes(changes)}\n"
                "Apply them with 'mechexam regrade', or undo them."
            )
            raise InputError(cause, Place(str(now.path)))
        if changes := comparison.of(Aspect.WORDING):
            messages.notice(f"Feedback is in today's words, which are not those printed:\n{describe_changes(changes)}")
        notice_later_editions(exam, now, messages)
        scripts = read_scripts(session, exam)
        scores = [score_of(script, exam, now.file.grade_scale) for script in scripts]
    if all(score.total is None for score in scores):
        raise InputError("no answers are stored yet. Run 'mechexam grade' first.", Place(str(now.path)))
    return [
        (NamedPaper(s.paper, score.student_id, score.name), score) for s, score in zip(scripts, scores, strict=True)
    ]
