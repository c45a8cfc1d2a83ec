"""The libraries that we use are declared, and say nothing to a teacher. Logs are tried in processes of their own."""

import ast
import re
import signal
import subprocess
import sys
import tomllib
from functools import partial
from importlib.metadata import packages_distributions
from urllib.error import HTTPError
from urllib.request import ProxyHandler, build_opener

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from tests.helpers import ROOT, pdf_text

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
NEEDED, FOR_DEVELOPERS = (
    [*PROJECT["dependencies"], *PROJECT["optional-dependencies"]["scan"]],
    PROJECT["optional-dependencies"]["dev"],
)
PRODUCT, TOOLS = ("item_bank", "generator", "grader", "mechexam"), ("tests", "benchmarks")
NOISY_STEP = """
import logging, warnings
def one():
    logging.warning("noise")
    logging.getLogger("fontTools.subset").error("noise")
    warnings.warn("noise")
    return 1
"""
# http://127.0.0.1:8000
ADDRESS = re.compile(r"http://127\.0\.0\.1:\d+")


def names(requirements):
    return {canonicalize_name(Requirement(each).name) for each in requirements}


def imported_by(path):
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import):
            yield from (each.name.partition(".")[0] for each in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            yield node.module.partition(".")[0]


@pytest.mark.parametrize(
    ("folders", "declared"), [((*PRODUCT, "alembic"), NEEDED), (TOOLS, NEEDED + FOR_DEVELOPERS)], ids=["product", "dev"]
)
def test_every_library_that_is_imported_is_declared(folders, declared):
    providers = packages_distributions()
    modules = {module for folder in folders for path in (ROOT / folder).rglob("*.py") for module in imported_by(path)}
    libraries = modules - {*sys.stdlib_module_names, *PRODUCT, *TOOLS, "training"}
    assert "numpy" in libraries
    assert {module for module in libraries if not names(providers.get(module, [])) & names(declared)} == set()


def test_every_declared_library_is_pinned():
    pins = [line for line in (ROOT / "constraints.txt").read_text(encoding="utf-8").splitlines() if "==" in line]
    assert names(NEEDED + FOR_DEVELOPERS) - names(pins) == set()


def python(*arguments):
    return subprocess.run([sys.executable, *arguments], check=True, capture_output=True, encoding="utf-8")


@pytest.fixture
def noisy(course, monkeypatch):
    """The course's item logs and warns, as a library would, in whichever process solves it."""
    monkeypatch.delenv("PYTHONWARNINGS", raising=False)
    course.write("items/fixed-bar.py", NOISY_STEP)
    course.edit("items/fixed-bar.yaml", "steps:", "steps:\n  one: {python: one}")


@pytest.mark.usefixtures("pango", "noisy")
@pytest.mark.exhaustive
def test_a_command_and_its_workers_show_no_log_and_print_other_scripts_in_an_ascii_locale(course, monkeypatch):
    names = {"Ñ1": "Дмитрий Παπαδόπουλος", "3": "Private \U000f1234"}
    course.write("roster.csv", "student_id,name\n" + "".join(f"{id},{name}\n" for id, name in names.items()))
    for variable, value in {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}.items():
        monkeypatch.setenv(variable, value)
    said = python("-m", "mechexam", "generate", "exam.yaml", "roster.csv", "--jobs", "2").stderr
    assert "2 PDFs printed" in said
    assert "noise" not in said
    assert names["3"] in said  # no font has its last letter
    assert names["Ñ1"] not in said
    assert names["Ñ1"] in "".join(map(pdf_text, (course.out / "papers").iterdir()))


@pytest.mark.usefixtures("noisy")
def test_a_programmer_can_ask_for_them():
    assert "noise" in python("-W", "default", "-m", "mechexam", "bank", "solve", "fixed-bar").stderr


@pytest.mark.skipif(sys.platform == "win32", reason="it stops the server with a POSIX signal")
@pytest.mark.usefixtures("pango", "noisy")
@pytest.mark.exhaustive
def test_the_site_shows_its_own_errors_and_no_others(course):
    course.write("items/bad.yaml", "title: Bad\nfigure: bad.svg\nparts: {count: {ask: Count., answer: 1}}")
    course.write("items/bad.svg", "<svg><oops")
    urlopen = build_opener(ProxyHandler({})).open
    command = [sys.executable, "-m", "mechexam", "serve", "--port", "0", "--bank", "items"]
    heed_ctrl_c = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)  # tests in the background ignore it
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True, preexec_fn=heed_ctrl_c) as server:
        try:
            address = ADDRESS.search(server.stderr.readline())[0]
            urlopen(f"{address}/worksheet.pdf?item=fixed-bar").close()
            with pytest.raises(HTTPError) as refusal:
                urlopen(f"{address}/worksheet.pdf?item=bad")
            refusal.value.close()
        finally:
            server.send_signal(signal.SIGINT)
        [said] = server.stderr.read().splitlines()
    assert "a page could not be printed" in said


def test_a_program_that_imports_us_keeps_its_own_logging():
    script = """
import logging, warnings
before = warnings.showwarning
import mechexam.cli, mechexam.web.server
from item_bank.texts.typesetting import typeset
typeset(r"\\sum \\frac{AV}{\\sqrt{2}}", display=True)
print(logging.root.handlers, warnings.showwarning is before)
"""
    assert python("-c", script).stdout == "[] True\n"
