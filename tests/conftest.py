import gc
import os
import sys
from contextlib import suppress

import pytest
from hypothesis import HealthCheck, settings

from generator.garbage import collect_garbage_seldom
from generator.pdf.engine import load_weasyprint
from item_bank.errors import BadValueError, InputError
from mechexam.commands.common import phrase
from mechexam.made_up.students import COPIER
from mechexam.practice.worksheets import Worksheets
from tests.helpers import Course, run
from tests.stand_ins import (
    audit_each_edition_once,
    migrate_one_new_database,
    print_blank_pages,
)

# `make audit` runs the property tests again, under the thorough profile.
seeded = settings(derandomize=True, deadline=None, suppress_health_check=[HealthCheck.too_slow])
settings.register_profile("quick", seeded, max_examples=30)
settings.register_profile("thorough", seeded, max_examples=400)
settings.load_profile("quick")


def skip_without_pango(*_):
    pytest.skip("PDFs need the Pango library, which is not installed. See docs/reference/system.md.")


class WeasyPrintSkipper:
    """An import hook."""

    def find_spec(self, name, path, target=None):
        if name == "weasyprint":
            skip_without_pango()


@pytest.fixture(scope="session", autouse=True)
def errors_in_english():
    """Whatever the machine's locale. An error that has passed through no door reads as a command would word it."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("MECHEXAM_LANGUAGE", "en")
        patch.delenv("MECHEXAM_BROWSER", raising=False)
        patch.setattr(InputError, "__str__", lambda error: error.worded or phrase(error.message))
        patch.setattr(BadValueError, "__str__", lambda error: phrase(error.cause))
        yield


@pytest.fixture(scope="session", autouse=True)
def has_pango():
    """Without it, a test is skipped at the moment when it would print, so that none needs a mark."""
    with pytest.MonkeyPatch.context() as patch:
        try:
            load_weasyprint()
        except InputError:
            patch.setattr(sys, "meta_path", [WeasyPrintSkipper(), *sys.meta_path])
            patch.setattr(Worksheets, "print", skip_without_pango)
        yield "weasyprint" in sys.modules


@pytest.fixture
def pango(has_pango):
    """For a test that prints in another process."""
    if not has_pango:
        skip_without_pango()


@pytest.fixture
def course(tmp_path, monkeypatch):
    """Three made-up students, and an exam of one item whose keys are 79.577 MPa and 0.56841 mm."""
    monkeypatch.chdir(tmp_path)
    return Course(tmp_path)


@pytest.fixture(scope="session", autouse=True)
def shared_work():
    collect_garbage_seldom()
    gc.freeze()  # what was imported to collect the tests need not be searched again
    with pytest.MonkeyPatch.context() as patch:
        audit_each_edition_once(patch)
        migrate_one_new_database(patch)
        yield


@pytest.fixture(scope="module")
def browser():
    from tests.browsing import chromium

    with chromium() as browser:
        yield browser


@pytest.fixture
def blank_pages(monkeypatch):
    print_blank_pages(monkeypatch)


@pytest.fixture(scope="session")
def printed_with_sheets(tmp_path_factory):
    from tests.sheets import print_exam

    folder = tmp_path_factory.mktemp("with-sheets")
    print_exam(folder)
    return folder


@pytest.fixture
def sat(printed_with_sheets, tmp_path, monkeypatch):
    """A course whose papers end with answer sheets: see tests/sheets.py."""
    from tests.sheets import Sat

    monkeypatch.chdir(tmp_path)
    return Sat(printed_with_sheets, tmp_path)


@pytest.fixture(scope="session")
def demo(tmp_path_factory):
    """The demo's folder, with what the command said in `said.txt`. Copy it before you change it.

    Of the students' PDFs, only the copier's feedback is really printed. Its answers are typed, as they are
    without the scanning libraries.
    """
    shared = tmp_path_factory.getbasetemp()
    if "PYTEST_XDIST_WORKER" in os.environ:
        shared = shared.parent  # the other workers look here too
    finished = shared / "demo"
    if not finished.exists():
        folder = tmp_path_factory.mktemp("unfinished-demo")
        with pytest.MonkeyPatch.context() as patch:
            print_blank_pages(patch, but=[f"feedback/{COPIER}.pdf"])
            patch.setitem(sys.modules, "zxingcpp", None)
            said = run("demo", folder).output
        (folder / "said.txt").write_text(said, encoding="utf-8")
        with suppress(OSError):  # another worker was quicker
            folder.rename(finished)
    return finished
