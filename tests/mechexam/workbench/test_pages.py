"""The pages do what the commands do, on the same files. Their students are made up."""

import json
import re
from pathlib import Path

import pytest

from generator.papers.exam_file import read_exam_file
from tests.helpers import EVERY_KIND, run

DOUBTS = "student_id,Q1a,Q1b\n0429,70 or 80,0.568\n1187,12 or 13,0.568\n20553,no idea,0.568\n"


def test_the_first_page_follows_an_exam_that_the_commands_move_on(course, teacher):
    assert "Print the papers" in teacher.get("/").said
    course.issue()
    assert "Issued to 3 students" in teacher.get("/").said
    course.grade(DOUBTS)
    assert "Review 3 answers" in teacher.get("/").said
    run("regrade", course.exam, "--void", "Q1a")
    assert "All marks are final" in teacher.get("/").said
    teacher.post("/language", language="es", back="//evil.example")
    assert "Ver los resultados" in teacher.get("/").said
    course.edit("exam.yaml", "id: sample", "id: sample\nsheet: 1")
    assert "Arreglarlo" in teacher.get("/").said


def test_a_new_exam_is_set_from_the_bank_and_the_teachers_own_items(course, teacher):
    course.exam.unlink()
    assert "Start a course" in teacher.get("/").said
    teacher.post("/new", title="Exam", language="en", answer_sheet="true")
    assert "Add questions" in teacher.get("/").said
    for item in ("fixed-bar", "glued-beam"):
        teacher.edit("bank", item=item)
    teacher.edit("bank?into=1", item="mohr-arc-locus")
    teacher.edit("questions/0", all_parts=2, part="sigma", points="1,5")
    teacher.edit("questions/1", action="up")
    teacher.edit("settings", tolerance="2%", wrong_sign="50%", shuffle=["", "true"], answer_sheet="")
    assert "percent" in teacher.edit("settings", 422, tolerance="2").said
    file = read_exam_file(course.exam)
    asked = [(entry.item_ids, entry.parts, entry.points) for entry in file.questions]
    assert asked == [(("glued-beam", "mohr-arc-locus"), (), 2), (("fixed-bar",), ("sigma",), 1.5)]
    assert (file.tolerance, file.marking.wrong_sign, file.shuffle, file.answer_sheet) == (0.02, 0.5, True, False)
    assert "3.5 points" in teacher.get("paper").said
    teacher.post("undo")
    teacher.edit("questions/0", drop="glued-beam", points="2")
    assert (read_exam_file(course.exam).questions[0].item, read_exam_file(course.exam).shuffle) == (
        "mohr-arc-locus",
        False,
    )


def test_a_new_exam_takes_no_id_that_has_marks(course, teacher):
    course.issue()
    course.exam.unlink()
    teacher.post("/new", title="Sample", language="es", ready="machine-design")
    assert read_exam_file(Path("sample-2.yaml")).id == "sample-2"


@pytest.mark.parametrize(
    ("query", "shown", "hidden"),
    [
        ({"search": "MOHR arc"}, "An arc in", "Fillet weld"),
        ({"topic": "welds"}, "Fillet weld", "An arc in"),
        ({"course": "machine-design"}, "Fillet weld", "An arc in"),
    ],
)
def test_the_bank_is_narrowed_down(teacher, query, shown, hidden):
    said = teacher.get("bank", **query).said
    assert (shown in said, hidden in said) == (True, False)


def test_a_card_tells_its_place_in_the_course_and_an_exam_its_length(teacher):
    assert re.search(r"Statics · Trusses and frames\s+Basic · 18\smin", teacher.get("bank", topic="trusses").said)
    assert "4 cases" in teacher.get("/items/truss-joints/face").said
    assert "should need about" in teacher.post("/new", title="First", language="en", ready="statics-midterm").said


def column_form(page):
    return {name: re.findall(rf'name="{name}" value="([^"]*)"', page.text) for name in ("file", "column", "shown")}


def test_a_roster_is_shown_and_corrected_before_it_is_used(course, teacher):
    page = teacher.upload("roster", "list.csv", "1001,Ruiz,Ana\n1002,Gil,Eva\n")
    assert "Print papers for 2 students" in page.said
    assert not Path("course.db").exists()
    page = teacher.get("roster", **column_form(page), role=["student_id", "ignore", "name"])
    assert "2 papers are ready" in teacher.submit(page, "print", no_pdf="true").said
    assert {id: score["name"] for id, score in course.scores().items()} == {"1001": "Ana", "1002": "Eva"}


def test_an_edit_after_issue_offers_what_the_commands_offer(course, teacher, blank_pages):
    course.issue()
    assert teacher.get("edits").said == ""
    teacher.edit("settings", title="Reworded")
    assert "Print the new wording" in teacher.get("edits").said
    teacher.post("print", way="reword")
    assert teacher.get("edits").said == ""
    assert teacher.get("files/papers.zip").data.startswith(b"PK")
    course.grade(DOUBTS)
    teacher.edit("settings", tolerance="5%")
    said = teacher.get("edits").said
    assert ("Preview a regrade" in said, "Discard the papers" in said, "1% -> 5%" in said) == (True, False, True)


def test_a_spreadsheet_is_stored_only_as_it_was_previewed(course, teacher):
    course.issue()
    page = teacher.upload("answers/table", "form.csv", "who,stress\n0429,79.6\n")
    assert "Choose that column below" in page.said
    page = teacher.get("answers/table", **column_form(page), role=["student_id", "Q1a"])
    assert ("Store the marks of 1 student" in page.said, course.totals()["0429"]) == (True, None)
    teacher.submit(page, "answers/store")
    assert course.totals()["0429"] == 1
    course.write("uploads/form.csv", "who,stress\n0429,1\n")
    assert "changed since this preview" in teacher.submit(page, "answers/store", 422).said


def test_a_paper_is_typed_in_by_its_code_and_a_spare_by_its_student(course, teacher):
    course.issue("--spare", 1)
    own = course.scores()["0429"]["paper"]
    page = teacher.get("type", code=own.lower().replace("-", ""))
    assert "Nothing was typed" in teacher.submit(page, "type", 422, answer=["", ""]).said
    assert "Stored 0429" in teacher.submit(page, "type", answer=["79,6", "1"]).said
    course.mark("0429", Q1a=5.0)
    teacher.submit(teacher.get("type", code="0429"), "type", answer=["79,6", "0.568"], shown=["79,6", "1"])
    assert [part["status"] for part in course.scores()["0429"]["parts"].values()] == ["wrong", "correct"]
    spare = teacher.get("type", code=list(course.key())[-1])
    assert "already has answers" in teacher.submit(spare, "type", 422, student="0429", answer=["1", ""]).said
    teacher.submit(spare, "type", student="1187", answer=["79.6", ""])
    assert (course.scores()["1187"]["paper"], course.totals()["1187"]) == (list(course.key().values())[1]["paper"], 1)
    teacher.post("type", 422, code=own, student="20553", label="Q1a", answer="1", shown="")


def test_the_same_doubt_is_decided_together_and_undone_together(course, teacher):
    course.issue()
    course.grade(DOUBTS)
    page = teacher.get("review")
    assert ("These 2 answers" in page.said, "no idea" in page.said) == (True, False)
    assert "no idea" in teacher.submit(page, "review/points", quick="50%").said
    assert course.totals() == {"0429": 1.5, "1187": 1.5, "20553": 1}
    assert "These 2 answers" in teacher.post("review/undo").said
    assert [score["final"] for score in course.scores().values()] == [False] * 3


def test_undo_brings_earlier_points_back_but_not_over_a_later_change(course, teacher):
    course.issue()
    course.grade(DOUBTS)
    run("override", course.exam, "0429", "Q1a", "0.25", "--reason", "First")
    for points in ("0.5", "1"):
        teacher.submit(teacher.get("student", id="0429"), "review/points", points=points)
    for total in (1.5, 1.25):
        teacher.post("review/undo")
        assert course.totals()["0429"] == total
    teacher.submit(teacher.get("student", id="0429"), "review/points", points="1")
    run("override", course.exam, "0429", "Q1a", "0", "--reason", "Later")
    assert "changed again" in teacher.post("review/undo", 422).said
    assert course.totals()["0429"] == 1


def test_points_are_refused_for_an_answer_that_has_changed_meanwhile(course, teacher):
    course.issue()
    course.grade(DOUBTS)
    page = teacher.get("review")
    course.mark("1187", Q1a=79.6)
    teacher.submit(page, "review/points", 422, quick="0%")
    assert not course.scores()["0429"]["parts"]["Q1a"]["by_teacher"]


def test_a_stale_page_does_not_overwrite_points_that_were_given_elsewhere(course, teacher):
    course.issue()
    course.grade(DOUBTS)
    page = teacher.get("review")
    run("override", course.exam, "1187", "Q1a", "1", "--reason", "Elsewhere")
    assert "elsewhere meanwhile" in teacher.submit(page, "review/points", 422, quick="0%").said
    assert course.totals()["1187"] == 2


def test_feedback_is_not_offered_once_marks_have_changed(course, teacher, blank_pages):
    course.issue()
    course.grade(DOUBTS)
    page = teacher.post("feedback")
    assert "Download them all" in page.said
    course.mark("0429", Q1a=79.6)
    assert "Download them all" not in teacher.get(page.request.path).said


def test_a_rubric_has_its_shares_a_comment_is_offered_again_and_names_can_be_hidden(course, teacher):
    course.set_exam("[{item: every, parts: [twice, sketch]}]", every=EVERY_KIND)
    course.issue()
    course.grade("student_id,Q1a\n0429,1\n1187,1\n")
    page = teacher.get("review")
    assert re.findall(r'data-share="([\d.]+)"', page.text) == ["0.25", "0.75"]
    page = teacher.submit(page, "review/points", points="1,5", reason="No values")
    assert ('data-comment="No values"' in page.text, "1187" in page.said) == (True, True)
    assert "No values" in course.scores()["0429"]["parts"]["Q1b"]["note"]
    said = teacher.submit(page, "review/names").said
    assert ("1187" in said, "Zoë" in said) == (False, False)
    assert "Its shape" in teacher.get(f"solution/{course.scores()['1187']['paper']}").said


def test_a_reading_is_confirmed_corrected_and_undone(sat, scanning_teacher):
    teacher = scanning_teacher
    page = sat.second(stress="25")
    page.hand.strike(page.comb("Q2a").outline)
    with sat.save("page.jpg", page).open("rb") as scan:
        assert "Missing pages" in teacher.post("answers/scans", file=scan).said
    case = teacher.get("review", part="1/fixed-bar:sigma")
    assert teacher.get(re.search(r'class="ink" src="([^"]*)"', case.text)[1]).mimetype == "image/jpeg"
    teacher.submit(case, "review/reading", text="79.6")
    assert sat.statuses()["Q2a"] == "correct"
    teacher.post("review/undo")
    assert sat.statuses()["Q2a"] == "unreadable"
    assert "Spot check: Q2b" in teacher.get("spot-check").said


def test_a_regrade_is_applied_only_as_it_was_previewed(course, teacher):
    course.issue()
    course.grade(DOUBTS)
    assert 'value="credit Q1a"' in teacher.get("regrade").text

    def preview():
        page = teacher.post("regrade/preview", ruling="credit Q1a")
        return page, re.search(r'name="seen" value="(\w+)"', page.text)[1]

    page, seen = preview()
    assert ("3 totals up" in page.said, course.totals()["0429"]) == (True, 1)
    course.mark("0429", Q1b=9.0)
    assert "changed since this preview" in teacher.submit(page, "regrade", seen=seen).said
    page, seen = preview()
    teacher.submit(page, "regrade", seen=seen)
    assert course.totals() == {"0429": 1, "1187": 2, "20553": 2}


def test_exports_are_those_of_the_commands_after_changes_from_either_door(course, teacher):
    course.issue()
    teacher.get("results")
    course.grade(DOUBTS)
    teacher.submit(teacher.get("review"), "review/points", quick="100%")
    run("override", course.exam, "20553", "Q1a", "0.25", "--reason", "Some")
    assert json.loads(teacher.get("exports/scores/json").text) == list(course.scores().values())
    for format in ("moodle", "canvas"):
        assert teacher.get(f"exports/scores/{format}").text == run("scores", course.exam, "--format", format).stdout
    assert teacher.get("exports/key").text == run("key", course.exam).stdout
    assert "<quiz>" in teacher.get("exports/quiz").text
    teacher.get("exports/scores/doc", 422)


def test_an_item_is_copied_previewed_unsaved_and_audited(teacher):
    page = teacher.post("/items/", id="my beam", copy="glued-beam")
    assert Path("items/my-beam.py").exists()
    text = Path("items/fixed-bar.yaml").read_text()
    assert "79.58 MPa" in teacher.post("/items/my-beam/preview", text=text).said
    assert "Worked solution" in teacher.get("/items/my-beam/page").said
    line = next(number for number, each in enumerate(text.splitlines(), 1) if "pi *" in each)
    assert f'data-fault="{line}"' in teacher.post("/items/my-beam/preview", text=text.replace("pi *", "pie *")).text
    assert "glue" in Path("items/my-beam.yaml").read_text()
    version = re.search(r'name="version" value="(\w+)"', page.text)[1]
    assert "Audit of my-beam" in teacher.post("/items/my-beam", text=text, version=version, audit="yes").said
    assert "already an item" in teacher.post("/items/", 422, id="glued-beam").said


@pytest.mark.exhaustive
def test_the_made_up_class_replaces_nothing_and_leaves_its_review_to_the_teacher(course, teacher):
    assert "nothing was written" in teacher.post("/made-up").said
    for path in (course.exam, course.roster):
        path.unlink()
    assert re.search(r"15 of 16 students have answers. Review \d+ answers", teacher.post("/made-up").said)
    assert "Download as PDF" in teacher.post("report").said
    assert "1009" in teacher.get("report").said
