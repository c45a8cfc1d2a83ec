"""Class lists for the tests of rosters. All their people are made up."""

from grader.intake.roster import read_roster
from item_bank.notices import Notices
from mechexam.commands.common import phrase


def read(course, text, *mappings):
    """Each student's name by their id, and all that was said of the list."""
    notices = Notices()
    students = read_roster(course.write("list.csv", text), notices, mappings)
    return {each.student_id: each.name for each in students}, " ".join(phrase(each.message) for each in notices.all)


def listed(*ids):
    return "student_id;name\n" + "".join(f"{id};Student {chr(65 + n)}\n" for n, id in enumerate(ids))
