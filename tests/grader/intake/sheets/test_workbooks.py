"""Answers in xlsx, xls and ods files. Every name is made up."""

import io
import zipfile

import pytest
import xlsxwriter
import xlwt

from tests.helpers import run

ROWS = [
    ["Examen"],
    [],
    ["", "NIA", "P1b", "Notas", "p1a"],
    ["", 429, 0.5684, "x", 79.6],
    ["", "1187", "5,2", "", "79,6"],
]
TOTALS = {"0429": 2, "1187": 1, "20553": None}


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


@pytest.mark.exhaustive
def test_files_past_the_limits_are_refused(issued):
    with xlsxwriter.Workbook("far.xlsx") as workbook:
        sheet = workbook.add_worksheet()
        sheet.write("A1", "student_id")
        sheet.write("XFD1048576", 1)
    cell = '<table:table-cell table:number-columns-repeated="999" office:value-type="float" office:value="1"/>'
    write_ods("far.ods", ROWS, f'<table:table-row table:number-rows-repeated="999999">{cell}</table:table-row>')
    with zipfile.ZipFile("packed.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(100_000_001))
    issued.write("long.csv", "student_id,Q1a\n" + "\n" * 200_000 + "1,1\n")
    for name in ("far.xlsx", "far.ods", "packed.xlsx", "long.csv"):
        assert "over the limit" in run("grade", issued.exam, name, status=1).stderr
    aliases = "".join(f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12))
    for text, cause in ((f"a0: &a0 x\n{aliases}", "aliases"), ("a: " + "[\n" * 2000 + "]" * 2000, "nested")):
        assert cause in run("scores", issued.write("bad.yaml", text), status=1).stderr
