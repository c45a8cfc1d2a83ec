import sqlite3
from contextlib import closing

from tests.helpers import run


def test_the_sentences_that_the_first_release_stored_are_shown_in_the_teachers_language(course, monkeypatch):
    course.issue()
    run("regrade", course.exam, "--void", "Q1a")
    released = "the exam's tolerance: 1% -> 5%; Q1a is void; fixed-bar:delta is restored"
    with closing(sqlite3.connect("course.db", isolation_level=None)) as connection:
        connection.execute("UPDATE events SET source = ?", [released])
    assert released.removeprefix("the") in run("history", course.exam, "0429").stdout
    monkeypatch.setenv("MECHEXAM_LANGUAGE", "es")
    shown = run("history", course.exam, "0429").stdout
    assert "'tolerance' del examen: 1% -> 5%; Q1a se anula; fixed-bar:delta se restablece" in shown
