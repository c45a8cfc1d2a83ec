"""Backups, next year, and one student's data. The students are made up."""

import io
import json
import sqlite3
import zipfile
from contextlib import closing
from pathlib import Path

import pytest
from PIL import Image
from pypdf import PdfReader

from tests.helpers import pdf_text, run
from tests.online import Online, photo, tokens_of

TRACES = ("Íñigo", "a@example.org", "51.2345", "I rounded")


@pytest.fixture
def site(course, blank_pages):
    """A course in which 0429 has left every kind of trace."""
    site = Online.homework(course)
    site.save(Q2a="51.2345")
    site.attach(photo())
    site.photo = site.picture(site.pictures()[0]).data
    site.save("1187", Q2a="79.6")
    site.release()
    site.post("query", label="Q2a", text="I rounded")
    run("send", course.exam, "feedback", "--eml")
    run("report", course.exam)
    return site


def files_with(folder, traces):
    files = (path for path in folder.rglob("*") if path.is_file())
    return sorted(path.name for path in files if any(trace in path.read_bytes() for trace in traces))


def test_a_restored_course_is_the_same_and_its_links_work(course, site, tmp_path_factory):
    restored = tmp_path_factory.mktemp("restored")
    run("backup", "-o", "course.zip")
    assert "never replaces" in run("backup", "-o", "course.zip", status=1).stderr
    run("restore", "course.zip", restored)
    assert (
        run("scores", restored / "exam.yaml", "--format", "json").stdout
        == run("scores", course.exam, "--format", "json").stdout
    )
    assert tokens_of(restored / "exam.yaml") == site.tokens
    assert "not empty" in run("restore", "course.zip", restored, status=1).stderr


def test_a_damaged_or_strange_zip_restores_nothing(course):
    run("backup", "-o", "course.zip")
    content = Path("course.zip").read_bytes()
    Path("cut.zip").write_bytes(content[:-40])
    Path("changed.zip").write_bytes(content[:60] + b"????" + content[64:])
    with zipfile.ZipFile("course.zip", "a") as archive:
        archive.writestr("../../outside.txt", "")
    for name in ("cut.zip", "changed.zip", "course.zip"):
        assert name in run("restore", name, "restored", status=1).stderr
        assert not Path("restored").exists()


def test_next_year_has_the_exams_and_items_with_new_seeds_and_no_student(course, site, tmp_path_factory):
    course.edit("exam.yaml", "title: Sample", "title: Sample  # my comment")
    course.write(
        "grades.yaml", "exams: [{exam: exam.yaml, weight: 100%, excused: [0429]}]\nexcused: {exam.yaml: [0429]}"
    )
    new = tmp_path_factory.mktemp("next")
    assert "hand_in" in run("next-year", new).stderr
    names = sorted(path.relative_to(new).as_posix() for path in new.rglob("*.*"))
    assert names == ["exam.yaml", "grades.yaml", "items/every.yaml", "items/fixed-bar.yaml"]
    assert files_with(new, [b"0429", b"seed: s\n", b"2020"]) == []
    assert "# my comment" in (new / "exam.yaml").read_text()
    run("generate", new / "exam.yaml", course.roster, "--no-pdf")
    assert course.scores()["0429"]["paper"] not in run("scores", new / "exam.yaml", "--format", "json").stdout


def test_a_students_data_is_all_theirs_and_nobody_elses(site):
    run("student-data", "a@example.org", "-o", "data.zip")
    with zipfile.ZipFile("data.zip") as archive:
        text = archive.read("data.json").decode()
        assert site.photo in map(archive.read, archive.namelist())
        assert "sample/feedback.pdf" in archive.namelist()
    assert all(trace in text for trace in TRACES)
    assert not [secret for secret in ("Zoë", "1187", site.tokens["0429"]) if secret in text]
    assert json.loads(text)[0]["score"]["total"] == 0


def test_their_data_never_has_feedback_with_an_earlier_mark(course):
    course.issue()
    course.grade("student_id,Q1a\n0429,1\n")
    run("feedback", course.exam)
    run("override", course.exam, "0429", "Q1a", "1", "--reason", "On appeal")
    run("student-data", "0429", "-o", "data.zip")
    with zipfile.ZipFile("data.zip") as archive:
        assert "On appeal" in pdf_text(io.BytesIO(archive.read("sample/feedback.pdf")))
    course.exam.unlink()
    assert "only in data.json" in run("student-data", "0429", "-o", "data.zip").stderr
    with zipfile.ZipFile("data.zip") as archive:
        assert archive.namelist() == ["data.json"]


def test_erasing_leaves_no_byte_of_them_but_in_the_teachers_own_files(course, site):
    others = {id: score for id, score in course.scores().items() if id != "0429"}
    run("erase", "0429", input="n\n", status=1)
    assert "0429" in course.scores()
    assert "roster.csv" in run("erase", "0429", "--yes").stderr
    traces = [*map(str.encode, (*TRACES, site.tokens["0429"])), site.photo[-60:]]
    assert files_with(course.folder, traces) == ["roster.csv"]
    assert not list(course.folder.rglob("0429*"))
    assert course.scores() == others
    site.page(status=404)


def test_erasing_takes_their_scans_and_leaves_the_others(sat, blank_pages):
    pages = [
        Image.fromarray(sat.second(who, stress).picture()) for who, stress in (("0429", "51.2"), ("1187", "79.58"))
    ]
    Path("uploads").mkdir()
    pages[0].save("uploads/pile.pdf", save_all=True, append_images=pages[1:], resolution=200)
    run("scan", sat.exam, "uploads/pile.pdf")
    inks = {}
    for who in ("0429", "1187"):
        run("student-data", who, "-o", "data.zip")
        with zipfile.ZipFile("data.zip") as archive:
            inks[who] = archive.read(next(name for name in archive.namelist() if "Q2a" in name))[-200:-100]
    Path("data.zip").unlink()
    assert files_with(sat.folder, [inks["0429"]]) == ["course.db"]
    run("erase", "0429", "--yes")
    assert files_with(sat.folder, [inks["0429"]]) == []
    with closing(sqlite3.connect("course.db")) as database:  # not every SQLite wipes what it frees
        assert database.execute("PRAGMA freelist_count").fetchone() == (0,)
    assert [len(page.images) for page in PdfReader("uploads/pile.pdf").pages] == [0, 1]
    assert sat.parts("1187")["Q2a"]["status"] == "correct"
