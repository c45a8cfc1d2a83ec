"""CSV files, in any encoding and with any separator. Every name is made up."""

import csv
import io

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from grader.exports.spreadsheets import csv_file
from grader.intake.roster import read_roster
from item_bank.errors import InputError
from item_bank.notices import Notices

one_file = settings(suppress_health_check=[HealthCheck.function_scoped_fixture])


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252", "mac_roman"])
@pytest.mark.parametrize("separator", ",;\t:")
def test_encodings_and_separators(tmp_path, encoding, separator):
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows([["Matrícula", "Nombre"], ["0429", "Muñoz Peña, Íñigo"]])
    (tmp_path / "roster.csv").write_bytes(text.getvalue().encode(encoding))
    [student] = read_roster(tmp_path / "roster.csv", Notices())
    assert (student.student_id, student.name) == ("0429", "Muñoz Peña, Íñigo")


def test_a_huge_cell_stops_nothing(issued):
    issued.grade(f"student_id,Q1a,Q1b\n0429,{'(' * 1_000_000},0.57\n")
    assert [part["status"] for part in issued.scores()["0429"]["parts"].values()] == ["unreadable", "correct"]


@one_file
@given(name=st.text("=+-@'\",;:\\ aÑ0", min_size=1).map(lambda text: " ".join(f"{text}x".split())))
def test_a_name_that_we_write_reads_back(tmp_path, name):
    (tmp_path / "roster.csv").write_bytes(csv_file([["student_id", "name"], ["007", name]]))
    assert read_roster(tmp_path / "roster.csv", Notices())[0].name == name


@one_file
@given(start=st.sampled_from([b"", b"id,name\n", b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"\xff\xfe"]), rest=st.binary())
def test_any_bytes_give_students_or_a_message_that_names_the_file(tmp_path, start, rest):
    (tmp_path / "roster.csv").write_bytes(start + rest)
    try:
        outcome = all(student.student_id for student in read_roster(tmp_path / "roster.csv", Notices()))
    except InputError as error:
        outcome = "roster.csv" in str(error)
    assert outcome
