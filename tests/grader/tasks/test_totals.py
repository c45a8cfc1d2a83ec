import json

import pytest

from tests.helpers import run

ITEM = "title: Four\nparts: {" + ", ".join(f"{name}: {{ask: Count., answer: 7}}" for name in "abcd") + "}\n"
SCHEME = """\
grade_scale: 10
exams:
  - {exam: midterm.yaml, weight: 40%, resit: resit.yaml}
  - {exam: final.yaml, weight: 60%}
"""


def hold(course, exam, right, roster="roster.csv"):
    """`right` says how many of the four parts each student who sat got right."""
    course.write(f"{exam}.yaml", f"id: {exam}\ntitle: T\nseed: {exam}\nbanks: items\nquestions: [four]\n")
    run("generate", f"{exam}.yaml", roster, "--no-pdf")
    rows = [",".join([id, *["7"] * count, *["1"] * (4 - count)]) for id, count in right.items()]
    if rows:
        run("grade", f"{exam}.yaml", course.write("answers.csv", "\n".join(["student_id,Q1a,Q1b,Q1c,Q1d", *rows])))


@pytest.fixture
def term(course):
    course.write("items/four.yaml", ITEM)
    course.write("grades.yaml", SCHEME)
    hold(course, "midterm", {"0429": 1, "1187": 4})
    hold(course, "resit", {"429": 2}, course.write("resitters.csv", "student_id,name\n429,Íñigo Muñoz\n"))
    hold(course, "final", {"0429": 3, "1187": 2, "20553": 4})
    return course


def totals(field="grade"):
    rows = json.loads(run("totals", "grades.yaml", "--format", "json").stdout)
    return {row["student_id"]: row[field] for row in rows}


def test_exams_add_up_across_rosters_and_absent_is_not_zero(term):
    assert totals() == {"0429": 6.5, "1187": 7, "20553": None}
    term.write("grades.yaml", SCHEME.replace("10", "100") + "excused: {midterm.yaml: [20553]}")
    assert totals() == {"0429": 65, "1187": 70, "20553": 100}


def test_an_exam_that_is_still_to_come_is_no_zero(term):
    hold(term, "later", {})
    term.write("grades.yaml", SCHEME.replace("final.yaml", "later.yaml") + "absent: zero")
    assert set(totals().values()) == {None}
    assert set(totals("final").values()) == {False}


def test_a_resit_that_is_still_to_come_keeps_only_its_own_students_waiting(term):
    hold(term, "later", {}, "resitters.csv")
    term.write("grades.yaml", SCHEME.replace("resit.yaml", "later.yaml"))
    assert (totals()["0429"], totals("final")) == (5.5, {"0429": False, "1187": True, "20553": True})


def test_it_shows_how_a_grade_was_reached(term):
    said = run("totals", "grades.yaml", "--student", "0429").stdout
    assert all(words in said for words in ("midterm.yaml: 2.5. It does not count", "40% of 5, which is 2", "6.5 out"))
    assert "40% x 5 (resit) + 60% x 7.5 = 6.5" in run("totals", "grades.yaml", "--format", "csv").stdout


def test_an_open_review_makes_only_that_total_not_final(term):
    run("grade", "final.yaml", term.write("answers.csv", "student_id,Q1a\n1187,7 or 8\n"))
    assert totals("final") == {"0429": True, "1187": False, "20553": True}
    assert "Not final" in run("totals", "grades.yaml").stdout


@pytest.mark.parametrize("format", ["xlsx", "csv", "csv-semicolon", "json", "moodle", "canvas"])
def test_it_exports_as_scores_does_and_replaces_only_its_own_file(term, format):
    name = f"course.{format if format in ('xlsx', 'json') else 'csv'}"
    for _ in range(2):
        run("totals", "grades.yaml", "--format", format, "-o", name)
    assert format == "xlsx" or ("6,5" if format == "csv-semicolon" else "6.5") in (term.folder / name).read_text(
        "utf-8"
    )
    run("totals", "grades.yaml", "--format", format, "-o", "roster.csv", status=1)


def test_a_copied_exam_with_the_same_id_or_an_unknown_student_is_refused(term):
    term.write("grades.yaml", SCHEME + "excused: {midterm.yaml: [999]}")
    assert "grades.yaml, line 5" in run("totals", "grades.yaml", status=1).stderr
    term.edit("resit.yaml", "id: resit", "id: midterm")
    assert "share their marks" in run("totals", "grades.yaml", status=1).stderr
