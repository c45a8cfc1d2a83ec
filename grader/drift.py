"""What the teacher is told of changes to an exam's files since its papers were issued."""

from generator.papers.changes import Aspect
from generator.papers.comparison import Changes, compare
from generator.papers.exam import Exam
from grader.course import Course
from grader.editions import as_issued, later_editions, load_issued_exam, solvers
from grader.notices import Notices, counted
from grader.store.models import IssuedExam
from item_bank.errors import InputError
from item_bank.item import Item

_MOST_LISTED = 15


def describe_changes(changes: Changes) -> str:
    lines = []
    for change, count in list(changes.items())[:_MOST_LISTED]:
        example = f" (such as {change.example})" if change.example else ""
        lines.append(f"  - {change.what}, on {counted(count, 'paper')}{example}")
    if len(changes) > _MOST_LISTED:
        lines.append(f"  - and {len(changes) - _MOST_LISTED} more")
    return "\n".join(lines)


def notice_later_editions(issued: IssuedExam, now: Exam, notices: Notices, all_of_them: bool = False) -> None:
    """Unless `all_of_them`, only those that mend a key or a tolerance."""
    for id, changes in later_editions(issued, now).items():
        way_on = f"To see what taking it would change, run 'mechexam regrade' with --new-edition {id} --dry-run."
        if changes and any(not change.is_of_reading for change in changes):
            notices.notice(
                f"A later edition of {id} mends its key:\n{describe_changes(changes)}\n"
                f"This exam keeps the edition that it was issued with. {way_on}"
            )
        elif all_of_them and changes:
            notices.notice(f"A later edition of {id} has the same keys, and reads more forms of answer. {way_on}")
        elif all_of_them and changes is None:
            notices.notice(f"A later edition of {id} does not fit the issued numbers, so its keys were not compared.")


def items_to_mark_with(course: Course, exam: IssuedExam, notices: Notices) -> dict[str, Item]:
    frozen = (
        "Answers are graded against the papers as they were issued. Follow-through and named mistakes are off for an "
        "item that no longer gives the issued keys. To apply the changes, run 'mechexam regrade'."
    )
    try:
        now = load_issued_exam(course.exam_path, exam)
        is_untouched = now.source_digest == exam.source_digest
        changes = {} if is_untouched else compare(as_issued(exam, now), now).of(Aspect.MARKS, Aspect.DRAW)
    except InputError as error:
        notices.notice(f"{error} {frozen}")
        return solvers(course.exam_path, exam)
    if changes:
        notices.notice(
            f"The exam or its items have changed since they were issued:\n{describe_changes(changes)}\n{frozen}"
        )
    notice_later_editions(exam, now, notices)
    return now.items
