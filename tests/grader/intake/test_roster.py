"""Who is on a class list, and under which id. Every name is made up."""

import pytest

from grader.intake.roster import read_roster
from item_bank.errors import InputError
from item_bank.notices import Notices
from tests.grader.intake.class_lists import listed, read
from tests.grader.intake.small_exams import fault, issue_small
from tests.helpers import run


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


@pytest.mark.parametrize(
    ("text", "id"),
    [
        ("0429, Ana Gil\n1187, Zoë Li\n", "0429"),
        ("1;Ana;Gil;0429\n2;Zoë;Li;1187\n", "0429"),
        ("First name,Surname,ID number,Email address\nAna,Gil,,A@example.org\n", "a@example.org"),
        ("LastName,FirstName,ID,SIS User ID,SIS Login ID\nGil,Ana,7,0429,agil\n", "0429"),
        ("Nombre de usuario,Nombre,Apellido(s),Número de ID\nagil,Ana,Gil,0429\n", "0429"),
    ],
)
def test_rosters(course, text, id):
    student = read_roster(course.write("roster.csv", text), Notices())[0]
    assert (student.student_id, student.name) == (id, "Ana Gil")


def test_a_row_with_too_many_cells_refuses_the_list(course):
    with pytest.raises(InputError, match="line 3: this row has more cells than the header, so it cannot be read"):
        read(course, "student_id,name\n1001,Ana Ruiz\n1002,Cole, Ben")
