"""How a course grade was reached: in sentences for the teacher, and as a sum for a spreadsheet."""

from collections.abc import Iterator

from generator.papers.results import points_text
from grader.totals.adding import Attendance, ComponentGrade, CourseGrade, Result, Sitting
from grader.totals.scheme import Scheme
from item_bank.messages import Message


def explanation(grade: CourseGrade, scheme: Scheme) -> Iterator[Message]:
    for component, settings in zip(grade.components, scheme.exams, strict=True):
        yield from map(_of_sitting, component.sittings)
        if component.resit and component.resit.grade is not None:
            yield _of_sitting(component.resit).then(
                Message("resit_is_capped", cap=settings.resit_cap) if settings.resit_cap else None
            )
        yield _of_component(component)
        if component.below_minimum:
            yield Message("misses_minimum", name=component.name, minimum=settings.minimum)
    if grade.grade is None or grade.average is None:
        yield Message("has_no_course_grade")
    else:
        yield Message("weighted_average", average=round(grade.average, 4))
        yield Message("course_grade_is", grade=round(grade.grade, 4), scale=scheme.grade_scale).then(
            _of_result(grade, scheme)
        )
    if not grade.final:
        yield Message("course_grade_not_final")


def working(grade: CourseGrade) -> str:
    """Such as `40% x 7.5 (resit) + 60% x 6 = 6.6`. It is data, so it is the same in every language."""
    terms = []
    for component in (each for each in grade.components if each.share):
        mark = "?" if component.grade is None else points_text(component.grade)
        remarks = {"resit": component.resit and component.resit.counts, "below minimum": component.below_minimum}
        said = ", ".join(remark for remark, holds in remarks.items() if holds)
        terms.append(f"{points_text(100 * component.share, 2)}% x {mark}" + (f" ({said})" if said else ""))
    return " + ".join(terms) + ("" if grade.average is None else f" = {points_text(grade.average)}")


def _of_sitting(sitting: Sitting) -> Message:
    match sitting.attendance:
        case Attendance.SAT:
            said = Message("sat_with_grade", exam=sitting.exam, grade=round(sitting.grade or 0, 4))
            return said.then(None if sitting.counts else Message("does_not_count"))
        case Attendance.ABSENT:
            return Message("was_absent_from", exam=sitting.exam).then(
                Message("counts_as_zero") if sitting.counts else None
            )
        case Attendance.EXCUSED:
            return Message("is_excused_from", exam=sitting.exam)
    return Message("exam_not_held", exam=sitting.exam)


def _of_component(component: ComponentGrade) -> Message:
    if component.excused:
        return Message("weight_goes_to_the_rest", name=component.name)
    if component.grade is None:
        return Message("component_has_no_grade", name=component.name)
    percent = round(100 * component.share, 2)
    points = round(component.share * component.grade, 4)
    return Message(
        "component_adds", name=component.name, percent=percent, grade=round(component.grade, 4), points=points
    )


def _of_result(grade: CourseGrade, scheme: Scheme) -> Message | None:
    if grade.result is Result.PASSED:
        return Message("is_a_pass", pass_mark=scheme.pass_mark)
    return Message("is_a_fail") if grade.result is Result.FAILED else None
