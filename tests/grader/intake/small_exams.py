"""Exams for the tests of answers files. All their people are made up."""

import re
import shlex
import shutil

from tests.helpers import DATA

FAULTS = DATA / "faults"

_DATABASES = {}


def issue_once(course):
    """Issues the exam, or copies the database that the same files gave an earlier test."""
    files = [course.exam, course.roster, *sorted(course.folder.glob("items/*.yaml"))]
    sources = tuple(file.read_bytes() for file in files)
    database = course.folder / "course.db"
    if sources in _DATABASES:
        database.write_bytes(_DATABASES[sources])
    else:
        course.issue()
        _DATABASES[sources] = database.read_bytes()
    return course


def issue_small(course, exam="two.yaml", roster="roster.csv"):
    """Students 1001 to 1003. The keys are 79.58 MPa and 0.5684 mm: Q1 and Q2, or in `parts.yaml` Q1a and Q1b."""
    for item in ("st", "el", "fixed-bar"):
        shutil.copy(FAULTS / "items" / f"{item}.yaml", course.folder / "items")
    shutil.copy(FAULTS / exam, course.exam)
    shutil.copy(FAULTS / roster, course.roster)
    return issue_once(course)


def fault(name):
    return (FAULTS / name).read_text(encoding="utf-8")


def statuses(course, student="1001"):
    return [part["status"] for part in course.scores()[student]["parts"].values()]


def options_after(words, said):
    """The options that a message offers, as a shell would pass them."""
    return shlex.split(re.search(rf"{words}, add: (.*)", said)[1])
