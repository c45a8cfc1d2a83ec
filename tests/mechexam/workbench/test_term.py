"""The pages of hand-in, mail, course grades and keeping."""

import io
import zipfile
from pathlib import Path
from urllib.request import urlopen

from mechexam.hand_in.hosting import Hosting
from mechexam.workbench.pages import online
from tests.online import TIMES, Online, tokens_of


def test_a_homework_goes_from_its_times_to_its_release(course, teacher, monkeypatch):
    hostings = []
    monkeypatch.setattr(online, "Hosting", lambda *given: hostings.append(Hosting(*given)) or hostings[0])
    course.issue()
    assert (
        "not a time zone" in teacher.edit("online/times", 422, opens="", closes="2999-01-15T11:00", timezone="x").said
    )
    teacher.edit("online/times", opens="", closes="2999-01-15T11:00", timezone="Europe/Madrid")
    assert "3 students have a link" in teacher.post("online/links", address="https://exams.example.org").said
    token = tokens_of(course.exam)["0429"]
    assert token in teacher.get("online/links.csv").text
    assert "being served" in teacher.post("online/host", reach="proxy", port=0).said
    urlopen(f"{hostings[0].address}save/{token}", b"Q1a=79.6").close()
    assert "so far: 1 of 3" in teacher.post("online/host", stop="yes").said
    assert "11:30" in teacher.post("online/extra-time", student="0429", time="30 min").said
    teacher.post("online/release", 422)
    teacher.edit("online/times", opens="", closes="2020-01-15T11:00", timezone="Europe/Madrid")
    assert "Released the marks of 1 student" in teacher.post("online/release").said


def test_a_query_is_shown_in_review(course, teacher):
    course.set_exam("[fixed-bar]", TIMES)
    course.issue()
    site = Online(course)
    site.save(Q1a="50")
    site.release()
    site.post("query", label="Q1a", text="<i>I rounded</i>")
    page = teacher.get("review")
    assert "<i>I rounded</i>" in page.said
    teacher.submit(page, "review/points", quick="auto", reason="Too far off")
    assert "Too far off" in site.page()


def test_mail_is_previewed_and_its_password_is_not_kept(course, teacher, blank_pages):
    course.issue()
    assert "Hello Íñigo" in teacher.post("mail/papers").said
    settings = {"from": "me@example.org", "server": "127.0.0.1", "port": "587", "password": "made-up-password"}
    assert "made-up-password" not in teacher.post("mail/papers", action="eml", **settings).text
    assert "made-up" not in Path("mail.yaml").read_text()
    with zipfile.ZipFile(io.BytesIO(teacher.get("files/mail/papers.zip").data)) as archive:
        assert len(archive.namelist()) == 3
    worksheet = "Identifier,Full name,Email address\nParticipant 7,Zoë,b@example.org\n"
    assert "Download the zip" in teacher.upload("mail/papers/moodle", "worksheet.csv", worksheet).said


def test_course_grades_are_set_up_explained_and_exported(course, teacher):
    course.issue()
    course.grade("student_id,Q1a,Q1b\n0429,79.6,9\n")
    form = {"exam": "exam.yaml", "resit": "", "minimum": "", "grade_scale": "10", "pass_mark": "5", "rounding": "0,1"}
    assert "add up to 90%" in teacher.post("/totals/new", 422, weight="90", **form).said
    assert "Course grade: 5 out of 10" in teacher.post("/totals/new", weight="100", **form).said
    assert "100% x 5 = 5" in teacher.get("/totals/csv").text
    course.write("grades.yaml", "exams: [{exam: ../other/exam.yaml, weight: 100%}]")
    assert "outside the course folder" in teacher.get("/totals").said


def test_a_course_is_backed_up_copied_and_rid_of_a_student(course, teacher):
    course.issue()
    assert "course.db" in zipfile.ZipFile(io.BytesIO(teacher.get("/course/backup").data)).namelist()
    teacher.post("/course/next-year", 422, name="../elsewhere")
    teacher.post("/course/next-year", name=f"{course.folder.name}-next")
    assert Path(f"{course.folder}-next/exam.yaml").exists()
    assert "Zoë" in teacher.get("/course", student="b@example.org").said
    teacher.post("/course/erase", 422, student="1187", again="0429")
    teacher.post("/course/erase", student="1187", again="1187")
    assert "Zoë" not in teacher.get("results").said
    assert list(course.scores()) == ["0429", "20553"]
