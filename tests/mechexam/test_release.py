"""What a release stored must open, and what it offered must stay. Never write its files again: add a new folder."""

import inspect
import json
import shutil
from pathlib import Path
from types import SimpleNamespace

import click
import pytest

from item_bank import figures
from item_bank.mechanics import beams, bolts, notches
from mechexam import Course
from mechexam.cli import main
from tests.helpers import DATA, run
from tests.online import CLOSES, Online


@pytest.fixture
def released(tmp_path, monkeypatch):
    shutil.copytree(DATA / "release-0.1", tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    return tmp_path


def assert_holds(now, then):
    """JSON may gain keys."""
    if isinstance(then, dict):
        for name, value in then.items():
            assert_holds(now[name], value)
    elif isinstance(then, list):
        for pair in zip(now, then, strict=True):
            assert_holds(*pair)
    else:
        assert now == pytest.approx(then)


def assert_scores_hold(released):
    then = json.loads((released / "scores.json").read_text(encoding="utf-8"))
    assert_holds(json.loads(run("scores", "exam.yaml", "--format", "json").stdout), then)


def test_its_scores_keys_and_history_open(released):
    assert_scores_hold(released)
    assert run("key", "exam.yaml").stdout == (released / "key.csv").read_text(encoding="utf-8")
    history = run("history", "exam.yaml", "0429").stdout
    assert all(words in history for words in ("follow_through", "Neat drawing", "regrade", "kept"))
    assert "stepped-shaft-torsion" in run("struggles").stdout


def test_it_opens_where_nothing_may_be_written(released, monkeypatch):
    before = {path: path.read_bytes() for path in released.glob("course.db*")}
    monkeypatch.setattr("os.access", lambda path, mode: Path(path).resolve() not in (released, *before))
    assert_scores_hold(released)
    assert {path: path.read_bytes() for path in released.glob("course.db*")} == before


def test_its_course_goes_on_unchanged(released):
    assert "Issued 0 new papers" in run("generate", "exam.yaml", "roster.csv").stderr
    assert "Nothing changed" in run("grade", "exam.yaml", "answers.csv").stderr
    assert "No key and no mark changes" in run("regrade", "exam.yaml").stderr
    run("feedback", "exam.yaml")
    assert_scores_hold(released)


def test_its_seed_draws_the_same_papers(released):
    (released / "course.db").unlink()
    run("generate", "exam.yaml", "roster.csv", "--no-pdf", "--spare", 1)
    assert run("key", "exam.yaml").stdout == (released / "key.csv").read_text(encoding="utf-8")


@pytest.fixture
def term(tmp_path, monkeypatch):
    """A scanned exam and an online homework of a made-up class, at migration 0005."""
    shutil.copytree(DATA / "release-0005", tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    return tmp_path


def test_a_terms_scores_grades_and_links_open(term):
    assert_scores_hold(term)
    for name, command in (("homework-scores.json", "scores homework.yaml"), ("totals.json", "totals grades.yaml")):
        then = json.loads((term / name).read_text(encoding="utf-8"))
        assert_holds(json.loads(run(*command.split(), "--format", "json").stdout), then)
    assert run("key", "exam.yaml").stdout == (term / "key.csv").read_text(encoding="utf-8")
    assert run("links", "homework.yaml").stdout == (term / "links.csv").read_text(encoding="utf-8")


def test_its_ink_photos_queries_and_mail_are_still_there(term):
    assert all(case.pictures for case in Course("exam.yaml").spot_check(3))
    site = Online(SimpleNamespace(exam=term / "homework.yaml"))
    site.now = CLOSES
    assert "You asked: I meant A" in site.page()
    assert site.picture(site.pictures()[0]).mimetype == "image/jpeg"
    assert "To send: 1. Sent before: 1" in run("send", "homework.yaml", "links").stderr


def test_the_term_goes_on_unchanged(term, blank_pages):
    for exam in ("exam.yaml", "homework.yaml"):
        assert "Issued 0 new papers" in run("generate", exam, "roster.csv").stderr
        assert "No key and no mark changes" in run("regrade", exam).stderr
    assert_scores_hold(term)


def command_lines(command=main, words="mechexam"):
    yield from (f"{words} {flag}" for each in command.params if isinstance(each, click.Option) for flag in each.opts)
    yield words
    for name, inner in getattr(command, "commands", {}).items():
        yield from command_lines(inner, f"{words} {name}")


def python_names():
    """Each name with its parameters."""
    offered = {
        f"{module.__name__}.{name}": getattr(module, name)
        for module in (figures, beams, bolts, notches)
        for name in module.__all__
    }
    offered |= {f"Course.{name}": getattr(Course, name) for name in dir(Course) if not name.startswith("_")}
    for name, thing in list(offered.items()):
        methods = inspect.getmembers(thing, inspect.isfunction) if inspect.isclass(thing) else ()
        offered |= {f"{name}.{method}": code for method, code in methods if not method.startswith("_")}
    for name, thing in offered.items():
        is_ours = getattr(thing, "__module__", "").startswith(("item_bank", "mechexam"))
        yield name, list(inspect.signature(thing).parameters) if is_ours else []


@pytest.mark.parametrize("release", ["release-0.1", "release-0005"])
def test_its_commands_flags_and_functions_are_still_offered(release):
    then = json.loads((DATA / release / "offered.json").read_text(encoding="utf-8"))
    names = dict(python_names())
    assert set(then["commands"]) <= set(command_lines())
    for name, parameters in then["python"].items():
        assert names[name][: len(parameters)] == parameters
