from datetime import UTC, datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from generator.papers.exam_file import ExamFile
from item_bank.errors import InputError
from item_bank.files.yaml_file import parse_yaml


def window(settings):
    return parse_yaml(f"id: a\ntitle: A\nseed: s\nquestions: [x]\n{settings}".encode(), "exam.yaml", ExamFile).window


@pytest.mark.parametrize(
    "settings",
    [
        "hand_in: {closes: 2027-07-15T09:00:00Z}",
        "hand_in: {closes: 2027-07-15T11:00+02:00}",
        "hand_in: {closes: 2027-07-15 11:00, timezone: Europe/Madrid}",
        "hand_in: {closes: '2027-07-15 04:00:00'}\ntimezone: America/Bogota",
        "hand_in: {closes: 2027-07-15T04:00-05:00, timezone: Europe/Madrid}",
    ],
)
def test_one_moment_in_several_spellings(settings):
    assert window(settings).closes == datetime(2027, 7, 15, 9, tzinfo=UTC)


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ("closes: 2027-07-15 11:00", "which time zone"),
        ("closes: 2027-07-15, timezone: UTC", "not a day and a time"),
        ("closes: 15/07/2027 11:00, timezone: UTC", "not a day and a time"),
        ("closes: 2027-07-15 11:00, timezone: Europe/Madird", "Europe/Madrid"),
        ("closes: 2027-07-15 11:00, timezone: ../../etc", "not a time zone"),
        ("closes: 2027-03-28 02:30, timezone: Europe/Madrid", "the clocks change"),
        ("closes: 2027-10-31 02:30, timezone: Europe/Madrid", "the clocks change"),
        ("opens: 2027-07-15T11:00Z, closes: 2027-07-15T12:00+02:00", "close after it opens"),
    ],
)
def test_a_doubtful_time_is_refused_at_its_line(settings, cause):
    with pytest.raises(InputError, match=f"exam.yaml, line 5.*{cause}"):
        window(f"hand_in: {{{settings}}}")


def test_extra_time_is_real_time_when_the_clocks_change():
    times = window("hand_in: {closes: 2027-03-28 01:30, timezone: Europe/Madrid}")
    assert times.deadline(120) == datetime(2027, 3, 28, 2, 30, tzinfo=UTC)


@given(st.datetimes(datetime(2000, 1, 1), datetime(2100, 1, 1), timezones=st.timezones()))
def test_any_time_with_an_offset_reads_back(moment):
    assert window(f"hand_in: {{closes: {moment.isoformat()}}}").closes == moment.astimezone(UTC)
