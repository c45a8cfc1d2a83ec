import csv

import pytest

from tests.helpers import EVERY_KIND, pdf_text, run


@pytest.fixture
def sat(course):
    student, key = course.sit("[{item: fixed-beam-diagrams, parts: [V_A, V_B, diagrams]}]", "grade_scale: 10")
    course.mark(student, Q1a=key["Q1a"], Q1b="=about half")
    return student, key


def fill(course, name, **points):
    run("review", course.exam, "-o", name)
    with (course.folder / name).open(encoding="utf-8-sig") as file:
        rows = [row | {"points": points.get(row["part"], "")} for row in csv.DictReader(file)]
    with (course.folder / name).open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, rows[0], delimiter=";")
        writer.writeheader()
        writer.writerows(rows)


def test_review_shows_what_was_typed_the_key_and_the_rubric(course, sat):
    listed = run("review", course.exam).stdout
    for words in ("Q1b", "unreadable", "=about half", f"Key:    {int(sat[1]['Q1b'])}", "Q1c", "jumps by P"):
        assert words in listed
    assert not course.scores()[sat[0]]["final"]
    assert "Not final" in run("scores", course.exam).stdout


def test_a_choice_is_reviewed_with_its_options_and_not_raised_again_once_settled(course):
    student, _ = course.sit("[{item: kinds, parts: [one]}]", kinds=EVERY_KIND)
    answers = f"student_id,Q1\n{student},the first\n"
    assert "To check" in course.grade(answers).stderr
    assert "A) right B) bad C) worse" in " ".join(run("review", course.exam).stdout.split())
    run("override", course.exam, student, "Q1", "1", "--reason", "Clear enough")
    assert "To check" not in course.grade(answers).stderr


def test_stepping_stores_each_mark_at_once(course, sat):
    said = run("review", course.exam, "--step", input="7\n0,5\nclose\n", status=1).stderr
    assert "from 0 to 1" in said
    assert course.totals()[sat[0]] == 1.5
    run("review", course.exam, "--step", input="75%\n\n")
    score = course.scores()[sat[0]]
    assert (score["total"], score["grade"], score["final"]) == (3, 7.5, True)


def test_a_sheet_is_imported_whole_or_not_at_all(course, sat):
    fill(course, "bad.csv", Q1b="1", Q1c="3")
    assert "bad.csv, line 3" in run("review", course.exam, "--import", "bad.csv", status=1).stderr
    assert course.totals()[sat[0]] == 1
    fill(course, "good.csv", Q1c="1,5")
    run("review", course.exam, "--import", "good.csv")
    assert "Stored 0 marks. Left to review: 1" in run("review", course.exam, "--import", "good.csv").stderr
    assert course.totals()[sat[0]] == 2.5
    assert "may hold your marks" in run("review", course.exam, "-o", "good.csv", status=1).stderr


def test_a_sheet_is_refused_once_its_answer_has_changed(course, sat):
    fill(course, "old.csv", Q1b="1")
    course.mark(sat[0], Q1b="3")
    assert "Export the sheet again" in run("review", course.exam, "--import", "old.csv", status=1).stderr


def test_an_override_survives_and_is_flagged_when_its_answer_changes(course, sat):
    student, key = sat
    run("override", course.exam, student, "q1b", "0.5", "--reason", "Seen on paper")
    run("override", course.exam, student, "Q1c", "2", "--reason", "Neat")
    assert course.mark(student, Q1a=key["Q1a"], Q1b="=about half")["Q1b"]["needs_review"] is False
    assert "changed under your override" in course.grade(f"student_id,Q1b\n{student},5\n").stderr
    run("regrade", course.exam)
    score = course.scores()[student]
    assert (score["total"], score["final"]) == (3.5, False)
    assert "answer changed" in run("review", course.exam).stdout
    run("override", course.exam, student, "Q1b", "auto", "--reason", "Retyped")
    assert course.totals()[student] == 3
    history = run("history", course.exam, student).stdout
    positions = [history.index(words) for words in ("unreadable", "Seen on paper", "wrong", "Retyped", "now: 3 / 4")]
    assert positions == sorted(positions)


@pytest.mark.parametrize("points", ["1.5", "1,5", "75%", "1.50E+00"])
def test_points_are_read_as_spreadsheets_write_them(course, sat, points):
    run("override", course.exam, sat[0], "Q1c", points, "--reason", "r")
    assert course.totals()[sat[0]] == 2.5


@pytest.mark.parametrize(
    ("student", "part", "points", "words"),
    [("nobody", "Q1a", "1", "not a student"), ("0429", "Q7", "1", "no part"), ("0429", "Q1a", "-1", "from 0 to 1"),
     ("0429", "Q1a", "nan", "from 0 to 1"), ("0429", "Q1a", "1.1", "from 0 to 1")],
)  # fmt: skip
def test_a_bad_override_changes_nothing(course, sat, student, part, points, words):
    before = course.scores()
    assert words in run("override", course.exam, student, part, points, "--reason", "r", status=1).stderr
    assert course.scores() == before


def test_feedback_has_the_grade_the_reasons_and_the_solution(course):
    student, key = course.sit("[stepped-shaft-torsion]", "language: es\ngrade_scale: 10")
    course.mark(student, Q1a=-key["Q1a"], Q1b=-key["Q1b"])
    run("feedback", course.exam)
    [pdf] = (course.out / "feedback").iterdir()
    for words in ("Nota: 3,33 sobre 10", "el signo no", "Es coherente con", f"{key['Q1a']:.4g}".replace(".", ",")):
        assert words in pdf_text(pdf)
    assert "Momentos polares" in pdf_text(pdf)
    run("override", course.exam, student, "Q1a", "2", "--reason", "<b>{{ 7*7 }}</b>")
    course.issue()
    assert pdf.exists()
    run("feedback", course.exam)
    assert "<b>{{ 7*7 }}</b>" in pdf_text(pdf)
    assert "0 printed now" in run("feedback", course.exam).stderr
