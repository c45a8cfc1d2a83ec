import csv
import io
import zipfile

import pytest
import xlsxwriter
import xlwt
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from grader.exports.spreadsheets import csv_file
from grader.intake.roster import read_roster
from grader.notices import Notices
from item_bank.errors import InputError
from tests.helpers import run

ROWS = [
    ["Examen"],
    [],
    ["", "NIA", "P1b", "Notas", "p1a"],
    ["", 429, 0.5684, "x", 79.6],
    ["", "1187", "5,2", "", "79,6"],
]
TOTALS = {"0429": 2, "1187": 1, "20553": None}
one_file = settings(suppress_health_check=[HealthCheck.function_scoped_fixture])


@pytest.fixture
def issued(course):
    course.issue()
    return course


def write_xlsx(path, rows):
    with xlsxwriter.Workbook(path) as workbook:
        workbook.add_worksheet("Notes").write(0, 0, "Nothing here")
        sheet = workbook.add_worksheet()
        for line, row in enumerate(rows):
            sheet.write_row(line, 0, row)


def write_xls(path, rows):
    workbook = xlwt.Workbook()
    sheet = workbook.add_sheet("Answers")
    for line, row in enumerate(rows):
        for column, value in enumerate(row):
            sheet.write(line, column, value)
    workbook.save(path)


def write_ods(path, rows, last_row=""):
    def cell(value):
        if value == "#DIV/0!":
            kind = 'office:value-type="string" office:string-value="" calcext:value-type="error"'
        elif isinstance(value, str):
            kind = 'office:value-type="string"'
        else:
            kind = f'office:value-type="float" office:value="{value}"'
        return f"<table:table-cell {kind}><text:p>{value}</text:p></table:table-cell>"

    body = "".join(f"<table:table-row>{''.join(map(cell, row))}</table:table-row>" for row in rows) + last_row
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest:manifest/>")
        archive.writestr("content.xml", f'<office:body><table:table table:name="A">{body}</table:table></office:body>')


@pytest.mark.parametrize("write", [write_xlsx, write_xls, write_ods])
def test_workbooks(issued, write):
    write("answers.book", ROWS)
    assert "Ignored: 'Notas'" in run("grade", issued.exam, "answers.book", "--strict").stderr
    assert issued.totals() == TOTALS


def test_an_error_in_an_ods_cell_is_unreadable(issued):
    write_ods("answers.ods", [["id", "Q1a"], ["0429", "#DIV/0!"]])
    run("grade", issued.exam, "answers.ods")
    assert issued.scores()["0429"]["parts"]["Q1a"]["status"] == "unreadable"


def rewrite(path, member, old, new):
    with zipfile.ZipFile(path) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    assert old in members[member]
    members[member] = members[member].replace(old, new)
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in members.items():
            archive.writestr(name, content)


def status_of_q1a(course, path):
    run("grade", course.exam, path)
    return course.scores()["0429"]["parts"]["Q1a"]["status"]


@pytest.mark.parametrize(
    ("cell", "status"),
    [
        (b"><f>C2*140</f>", "unreadable"),
        (b"><f>C2*140</f><v></v>", "unreadable"),
        (b' t="n"><f t="shared" si="0"/><v />', "unreadable"),
        (b"><f>C2*140</f><v>0</v>", "unreadable"),
        (b"><f>C2*140</f><v>79.52</v>", "correct"),
        (b' t="str"><f>IF(C2,"","")</f><v></v>', "blank"),
    ],
)
def test_a_formula_that_was_never_calculated_is_not_blank(issued, cell, status):
    write_xlsx("answers.xlsx", [["id", "Q1a", "Q1b"], ["0429", 777, 0.568]])
    rewrite("answers.xlsx", "xl/worksheets/sheet2.xml", b"><v>777</v>", cell)
    assert status_of_q1a(issued, "answers.xlsx") == status


def test_nor_is_it_in_an_ods_file(issued):
    write_ods("answers.ods", [["id", "Q1b", "Q1a"], ["0429", 0.568, 777]])
    cell = b'office:value-type="float" office:value="777"><text:p>777</text:p>'
    rewrite("answers.ods", "content.xml", cell, b'table:formula="of:=1+1">')
    assert status_of_q1a(issued, "answers.ods") == "unreadable"


@pytest.mark.parametrize("from_formula", [False, True])
def test_an_error_in_an_xls_cell_is_unreadable(issued, from_formula):
    workbook = xlwt.Workbook()
    sheet = workbook.add_sheet("Answers")
    for column, cells in enumerate([["id", "0429"], ["Q1b", 0.568], ["Q1a"]]):
        for line, value in enumerate(cells):
            sheet.write(line, column, value)
    if from_formula:
        sheet.write(1, 2, xlwt.Formula("1/0"))
    else:
        sheet.row(1).set_cell_error(2, "#DIV/0!")
    content = io.BytesIO()
    workbook.save(content)
    # xlwt stores an empty text as each formula's result, where Excel would store the error.
    empty_text, division_by_zero = b"\3\0\0\0\0\0\xff\xff", b"\2\0\7\0\0\0\xff\xff"
    (issued.folder / "answers.xls").write_bytes(content.getvalue().replace(empty_text, division_by_zero))
    assert status_of_q1a(issued, "answers.xls") == "unreadable"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252", "mac_roman"])
@pytest.mark.parametrize("separator", ",;\t:")
def test_encodings_and_separators(tmp_path, encoding, separator):
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows([["Matrícula", "Nombre"], ["0429", "Muñoz Peña, Íñigo"]])
    (tmp_path / "roster.csv").write_bytes(text.getvalue().encode(encoding))
    [student] = read_roster(tmp_path / "roster.csv", Notices())
    assert (student.student_id, student.name) == ("0429", "Muñoz Peña, Íñigo")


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


def test_a_huge_cell_stops_nothing(issued):
    issued.grade(f"student_id,Q1a,Q1b\n0429,{'(' * 1_000_000},0.57\n")
    assert [part["status"] for part in issued.scores()["0429"]["parts"].values()] == ["unreadable", "correct"]


def test_files_past_the_limits_are_refused(issued):
    with xlsxwriter.Workbook("far.xlsx") as workbook:
        sheet = workbook.add_worksheet()
        sheet.write("A1", "student_id")
        sheet.write("XFD1048576", 1)
    cell = '<table:table-cell table:number-columns-repeated="999" office:value-type="float" office:value="1"/>'
    write_ods("far.ods", ROWS, f'<table:table-row table:number-rows-repeated="999999">{cell}</table:table-row>')
    with zipfile.ZipFile("packed.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(100_000_001))
    issued.write("long.csv", "student_id,Q1a\n" + "1,1\n" * 200_001)
    for name in ("far.xlsx", "far.ods", "packed.xlsx", "long.csv"):
        assert "over the limit" in run("grade", issued.exam, name, status=1).stderr
    aliases = "".join(f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12))
    for text, cause in ((f"a0: &a0 x\n{aliases}", "aliases"), ("a: " + "[" * 2000 + "]" * 2000, "nested")):
        assert cause in run("scores", issued.write("bad.yaml", text), status=1).stderr


@one_file
@given(name=st.text("=+-@'\",;:\\ aÑ0", min_size=1).map(lambda text: " ".join(f"{text}x".split())))
def test_a_name_that_we_write_reads_back(tmp_path, name):
    (tmp_path / "roster.csv").write_bytes(csv_file([["student_id", "name"], ["007", name]]))
    assert read_roster(tmp_path / "roster.csv", Notices())[0].name == name


@one_file
@given(start=st.sampled_from([b"", b"id,name\n", b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"\xff\xfe"]), rest=st.binary())
def test_any_bytes_give_students_or_a_message_that_names_the_file(tmp_path, start, rest):
    (tmp_path / "roster.csv").write_bytes(start + rest)
    try:
        outcome = all(student.student_id for student in read_roster(tmp_path / "roster.csv", Notices()))
    except InputError as error:
        outcome = "roster.csv" in str(error)
    assert outcome


def test_a_header_with_another_unit_is_reported(course):
    course.issue()
    student = next(iter(course.key()))
    assert "says" not in course.grade(f"student_id,Q1a (N/mm2)\n{student},79.58\n", "--strict").stderr
    refusal = course.grade(f"student_id,Q1a (kPa)\n{student},79580\n", "--strict", status=1)
    assert "the header of Q1a says kPa" in refusal.stderr
