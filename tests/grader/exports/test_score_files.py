import csv
import io
import shutil

import pytest
from python_calamine import CalamineWorkbook

from grader.intake.roster import read_roster
from item_bank.notices import Notices
from tests.helpers import SAMPLES, run

NAMES = ["=1+1", "+Ana", "-5", '@Íñigo; "el, de\' siempre"']


def exported(course, format):
    return list(csv.reader(io.StringIO(run("scores", course.exam, "--format", format).stdout)))


def test_canvas_gets_its_own_identity_columns_back_under_a_title_that_it_will_not_ignore(course):
    shutil.copy(SAMPLES / "rosters" / "canvas.csv", course.roster)
    student, key = course.sit("[stepped-shaft-torsion]", "grade_scale: 10")
    course.edit("exam.yaml", "title: Sample", "title: Final Grade (2)")
    course.issue("--reword")
    course.mark(student, Q1a=key["Q1a"])
    header, maximum, *rows = exported(course, "canvas")
    assert maximum == ["Points Possible", "", "", "", "", "10"]
    assert header == ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Final-Grade 2"]
    came = [row[:5] for row in csv.reader(io.StringIO(course.roster.read_text(encoding="utf-8-sig")))]
    assert all(row[:5] in came for row in rows)
    assert [row[5] for row in rows] == ["6.67", "", ""]


def test_a_canvas_student_with_no_sis_id_comes_back_under_canvas_own_id(course):
    course.write("roster.csv", 'Student,ID,SIS User ID,SIS Login ID,Section\n"Park, Cy",73,,cpark@example.org,A\n')
    course.issue("--column", "SIS User ID=student_id")
    assert exported(course, "canvas")[1:] == [
        ["Points Possible", "", "", "", "", "2"],
        ["Park, Cy", "73", "", "cpark@example.org", "A", ""],
    ]


@pytest.mark.parametrize(
    ("rows", "advice"),
    [
        ("1,Ana,\n2,Cy,cy@example.org", None),
        ("1,Ana,ana@example.org\n,Cy,cy@example.org", "empty for cy@example.org. In Moodle, map users by 'Email"),
        ("1,Ana,\n,Cy,cy@example.org", "empty for cy@example.org, and 'Email address' for 1. Fill in one"),
    ],
)
def test_moodles_file_says_by_which_column_to_match(course, rows, advice):
    course.write("roster.csv", f"student_id,name,email\n{rows}\n")
    course.issue()
    said = run("scores", course.exam, "--format", "moodle").stderr
    assert advice in said if advice else "ID number" not in said


def test_moodle_gets_no_stranger_and_no_grade_out_of_range(course):
    shutil.copy(SAMPLES / "rosters" / "moodle-es.csv", course.roster)
    student, key = course.sit("[free-surface-stress]", "penalty: 50%")
    course.issue("--spare", 1)
    spare = list(course.key())[-1]
    course.grade(f"student_id,paper,Q1\n{student},,{'AB'.replace(key['Q1'], '')[0]}\nwalk-in,{spare},A\n")
    header, *rows = exported(course, "moodle")
    assert header == ["ID number", "Email address", "Name", "Sample"]
    assert [row[3] for row in rows] == ["0", "", ""]
    assert all("@" in row[1] and "@" not in row[0] for row in rows)
    assert "walk-in" in run("scores", course.exam, "--format", "moodle").stderr


def test_names_stay_text_in_every_sheet_and_read_back(course):
    with course.roster.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([["student_id", "name"], *([f"0{n}", name] for n, name in enumerate(NAMES))])
    student, key = course.sit("[{item: glued-beam, points: 1}]")
    course.mark(student, Q1a=key["Q1a"], Q1b="=A1")
    for format in ("csv", "csv-semicolon", "xlsx", "moodle", "canvas"):
        run("scores", course.exam, "--format", format, "-o", format)
        read = read_roster(course.folder / format, Notices())
        assert [(each.student_id, each.name) for each in read] == [(f"0{n}", name) for n, name in enumerate(NAMES)]
        if format != "xlsx":
            assert (course.folder / format).read_text(encoding="utf-8").count("'") == len(NAMES) + 1
    assert (course.folder / "csv-semicolon").read_bytes().startswith(b"\xef\xbb\xbfstudent_id;name;total")
    assert "00;'=1+1;0,5;1;" in (course.folder / "csv-semicolon").read_text(encoding="utf-8")
    workbook = CalamineWorkbook.from_filelike(io.BytesIO((course.folder / "xlsx").read_bytes()))
    assert workbook.get_sheet_by_index(0).to_python()[1][:4] == ["00", "=1+1", 0.5, 1]


def test_a_column_holds_one_part_when_questions_are_shuffled(course):
    questions = "[friction-ranking, {item: free-surface-stress, points: 2}, {item: most-loaded-bolt, points: 3}]"
    course.sit(questions, "shuffle: true")
    course.grade(run("key", course.exam).stdout)
    assert len({paper.questions[0].item for paper in course.papers().values()}) > 1
    header, *rows = exported(course, "csv")
    assert header[-3:] == ["friction-ranking", "free-surface-stress", "most-loaded-bolt"]
    assert [row[-3:] for row in rows] == [["1", "2", "3"]] * 3
