"""What has changed in an exam's files since its papers were issued."""

from collections import Counter

from generator.changes import Change, heading_changes, paper_changes
from generator.exam import Exam
from generator.papers import Holder, draw_paper
from generator.records import Paper
from grader.messages import counted
from grader.store.models import IssuedExam, IssuedPaper

Changes = list[tuple[Change, int]]  # each with the number of papers that it touches

_MOST_LISTED = 15


def find_changes(now: Exam, issued: IssuedExam) -> tuple[Changes, dict[IssuedPaper, Paper]]:
    """The changes, and each paper as it would be drawn today."""
    counts = Counter(dict.fromkeys(heading_changes(issued.heading, now.heading), len(issued.papers)))
    redrawn = {paper: draw_paper(now, Holder(paper.student_id, paper.spare), paper.code) for paper in issued.papers}
    for paper, today in redrawn.items():
        counts.update(paper_changes(paper.record, today))
    return sorted(counts.items(), key=lambda entry: entry[0].is_wording), redrawn


def describe_changes(changes: Changes) -> str:
    lines = [
        f"  - {change.what}, on {counted(count, 'paper')}" + (f" (such as {change.example})" if change.example else "")
        for change, count in changes[:_MOST_LISTED]
    ]
    return "\n".join(lines + [f"  - and {len(changes) - _MOST_LISTED} more"] * (len(changes) > _MOST_LISTED))
