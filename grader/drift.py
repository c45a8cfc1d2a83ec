"""What has changed in an exam's files since its papers were issued."""

from collections import Counter
from collections.abc import Mapping

from generator.changes import Change, heading_changes, paper_changes
from generator.exam import Exam, load_exam
from generator.papers import Holder, draw_paper
from generator.records import Paper
from generator.rekeying import MisfitError, rekeyed
from grader.course import Course
from grader.messages import Messages, counted
from grader.store.models import IssuedExam, IssuedPaper
from item_bank.errors import InputError
from item_bank.item import Item

Changes = list[tuple[Change, int]]  # each with the number of papers that it touches

_MOST_LISTED = 15


def find_changes(now: Exam, issued: IssuedExam) -> tuple[Changes, dict[IssuedPaper, Paper]]:
    """The changes, and each paper as today's files would make it.

    A mended item may draw other numbers. Once a regrade has accepted it, papers are compared on their own.
    """
    if now.source_digest == issued.source_digest or any(event.kind == "regrade" for event in issued.events):
        return _on_issued_numbers(now, issued)
    redrawn = {paper: draw_paper(now, Holder(paper.student_id, paper.spare), paper.code) for paper in issued.papers}
    return _changes(now, issued, redrawn), redrawn


def key_changes(now: Exam, issued: IssuedExam) -> Changes:
    """Those that `regrade` would apply or refuse."""
    return [(change, count) for change, count in _on_issued_numbers(now, issued)[0] if not change.is_wording]


def _on_issued_numbers(now: Exam, issued: IssuedExam) -> tuple[Changes, dict[IssuedPaper, Paper]]:
    try:
        papers = {paper: rekeyed(now, paper.record, issued.rulings) for paper in issued.papers}
    except MisfitError as error:
        return [(Change(str(error).rstrip(".")), len(issued.papers))], {}
    return _changes(now, issued, papers), papers


def _changes(now: Exam, issued: IssuedExam, papers: Mapping[IssuedPaper, Paper]) -> Changes:
    counts = Counter(dict.fromkeys(heading_changes(issued.heading, now.heading), len(issued.papers)))
    for paper, today in papers.items():
        counts.update(paper_changes(paper.record, today))
    return sorted(counts.items(), key=lambda entry: entry[0].is_wording)


def describe_changes(changes: Changes) -> str:
    lines = [
        f"  - {change.what}, on {counted(count, 'paper')}" + (f" (such as {change.example})" if change.example else "")
        for change, count in changes[:_MOST_LISTED]
    ]
    return "\n".join(lines + [f"  - and {len(changes) - _MOST_LISTED} more"] * (len(changes) > _MOST_LISTED))


def items_to_mark_with(course: Course, exam: IssuedExam, messages: Messages) -> dict[str, Item]:
    frozen = (
        "Answers are graded against the papers as they were issued. Follow-through and named mistakes are off for an "
        "item that no longer gives the issued keys. To apply the changes, run 'mechexam regrade'."
    )
    try:
        now = load_exam(course.exam_path)
        changes = [] if now.source_digest == exam.source_digest else find_changes(now, exam)[0]
    except InputError as error:
        messages.notice(f"{error} {frozen}")
        return course.items_that_load()
    if changes := [(change, count) for change, count in changes if not change.is_wording]:
        messages.notice(
            f"The exam or its items have changed since they were issued:\n{describe_changes(changes)}\n{frozen}"
        )
    return now.items
