"""Which of a student's submissions is the latest."""

import pytest

from grader.intake.sheets.times import latest


@pytest.mark.parametrize(
    ("later", "earlier"),
    [
        ("15/01/2027 13:05:00", "15/01/2027 11:50:00"),
        ("2027/01/15 1:05:00 p. m. CET", "2027/01/15 11:50:00 a. m. CET"),
        ("1/15/2027 1:00 AM", "1/15/2027 12:30 AM"),
        ("2027-01-15T13:05:00", "2027-01-14T23:50:00"),
        ("martes, 2 de febrero de 2027, 9:00", "domingo, 31 de enero de 2027, 18:00"),
        ("1 April 2027 9:00 AM", "March 31, 2027 6:00 PM"),
        ("01/02/2027 9:00", "31/01/2027 18:00"),
    ],
)
def test_the_latest_submission_wherever_it_stands(later, earlier):
    assert (latest([later, earlier]), latest([earlier, later])) == (0, 1)


@pytest.mark.parametrize("times", [["01/02/2027 9:00", "02/01/2027 9:00"], ["yesterday", ""], ["1/1/27 9:00"] * 2])
def test_rows_keep_their_order_if_the_times_leave_doubt(times):
    assert latest(times) == latest(times[::-1]) == 1
