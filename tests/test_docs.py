"""The manual's named files are written, and its `console` blocks run, in a fresh course."""

import re
import shlex
from pathlib import Path

import pytest

from tests.helpers import ROOT, run

PAGES = [path for path in (ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))) if b"```console" in path.read_bytes()]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_examples_run(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    run("init", ".")
    for kind, file, body in re.findall(r"(?ms)^```(\w+) ?(\S*)\n(.*?)^```", page.read_text(encoding="utf-8")):
        if file:
            Path(file).write_text(body, encoding="utf-8")
        for program, *arguments in map(shlex.split, body.splitlines() if kind == "console" else ()):
            if program == "cd":
                monkeypatch.chdir(*arguments)
            else:
                assert run(*arguments).output
