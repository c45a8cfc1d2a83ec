import datetime
import sqlite3
from contextlib import closing

import pytest
import xlsxwriter

from grader.store import exams
from tests.helpers import EVERY_KIND, SAMPLES, run

HEADER = "student_id,Q1a,Q1b\n"
ALL_ABSENT = {"0429": None, "1187": None, "20553": None}


@pytest.fixture
def issued(course):
    course.issue("--spare", 2)
    return course


def query(course, sql):
    with closing(sqlite3.connect(course.folder / "course.db")) as connection:
        return connection.execute(sql).fetchall()


@pytest.mark.parametrize("path", sorted((SAMPLES / "answers").iterdir()), ids=lambda path: path.name)
def test_sample_answers(issued, path):
    run("grade", issued.exam, path, "--strict")
    assert issued.totals() == {"0429": 2, "1187": 1, "20553": 1}


def test_unreadable_is_not_wrong_and_absent_is_not_zero(issued):
    result = issued.grade(HEADER + "0429,about eighty,0.0568 cm\n1187,-,\n20553,,\n")
    assert "To check: 0429" in result.stderr
    scores = issued.scores()
    assert issued.totals() == {"0429": 1, "1187": 0, "20553": None}
    assert [(p["typed"], p["status"]) for p in scores["0429"]["parts"].values()] == [
        ("about eighty", "unreadable"),
        ("0.0568 cm", "correct"),
    ]
    assert (scores["0429"]["final"], scores["1187"]["final"]) == (False, True)
    assert run("scores", issued.exam, "--format", "csv").stdout.splitlines()[2:] == [
        "1187,Zoë O'Neil,b@example.org,0,2,final,0,0",
        "20553,María García,c@example.org,,2,absent,,",
    ]
    assert "*1 / 2" in run("scores", issued.exam).stdout


def test_every_kind_is_marked_and_scaled(course):
    course.set_exam("[{item: kinds, points: 14}]", "penalty: 1/2\ngrade_scale: 10", kinds=EVERY_KIND)
    course.issue()
    twice = float(course.key()["0429"]["Q1a"])
    course.grade(f"student_id,Q1a,Q1b,Q1c,Q1d,Q1e\n0429,{twice / 10} cm,0.5x,b,a,BACD\n")
    score = course.scores()["0429"]
    assert [part["status"] for part in score["parts"].values()] == [
        *("correct", "correct", "wrong", "partial", "partial", "pending")
    ]
    assert score["total"] == pytest.approx(2 + 2 - 1 + 1 + 4 / 3)
    assert score["grade"] == pytest.approx(score["total"] / 1.4)


def test_an_exam_may_require_units(course):
    course.set_exam("[fixed-bar]", "require_units: true")
    course.issue()
    course.grade(run("key", course.exam).stdout)
    course.grade(HEADER + "0429,79.6,0.568 mm\n")
    assert course.totals() == {"0429": 1, "1187": 2, "20553": 2}


def test_grading_twice_changes_nothing_and_a_correction_keeps_the_history(issued):
    answers = HEADER + "0429,7.96,0.5684\n1187,79.6,5\n"
    issued.grade(answers)
    before = (issued.folder / "course.db").read_bytes()
    assert "Nothing changed" in issued.grade(answers).stderr
    assert (issued.folder / "course.db").read_bytes() == before
    issued.grade("student_id,Q1a\n0429,79.6\n")
    assert issued.totals() == {"0429": 2, "1187": 1, "20553": None}
    assert query(issued, "SELECT typed FROM marks WHERE label = 'Q1a' ORDER BY id") == [("7.96",), ("79.6",), ("79.6",)]


@pytest.mark.parametrize(
    ("rows", "problem"),
    [
        ("1178,79.6,1", "The nearest is 1187"),
        ("1187,79,6,0,57", "more cells than the header"),
        ("1187,79,6,", "more cells than the header"),
        ("1187,79.6,1\n1187,79.6,2", "differ in Q1b"),
    ],
)
def test_a_bad_row_is_left_out_and_with_strict_stores_nothing(issued, rows, problem):
    answers = f"{HEADER}0429,79.6,0.5684\n{rows}\n"
    assert problem in issued.grade(answers, "--strict", status=1).stderr
    issued.grade(answers, "--dry-run")
    assert issued.totals() == ALL_ABSENT
    assert problem in issued.grade(answers).stderr
    assert issued.totals() == {**ALL_ABSENT, "0429": 2}


def test_an_import_that_fails_late_stores_nothing(issued, monkeypatch):
    def store_then_fail(*arguments, store=exams.add_event):
        store(*arguments)
        raise KeyboardInterrupt

    monkeypatch.setattr(exams, "add_event", store_then_fail)
    issued.grade(HEADER + "0429,79.6,1\n", status=1)
    assert query(issued, "SELECT id FROM marks UNION SELECT id FROM events") == []


def test_an_edited_or_lost_item_is_noticed_and_the_frozen_key_stands(issued):
    issued.edit("items/fixed-bar.yaml", "25 kN", "50 kN")
    assert "have changed since" in issued.grade(HEADER + "0429,79.6,0.5684\n").stderr
    (issued.folder / "items/fixed-bar.yaml").unlink()
    assert "no item 'fixed-bar'" in issued.grade(HEADER + "1187,79.6,0.5684\n").stderr
    assert issued.totals() == {"0429": 2, "1187": 2, "20553": None}


def test_a_spare_is_graded_on_its_own_key(course):
    course.set_exam("[{item: mohr-plane-stress, parts: sigma_1}]")
    course.issue("--spare", 2)
    first, second = list(course.key().values())[3:]
    header, code = "student_id,name,paper,Q1\n", first["paper"]
    typo = code[:-1] + ("C" if code[-1] != "C" else "D")
    assert "check character" in course.grade(f"{header}0429,,{typo},1\n", status=1).stderr
    assert "was issued to 1187" in course.grade(f"{header}0429,,{course.key()['1187']['paper']},1\n", status=1).stderr
    course.grade(f"{header}0429,,{code.lower()},{first['Q1']}\n77,Walk In,{second['paper']},{second['Q1']}\n")
    assert course.totals() == {"0429": 1, "1187": None, "20553": None, "77": 1}
    assert "claimed by" in course.grade(f"{header}1187,,{code},1\n", status=1).stderr
    course.grade(f"{header}77,,none,\n1187,,{second['paper']},{second['Q1']}\n", "--strict")
    assert course.totals() == {"0429": 1, "1187": 1, "20553": None}


def test_the_blank_sheets_grade_as_all_absent(issued):
    for name in ("answers.csv", "answers.xlsx"):
        run("grade", issued.exam, issued.out / name, "--strict")
    assert issued.totals() == ALL_ABSENT


def test_a_workbooks_numbers_are_exact_and_its_dates_and_errors_unreadable(course):
    course.set_exam("[fixed-bar]", "language: es")
    course.issue()
    with xlsxwriter.Workbook("answers.xlsx", {"default_date_format": "d-mmm"}) as workbook:
        sheet = workbook.add_worksheet()
        sheet.write_row(0, 0, ["student_id", "Q1a", "Q1b"])
        sheet.write_row(1, 0, [429, 79.577, datetime.date(2027, 5, 22)])
        sheet.write_row(2, 0, [1187])
        sheet.write_formula(2, 1, "=1/0", None, "#DIV/0!")
    run("grade", course.exam, "answers.xlsx")
    assert course.scores()["1187"]["parts"]["Q1a"]["status"] == "unreadable"
    assert [part["status"] for part in course.scores()["0429"]["parts"].values()] == ["correct", "unreadable"]


def test_a_name_is_no_formula_in_the_scores(course):
    course.write("roster.csv", "student_id,name\n1,=1+1\n")
    course.issue()
    run("scores", course.exam, "-o", "scores.csv")
    assert "1,'=1+1," in (course.folder / "scores.csv").read_text()


def test_two_markers_fill_their_own_columns_of_the_blank_sheet(issued):
    issued.grade(HEADER + "0429,79.6,\n1187,79.6,\n")
    assert "leaves Q1a blank for everyone" in issued.grade(HEADER + "0429,,0.568\n1187,,5\n").stderr
    assert issued.totals() == {"0429": 2, "1187": 1, "20553": None}


def test_a_single_blank_or_a_dash_erases_an_answer(issued):
    issued.grade(HEADER + "0429,79.6,0.568\n1187,79.6,0.568\n")
    assert "It leaves Q1a blank" in issued.grade(HEADER + "0429,,0.568\n1187,79.6,0.568\n").stderr
    issued.grade(HEADER + "1187,-,0.568\n")
    assert issued.totals() == {"0429": 1, "1187": 1, "20553": None}
