import pytest

from mechexam.commands.common import phrase
from mechexam.practice.library import Library
from mechexam.practice.progress import Progress
from mechexam.practice.site import Site


@pytest.fixture(scope="session")
def library():
    return Library()


@pytest.fixture
def site(library, tmp_path):
    site = Site(library, Progress(tmp_path / "practice.db"), phrase)
    yield site
    site.worksheets.close()
