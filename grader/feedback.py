"""The papers and scores that feedback is printed from."""

from generator.papers.changes import Aspect
from generator.papers.comparison import compare
from generator.papers.exam import Exam
from generator.papers.records import NamedPaper
from generator.papers.results import Score
from grader.course import Course
from grader.drift import describe_changes, notice_later_editions
from grader.editions import as_issued
from grader.notices import Notices
from grader.scores import read_scripts, score_of
from item_bank.errors import InputError
from item_bank.messages import Place


def marked_papers(course: Course, now: Exam, notices: Notices) -> list[tuple[NamedPaper, Score]]:
    with course.issued() as (session, exam):
        comparison = compare(as_issued(exam, now), now)
        if changes := comparison.of(Aspect.MARKS):
            cause = (
                f"a worked solution would not agree with the marks, since these changed:\n{describe_changes(changes)}\n"
                "Apply them with 'mechexam regrade', or undo them."
            )
            raise InputError(cause, Place(str(now.path)))
        if changes := comparison.of(Aspect.WORDING):
            notices.notice(f"Feedback is in today's words, which are not those printed:\n{describe_changes(changes)}")
        notice_later_editions(exam, now, notices)
        scripts = read_scripts(session, exam)
        scores = [score_of(script, exam, now.file.grade_scale) for script in scripts]
    if all(score.total is None for score in scores):
        raise InputError("no answers are stored yet. Run 'mechexam grade' first.", Place(str(now.path)))
    return [
        (NamedPaper(s.paper, score.student_id, score.name), score) for s, score in zip(scripts, scores, strict=True)
    ]
