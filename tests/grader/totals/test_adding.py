"""Each expected grade is worked by hand."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.totals.adding import Attendance, Sitting, course_grade
from grader.totals.scheme import Scheme
from item_bank.errors import InputError
from item_bank.files.yaml_file import parse_yaml

TWO = "exams: [{exam: m, weight: 40%, resit: r@}, {exam: f, weight: 60%$}]\n"
BEST = "exams: [{best: 2, of: [a, b, c], weight: 100%}]\n"


def two(settings="", midterm="", final=""):
    return TWO.replace("@", midterm and f", {midterm}").replace("$", final and f", {final}") + settings


def graded(text, **grades):
    """An exam that is not given was missed."""
    scheme = parse_yaml(text.encode(), "grades.yaml", Scheme)
    sittings = {name: Sitting(name, Attendance.ABSENT) for name in scheme.files}
    for name, grade in grades.items():
        sittings[name] = (
            Sitting(name, Attendance(grade)) if isinstance(grade, str) else Sitting(name, Attendance.SAT, grade)
        )
    return course_grade(scheme, "1", "Made Up", sittings)


@pytest.mark.parametrize(
    ("text", "grades", "expected", "result"),
    [
        (two(), {"m": 5, "f": 7.5}, 6.5, "graded"),
        (two(), {"m": 2, "r": 5, "f": 7.5}, 6.5, "graded"),
        (two(), {"m": 5, "r": 2, "f": 7.5}, 6.5, "graded"),
        (two(), {"r": 5, "f": 7.5}, 6.5, "graded"),
        (two(midterm="counts: resit"), {"m": 5, "r": 2, "f": 7.5}, 5.3, "graded"),
        (two(midterm="counts: resit"), {"m": 5, "f": 7.5}, 6.5, "graded"),
        (two(midterm="resit_cap: 5"), {"m": 2, "r": 9, "f": 7.5}, 6.5, "graded"),
        (two(), {"f": 7.5}, None, "incomplete"),
        (two(), {}, None, "absent"),
        (two("absent: zero"), {"f": 7.5}, 4.5, "graded"),
        (two("absent: zero"), {"m": 5, "f": "not_held"}, None, "incomplete"),
        (two(midterm="absent: zero"), {"m": 5}, None, "incomplete"),
        (two("absent: zero"), {"m": "excused", "f": 7.5}, 7.5, "graded"),
        (two(), {"m": "excused", "r": 5, "f": 7.5}, 6.5, "graded"),
        (two("pass_mark: 5"), {"m": 4.9, "f": 5}, 4.96, "failed"),
        (two("pass_mark: 5\nrounding: 0,1"), {"m": 4.9, "f": 5}, 5, "passed"),
        (two("rounding: 0.1"), {"m": 6.25, "f": 6.25}, 6.3, "graded"),
        (two("rounding: 0.5"), {"m": 6.24, "f": 6.24}, 6, "graded"),
        (two("pass_mark: 5", final="minimum: 4"), {"m": 10, "f": 4}, 6.4, "passed"),
        (two("pass_mark: 5", final="minimum: 4"), {"m": 10, "f": 3.9}, 4.9, "failed"),
        (two("pass_mark: 5\nbelow_minimum: 4", final="minimum: 4"), {"m": 10, "f": 3.9}, 4, "failed"),
        (two("pass_mark: 5", final="minimum: 4"), {"m": 1, "f": 1}, 1, "failed"),
        (BEST, {"a": 4, "b": 9, "c": 6}, 7.5, "graded"),
        (BEST, {"a": 4, "b": 9}, 6.5, "graded"),
        (BEST, {"b": 9}, None, "incomplete"),
        (BEST + "absent: zero", {"b": 9}, 4.5, "graded"),
        (BEST, {"a": "excused", "b": 9, "c": "excused"}, 9, "graded"),
    ],
)
def test_worked_cases(text, grades, expected, result):
    grade = graded(text, **grades)
    assert (grade.grade, grade.result) == (expected, result)


GRADES = st.floats(0, 10)


@given(GRADES, GRADES, GRADES, GRADES)
def test_a_better_exam_never_lowers_the_grade(midterm, resit, final, better):
    text = two("pass_mark: 5\nrounding: 0.25", "resit_cap: 6", "minimum: 4")
    grades = {"m": midterm, "r": resit, "f": final}
    before = graded(text, **grades).grade
    assert 0 <= before <= 10
    assert all(graded(text, **grades | {name: max(grades[name], better)}).grade >= before for name in grades)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (two().replace("60%", "50%"), "add up to 90%"),
        (two("pass_mark: 50"), "above the grade_scale"),
        (two(final="minimum: 4"), "needs a 'pass_mark'"),
        (two().replace("exam: f", "exam: m"), "counted twice"),
        (two("excused: {x: [1]}"), "not one of"),
        (BEST.replace("best: 2", "best: 4"), "at least as many"),
        (two("pass_marc: 5"), "pass_mark"),
    ],
)
def test_a_mistake_in_the_file_is_named(text, cause):
    with pytest.raises(InputError, match=f"grades.yaml.*{cause}"):
        graded(text)
