"""Groups, rooms, seats, languages, large print and screen readers, from the roster to the marks."""

import csv
import io
import json
import re

import pypdfium2
import pytest
from pypdf import PdfReader

from mechexam import Course, InputError
from tests.helpers import BAR, pdf_text, run

SEATED = """\
student_id,First name,Last name,Grupo,Aula,Asiento
1,Zoe,Álvarez (made up),A,2.10,
2,Ana,Bravo (made up),"A, Lab",2.10,
3,Eva,Cano (made up),B,2.9,B10
4,Leo,Díaz (made up),b,2.9,B2
5,Pau,Gil (made up),B,,
"""
TWO = "[stepped-shaft-torsion, glued-beam]"


def enrol(course, text):
    course.write("roster.csv", text)


def ids_on(path):
    """Whose paper starts on each page that starts one, by page number."""
    pages = enumerate((" ".join(page.extract_text().split()) for page in PdfReader(path).pages), 1)
    return {number: found[1] for number, text in pages if (found := re.search(r"Student ID (\d) Paper code", text))}


def test_each_room_has_its_papers_in_seat_or_name_order_after_a_sign_in_list(course):
    enrol(course, SEATED)
    course.print("--spare", 1)
    rooms = course.out / "rooms"
    assert sorted(path.name for path in rooms.glob("*.pdf")) == [
        "no-room.pdf",
        "room-2.10.pdf",
        "room-2.9.pdf",
        "spares.pdf",
    ]
    assert ids_on(rooms / "room-2.9.pdf") == {3: "4", 5: "3"}
    assert ids_on(rooms / "room-2.10.pdf") == {3: "1", 5: "2"}
    assert list(ids_on(course.out / "copy-room.pdf").values()) == ["4", "3", "1", "2", "5"]
    signing = " ".join(PdfReader(rooms / "room-2.9.pdf").pages[0].extract_text().split())
    assert re.search(rf"Sign-in list · 2\.9.*B2 Leo Díaz \(made up\) 4 {course.papers()['4'].code} B10 Eva", signing)
    assert "Zoe" not in signing
    assert "2.9 · Seat B2" in pdf_text(course.out / "papers/4.pdf")


def test_a_student_who_moves_leaves_their_old_room_and_a_roster_without_the_column_moves_nobody(course, blank_pages):
    enrol(course, SEATED)
    course.print()
    enrol(course, "student_id,name\n6,Late (made up)\n3,Eva Cano (made up)\n")
    course.print()
    assert len(PdfReader(course.out / "rooms/room-2.9.pdf").pages) == 2 * 3
    enrol(course, SEATED.replace("2.9", "../7"))
    course.print()
    assert not (course.out / "rooms/room-2.9.pdf").exists()
    assert len(list(course.out.glob("rooms/room-*.pdf"))) == 2


def test_scores_exports_and_the_report_can_be_taken_by_group(course):
    enrol(course, SEATED)
    course.issue()
    course.grade("student_id,Q1a,Q1b\n1,79.58,0.5684\n2,79.58,1\n3,1,1\n")

    def listed(group):
        return [
            row["student_id"]
            for row in csv.DictReader(
                io.StringIO(run("scores", course.exam, "--format", "csv", "--group", group).stdout)
            )
        ]

    assert [listed(group) for group in ("a", "B", "Lab", "2.9")] == [["1", "2"], ["3", "4", "5"], ["2"], ["3", "4"]]
    assert [score.total for score in Course(course.exam).scores(group="A")] == [2, 1]
    assert json.loads(run("report", course.exam, "--json", "--group", "A").stdout)["mean"] == 1.5
    groups = json.loads(run("report", course.exam, "--json").stdout)["groups"]
    assert [tuple(each.values()) for each in groups] == [("A", 2, 1.5), ("B", 1, 0), ("Lab", 1, 1)]
    assert Course(course.exam).report(group="A").path.name == "report-A.html"
    for _ in range(2):  # an export with groups is known as ours
        assert Course(course.exam).export("b.csv", group="B").count == 3
    with pytest.raises(InputError, match="The groups are: A, B"):
        Course(course.exam).scores(group="C")


def test_language_and_type_size_change_no_number(course):
    course.set_exam(TWO)
    enrol(course, "student_id,name\n1,Ana (made up)\n2,Bea (made up)\n")
    course.print()
    key = course.key()
    usual = pdf_text(course.out / "papers/2.pdf")
    enrol(
        course,
        "student_id,name,Idioma,Large print\n1,Ana (made up),Español - Internacional (es),\n2,Bea (made up),,Sí\n",
    )
    for options in ((), ("--replace",)):
        course.print(*options)
        assert course.key() == key
        assert "Pregunta 2" in pdf_text(course.out / "papers/1.pdf")
        large = pdf_text(course.out / "papers/2.pdf")
        assert set(re.findall(r"= [\d.]+", large)) == set(re.findall(r"= [\d.]+", usual))

    def letter_height(student):
        with pypdfium2.PdfDocument(course.out / f"papers/{student}.pdf") as pdf:
            assert pdf[0].get_size() == pytest.approx((595.3, 841.9), abs=0.1)
            text = pdf[0].get_textpage()
            _, bottom, _, top = text.get_charbox(text.get_text_range().index("ABC"))
            return top - bottom

    assert letter_height(2) == pytest.approx(1.6 * letter_height(1), rel=0.01)


def test_a_student_is_read_and_answered_in_their_own_language(course):
    course.set_exam("[stepped-shaft-torsion]")
    enrol(course, "student_id,name,language\n1,Ana (made up),es\n2,Bea (made up),\n")
    course.issue()
    course.grade("student_id,Q1a\n1,abc\n2,abc\n")
    notes = {id: score["parts"]["Q1a"]["note"] for id, score in course.scores().items()}
    assert "número" in notes["1"]
    assert "number" in notes["2"]
    run("regrade", course.exam)
    assert course.scores()["1"]["parts"]["Q1a"]["note"] == notes["1"]
    run("feedback", course.exam)
    assert "Pregunta 1" in pdf_text(course.out / "feedback/1.pdf")
    enrol(course, "student_id,name,language\n1,Ana (made up),en\n")
    assert "stays in the language" in course.issue().output
    assert course.papers()["1"].language == "es"


def test_what_a_roster_cannot_have_is_said_with_its_place(course):
    course.set_exam("[bar]", bar=BAR.replace("title: Bar in tension", "title: {en: Bar in tension}"))
    enrol(course, "student_id,name,language,seat\n1,Ana (made up),fr,7\n2,Bea (made up),es,7\n")
    said = course.issue().output
    assert re.search(r"roster.csv, line 2: 'fr' is neither", said)
    assert re.search(r"bar.yaml.* the exam's language: 2 \(Bea", said)
    assert "Seat 7 is given to more than one" in said
    enrol(course, "student_id,name,large print\n1,Ana (made up),perhaps\n")
    assert "line 2: 'perhaps' under 'large print'" in course.issue(status=1).output


def test_a_screen_reader_gets_mathml_described_figures_and_no_key(course, blank_pages):
    course.set_exam(TWO)
    enrol(course, "student_id,name,screen reader\n1,<b>Ana</b> (made up),x\n2,Bea (made up),no\n")
    course.print()
    assert [path.name for path in course.out.rglob("*.html")] == ["1.html"]
    page = (course.out / "papers/1.html").read_text(encoding="utf-8")
    assert page.count("<h2>") == 2
    assert "<b>Ana" not in page
    assert '<span class="maths"' not in page
    assert f"<mn>{course.givens('1').L1:g}</mn>" in page
    assert [len(label) > 40 for label in re.findall(r'<svg role="img" aria-label="([^"]*)"', page)] == [True, True]
    printed_key = course.papers()["1"].part("Q1a").key.as_printed("en")
    assert printed_key.split()[0] not in re.sub(r"<svg.*?</svg>", "", page)
    course.grade("student_id,Q1a\n1,5\n")
    run("feedback", course.exam)
    assert printed_key in (course.out / "feedback/1.html").read_text(encoding="utf-8")


def test_a_figure_with_no_description_is_named_if_someone_needs_one(course):
    course.write("items/ship.svg", '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 60 20"/>')
    course.edit("items/fixed-bar.yaml", "parts:", "figure: ship.svg\nparts:")
    assert "no description" not in course.issue().output
    enrol(course, "student_id,name,lector de pantalla\n1,Ana (made up),sí\n")
    assert "the figure of 'fixed-bar' has no description" in course.issue().output


@pytest.mark.parametrize("settings", ["", "answer_sheet: true"])
def test_a_late_student_is_not_asked_what_is_void_and_never_loses_by_it(course, settings):
    course.set_exam(TWO, settings)
    enrol(course, "student_id,name\n1,Ana (made up)\n")
    course.print()
    before = (course.out / "papers/1.pdf").read_bytes()
    run("regrade", course.exam, "--void", "Q1", "--void", "Q2b")
    enrol(course, "student_id,name\n1,Ana (made up)\n2,Late (made up)\n")
    course.print()
    assert (course.out / "papers/1.pdf").read_bytes() == before
    late = pdf_text(course.out / "papers/2.pdf")
    assert "Question 1 has been withdrawn" in late
    assert "Total 1 point" in late
    assert set(re.findall(r"Q\d[a-z]", late)) == {"Q2a"}
    assert "shaft" not in late
    key = course.key()
    course.grade(f"student_id,Q2a\n1,{key['1']['Q2a']}\n2,{key['2']['Q2a']}\n")
    run("regrade", course.exam, "--restore", "Q1")
    assert [(score["total"], score["max"]) for score in course.scores().values()] == [(1, 4), (1, 1)]
    assert json.loads(run("report", course.exam, "--json").stdout)["parts"]["Q1a"]["students"] == 1
