"""Who has handed in what."""

from typing import TYPE_CHECKING

from mechexam.language import _

if TYPE_CHECKING:
    from generator.papers.window import Window
    from grader.tasks.online.overview import Presence


def hand_in_header() -> list[str]:
    return [_("Student"), _("Name"), _("Parts answered"), _("Last saved"), _("Receipt code"), _("Extra minutes")]


def hand_in_row(presence: "Presence", window: "Window | None") -> list[str]:
    student = presence.student
    held = presence.held
    saved = ["", "", ""]
    if held.saved_at:
        at = held.saved_at.astimezone(window.zone if window else None)
        saved = [str(len(held.answered)), f"{at:%Y-%m-%d %H:%M:%S}", held.code(student.paper or "")]
    return [student.student_id, student.name, *saved, str(presence.extra_minutes or "")]
