"""Printing from somebody else's program."""

import logging
import subprocess
import sys

import pytest

from generator.papers.drawing import Holder, draw_paper
from generator.papers.exam import load_exam
from generator.papers.records import NamedPaper
from generator.printing.jobs import PaperJob
from generator.printing.pool import PrinterPool
from item_bank.errors import InputError
from tests.helpers import pdf_text

UNGUARDED = """
import gc, logging, os, signal, sys, warnings
from pathlib import Path
from generator.papers.drawing import Holder, draw_paper
from generator.papers.exam import load_exam
from generator.papers.records import NamedPaper
from generator.printing.jobs import PaperJob
from generator.printing.pool import PrinterPool

def settings():
    handlers = [signal.getsignal(number) for number in signal.Signals]
    logs = list(logging.root.handlers), logging.root.level, warnings.showwarning
    return dict(os.environ), gc.get_threshold(), gc.isenabled(), handlers, logs, sys.modules["__main__"]

print("started")
before = settings()
exam = load_exam(Path("exam.yaml"))
papers = [NamedPaper(draw_paper(exam, Holder(id), ""), id, f"Made up {id}") for id in "AB"]
jobs = [PaperJob(f"{named.student_id}.pdf", exam.source_digest, named, False) for named in papers]
with PrinterPool(2) as printer:
    for job, pdf in printer.print(exam, jobs):
        Path(job.name).write_bytes(pdf)
assert settings() == before
"""
SIGNING_STEP = """
import os, pathlib
pathlib.Path(f"{os.getpid()}.process").touch()
def one(): return 1
"""


@pytest.mark.exhaustive  # the test of Course in a plain script is its quick sample
@pytest.mark.usefixtures("pango")
@pytest.mark.parametrize(
    "arguments",
    [
        pytest.param(["script.py"], id="file"),
        pytest.param(["-"], id="standard input"),
        pytest.param(["-c", UNGUARDED], id="command"),
    ],
)
def test_a_script_with_no_guard_runs_once_and_keeps_its_settings(course, arguments):
    course.write("script.py", UNGUARDED)
    course.write("items/fixed-bar.py", SIGNING_STEP)
    course.edit("items/fixed-bar.yaml", "steps:", "steps:\n  one: {python: one}")
    script = subprocess.run([sys.executable, *arguments], input=UNGUARDED, capture_output=True, text=True)
    assert (script.returncode, script.stdout, script.stderr) == (0, "started\n", "")
    assert len(list(course.folder.glob("*.process"))) == 1  # a worker runs no item's code
    assert "Made up A" in pdf_text("A.pdf")
    assert "Made up B" in pdf_text("B.pdf")


def test_a_broken_picture_is_refused_every_time_even_with_logging_off(course, caplog):
    course.write("items/ship.svg", "<svg><oops")
    course.edit("items/fixed-bar.yaml", "parts:", "figure: ship.svg\nparts:")
    exam = load_exam(course.exam)
    job = PaperJob("a.pdf", exam.source_digest, NamedPaper(draw_paper(exam, Holder("a"), "")), with_solution=False)
    caplog.set_level(logging.CRITICAL)
    for _ in range(2):
        with PrinterPool(1) as printer, pytest.raises(InputError, match="damaged"):
            list(printer.print(exam, [job]))
