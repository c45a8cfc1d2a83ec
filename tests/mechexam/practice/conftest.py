from contextlib import closing

import pytest

from mechexam.practice.library import Library
from mechexam.practice.progress import Progress
from mechexam.practice.site import Site


@pytest.fixture(scope="session")
def library():
    return Library()


@pytest.fixture
def site(library, tmp_path):
    with closing(Progress(tmp_path / "practice.db")) as progress:
        made = Site(library, progress)
        yield made
        made.worksheets.close()
