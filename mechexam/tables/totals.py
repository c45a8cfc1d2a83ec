"""The class's course grades."""

from typing import TYPE_CHECKING

from mechexam.language import N_, _
from mechexam.statuses import points

if TYPE_CHECKING:
    from grader.totals.adding import ComponentGrade, CourseGrade
    from grader.totals.book import CourseBook

_RESULTS = {
    "passed": N_("passed"),
    "failed": N_("failed"),
    "graded": N_("graded"),
    "incomplete": N_("incomplete"),
    "absent": N_("absent"),
}
_DECIMALS = 4  # with fewer, 4.996 would look like a pass


def totals_header(book: "CourseBook") -> list[str]:
    return [_("Student"), _("Name"), *book.component_names, _("Grade"), _("Result")]


def totals_row(grade: "CourseGrade") -> list[str]:
    final = points(grade.grade, _DECIMALS) + ("" if grade.final else "*")
    return [grade.student_id, grade.name, *map(_cell, grade.components), final, _(_RESULTS[grade.result])]


def _cell(component: "ComponentGrade") -> str:
    if component.excused:
        return _("excused")
    remarks = [_("resit")] if component.resit and component.resit.counts else []
    if component.below_minimum:
        remarks.append(_("under the minimum"))
    return (points(component.grade) or "-") + (f" ({', '.join(remarks)})" if remarks else "")
