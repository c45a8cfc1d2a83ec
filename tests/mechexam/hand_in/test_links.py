import logging
import shutil

import pytest

from grader.tasks.online.counter import Counter
from tests.helpers import run
from tests.online import TIMES, Online, tokens_of


def test_the_list_has_the_agreed_columns_and_stays_the_same(course, site):
    lines = run("links", course.exam).stdout.splitlines()
    assert lines[0] == "student_id,name,email,link"
    assert lines[1] == f"0429,Íñigo Muñoz Peña,a@example.org,https://exams.example.org/s/{site.tokens['0429']}"
    assert (course.out / "links.csv").read_text(encoding="utf-8-sig").splitlines() == lines


def test_the_same_seed_and_roster_give_other_links(course, site):
    (course.folder / "course.db").unlink()
    shutil.rmtree(course.out)
    course.issue()
    tokens = [*site.tokens.values(), *tokens_of(course.exam).values()]
    assert len(set(tokens)) == 6
    assert {len(token) for token in tokens} == {32}


def test_a_revoked_link_stops_at_once_and_a_renewed_one_keeps_the_answers(course, site):
    site.save(Q1a="41.9")
    assert "0429" not in tokens_of(course.exam, "--revoke", "0429")
    assert "0429" not in tokens_of(course.exam)
    assert "does not work" in site.page(status=404)
    site.save(status=404, Q1a="1")
    old = site.tokens["0429"]
    site.tokens = tokens_of(course.exam, "--renew", "0429")
    assert "41.9" in site.page("receipt")
    assert site.client.get(f"/s/{old}").status_code == 404


def test_a_link_stays_out_of_referrers_caches_and_logs(site, monkeypatch, caplog):
    headers = site.client.get(f"/s/{site.tokens['0429']}").headers
    assert headers["Referrer-Policy"] == "no-referrer"
    assert "no-store" in headers["Cache-Control"]
    assert "Set-Cookie" not in headers
    monkeypatch.setattr(Counter, "visit", lambda *_: 1 / 0)
    with caplog.at_level(logging.DEBUG):
        assert "went wrong" in site.page(status=500)
    assert "ZeroDivisionError" in caplog.text
    assert site.tokens["0429"] not in caplog.text


def test_guessing_is_slowed_but_not_the_class_behind_the_same_address(site):
    statuses = [site.client.get(f"/s/{number:032x}").status_code for number in range(130)]
    assert (statuses[0], statuses[-1]) == (404, 429)
    site.save(Q1a="42")


def test_one_busy_student_does_not_slow_another(site):
    assert 429 in {site.client.get(f"/receipt/{site.tokens['0429']}").status_code for _ in range(60)}
    assert "Receipt" in site.page("receipt", "1187")
    site.save(Q1a="42")


def test_take_home_work_from_built_in_items_is_warned_of(course):
    course.set_exam("[fixed-bar, glued-beam]", TIMES)
    assert "this take-home work uses glued-beam." in course.issue().stderr
    assert "take-home" in run("links", course.exam, "--url", "https://exams.example.org").stderr


def test_own_items_are_not_warned_of(course):
    Online.homework(course)
    assert "take-home" not in run("links", course.exam).stderr


@pytest.mark.parametrize("address", ["exams.example.org", "javascript:alert(1)", "http://0.0.0.0:8000", "http://a:b"])
def test_an_address_that_students_cannot_open_is_refused(course, address):
    course.issue()
    assert "is not an address" in run("links", course.exam, "--url", address, status=1).stderr


def test_the_list_never_replaces_the_roster(course, site):
    assert "left alone" in run("links", course.exam, "-o", course.roster, status=1).stderr
