"""The manual's files are written, and its `console` and `python run` blocks run, in a fresh course or the demo's.

A `text seen` block is what the command before it says, but for its numbers. `…` stands for what is left out.
"""

import re
import shlex
import shutil
from pathlib import Path

import pytest

from mechexam.cli import main
from tests.helpers import ROOT, run

DOCS = ROOT / "docs"
MANUAL = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted(DOCS.rglob("*.md"))]
PAGES = [path for path in MANUAL if re.search(rb"```(console|python run)", path.read_bytes())]
QUICK_PAGES = [
    path for path in PAGES if path.name in ("README.md", "hand-in.md", "return.md") and path.parent.name != "es"
]
BLOCK = re.compile(r"(?ms)^```(\w+) ?(\S*)\n(.*?)^```")  # its kind, its second word and its body


def name_of(page):
    return f"{page.parent.name}/{page.name}"


@pytest.mark.parametrize("page", QUICK_PAGES, ids=name_of)
def test_examples_run(page, tmp_path, monkeypatch, request, blank_pages):
    start_course(page, tmp_path, lambda: request.getfixturevalue("demo"), "en")
    monkeypatch.chdir(tmp_path)
    assert all(said for said, _ in run_examples(page, monkeypatch))


@pytest.mark.exhaustive
@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_examples_print_every_page_and_say_what_the_manual_shows(page, tmp_path, tmp_path_factory, monkeypatch):
    language = "es" if page.parent.name == "es" else "en"
    monkeypatch.setenv("MECHEXAM_LANGUAGE", language)
    start_course(page, tmp_path, lambda: whole_demo(tmp_path_factory.getbasetemp(), language), language)
    monkeypatch.chdir(tmp_path)
    for said, shown in run_examples(page, monkeypatch):
        assert said
        assert [line for line in shown if letters_of(line) not in letters_of(said)] == []


def whole_demo(parent, language):
    folder = parent / f"whole-demo-{language}"
    if not folder.exists():
        run("demo", folder, "--language", language)
    return folder


def start_course(page, folder, demo, language):
    if re.search(rb"```(console demo|python run)", page.read_bytes()):
        shutil.copytree(demo(), folder, dirs_exist_ok=True)
    else:
        run("init", folder, "--language", language)


def run_examples(page, monkeypatch):
    """Gives what each command said, with the lines that the page shows of it."""
    names = {}
    outputs = []
    for kind, word, body in BLOCK.findall(page.read_text(encoding="utf-8")):
        if (kind, word) == ("python", "run"):
            exec(body, names)
        elif word == "seen":
            outputs[-1][1].extend(body.splitlines())
        elif kind == "console":
            for program, *arguments in map(shlex.split, body.splitlines()):
                if program == "cd":
                    monkeypatch.chdir(*arguments)
                else:
                    outputs.append((run(*arguments).output, []))
        elif word:
            Path(word).write_text(body, encoding="utf-8")
    return outputs


def letters_of(text):
    return "".join(filter(str.isalpha, text))


def test_commands_that_wait_for_a_user_are_at_least_well_formed():
    lines = [
        line for page in MANUAL for line in re.findall(r"(?m)^    mechexam (.*)", page.read_text(encoding="utf-8"))
    ]
    for name, *arguments in (shlex.split(line, comments=True) for line in lines):
        assert name in ("open", "serve", "practice", "struggles", "host", "send"), "put it in a console block"
        assert main.commands[name].make_context(name, arguments).params


@pytest.mark.parametrize("page", [DOCS / "tutorial.md", *sorted(DOCS.glob("tasks/*.md"))], ids=name_of)
def test_each_task_has_its_spanish_twin(page):
    def outline(path):
        text = path.read_text(encoding="utf-8")
        commands = "|".join(main.commands)
        return re.findall(rf"(?m)^#+ |^ *mechexam (?:{commands})\b|[\w-]+\.png", text)

    assert outline(DOCS / "es" / page.name) == outline(page)


@pytest.mark.parametrize("page", MANUAL, ids=name_of)
def test_links_lead_somewhere_in_the_plain_files(page):
    for file, anchor in re.findall(r"\]\(([\w./-]*)#?([\w-]*)\)", page.read_text(encoding="utf-8")):
        target = (page.parent / file if file else page).read_bytes().decode(errors="ignore")
        headings = re.findall(r"(?m)^#+ (.*)", target)
        assert not anchor or anchor in [re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings]


@pytest.mark.parametrize("page", [ROOT / "CONTRIBUTING.md", DOCS / "reference/architecture.md"], ids=name_of)
def test_the_files_that_contributors_are_sent_to_exist(page):
    paths = re.findall(
        r"`((?:item_bank|generator|grader|mechexam|templates|tests|alembic)/[\w./-]*)`", page.read_text("utf-8")
    )
    assert len(paths) > 10
    assert [path for path in paths if not (ROOT / path).exists()] == []
