"""The Python door. Its students are made up."""

import dataclasses
import doctest
import inspect
import json
import os
import subprocess
import sys

import pytest

import mechexam
from mechexam import Course, InputError
from tests.helpers import ROOT, pdf_text, run

ANSWERS = "student_id,Q1a,Q1b\n0429,79.6,0.568\n1187,79.6,0.5 or 0.6\n"
METHODS = {
    "minutes": "",
    "generate": "roster pdf spares solutions reword replace same_class columns sheet",
    "key": "",
    "grade": "answers dry_run strict columns sheet",
    "scan": "scans",
    "place": "number student_id page paper",
    "scores": "group",
    "spot_check": "count",
    "confirm": "student_id label text",
    "review": "",
    "export_review": "path",
    "import_review": "path",
    "override": "student_id label points reason",
    "regrade": "void credit restore new_edition never_lower dry_run",
    "export": "path format group",
    "feedback": "",
    "history": "student_id",
    "report": "group",
    "links": "url revoke renew",
    "host": "port host behind_proxy",
    "extend": "student_id time",
    "collect": "",
    "release": "is_released queries",
    "send": "what dry_run trial note again password",
    "write_eml": "what note",
    "write_moodle_zip": "what worksheet",
    "totals": "file group",
    "export_totals": "file path format group",
    "next_year": "folder",
    "student_data": "student_id path",
    "erase": "student_id",
    "backup": "path",
    "restore": "backup folder",
}
OF_SCANS = ("scan", "place", "spot_check", "confirm")


@pytest.fixture
def graded(course):
    made = Course(course.exam)
    made.generate(course.roster, pdf=False)
    made.grade(course.write("answers.csv", ANSWERS))
    return made


def test_it_offers_what_the_manual_lists_and_no_more(graded):
    public = {name: getattr(graded, name) for name in dir(Course) if not name.startswith("_")}
    assert {name: " ".join(inspect.signature(each).parameters) for name, each in public.items()} == METHODS
    assert all(f"`{name}(" in (ROOT / "docs/reference/python.md").read_text(encoding="utf-8") for name in METHODS)
    assert mechexam.__all__ == ["Course", "InputError"]


@pytest.mark.parametrize("name", ["Course", *(name for name in METHODS if name not in OF_SCANS)])
def test_the_example_in_each_docstring_runs(course, name, blank_pages):
    course.write("answers.csv", ANSWERS)
    names = {} if name == "Course" else {"course": Course(course.exam)}
    if names:
        names["course"].generate(course.roster, pdf=False)
        names["course"].grade("answers.csv")
    run_docstring(name, names)


def test_the_examples_of_scanning_run_one_after_another(sat):
    sat.save("photos/1.jpg", sat.first())
    sat.save("photos/2.jpg", sat.second())
    sat.save("photos/3.jpg", sat.second("1187").without_codes())
    for name in OF_SCANS:
        run_docstring(name, {"course": Course(sat.exam)})


def run_docstring(name, names):
    text = inspect.getdoc(Course if name == "Course" else getattr(Course, name))
    failed, tried = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(text, names, name, None, 0))
    assert tried > 0
    assert failed == 0


def test_scores_are_frozen_and_are_those_of_the_json(course, graded):
    assert [dataclasses.asdict(score) for score in graded.scores()] == list(course.scores().values())
    with pytest.raises(dataclasses.FrozenInstanceError):
        graded.scores()[0].total = 9


def test_it_sees_edits_and_commands_made_meanwhile_from_any_folder(course, graded, monkeypatch, tmp_path_factory):
    relative = Course("exam.yaml")
    run("override", course.exam, "1187", "Q1b", "1", "--reason", "Near enough")
    course.edit("exam.yaml", "id: sample", "grade_scale: 10\nid: sample")
    monkeypatch.chdir(tmp_path_factory.mktemp("elsewhere"))
    assert [score.grade for score in relative.scores()] == [10, 10, None]


def test_another_database_is_used_throughout(course):
    made = Course(course.exam, db="other.db")
    made.generate(course.roster, pdf=False)
    assert len(made.scores()) == 3
    assert not (course.folder / "course.db").exists()


def test_a_row_that_is_left_out_is_a_problem_and_stops_a_strict_import(course, graded):
    late = course.write("late.csv", "student_id,Q1a\n20553,79.6\n9,1\n")
    with pytest.raises(InputError) as refusal:
        graded.grade(late, strict=True)
    assert "line 3: '9' is not a student" in refusal.value.worded
    assert graded.scores()[2].total is None
    done = graded.grade(late)
    assert (done.count, len(done.problems), graded.scores()[2].total) == (1, 1, 1)


@pytest.mark.parametrize(
    ("mistake", "english", "spanish"),
    [
        (lambda made: Course("none.yaml"), "no such file", "no existe"),
        (lambda made: made.grade("none.csv"), "no such file", "no existe"),
        (lambda made: made.grade("answers.csv", columns={"Q1a": "Q9"}), "Q1a=Q9", "Q1a=Q9"),
        (lambda made: made.override("0429", "Q1a", -1, "Why"), "not a number of points", "no es un número"),
        (lambda made: made.override("0429", "Q1a", 1, " "), "reason is empty", "motivo está vacío"),
        (lambda made: Course(None), "'exam' cannot be None", "'exam' no puede ser None"),
        (lambda made: made.generate("roster.csv", spares=-1), "'spares' cannot be -1", "no puede ser -1"),
        (lambda made: made.grade("answers.csv", columns="a=b"), "'columns' cannot be", "'columns' no puede"),
        (lambda made: made.grade("answers.csv", sheet=0), "no sheet '0'", "'0'"),
        (lambda made: made.regrade(void=iter(["Q1"])), "'void' cannot be", "'void' no puede"),
        (lambda made: made.override(429, "Q1a", 1, None), "'reason' cannot be", "'reason' no puede"),
        (lambda made: made.history("nobody"), "not a student", "no es estudiante"),
        (lambda made: made.regrade(void="Q1", credit="Q1"), "more than one of", "solo se puede"),
        (lambda made: made.export("roster.csv"), "left alone", "No se ha modificado"),
        (lambda made: made.export("marks.pdf"), "one of: csv", "formatos: csv"),
        (lambda made: made.export("roster.csv/marks.csv"), "roster.csv", "roster.csv"),
        (lambda made: made.generate("roster.csv", pdf=False, solutions=True), "are PDFs", "se imprimen en PDF"),
        (lambda made: Course("exam.yaml", "new.db").scores(), "Call generate()", "Llame antes a generate()"),
    ],
)
def test_a_mistake_is_an_input_error_in_the_teachers_language(graded, monkeypatch, mistake, english, spanish):
    for language, words in (("en", english), ("es", spanish)):
        monkeypatch.setenv("MECHEXAM_LANGUAGE", language)
        with pytest.raises(InputError) as refusal:
            mistake(graded)
        assert words in refusal.value.worded
        assert " --" not in refusal.value.worded


@pytest.mark.exhaustive
def test_a_plain_script_prints_a_class_once_and_quietly(course, pango):
    course.write("roster.csv", "student_id,name\n" + "".join(f"{n},Made up\n" for n in range(1, 15)))
    script = course.write(
        "script.py",
        "import json\n"
        "from mechexam import Course\n"
        "open('runs', 'a').write('x')\n"
        "course = Course('exam.yaml')\n"
        "course.generate('roster.csv')\n"
        "course.grade('out/sample/key.csv')\n"
        "json.dump([score.total for score in course.scores()], open('totals', 'w'))\n",
    )
    done = subprocess.run([sys.executable, script], capture_output=True, env=os.environ | {"PYTHONPATH": str(ROOT)})
    assert (done.returncode, done.stdout, done.stderr) == (0, b"", b"")
    assert (course.folder / "runs").read_text() == "x"
    assert json.loads((course.folder / "totals").read_text()) == [2] * 14
    assert "25 kN" in pdf_text(course.out / "papers/14.pdf")
