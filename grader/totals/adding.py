"""One student's course grade, and how it was reached. Nothing here touches a file or a clock."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import StrEnum
from pathlib import PurePath
from statistics import fmean

from grader.totals.scheme import Component, Scheme

_DECIMALS = 8  # so that 4.999999999 is the 5 that it stands for
_USUAL_STEP = 0.1


class Attendance(StrEnum):
    SAT = "sat"
    ABSENT = "absent"
    EXCUSED = "excused"
    NOT_HELD = "not_held"  # nobody has marks in it yet


class Result(StrEnum):
    PASSED = "passed"
    FAILED = "failed"
    GRADED = "graded"  # there is no pass mark
    INCOMPLETE = "incomplete"
    ABSENT = "absent"


@dataclass(frozen=True)
class Sitting:
    exam: str  # its file
    attendance: Attendance
    grade: float | None = None  # on the course's scale
    final: bool = True
    counts: bool = False


@dataclass(frozen=True, kw_only=True)
class ComponentGrade:
    name: str
    weight: float  # as the file has it
    share: float = 0.0  # of this student's grade, once excused components are left out
    grade: float | None
    excused: bool
    below_minimum: bool
    sittings: tuple[Sitting, ...]
    resit: Sitting | None


@dataclass(frozen=True, kw_only=True)
class CourseGrade:
    student_id: str
    name: str
    grade: float | None
    result: Result
    final: bool  # nothing in it waits for review, or is still to be held
    average: float | None  # before a missed minimum and rounding
    components: tuple[ComponentGrade, ...]


def course_grade(scheme: Scheme, student_id: str, name: str, sittings: Mapping[str, Sitting]) -> CourseGrade:
    """`sittings` has one for each of the scheme's files."""
    components = [_component_grade(each, scheme, sittings) for each in scheme.exams]
    counted = sum(each.weight for each in components if not each.excused)
    components = [
        replace(each, share=0 if each.excused or not counted else each.weight / counted) for each in components
    ]
    average = grade = None
    if counted and all(each.grade is not None for each in components if each.share):
        average = round(sum(each.share * (each.grade or 0) for each in components), _DECIMALS)
        grade = _rounded(average, scheme)
    misses_a_minimum = any(each.below_minimum for each in components)
    if grade is not None and misses_a_minimum:
        grade = min(grade, _most_below_minimum(scheme))
    is_to_come = any(each.attendance is Attendance.NOT_HELD for part in components for each in part.sittings)
    return CourseGrade(
        student_id=student_id,
        name=name,
        grade=grade,
        result=_result(grade, misses_a_minimum, scheme, sittings),
        final=all(each.final for each in sittings.values()) and not is_to_come,
        average=average,
        components=tuple(components),
    )


def component_name(component: Component) -> str:
    return component.name or "+".join(PurePath(name).stem for name in component.exams)


def _component_grade(component: Component, scheme: Scheme, sittings: Mapping[str, Sitting]) -> ComponentGrade:
    own = [sittings[name] for name in component.exams]
    owed = [each for each in own if each.attendance is not Attendance.EXCUSED]
    is_absence_zero = (component.absent or scheme.absent) == "zero"
    grades = {each.exam: each.grade for each in owed if each.grade is not None}
    if is_absence_zero:
        grades |= {each.exam: 0.0 for each in owed if each.attendance is Attendance.ABSENT}
    needed = min(component.best or len(own), len(owed))
    best = sorted(grades, key=lambda exam: -grades[exam])[:needed]
    grade = fmean(grades[exam] for exam in best) if len(best) == needed > 0 else None
    resit = _capped(sittings[component.resit], component) if component.resit else None
    if resit and resit.grade is not None and (grade is None or resit.grade > grade or component.counts == "resit"):
        grade = resit.grade
        resit = replace(resit, counts=True)
        best = []
    grade = None if grade is None else round(grade, _DECIMALS)
    return ComponentGrade(
        name=component_name(component),
        weight=component.weight,
        grade=grade,
        excused=grade is None and not owed,
        below_minimum=grade is not None and grade < (component.minimum or 0),
        sittings=tuple(replace(each, counts=each.exam in best) for each in own),
        resit=resit,
    )


def _capped(resit: Sitting, component: Component) -> Sitting:
    if resit.grade is None or component.resit_cap is None:
        return resit
    return replace(resit, grade=min(resit.grade, component.resit_cap))


def _rounded(average: float, scheme: Scheme) -> float:
    """A half goes up."""
    if not scheme.rounding:
        return average
    steps = math.floor(round(average / scheme.rounding, _DECIMALS - 2) + 0.5)
    return min(round(steps * scheme.rounding, _DECIMALS), scheme.grade_scale)


def _most_below_minimum(scheme: Scheme) -> float:
    """Unless the file says otherwise, the last grade that does not pass."""
    if scheme.below_minimum is not None or not scheme.pass_mark:
        return scheme.below_minimum or 0.0
    step = scheme.rounding or _USUAL_STEP
    return round((math.ceil(round(scheme.pass_mark / step, _DECIMALS)) - 1) * step, _DECIMALS)


def _result(grade: float | None, misses_a_minimum: bool, scheme: Scheme, sittings: Mapping[str, Sitting]) -> Result:
    if grade is None:
        attendances = {each.attendance for each in sittings.values()}
        is_absent = Attendance.SAT not in attendances and Attendance.ABSENT in attendances
        return Result.ABSENT if is_absent else Result.INCOMPLETE
    if misses_a_minimum:
        return Result.FAILED
    if scheme.pass_mark is None:
        return Result.GRADED
    return Result.PASSED if grade >= scheme.pass_mark else Result.FAILED
