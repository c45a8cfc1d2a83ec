import pytest

from tests.online import Online


@pytest.fixture
def site(course):
    return Online.homework(course)
