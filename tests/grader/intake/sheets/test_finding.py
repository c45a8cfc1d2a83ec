"""Which sheet and which columns are read. Every name is made up."""

import pytest
import xlsxwriter

from tests.helpers import run


def test_one_of_several_sheets_can_be_named(course):
    with xlsxwriter.Workbook(course.folder / "groups.xlsx") as book:
        for name in ("A", "B"):
            book.add_worksheet(f"Grupo {name}").write_column(0, 0, ["NIA", f"{name}1"])
    command = ("generate", course.exam, "groups.xlsx", "--no-pdf")
    assert "--sheet" in run(*command, status=1).stderr
    assert "'Grupo A', 'Grupo B'" in run(*command, "--sheet", "C", status=1).stderr
    run(*command, "--sheet", "grupo b")
    assert list(course.key()) == ["B1"]


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("Timestamp,Email Address,Find the elongation (mm),Find the stress.\nx,a@example.org,.5684,79.6\n", []),
        ("Surname,First name,Email address,Response 1a,Response 1b\nM,I,a@example.org,79.6,.57\nOverall average\n", []),
        ("Who,Stress,Q1a,Q1b\n0429,79.6,1,.57\n", ["--column", "who=student_id", "--column", "Stress=q1a"]),
        ("student_id,Q1a,Q1a\n429.0,79.6,.57\n", ["--column", "#3=Q1b"]),
    ],
)
def test_forms_and_columns_named_by_hand(issued, text, options):
    issued.grade(text, "--strict", *options)
    assert issued.totals()["0429"] == 2


@pytest.mark.parametrize(
    ("text", "options", "cause"),
    [
        ("student_id,Q1a,Q1a\n0429,1,2\n", [], "columns 2 and 3 both look like Q1a"),
        ("student_id,Q1a\n0429,1\n", ["--column", "Stress=Q1b"], "there is no such column"),
        ("student_id,Q1a\n0429,1\n", ["--column", "Q1a=Q7"], "one of: student_id"),
        ("student_id,email,Q1a\n0429,b@example.org,1\n", [], "more than one student"),
    ],
)
def test_what_is_doubtful_is_refused(issued, text, options, cause):
    assert cause in issued.grade(text, *options, status=1).stderr
