import json
import re

import pytest

from generator.papers.exam_file import read_exam_file
from generator.tasks.start_course import READY_EXAMS
from tests.helpers import run


@pytest.mark.parametrize("language", ["en", "es"])
def test_init_works_as_it_is_and_with_its_comments_switched_on(tmp_path, language):
    run("init", tmp_path, "--language", language)
    exam = tmp_path / "exam.yaml"
    roster = tmp_path / "roster.csv"
    run("generate", exam, roster, "--no-pdf")
    text = exam.read_text(encoding="utf-8")
    assert re.search(r"seed: [0-9a-f]{16}\n", text)
    exam.write_text(re.sub(r"(?m)^( *)# (?!logo)(\w+: |- )", r"\1\2", text), encoding="utf-8")
    every_setting = exam.read_text(encoding="utf-8")
    for left_off in ("answer_sheet", "require_units"):  # they exclude each other
        exam.write_text(every_setting.replace(f"{left_off}: true", ""), encoding="utf-8")
        assert "Issued 8 new" in run("generate", exam, roster, "--no-pdf", "--replace").stderr
    assert "nothing was written" in run("init", tmp_path, status=1).stderr


@pytest.mark.parametrize("language", ["en", "es"])
@pytest.mark.parametrize(
    "name", [pytest.param(name, marks=[pytest.mark.exhaustive] * (name != "statics-midterm")) for name in READY_EXAMS]
)
def test_a_ready_exams_key_earns_every_automatic_mark(tmp_path, name, language):
    run("init", tmp_path, "--language", language)
    exam = tmp_path / f"{name}.yaml"
    key = tmp_path / "key.csv"
    roster = tmp_path / "roster.csv"
    header_and_two_students = roster.read_bytes().splitlines(keepends=True)[:3]
    roster.write_bytes(b"".join(header_and_two_students))
    said = run("generate", exam, roster, "--no-pdf").stderr
    allowed = int(read_exam_file(exam).duration.split()[0])
    assert allowed / 2 <= int(re.search(r"need about (\d+) minutes", said)[1]) <= allowed
    key.write_text(run("key", exam).stdout, encoding="utf-8")
    run("grade", exam, key, "--strict")
    scores = json.loads(run("scores", exam, "--format", "json").stdout)
    assert {part["status"] for score in scores for part in score["parts"].values()} - {"pending"} == {"correct"}
    assert len({score["max"] for score in scores}) == 1


@pytest.mark.parametrize(
    ("teacher", "options", "title", "offers_spanish"),
    [
        ("en", [], "Bar in tension", False),
        ("es", [], "Bar in tension", True),
        ("es", ["--language", "en"], "Bar in tension", False),
        ("es", ["--language", "es"], "Barra a tracción", False),
    ],
)
@pytest.mark.parametrize("command", [["init", "."], ["bank", "new", "bar-in-tension"]], ids=["init", "bank new"])
def test_files_are_english_unless_asked_and_a_spanish_teacher_is_told_how_to_ask(
    tmp_path, monkeypatch, command, teacher, options, title, offers_spanish
):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("MECHEXAM_LANGUAGE", teacher)
    last_line = run(*command, *options).stderr.splitlines()[-1]
    assert f"title: {title}" in (tmp_path / "items/bar-in-tension.yaml").read_text(encoding="utf-8")
    assert ("en español" in last_line and last_line.endswith("--language es")) == offers_spanish
