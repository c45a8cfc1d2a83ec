import shutil
import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

from item_bank.errors import InputError
from item_bank.variants.presentation import Presentation
from mechexam.practice.library import variant_for
from mechexam.practice.problem import Problem
from mechexam.practice.progress import Progress
from tests.helpers import DATA, run

RELEASED = DATA / "release-0.1" / "practice.db"


def connected(path):
    return closing(sqlite3.connect(path, isolation_level=None))


def ask(path, query):
    with connected(path) as connection:
        return connection.execute(query).fetchall()


@pytest.fixture
def released(tmp_path):
    return shutil.copyfile(RELEASED, tmp_path / "released.db")


@pytest.fixture
def problem(library):
    """The one that was worked on in the released file."""
    return Problem(Presentation(variant_for(library.item("stepped-shaft-torsion"), "b038e730"), "en"), "b038e730")


def answer(progress, learner, problem, typed):
    with progress.working(learner, problem) as (work, attempts):
        work.typed["M_max"] = typed
        attempts += problem.check(work)


@pytest.mark.parametrize(
    "query",
    [
        "SELECT * FROM pragma_table_info('work')",
        # An integer key is never null, whether or not it says so.
        """SELECT name, type, "notnull" OR pk, dflt_value, pk FROM pragma_table_info('attempts')""",
        "SELECT type, name FROM sqlite_master ORDER BY name",
        "PRAGMA application_id",
        "PRAGMA user_version",
    ],
)
def test_a_new_file_has_the_released_schema(tmp_path, released, query):
    assert ask(Progress(tmp_path / "new.db").path, query) == ask(released, query)


def test_work_goes_on_in_a_released_file(released, problem):
    progress = Progress(released)
    assert progress.latest("terminal") == ("stepped-shaft-torsion", "b038e730")
    answer(progress, "terminal", problem, "2")
    work = progress.work("terminal", problem)
    assert (work.attempts, work.hints) == ({"M_max": 2}, {"M_max": 1})
    assert ask(released, "SELECT id, typed, status, is_first FROM attempts") == [
        (1, "1", "wrong", 1),
        (2, "2", "wrong", 0),
    ]


def test_the_log_that_a_killed_release_left_is_folded_into_the_file(tmp_path, released):
    folder = tmp_path / "killed"
    folder.mkdir()
    with connected(released) as connection:
        connection.execute("UPDATE work SET learner = 'only in the log'")
        for suffix in ("", "-wal", "-shm"):
            shutil.copy(f"{released}{suffix}", folder)
    progress = Progress(folder / released.name)
    assert progress.latest("only in the log") == ("stepped-shaft-torsion", "b038e730")
    assert list(folder.iterdir()) == [progress.path]
    assert ask(progress.path, "PRAGMA journal_mode") == [("delete",)]


def test_a_file_that_the_release_is_still_serving_can_be_read(released):
    with connected(released) as connection:
        connection.execute("UPDATE attempts SET part = 'newest'")
        assert "newest" in run("struggles", "--db", released).stdout


def test_a_newer_file_is_left_untouched(released):
    ask(released, "PRAGMA user_version = 2")
    before = released.read_bytes()
    with pytest.raises(InputError, match="a newer mechexam"):
        Progress(released)
    assert released.read_bytes() == before


def test_a_course_database_is_refused(course):
    course.issue()
    before = (course.folder / "course.db").read_bytes()
    assert "not a practice database" in run("struggles", "--db", "course.db", status=1).stderr
    assert (course.folder / "course.db").read_bytes() == before


def test_a_file_that_is_deleted_while_it_is_served_starts_afresh(released, problem):
    progress = Progress(released)
    released.unlink()
    assert progress.standings("terminal") == {}
    answer(progress, "terminal", problem, "2")
    assert progress.work("terminal", problem).attempts == {"M_max": 1}


def test_no_attempt_is_lost_when_two_programs_write_at_once(tmp_path, problem):
    programs = [Progress(tmp_path / "practice.db") for _ in range(2)]
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda number: answer(programs[number % 2], "one", problem, str(number)), range(12)))
    assert programs[0].work("one", problem).attempts == {"M_max": 12}
    assert ask(tmp_path / "practice.db", "SELECT count(*) FROM attempts") == [(12,)]
