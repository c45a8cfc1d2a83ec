"""How the cells of an answers file reach their student and part. Every name is made up."""

import pytest

from tests.helpers import run

ANSWERS = {
    "merged header": "NIA;Pregunta 1;\n;a;b\n0429;79,6;0,568",
    "a form's own numbers": "1. Nada,NIA,2. Q1a,3. Q1b\nx,0429,79.6,0.568",
    "Canvas quiz, newest first": (
        "id,sis_id,submitted,9001: Q1a,1,9002: Q1b,1.0\n"
        "1187,0429,2027-01-15 10:30:00 UTC,79.6,0,0.568,0\n1187,0429,2027-01-15 10:10:00 UTC,5,0,5,0"
    ),
    "an unfinished attempt": "NIA,Comenzado el,Q1a,Q1b\n0429,15/01/2027 10:00,79.6,0.568\n0429,15/01/2027 10:31,-,-",
    "a row of means": "NIA,Q1a,Q1b\n0429,79.6,0.568\nMedia,79.6,0.568",
}


@pytest.mark.parametrize("text", ANSWERS.values(), ids=ANSWERS)
def test_answers_reach_their_student_and_part(issued, text):
    issued.grade(text, "--strict")
    assert issued.totals() == {"0429": 2, "1187": None, "20553": None}


def test_a_row_under_one_id_with_another_students_name_replaces_nothing(course):
    course.write("roster.csv", "student_id,name\n71,Ana Sol Mar\n72,Luis Mar")
    course.issue()
    text = "Timestamp,student_id,name,Q1a\n1/1/2027 9:00,71,ana sol,79.6\n1/1/2027 9:05,71,Luis Mar,3"
    assert "bears the name of 72" in course.grade(text).stderr
    assert course.totals() == {"71": 1, "72": None}


def test_responses_that_count_boxes_must_be_named(course):
    student, key = course.sit("[glued-beam, free-surface-stress]")
    text = f"student_id,Response 1,Response 2,Response 3\n{student},1,2,{key['Q2']}"
    assert "not numbered as the questions" in course.grade(text, status=1).stderr
    course.grade(text, "--column", "Response 2=Q1b", "--column", "Response 3=Q2")
    assert course.totals()[student] == 1


def test_the_key_grades_cleanly_with_unused_spares_in_it(course):
    course.issue("--spare", 2)
    course.grade(run("key", course.exam).stdout, "--strict")
    assert list(course.totals().values()) == [2, 2, 2]


def test_a_changed_id_matches_only_if_one_student_fits(course):
    course.write("roster.csv", "student_id,name\n12.345.678-K,A\n007,B\n07,C\n")
    course.issue()
    assert "more than one student" in course.grade("id,Q1a\n12345678k,79.6\n7,79.6\n").stderr
    assert course.totals() == {"12.345.678-K": 1, "007": None, "07": None}


def test_a_students_other_answers_settle_their_decimal_mark(course):
    course.set_exam("[fixed-bar]", "language: es")
    course.issue()
    course.grade("id;Q1a;Q1b\n0429;79.577;0.57\n1187;79.577;\n")
    first, second = (course.scores()[id]["parts"]["Q1a"] for id in ("0429", "1187"))
    assert (first["status"], second["status"]) == ("correct", "ambiguous")
    assert "79577" in second["note"]
    assert "79,577" in second["note"]


def test_a_decimal_comma_is_caught_even_in_a_row_that_it_does_not_lengthen(issued):
    issued.grade("student_id,Q1b,Q1a\n0429,0,57\n")
    assert issued.scores()["0429"]["parts"]["Q1b"]["status"] == "ambiguous"


def test_a_header_with_another_unit_is_reported(course):
    course.issue()
    student = next(iter(course.key()))
    assert "says" not in course.grade(f"student_id,Q1a (N/mm2)\n{student},79.58\n", "--strict").stderr
    refusal = course.grade(f"student_id,Q1a (kPa)\n{student},79580\n", "--strict", status=1)
    assert "the header of Q1a says kPa" in refusal.stderr
