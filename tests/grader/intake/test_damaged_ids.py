"""Ids that a spreadsheet changed. Every name is made up."""

import pytest
import xlsxwriter

from item_bank.errors import InputError
from tests.grader.intake.class_lists import listed, read
from tests.grader.intake.small_exams import fault
from tests.helpers import run


@pytest.mark.parametrize(
    "text",
    [
        fault("ids-as-exponents.csv"),
        "2.0271E+11,Ana Ruiz\n2.0261E+11,Ben Cole",
        listed("1001", "2,0271E+11"),
        listed("1001", "#REF!"),
        listed("12-345", "15-ene"),
        listed("21-0457", "1/12/2021"),
        listed("1234567890123450", "1234567890124560"),
        listed("202712000000", "202611000000"),
    ],
)
def test_ids_that_a_spreadsheet_damaged_are_refused(course, text):
    with pytest.raises(InputError, match="a spreadsheet has damaged"):
        read(course, text)


@pytest.mark.parametrize(
    "ids",
    [
        ("12E345", "1E5"),
        ("MAR-01", "ABC-02"),
        ("2020-10-15", "2020-10-45"),
        ("1234567890123450", "1234567890123451"),
        ("1234567890123450",),
    ],
)
def test_ids_that_only_look_damaged_are_kept(course, ids):
    assert tuple(read(course, listed(*ids))[0]) == ids


def test_the_teacher_may_vouch_for_ids_that_look_like_dates(course):
    assert list(read(course, listed("2020-10-15"), "#1=student_id")[0]) == ["2020-10-15"]


def test_a_workbook_cannot_hold_a_long_id_as_a_number(course):
    with xlsxwriter.Workbook("list.xlsx") as book:
        book.add_worksheet().write_column(0, 0, ["student_id", 1234567890123456789])
    assert "drops the last digits" in run("generate", course.exam, "list.xlsx", "--no-pdf", status=1).stderr


@pytest.mark.parametrize(("id", "paper"), [("2.0271E+11", "spare"), ("2.0271E+11", ""), ("2027-01-15", "")])
def test_a_damaged_id_in_the_answers_is_nobodys(course, id, paper):
    course.write("roster.csv", listed("20270115", "202710000001"))
    course.issue("--spare", 1)
    code = list(course.key())[-1] if paper else ""
    assert "has damaged the id" in course.grade(f"student_id,paper,Q1a\n{id},{code},79.6", status=1).stderr
    assert set(course.totals().values()) == {None}
