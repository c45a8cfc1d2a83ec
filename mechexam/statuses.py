"""Statuses and points on the screen. In data, a status is always its English code."""

from typing import TYPE_CHECKING

from mechexam.language import N_, N_plural, _, ngettext
from mechexam.phrasing import localised

if TYPE_CHECKING:
    from grader.tasks.submit import Graded

_NAMES = {
    "correct": N_("correct"),
    "follow_through": N_("follow_through"),
    "partial": N_("partial"),
    "wrong": N_("wrong"),
    "blank": N_("blank"),
    "unreadable": N_("unreadable"),
    "ambiguous": N_("ambiguous"),
    "pending": N_("pending"),
    # Why the teacher's points are back in review
    "answer_changed": N_("answer changed"),
    "scan_changed": N_("scan changed"),
    "key_changed": N_("key changed"),
    "mark_changed": N_("mark changed"),
    "queried": N_("queried by the student"),
    # The other entries of a history
    "by_teacher": N_("by the teacher"),
    "withdrawn": N_("withdrawn"),
    "upheld": N_("mark upheld"),
    "kept": N_("kept"),
    "reworded": N_("was worded"),
}
_TALLIES = {
    "correct": N_plural("{count} correct", "{count} correct"),
    "follow_through": N_plural("{count} follow_through", "{count} follow_through"),
    "partial": N_plural("{count} partial", "{count} partial"),
    "wrong": N_plural("{count} wrong", "{count} wrong"),
    "blank": N_plural("{count} blank", "{count} blank"),
    "unreadable": N_plural("{count} unreadable", "{count} unreadable"),
    "ambiguous": N_plural("{count} ambiguous", "{count} ambiguous"),
    "pending": N_plural("{count} pending", "{count} pending"),
}


def status_name(status: str) -> str:
    return _(_NAMES[status])


def tally(status: str, count: int) -> str:
    """Such as `12 correct`."""
    one, many = _TALLIES[status]
    return ngettext(one, many, count).format(count=count)


def points(value: float | None, decimals: int = 2) -> str:
    """With the teacher's decimal mark, or empty for None."""
    from generator.papers.results import points_text

    return localised(points_text(value, decimals))


def total(earned: float | None, most: float, decimals: int = 2) -> str:
    """Such as `7.5 / 10`."""
    return _("absent") if earned is None else f"{points(earned, decimals)} / {points(most, decimals)}"


def graded_summary(graded: "Graded") -> str:
    from item_bank.kinds.base import Status

    students = ngettext("Graded {count} student", "Graded {count} students", graded.students)
    students = students.format(count=graded.students)
    tallies = [tally(status, graded.statuses[status]) for status in Status if graded.statuses.get(status)]
    return f"{students}: {', '.join(tallies)}." if tallies else f"{students}."
