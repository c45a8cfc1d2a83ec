"""No output replaces a file of the teacher's, and each may replace an earlier one of its kind."""

import shutil
import zipfile
from pathlib import Path

import pytest
from pypdf import PdfWriter
from pypdf.annotations import Text

from tests.helpers import run

FORMATS = ("table", "csv", "csv-semicolon", "json", "xlsx", "moodle", "canvas")
SCORES, REVIEW = ("scores", "exam.yaml"), ("review", "exam.yaml")
QUIZ = ("export", "moodle", "glued-beam", "--count", 1)
LOOK_ALIKES = {
    "groups.csv": "ID number,Email address,Name,Group\n0429,a@example.org,Ana,1\n",
    "canvas.csv": "Student,ID,SIS User ID,SIS Login ID,Section,Sample (311)\nAna,71,0429,ana,A,2\n",
    "bonus.csv": "student_id,name,total,max,status,Q1a,bonus\n0429,Ana,1,2,final,1,0.5\n",
    "remarks.csv": "student_id,name,total,max,status,Q1a,remarks\n0429,Ana,1,2,final,1,ill\n",
    "saved-by-excel.csv": "ID number,Email address,Name,Sample\r\n0429,,Ana,2\r\n",
    "list.json": '[{"student_id": "0429", "name": "Ana"}]',
    "notes.txt": "Student  Name\nAna was ill.\n",
    "own.xml": '<?xml version="1.0" encoding="UTF-8"?>\n<quiz><question type="essay"/></quiz>',
    "broken.xlsx": "PK, and no more",
}


@pytest.fixture
def graded(course):
    course.issue()
    course.grade("student_id,Q1a,Q1b\n0429,79.6,no idea\n1187,79.6,0.5684\n")
    return course


def assert_left_alone(path, *command):
    before = Path(path).read_bytes()
    said = run(*command, status=1).stderr
    assert f"{Path(path).name}: this file may hold your marks" in said
    assert Path(path).read_bytes() == before


def add_comment(path):
    writer = PdfWriter(clone_from=path)
    writer.add_annotation(0, Text(rect=(50, 50, 90, 90), text="See me"))
    writer.write(path)


def test_no_export_replaces_any_file_of_a_course(graded):
    for name, text in LOOK_ALIKES.items():
        Path(name).write_bytes(text.encode())
    files = [path for path in graded.folder.rglob("*") if path.is_file()]
    assert {"roster.csv", "answers.xlsx", "key.csv", "course.db", "fixed-bar.yaml"} <= {path.name for path in files}
    for path in files:
        assert_left_alone(path, *SCORES, "-o", path)
        assert_left_alone(path, *QUIZ, "-o", path)
        if path.suffix in (".csv", ".xlsx"):
            assert_left_alone(path, *REVIEW, "-o", path)


def test_scores_replace_earlier_scores_of_any_format_and_exam(graded):
    Path("marks").touch()
    for format in (*FORMATS, "moodle"):
        run(*SCORES, "--format", format, "-o", "marks")
    graded.write("resit.yaml", "id: resit\ntitle: =Resit\nseed: other\nquestions: [glued-beam]\n")
    run("generate", "resit.yaml", "roster.csv", "--no-pdf")
    run("scores", "resit.yaml", "--format", "canvas", "-o", "marks")
    run(*SCORES, "--format", "json", "-o", "marks")
    assert Path("marks").read_text(encoding="utf-8") == run(*SCORES, "--format", "json").stdout


def test_scores_replace_the_canvas_file_of_release_0_1(graded):
    Path("old.csv").write_bytes(b"Student,ID,SIS User ID,SIS Login ID,Section,Sample\nAna,,0429,,,1.5\n")
    run(*SCORES, "--format", "canvas", "-o", "old.csv")
    assert b"Points Possible" in Path("old.csv").read_bytes()


def test_a_workbook_of_scores_is_the_teachers_once_it_is_saved_again(graded):
    run(*SCORES, "-o", "marks.xlsx")
    with zipfile.ZipFile("marks.xlsx") as ours, zipfile.ZipFile("saved.xlsx", "w") as saved:
        for name in ours.namelist():
            saved.writestr(name, ours.read(name).replace(b"00:00Z</dcterms:modified", b"09:30Z</dcterms:modified"))
    assert_left_alone("saved.xlsx", *SCORES, "-o", "saved.xlsx")


def test_a_review_sheet_is_replaced_until_it_is_filled(graded):
    for name in ("review.xlsx", "review.xlsx", "review.csv", "review.csv"):
        assert "Wrote 1 case" in run(*REVIEW, "-o", name).stderr
    assert_left_alone("review.xlsx", *SCORES, "-o", "review.xlsx")
    Path("review.csv").write_bytes(Path("review.csv").read_bytes().replace(b",1,,,", b",1,0.5,,"))
    assert_left_alone("review.csv", *REVIEW, "-o", "review.csv")


def test_a_quiz_replaces_an_earlier_quiz(course):
    run(*QUIZ, "-o", "quiz.xml")
    run("export", "moodle", "cruciform-column", "--count", 1, "-o", "quiz.xml")
    assert b"glued-beam" not in Path("quiz.xml").read_bytes()


@pytest.mark.parametrize(
    ("command", "name", "fitting"),
    [
        (SCORES, "marks.xls", "marks.xlsx"),
        (SCORES, "marks.ODS", "marks.xlsx"),
        (SCORES, "marks.pdf", "marks.txt"),
        ((*SCORES, "--format", "moodle"), "m.xlsx", "m.csv"),
        ((*SCORES, "--format", "xlsx"), "m.csv", "m.xlsx"),
        (QUIZ, "quiz.csv", "quiz.xml"),
    ],
)
def test_a_name_that_promises_another_format_is_refused(graded, command, name, fitting):
    assert f"Name the file {fitting}." in run(*command, "-o", name, status=1).stderr
    assert not Path(name).exists()


def test_a_name_that_promises_no_format_gets_the_table(graded):
    for name in ("marks.txt", "marks", "marks.2027"):
        run(*SCORES, "-o", name)
        assert Path(name).read_text(encoding="utf-8") == run(*SCORES).stdout
    assert "is a folder" in run(*SCORES, "-o", "items", status=1).stderr


def test_a_preview_replaces_only_a_preview(course):
    command = ("bank", "preview", "fixed-bar", "-o")
    run(*command, "seen.pdf")
    run(*command, "seen.pdf")
    assert_left_alone("roster.csv", *command, "roster.csv")
    add_comment("seen.pdf")
    assert_left_alone("seen.pdf", *command, "seen.pdf")


def test_a_report_replaces_only_a_report(graded):
    command = ("report", "exam.yaml", "--out", "mine")
    graded.write("mine/report.html", "<title>Laboratory: Class report</title>")
    assert_left_alone("mine/report.html", *command)
    Path("mine/report.html").unlink()
    run(*command)
    assert "and the same as PDF" in run(*command).stderr
    add_comment("mine/report.pdf")
    assert_left_alone("mine/report.pdf", *command)


def test_generate_leaves_a_roster_that_has_the_name_of_its_key(course):
    shutil.copy(course.roster, "key.csv")
    assert "key-2.csv" in run("generate", "exam.yaml", "key.csv", "--no-pdf", "--out", ".").stderr
    assert (course.folder / "key.csv").read_bytes() == course.roster.read_bytes()


def test_generate_knows_its_files_without_its_record_and_leaves_comments_alone(course):
    course.print()
    (course.out / ".printed.json").unlink()
    course.edit("roster.csv", "1187,", "7,Late,\n1187,")
    course.print()
    paper = course.out / "papers" / "0429.pdf"
    whole = paper.read_bytes()
    for damaged in (whole[:500], bytes(500)):
        paper.write_bytes(damaged)
        course.print()
        assert paper.read_bytes() == whole
    add_comment(paper)
    assert_left_alone(paper, "generate", "exam.yaml", "roster.csv")
