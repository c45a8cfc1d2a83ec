"""The class's scores."""

from collections.abc import Sequence

from generator.papers.results import Score
from grader.course_files import CourseFiles
from grader.exports.gradebook import Entry, Gradebook
from grader.scoring.groups import of_group
from grader.scoring.scores import score_of
from grader.values.issued import IssuedExam
from grader.values.marks import Script


def read_gradebook(files: CourseFiles, group: str | None = None) -> Gradebook:
    scale = files.exam_file.grade_scale
    with files.stored_exam() as stored:
        scored = [(script, score_of(script, scale)) for script in of_group(stored.scripts(), group)]
        return gradebook_of(stored.issued(), scored, scale, stored.other_titles())


def gradebook_of(
    issued: IssuedExam, scored: Sequence[tuple[Script, Score]], scale: float | None, other_titles: Sequence[str]
) -> Gradebook:
    entries = tuple(
        Entry(
            score=score,
            paper=script.paper,
            email=script.student.email,
            columns=script.student.columns,
            group=script.student.arrangements.group or script.student.arrangements.room,
            is_on_roster=issued.own_paper(script.student) is not None,
        )
        for script, score in scored
    )
    title = issued.heading.title or issued.id
    return Gradebook(title, scale, entries, (title, *other_titles))
