from datetime import timedelta

from mechexam import Course
from tests.helpers import run
from tests.online import CLOSES, OPENS, Online


def test_marks_and_keys_are_served_only_while_they_are_released(course, site):
    site.save(Q2a="50")
    site.now = CLOSES
    run("collect", course.exam)
    assert "79.58" not in site.page()
    site.post("query", status=422, label="Q2a", text="Why?")
    site.release()
    assert "79.58" in site.page()
    assert "79.58" not in site.page(who="1187")  # who may yet sit it
    run("release", course.exam, "--withdraw")
    assert "79.58" not in site.page()


def test_no_solution_goes_out_while_anyone_has_time(course, site):
    site.save(Q2a="50")
    course.edit("exam.yaml", "closes: 2020", "closes: 2999")
    for command in (["release", course.exam], ["send", course.exam, "feedback", "--eml"]):
        assert "can still hand in" in run(*command, status=1).stderr


def test_after_a_release_nobody_answers_even_if_the_times_change(course, site):
    site.save(Q2a="50")
    site.release()
    site.now = OPENS + timedelta(minutes=1)
    site.save(status=403, Q2a="79.58")
    assert "released" in run("extend", course.exam, "0429", "30", status=1).stderr


def test_a_query_waits_in_review_and_the_student_sees_the_reply(course, site):
    site.save(Q2a="50")
    site.release()
    run("override", course.exam, "0429", "Q1f", "0", "--reason", "No drawing")
    site.post("query", label="Q2a", text="<b>I rounded</b>")
    site.post("query", status=422, label="Q2a", text="Again")
    [case] = Course(course.exam).review()
    assert (case.student_id, case.label, case.why) == ("0429", "Q2a", "queried")
    assert "<b>I rounded</b>" in run("review", course.exam).stdout
    assert "You asked: <b>I rounded</b> Your teacher has yet to answer" in site.page()
    assert not course.scores()["0429"]["final"]
    run("override", course.exam, "0429", "Q2a", "auto", "--reason", "Too far off")
    assert "looked at it again. Too far off" in site.page()
    assert Course(course.exam).review() == []
    assert course.totals()["0429"] == 0
    assert [entry.status for entry in Course(course.exam).history("0429")[-2:]] == ["queried", "upheld"]


def test_queries_can_be_closed_while_the_marks_stay(course, site):
    site.save(Q2a="50")
    site.release()
    assert "Query this mark" in site.page()
    run("release", course.exam, "--no-queries")
    assert "79.58" in site.page()
    assert "Query this mark" not in site.page()
    site.post("query", status=422, label="Q2a", text="Why?")


def test_an_exam_sat_on_paper_shows_only_its_marks_and_the_students_own_ink(sat):
    sat.scan(a=sat.first(), b=sat.second())
    site = Online(sat)
    assert "Double it" not in site.page()
    site.save(status=403, Q1a="42")
    site.release()
    assert "Double it" in site.page()
    digest = site.pictures()[0]
    assert site.picture(digest).mimetype == "image/jpeg"
    assert site.picture(digest, "1187").status_code == 404
    run("release", sat.exam, "--withdraw")
    assert site.picture(digest).status_code == 404
