"""Lists and exports as offices and platforms give them. Every name is made up."""

import pytest
import xlsxwriter

from grader.intake.roster import read_roster
from grader.intake.sheets.times import latest
from grader.notices import Notices
from tests.helpers import run

LISTS = {
    "a title that names a code": "Código:;25410;Nombre:;Mecánica\n\nNº;Código;Nombre\n1;71;Ana Sol\n2;72;Luis Mar",
    "totals": "NIA;Nombre\n71;Ana Sol\n72;Luis Mar\nTotal;2\nFecha de impresión: 12/01/2027;Página 1 de 1",
    "groups": "Nº;NIA;Nombre\nGRUPO A;;\n1;71;Ana Sol\nGRUPO B;;\n2;72;Luis Mar\nTotal alumnos: 2;;",
    "times enrolled": "Alumno;Matrícula;DNI\nAna Sol;1ª;71\nLuis Mar;2ª;72",
    "times enrolled, as numbers": "Alumno;Matrícula;DNI\nAna Sol;1;71\nLuis Mar;1;72",
    "abbreviations": "No. de Control,Ap. Paterno,Nombre(s)\n71,Sol,Ana\n72,Mar,Luis",
    "two header rows": "Matrícula;Alumno;\n;Paterno;Nombre\n71;Sol;Ana\n72;Mar;Luis",
    "Canvas in Spanish": (
        "Estudiante,ID,ID de usuario del SIS,ID de inicio de sesión del SIS,Sección\n  Puntos posibles,,,,\n"
        'Ana Sol,5501,71,asol,G1\nLuis Mar,5502,72,lmar,G1\n"prueba, Estudiante de",5599,,a8f7,G1'
    ),
}


@pytest.mark.parametrize("text", LISTS.values(), ids=LISTS)
def test_a_list_gives_its_students_and_no_others(course, text):
    students = read_roster(course.write("list.csv", text), Notices())
    assert [(each.student_id, each.name) for each in students] == [("71", "Ana Sol"), ("72", "Luis Mar")]


def test_teams_and_user_names_are_not_taken_for_headings(course):
    text = "student_id,name\nGrupo 1,Ana y Luis\naverage_joe,Joe\ntotal.eclipse,Bonnie"
    assert len(read_roster(course.write("list.csv", text), Notices())) == 3


def test_a_spanish_canvas_gets_its_columns_back(course):
    course.write("roster.csv", LISTS["Canvas in Spanish"])
    course.issue()
    assert "Ana Sol,5501,71,asol,G1," in run("scores", course.exam, "--format", "canvas").stdout


def test_one_of_several_sheets_can_be_named(course):
    with xlsxwriter.Workbook(course.folder / "groups.xlsx") as book:
        for name in ("A", "B"):
            book.add_worksheet(f"Grupo {name}").write_column(0, 0, ["NIA", f"{name}1"])
    command = ("generate", course.exam, "groups.xlsx", "--no-pdf")
    assert "--sheet" in run(*command, status=1).stderr
    assert "'Grupo A', 'Grupo B'" in run(*command, "--sheet", "C", status=1).stderr
    run(*command, "--sheet", "grupo b")
    assert list(course.key()) == ["B1"]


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
def test_answers_reach_their_student_and_part(course, text):
    course.issue()
    course.grade(text, "--strict")
    assert course.totals() == {"0429": 2, "1187": None, "20553": None}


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


@pytest.mark.parametrize(
    ("later", "earlier"),
    [
        ("15/01/2027 13:05:00", "15/01/2027 11:50:00"),
        ("2027/01/15 1:05:00 p. m. CET", "2027/01/15 11:50:00 a. m. CET"),
        ("1/15/2027 1:00 AM", "1/15/2027 12:30 AM"),
        ("2027-01-15T13:05:00", "2027-01-14T23:50:00"),
        ("martes, 2 de febrero de 2027, 9:00", "domingo, 31 de enero de 2027, 18:00"),
        ("1 April 2027 9:00 AM", "March 31, 2027 6:00 PM"),
        ("01/02/2027 9:00", "31/01/2027 18:00"),
    ],
)
def test_the_latest_submission_wherever_it_stands(later, earlier):
    assert (latest([later, earlier]), latest([earlier, later])) == (0, 1)


@pytest.mark.parametrize("times", [["01/02/2027 9:00", "02/01/2027 9:00"], ["yesterday", ""], ["1/1/27 9:00"] * 2])
def test_rows_keep_their_order_if_the_times_leave_doubt(times):
    assert latest(times) == latest(times[::-1]) == 1
