"""Commands that are killed, run out of room, or run at once, each in a real process."""

import json
import multiprocessing.forkserver
import os
import pkgutil
import shutil
import subprocess
import sys
import tempfile
from contextlib import chdir
from pathlib import Path

import pytest
from pypdf import PdfReader

from tests.helpers import ROOT, run

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="they use POSIX signals and limits")

# With a cache this small SQLite writes to the file before it commits, as it does for a large class.
KILLED_AT_SQL = """
from sqlalchemy import Engine, event
event.listen(Engine, "connect", lambda connection, _: connection.execute("PRAGMA cache_size = 1") and None)
event.listen(Engine, "after_cursor_execute", lambda *call: call[2].startswith({statement!r}) and die())
"""
KILLED_WHILE_WRITING = """
from pathlib import Path
write = Path.write_bytes
def half(path, content):
    if "1187.pdf" in path.name:
        write(path, content[:500])
        die()
    return write(path, content)
Path.write_bytes = half
"""
FULL_DISK = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, ({size}, {size}))"
GENERATE, GRADE = ("generate", "exam.yaml", "roster.csv"), ("grade", "exam.yaml", "answers.csv")


COMMAND = """
import os
os.dup2(os.open({said!r}, os.O_WRONLY), 2)
die = lambda: os.kill(os.getpid(), 9)
{first}
from mechexam.cli import main
main({arguments!r})
"""


@pytest.fixture(scope="module")
def start(tmp_path_factory, has_pango):
    """Starts a command, after the code `first`. Each is a fork of one process, which has done the slow imports."""
    context = multiprocessing.get_context("forkserver")
    modules = [module.name for module in pkgutil.walk_packages([str(ROOT / "grader")], "grader.")]
    modules += ["mechexam.cli", "generator.printing.plan", "alembic.command", "sympy", "xlsxwriter"]
    context.set_forkserver_preload([*modules, "weasyprint"] if has_pango else modules)
    with chdir(ROOT):
        multiprocessing.forkserver.ensure_running()
    folder = tmp_path_factory.mktemp("said")

    def start(arguments, first=""):
        with tempfile.NamedTemporaryFile(dir=folder, delete=False) as said:
            script = COMMAND.format(said=said.name, first=first, arguments=arguments)
        process = context.Process(target=exec, args=(script, {}))
        process.start()
        return process, Path(said.name)

    yield start
    multiprocessing.forkserver._forkserver._stop()


def finish(started):
    process, file = started
    process.join()
    said = file.read_text(encoding="utf-8")
    assert "Traceback" not in said
    return process.exitcode, said


def assert_generate_completes(course):
    assert all(PdfReader(path).pages for path in course.out.rglob("*.pdf"))
    course.print()
    assert len(list(course.out.glob("papers/*.pdf"))) == 3
    assert [path.name for path in sorted(course.out.glob("answers*"))] == ["answers.csv", "answers.xlsx"]


@pytest.fixture
def answered(course):
    course.issue()
    course.write("answers.csv", "student_id,Q1a,Q1b\n0429,79.6,0.5684\n1187,39.8,0.2842\n")
    return course


@pytest.mark.parametrize(
    "first",
    [
        KILLED_AT_SQL.format(statement="\nCREATE TABLE marks"),
        KILLED_AT_SQL.format(statement="INSERT INTO students"),
        KILLED_WHILE_WRITING,
    ],
)
@pytest.mark.usefixtures("pango")
@pytest.mark.exhaustive
def test_generate_killed(course, start, first):
    assert finish(start(GENERATE, first))[0] == -9
    assert_generate_completes(course)


def test_grade_killed(start, answered):
    before = answered.scores()
    assert finish(start(GRADE, KILLED_AT_SQL.format(statement="INSERT INTO marks")))[0] == -9
    assert answered.scores() == before
    run(*GRADE)
    assert answered.totals() == {"0429": 2, "1187": 1, "20553": None}


@pytest.mark.parametrize("statement", ["INSERT INTO marks", "UPDATE papers"])
def test_regrade_killed(start, answered, statement):
    run(*GRADE)
    before = answered.scores(), answered.key()
    answered.edit("items/fixed-bar.yaml", "sigma: F / A", "sigma: F / A / 2")
    assert finish(start(("regrade", "exam.yaml"), KILLED_AT_SQL.format(statement=statement)))[0] == -9
    assert (answered.scores(), answered.key()) == before
    run("regrade", "exam.yaml")
    assert answered.totals() == {"0429": 1, "1187": 2, "20553": None}


@pytest.mark.usefixtures("pango")
def test_a_worker_dies(start, course):
    course.write("dying/weasyprint.py", "import os; os._exit(1)")  # only the worker has yet to import it
    status, said = finish(start((*GENERATE, "--jobs", "2"), "import sys; sys.path.insert(0, 'dying')"))
    assert (status, "a printing process died" in said) == (1, True)
    assert_generate_completes(course)


@pytest.mark.usefixtures("pango")
def test_the_disk_is_full(start, answered):
    before = answered.scores()
    status, said = finish(start(GRADE, FULL_DISK.format(size=2000)))
    assert (status, "Nothing was changed" in said, answered.scores()) == (1, True, before)
    status, said = finish(start(GENERATE, FULL_DISK.format(size=9000)))
    assert (status, "File too large" in said) == (1, True)
    assert not list(answered.out.rglob("*.partial"))
    assert_generate_completes(answered)


@pytest.mark.exhaustive
def test_the_folder_is_read_only(answered):
    # The superuser may write anywhere, unless that right is taken away.
    prefix = [] if os.geteuid() else ["setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override"]
    if prefix and (not shutil.which("setpriv") or subprocess.run([*prefix, "true"]).returncode):
        pytest.skip("the superuser cannot be kept from writing here")
    before = answered.scores()
    paths = (answered.folder / "course.db", answered.folder)
    command = [*prefix, sys.executable, "-m", "mechexam"]
    for path in paths:
        path.chmod(0o555)
    refused = subprocess.run([*command, *GRADE], capture_output=True, text=True)
    read = subprocess.run([*command, "scores", "exam.yaml"], capture_output=True, text=True)
    for path in paths:
        path.chmod(0o755)
    assert "Traceback" not in refused.stderr + read.stderr
    assert "Nothing was changed" in refused.stderr
    assert (refused.returncode, read.returncode, answered.scores()) == (1, 0, before)


def test_commands_at_once_lose_nothing(start, course):
    for process in [start((*GENERATE, "--no-pdf")) for _ in range(2)]:
        assert finish(process)[0] == 0
    students = list(course.key())
    for student in students:
        course.write(f"{student}.csv", f"student_id,Q1a\n{student},79.6\n")
    for process in [start(("grade", "exam.yaml", f"{student}.csv")) for student in students]:
        assert finish(process)[0] == 0
    assert [score["total"] for score in json.loads(run("scores", "exam.yaml", "--format", "json").stdout)] == [1, 1, 1]
