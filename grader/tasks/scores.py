"""The class's scores."""

from collections.abc import Sequence

from generator.papers.results import Score
from grader.course_files import CourseFiles
from grader.exports.gradebook import Entry, Gradebook
from grader.scoring.groups import scripts_of_group
from grader.scoring.scores import score_of
from grader.values.issued import IssuedExam
from grader.values.marks import Script
from item_bank.messages import Message, Notice
from item_bank.notices import Notices


def read_gradebook(files: CourseFiles, group: str | None = None) -> Gradebook:
    scale = files.exam_file.grade_scale
    with files.stored_exam() as stored:
        scored = [(script, score_of(script, scale)) for script in scripts_of_group(stored.scripts(), group)]
        return gradebook_of(stored.issued(), scored, scale, stored.other_titles())


def gradebook_of(
    issued: IssuedExam, scored: Sequence[tuple[Script, Score]], scale: float | None, other_titles: Sequence[str]
) -> Gradebook:
    entries = tuple(
        Entry.of(script.student, score, script.paper, is_on_roster=issued.own_paper(script.student) is not None)
        for script, score in scored
    )
    title = issued.heading.title or issued.id
    return Gradebook(title, scale, entries, (title, *other_titles))


def notices_on_scores(files: CourseFiles) -> tuple[Notice, ...]:
    """Whoever has handed in counts as absent until that is collected."""
    notices = Notices()
    with files.stored_exam() as stored:
        if uncollected := stored.hand_ins.uncollected_ids():
            notices.warning(Message("hand_ins_not_in_scores", count=len(uncollected)))
    return notices.all
