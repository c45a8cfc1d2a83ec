"""A student's history."""

from typing import TYPE_CHECKING

from mechexam.language import N_, _
from mechexam.phrasing import Phrasing
from mechexam.statuses import points, status_name, total

if TYPE_CHECKING:
    from grader.tasks.history import Chapter, Entry

_EVENTS = {
    "grade": N_("grade"),
    "type": N_("typed in"),
    "read": N_("read by the teacher"),
    "hand_in": N_("handed in online"),
    "query": N_("query"),
    "override": N_("override"),
    "regrade": N_("regrade"),
    "reword": N_("reword"),
}


def entry_header() -> list[str]:
    return [_("Part"), _("Typed"), _("Key"), _("Status"), _("Points"), _("Note")]


def chapter_heading(chapter: "Chapter", phrase: Phrasing) -> str:
    when = f"{chapter.at:%Y-%m-%d %H:%M} UTC, {_(_EVENTS[chapter.kind])}"
    about = chapter.source or "; ".join(phrase(change.message) for change in chapter.changes)
    return f"{when}: {about}" if about else when


def entry_row(entry: "Entry") -> list[str]:
    earned = ""
    note = entry.note
    if entry.status == "kept":
        earned = f"+{points(entry.points)}"
        note = _("The total may not fall in this regrade.")
    elif entry.points is not None and entry.max is not None:
        earned = total(entry.points, entry.max)
    return [entry.label, entry.typed, entry.key, status_name(entry.status), earned, note]
