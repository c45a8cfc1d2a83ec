import json
import re
import subprocess
import sys
import zipfile

import pytest
from click.testing import CliRunner
from ruamel.yaml import YAML

from mechexam.cli import main
from tests.helpers import ROOT, run


def test_the_wheel_holds_its_templates_and_migrations_inside_our_packages(tmp_path):
    build = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", tmp_path, ROOT]
    subprocess.run(build, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        names = [name for name in wheel.namelist() if "dist-info" not in name]
    assert {name.split("/")[0] for name in names} == {"item_bank", "generator", "grader", "mechexam"}
    assert {"generator/_templates/site/static/site.js", "grader/_alembic/env.py"} <= set(names)


def test_the_demo_shows_each_way_of_marking(demo):
    scores = json.loads(run("scores", demo / "exam.yaml", "--format", "json").stdout)
    assert len(list(demo.glob("out/midterm/papers/*.pdf"))) == len(scores) == 16
    assert len(list(demo.glob("out/midterm/feedback/*.pdf"))) == 15
    statuses = {part["status"] for score in scores for part in score["parts"].values()}
    assert statuses >= {"correct", "follow_through", "partial", "wrong", "blank", "pending"}
    assert "Regraded" in (demo / "said.txt").read_text(encoding="utf-8")


def commands(group=main, path=()):
    for name, command in group.commands.items():
        yield (*path, name)
        yield from commands(command, (*path, name)) if hasattr(command, "commands") else ()


@pytest.mark.parametrize("command", list(commands()), ids=" ".join)
def test_each_commands_help_has_an_example(command):
    assert f"Example: mechexam {' '.join(command)}" in " ".join(run(*command, "--help").stdout.split())


def test_the_version_and_shell_completion():
    assert re.search(r"version \d+\.\d+\.\d+", run("--version").stdout)
    words = {"_MECHEXAM_COMPLETE": "bash_complete", "COMP_WORDS": "mechexam reg", "COMP_CWORD": "1"}
    assert CliRunner().invoke(main, env=words, prog_name="mechexam").stdout == "plain,regrade\n"


def test_the_demo_replaces_no_ones_work(course):
    assert "holds work" in run("demo", course.folder, status=1).stderr
    assert "fixed-bar" in course.exam.read_text()


@pytest.mark.parametrize("language", ["en", "es"])
def test_init_works_as_it_is_and_with_its_comments_switched_on(tmp_path, language):
    run("init", tmp_path, "--language", language)
    exam, roster = tmp_path / "exam.yaml", tmp_path / "roster.csv"
    run("generate", exam, roster, "--no-pdf")
    text = exam.read_text(encoding="utf-8")
    assert re.search(r"seed: [0-9a-f]{16}\n", text)
    exam.write_text(re.sub(r"(?m)^( *)# (?!logo)(\w+: |- )", r"\1\2", text), encoding="utf-8")
    assert "Issued 8 new" in run("generate", exam, roster, "--no-pdf", "--replace").stderr
    assert "nothing was written" in run("init", tmp_path, status=1).stderr


@pytest.mark.parametrize("language", ["en", "es"])
@pytest.mark.parametrize("name", ["strength-of-materials.yaml", "machine-design.yaml"])
def test_a_ready_exams_key_earns_every_automatic_mark(tmp_path, name, language):
    run("init", tmp_path, "--language", language)
    exam, key = tmp_path / name, tmp_path / "key.csv"
    run("generate", exam, tmp_path / "roster.csv", "--no-pdf")
    key.write_text(run("key", exam).stdout, encoding="utf-8")
    run("grade", exam, key, "--strict")
    scores = json.loads(run("scores", exam, "--format", "json").stdout)
    assert {part["status"] for score in scores for part in score["parts"].values()} - {"pending"} == {"correct"}
    assert {score["max"] for score in scores} == {20}


@pytest.mark.parametrize(
    ("arguments", "unwanted"),
    [
        (["--help"], {"weasyprint", "sympy", "sqlalchemy", "pydantic", "numpy"}),
        (["scores", "exam.yaml"], {"weasyprint", "sympy", "alembic"}),
    ],
)
def test_light_commands_load_no_heavy_library(course, arguments, unwanted):
    course.issue()
    command = [sys.executable, "-X", "importtime", "-m", "mechexam", *arguments]
    log = subprocess.run(command, check=True, capture_output=True, text=True).stderr
    loaded = {line.rpartition("|")[2].strip() for line in log.splitlines()}
    assert "click" in loaded
    assert not loaded & unwanted


def test_both_languages_have_the_same_words_and_blanks():
    def blanks(language):
        sections = YAML(typ="safe").load(ROOT / "templates" / "translations" / f"{language}.yaml")
        return {(s, code): set(re.findall(r"{\w+}", text)) for s in sections for code, text in sections[s].items()}

    assert blanks("en") == blanks("es")
