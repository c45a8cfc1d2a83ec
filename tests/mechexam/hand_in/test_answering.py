import io
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from PIL import Image

from grader.course_files import CourseFiles
from grader.tasks.online.collect import collect
from mechexam import Course
from tests.helpers import run
from tests.online import AS_SCRIPT, CLOSES, OPENS, Online, photo

SECOND = timedelta(seconds=1)


def test_before_it_opens_nothing_of_the_paper_is_served(site):
    site.now = OPENS - SECOND
    assert "09:00" in site.page()
    assert "Double it" not in site.page() + site.page("receipt")
    assert site.save(status=403, Q1a="42")["refusal"] == "not_open"


def test_while_it_is_open_the_page_has_the_paper_and_no_key_or_other_student(site):
    site.save("1187", Q2a="123.456")
    source = site.client.get(f"/s/{site.tokens['0429']}").text
    assert all(words in source for words in ("Double it", "Íñigo", 'name="Q2b"'))
    assert not [secret for secret in ("79.5", "0.568", "Its shape", "Zoë", "123.456") if secret in source]


def test_a_box_says_how_it_was_read_and_not_whether_it_is_right(site):
    right, wrong = (site.save(Q1a=typed)["readings"]["Q1a"] for typed in ("4.2 cm", "4.3 cm"))
    assert right == [True, wrong[1].replace("43", "42").replace("4.3", "4.2")]
    assert site.save(Q1a="about (")["readings"]["Q1a"][0] is False


def test_the_servers_clock_decides(course, site):
    site.now = CLOSES - SECOND
    assert site.save(Q1a="42")["seconds_left"] == 1
    site.now = CLOSES
    site.save(status=403, Q1a="1")
    site.attach(photo(), status=403)
    assert "Hand-in has closed" in site.page()
    assert "Double it" not in site.page()
    run("collect", course.exam)
    assert course.scores()["0429"]["parts"]["Q1a"]["typed"] == "42"


@pytest.mark.parametrize("time", ["30", "30 min", "0,5 h", "25%"])
def test_extra_time_is_for_one_student(course, site, time):
    assert "11:30" in run("extend", course.exam, "0429", time).stderr
    site.now = CLOSES + timedelta(minutes=30) - SECOND
    assert "11:30" in site.save(Q1a="42")["closes"]
    site.save("1187", status=403, Q1a="42")
    assert collect(CourseFiles(course.exam), site.now).students == 0
    site.now += SECOND
    site.save(status=403, Q1a="1")
    assert collect(CourseFiles(course.exam), site.now).students == 1


def test_an_edit_of_the_times_counts_at_once_but_a_mistake_stops_nothing(course, site):
    site.now = CLOSES
    course.edit("exam.yaml", "11:00", "12:00")
    site.save(Q1a="42")
    course.edit("exam.yaml", "12:00", "noon")
    site.save(Q1a="43")


def test_a_save_that_arrives_late_does_not_undo_a_newer_one(site):
    site.save(page="phone", turn=2, Q1a="42.25")
    site.save(page="phone", turn=1, Q1a="4.75")
    assert "42.25" in site.page("receipt")
    site.save(page="laptop", turn=1, Q1a="7.125")
    assert "7.125" in site.page("receipt")


def test_saves_that_come_together_are_all_kept(site):
    def save(who, label):
        response = site.app.test_client().post(f"/save/{site.tokens[who]}", data={label: who}, headers=AS_SCRIPT)
        return response.status_code

    pairs = [(who, label) for who in site.tokens for label in ("Q1a", "Q2a", "Q2b", "Q9z")]
    with ThreadPoolExecutor(len(pairs)) as pool:
        assert list(pool.map(save, *zip(*pairs, strict=True))) == [200, 200, 200, 422] * 3
    assert all("3 of 8 parts" in site.page("receipt", who) for who in site.tokens)


def test_what_is_too_long_is_refused_and_what_was_saved_stays(site):
    site.save(Q1a="42.25")
    assert site.save(status=413, Q1a="1" * 201)["refusal"] == "too_long"
    assert site.save(status=413, Q1f="1" * 300_000)["refusal"] == "too_large"
    assert "42.25" in site.page("receipt")


def test_a_students_text_stays_text(site):
    site.save(Q1a='"><script>{{7*7}}', Q1f="</textarea><script>")
    for route in ("s", "receipt"):
        assert "<script>" not in site.client.get(f"/{route}/{site.tokens['0429']}").text
    assert "{{7*7}}" in site.page("receipt")


def test_hand_ins_are_marked_as_any_answers_and_only_once(course, site):
    site.save(Q1a="4,2 cm", Q1b="x/2", Q1c="B", Q1d=["A", "B"], Q1e="A B C D", Q2a="159.16", Q2b="1.137")
    site.save("1187", Q1a="")
    assert "not been collected" in run("scores", course.exam).stderr
    run("collect", course.exam)
    scores = course.scores()
    assert [part["status"] for part in scores["0429"]["parts"].values()] == [
        *("correct", "correct", "wrong", "correct", "correct", "pending"),
        *("wrong", "follow_through"),
    ]
    assert (scores["1187"]["total"], scores["20553"]["total"]) == (None, None)
    assert "nothing new" in run("collect", course.exam).stderr


def test_collecting_again_keeps_what_the_teacher_has_corrected(course, site):
    site.save(Q1a="4 2", Q2a="1")
    run("collect", course.exam)
    course.mark("0429", Q1a="42")
    site.save(Q1a="4 2", Q2a="79.6")
    run("collect", course.exam)
    parts = course.scores()["0429"]["parts"]
    assert (parts["Q1a"]["typed"], parts["Q2a"]["typed"]) == ("42", "79.6")


def test_a_photo_is_kept_upright_without_its_metadata_and_reaches_review(course, site):
    exif = Image.Exif()
    exif.update({0x0112: 6, 0x010F: "Made-up phone"})
    site.attach(photo(size=(3000, 1500), exif=exif))
    [digest] = site.pictures()
    kept = site.picture(digest).data
    assert Image.open(io.BytesIO(kept)).size == (1000, 2000)
    assert b"Made-up phone" not in kept
    assert site.picture(digest, "1187").status_code == 404
    run("collect", course.exam)
    [case] = Course(course.exam).review()
    assert (case.label, case.why, list(case.pictures)) == ("Q1f", "pending", [kept])


def test_photos_are_limited_and_can_be_removed(site):
    assert site.attach(b"<svg onload='alert(1)'/>", status=422)["refusal"] == "no_picture"
    assert site.attach(photo(), "Q1a", status=422)["refusal"] == "not_on_paper"
    for number in range(6):
        site.attach(photo(40 * number))
    assert site.attach(photo(250), status=422)["refusal"] == "too_many_photos"
    first, *rest = site.pictures()
    site.post("detach", photo=f"Q1f {first}")
    assert site.pictures() == rest


def test_each_student_gets_their_own_language(course):
    course.write("roster.csv", "student_id,name,language\n0429,Ana,es\n1187,Bo,en\n")
    site = Online.homework(course)
    assert "Pregunta 1" in site.page()
    assert "Question 1" in site.page(who="1187")
