import math
import re
import shutil
import subprocess
import sys

import pytest
from pypdf import PdfReader

from generator.printing import plan
from tests.helpers import BAR, pdf_text, run


@pytest.fixture
def one_student(course):
    course.write("roster.csv", "student_id,name\n0429,Ana (made up)\n")


@pytest.mark.parametrize("language", ["en", "es"])
def test_solving_from_the_printed_text_alone_earns_full_marks(course, language):
    course.set_exam("[stepped-shaft-torsion, bar]", f"language: {language}", bar=BAR)
    course.print()
    rows = ["paper;Q1a;Q1b;Q2a;Q2b;Q2c"]
    for path in (course.out / "papers").iterdir():
        text = pdf_text(path)

        def number(before, unit, text=text):
            return float(re.search(rf"{before} ?=? ?([\d.,]+) ?{unit}", text)[1].replace(",", "."))

        d1, d2, L1, L2 = number("d ?1", "mm"), number("d ?2", "mm"), number("L ?1", "m"), number("L ?2", "m")
        twist = number("adm", "MPa") * min(L1 / d1, L2 / d2) * 2
        M1, M2 = (twist * math.pi * d**4 / 32 / L / 1e6 for d, L in ((d1, L1), (d2, L2)))
        sigma = 4000 * number("pull of", "kN") / (math.pi * number("diameter", "mm") ** 2)
        delta = sigma * number("and length", "m") / number("E", "GPa")
        answers = f"{M1 + M2:.4g};{M2:.4g};{sigma:.4g};{delta:.4g}".replace(".", "," if language == "es" else ".")
        rows.append(f"{re.search(r'[A-Z][A-Z0-9]{2}-[A-Z0-9]{4}', text)[0]};{answers};4F/(πEd²)")
    course.grade("\n".join(rows), "--strict")
    assert course.totals() == {"0429": 7, "1187": 7, "20553": 7}


def test_a_spanish_paper_and_its_solution_are_all_spanish(course):
    course.set_exam("[weld-throat-area, mohr-plane-stress]", "language: es\ndate: 2027-01-15\npaper_size: Letter")
    course.write("roster.csv", "student_id,name\n0429,Íñigo Muñoz\n")
    course.print("--solutions")
    paper, solution = pdf_text(course.out / "papers/0429.pdf"), pdf_text(course.out / "solutions/0429.pdf")
    for expected in ("Íñigo Muñoz", "0429", "Página 1 de", "15 de enero de 2027", "7 puntos", "P1c", "1 %"):
        assert expected in paper
    assert not re.search(r"\d\.\d|\b(the|and|Page|points?|Find)\b", paper + solution)
    assert f"{float(course.key()['0429']['Q1c']):.4g}".replace(".", ",") in solution
    assert PdfReader(course.out / "papers/0429.pdf").pages[0].mediabox.height == 792


@pytest.mark.usefixtures("one_student")
def test_a_solution_has_formula_numbers_result_and_reason(course):
    course.edit("items/fixed-bar.yaml", "F / A", "{formula: F / A, why: The force spreads evenly.}")
    course.print("--solutions")
    text = pdf_text(course.out / "solutions/0429.pdf").replace(" ", "")
    assert "Theforcespreadsevenly.σ=F/A=(25kN)/(314.2mm²)=79.58MPa" in text


def test_each_paper_starts_on_a_new_sheet_in_the_copy_room_file(course):
    course.print("--spare", 1)
    pages = [page.extract_text() for page in PdfReader(course.out / "copy-room.pdf").pages]
    assert ["Page 1 of 1" in page for page in pages] == [True, False] * 4
    assert "79.58" in pdf_text(course.out / "key.pdf")
    assert "79.58" not in "".join(pages)


@pytest.mark.exhaustive
def test_a_late_student_prints_one_paper_and_lost_ones_repeat_exactly_in_a_pool(course):
    course.print()
    before = (course.out / "papers/0429.pdf").read_bytes()
    course.edit("roster.csv", "1187,", "7,Late,\n1187,")
    assert "(1 PDF printed)" in course.print().stderr
    shutil.rmtree(course.out)
    course.print("--jobs", 2)  # the first papers go to the worker
    assert (course.out / "papers/0429.pdf").read_bytes() == before


@pytest.mark.usefixtures("one_student")
def test_replacing_removes_the_pdfs_of_discarded_papers(course):
    course.print()
    course.edit("exam.yaml", "seed: sample", "seed: other")
    course.issue("--replace")
    assert list(course.out.rglob("*.pdf")) == []


def test_names_stay_text_and_ids_give_safe_distinct_files(course):
    name = "<b>{{ 7*7 }}</b> $x$ & co"
    course.write("roster.csv", f"student_id,name\n../../up,{name}\nab,B\nAB,C\nCON,D\n")
    course.edit("exam.yaml", "title: Sample", "title: '\"><i>Sample'")
    course.print()
    paths = list((course.out / "papers").iterdir())
    assert len({path.name.lower() for path in paths}) == 4
    [text] = [text for text in map(pdf_text, paths) if "../../up" in text]
    assert name in text
    assert text.count('"><i>Sample') == 2


@pytest.mark.usefixtures("one_student")
def test_a_picture_is_printed_and_a_broken_one_stops_the_run(course):
    svg = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 60 20"><text y="15">Hull</text></svg>'
    course.write("items/ship.svg", svg)
    course.edit("items/fixed-bar.yaml", "parts:", "figure: ship.svg\nparts:")
    course.print()
    assert "Hull" in pdf_text(course.out / "papers/0429.pdf").replace(" ", "")
    course.write("items/ship.svg", "<svg><oops")
    assert "could not be printed" in run("generate", course.exam, course.roster, "--reword", status=1).stderr


def test_without_pango_or_a_browser_it_says_what_to_install_and_changes_nothing(course):
    no_browser = "from generator.pdf import choosing; choosing.installed_browser = lambda: None"
    course.write("weasyprint.py", f"{no_browser}; raise OSError('cannot load library libpango')")
    command = [sys.executable, "-m", "mechexam", "generate", "exam.yaml", "roster.csv"]
    result = subprocess.run(command, capture_output=True, text=True)
    assert result.returncode == 1
    assert all(word in result.stderr for word in ("apt install", "brew install", "Windows"))
    assert not (course.folder / "course.db").exists()


@pytest.mark.usefixtures("one_student")
def test_a_picture_cannot_load_another_file(course):
    secret = course.write("secret.svg", '<svg xmlns="http://www.w3.org/2000/svg"><text y="15">Secret</text></svg>')
    image = f'<image href="{secret.as_uri()}" width="60" height="20"/>'
    course.write("items/ship.svg", f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 60 20">{image}</svg>')
    course.edit("items/fixed-bar.yaml", "parts:", "figure: ship.svg\nparts:")
    assert "could not be printed" in run("generate", course.exam, course.roster, status=1).stderr
    course.edit("items/fixed-bar.yaml", "ship.svg", "../secret.svg")
    assert "should be in this file's folder" in run("generate", course.exam, course.roster, status=1).stderr


def test_a_chinese_name_prints_in_a_font_of_the_system(course):
    course.write("roster.csv", "student_id,name\n1,王小明\n")
    if "No font on this machine has all the letters of 王小明" in course.print().stderr:
        pytest.skip("no Chinese font is installed, and generate said so. Noto Sans CJK is one.")
    assert "王小明" in pdf_text(course.out / "papers/1.pdf")


def test_a_large_class_gets_several_copy_room_files(course, monkeypatch):
    monkeypatch.setattr(plan, "_PAPERS_IN_A_FILE", 2)
    course.print()
    assert [len(PdfReader(path).pages) for path in sorted(course.out.glob("copy-room*"))] == [4, 2]
