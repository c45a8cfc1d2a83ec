"""The class's scores."""

from grader.course_files import CourseFiles
from grader.exports.gradebook import Entry, Gradebook, title_of
from grader.scoring.scores import score_of


def read_gradebook(files: CourseFiles) -> Gradebook:
    scale = files.exam_file.grade_scale
    with files.stored_exam() as stored:
        issued = stored.issued()
        scripts = stored.scripts()
        other_titles = [title_of(id, heading) for id, heading in stored.other_headings().items()]
    entries = tuple(
        Entry(
            score=score_of(script, scale),
            paper=script.paper,
            email=script.student.email,
            columns=script.student.columns,
            is_on_roster=issued.own_paper(script.student) is not None,
        )
        for script in scripts
    )
    title = title_of(issued.id, issued.heading)
    return Gradebook(title, scale, entries, (title, *other_titles))
