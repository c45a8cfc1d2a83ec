import pytest

from tests.grader.intake.small_exams import issue_once


@pytest.fixture
def issued(course):
    return issue_once(course)
