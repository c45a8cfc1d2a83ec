import time
from datetime import UTC, datetime, timedelta
from urllib.request import urlopen

import pytest

from mechexam import Course
from mechexam.hand_in import hosting
from tests.online import Online


@pytest.mark.exhaustive
def test_it_serves_on_waitress_and_marks_by_itself_once_time_is_up(course, monkeypatch):
    monkeypatch.setattr(hosting, "_SECONDS_BETWEEN_LOOKS", 0.05)
    tomorrow = (datetime.now(UTC) + timedelta(days=1)).isoformat()
    token = Online.homework(course, f"hand_in: {{closes: '{tomorrow}'}}").tokens["0429"]
    with Course(course.exam).host(port=0) as address:
        with urlopen(f"{address}save/{token}", b"Q1a=42") as receipt:
            assert b"1 of 8 parts" in receipt.read()
        assert course.totals()["0429"] is None
        course.edit("exam.yaml", tomorrow, "2020-01-15T11:00Z")
        for _ in range(100):
            if course.totals()["0429"] is None:
                time.sleep(0.1)
    assert course.totals()["0429"] == 1
