"""The manual's named files are written, and its `console` blocks run, in a fresh course or in the demo's."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

from tests.helpers import ROOT, run

PAGES = [path for path in (ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))) if b"```console" in path.read_bytes()]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_examples_run(page, tmp_path, monkeypatch, request):
    text = page.read_text(encoding="utf-8")
    if "```console demo" in text:
        shutil.copytree(request.getfixturevalue("demo"), tmp_path, dirs_exist_ok=True)
    else:
        run("init", tmp_path)
    monkeypatch.chdir(tmp_path)
    for kind, file, body in re.findall(r"(?ms)^```(\w+) ?(\S*)\n(.*?)^```", text):
        if file and kind != "console":
            Path(file).write_text(body, encoding="utf-8")
        for program, *arguments in map(shlex.split, body.splitlines() if kind == "console" else ()):
            if program == "cd":
                monkeypatch.chdir(*arguments)
            else:
                assert run(*arguments).output
