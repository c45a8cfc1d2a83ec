"""The manual's named files are written, and its `console` blocks run, in a fresh course or in the demo's."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

from mechexam.cli import main
from tests.helpers import ROOT, run

MANUAL = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
PAGES = [path for path in MANUAL if b"```console" in path.read_bytes()]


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


def test_commands_that_wait_for_a_user_are_at_least_well_formed():
    lines = [
        line for page in MANUAL for line in re.findall(r"(?m)^    mechexam (.*)", page.read_text(encoding="utf-8"))
    ]
    for name, *arguments in (shlex.split(line, comments=True) for line in lines):
        assert name in ("serve", "practice"), "put it in a console block, which is run"
        assert main.commands[name].make_context(name, arguments).params


@pytest.mark.parametrize("page", MANUAL, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for file, heading in re.findall(r'(?:\]\(|src=")([\w./-]*)#?([\w-]*)[)"]', page.read_text(encoding="utf-8")):
        target = (page.parent / file if file else page).read_bytes().decode(errors="ignore")
        assert not heading or re.search(rf"(?mi)^#+ {heading.replace('-', '[ -]')}$", target)
