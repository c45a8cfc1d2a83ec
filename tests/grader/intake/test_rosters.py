"""Who is on a class list, and under which id. Every name is made up."""

import pytest
import xlsxwriter

from grader.intake.roster import read_roster
from grader.notices import Notices
from item_bank.errors import InputError
from tests.grader.intake.small_exams import fault, issue_small
from tests.helpers import run


def read(course, text, *mappings):
    notices = Notices()
    students = read_roster(course.write("list.csv", text), notices, mappings)
    return {each.student_id: each.name for each in students}, " ".join(notices.notices)


def listed(*ids):
    return "student_id;name\n" + "".join(f"{id};Student {chr(65 + n)}\n" for n, id in enumerate(ids))


@pytest.mark.parametrize("mappings", [[], ["OrgDefinedId=student_id"]])
def test_brightspaces_hash_is_no_part_of_an_id(course, mappings):
    assert read(course, fault("brightspace-roster.csv"), *mappings)[0] == {"1001": "Ana Ruiz"}


@pytest.mark.parametrize("who", ["Username\naruiz", "OrgDefinedId\n#1001", "student_id\n#1001"])
def test_answers_match_a_brightspace_roster(course, who):
    issue_small(course, roster="brightspace-roster.csv").grade(who.replace("\n", ",Q1\n") + ",79.6", "--strict")
    assert course.totals() == {"1001": 1}


@pytest.mark.parametrize(
    "text",
    [
        "name,id,sis_id,9001: Q1\nAna Ruiz,71,1001,79.6\nCy Park,73,,79.6",
        "Student,ID,SIS User ID,SIS Login ID,Q1\nAna Ruiz,,1001,,79.6\nCy Park,,,cpark,79.6",
        "Username,Q1\naruiz,79.6\nCPark,79.6",
    ],
)
def test_a_canvas_student_with_no_sis_id_has_a_paper_and_comes_back(course, text):
    issue_small(course, roster="canvas-roster-no-sis.csv").grade(text, "--strict")
    assert course.totals() == {"1001": 1, "cpark": 1}
    export = run("scores", course.exam, "--format", "canvas").stdout
    assert '"Ruiz, Ana",71,1001,aruiz,A,1' in export
    assert '"Park, Cy",73,,cpark,A,1' in export


def test_canvas_own_number_is_never_taken_for_a_student_id(course):
    issue_small(course).grade("id,sis_id,9001: Q1\n1002,,79.6", status=1)
    assert course.totals()["1002"] is None


@pytest.mark.parametrize(
    ("text", "id"),
    [
        ("Name,SID,Email\nAna Ruiz,1001,Ana@example.org", "ana@example.org"),
        ("Name,Username,Email\nAna Ruiz,aruiz,ana@example.org", "ana@example.org"),
        ("Student,ID,SIS User ID,SIS Login ID\nAna Ruiz,71,,ana@example.org", "ana@example.org"),
        ("Student,ID,Section\nAna Ruiz,71,A", "71"),
        ("student_id,name\n#1001,Ana Ruiz", "#1001"),
        ("First Name,Last Name,Username,Student ID\nAna,Ruiz,aruiz,", "aruiz"),
    ],
)
def test_a_login_is_the_id_only_where_there_is_no_other(course, text, id):
    assert read(course, text)[0] == {id: "Ana Ruiz"}


def test_one_student_under_two_spellings_of_an_id_gets_one_paper(course):
    students, said = read(course, fault("same-student-twice.csv"))
    assert students == {"A1001": "Ana Ruiz", "0429": "Ben Cole"}
    assert "A1001 and a1001" in said
    assert "0429 and 429" in said
    assert list(read(course, 'id,name\n429,"COLE, BEN"\n0429,Ben Cole')[0]) == ["0429"]


def test_two_students_with_like_ids_both_get_papers(course):
    students, said = read(course, listed("07", "7"))
    assert list(students) == ["07", "7"]
    assert "07 and 7 are nearly the same" in said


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


@pytest.mark.parametrize(
    "text",
    [
        fault("headerless-class-list.csv"),
        "1001,aruiz,RUIZ,ANA\n1002,bcole,COLE,BEN",
        "1001,RUIZ,ANA,aruiz2\n1002,COLE,BEN,bcole7",
        "1001,RUIZ ANA,ana@example.org,Civil\n1002,COLE BEN,ben@example.org,Mining",
    ],
)
def test_a_list_with_no_header_gives_the_name_alone(course, text):
    assert read(course, text)[0] == {"1001": "RUIZ ANA", "1002": "COLE BEN"}
