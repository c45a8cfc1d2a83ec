import re

import pytest
from click.testing import CliRunner

import generator.tasks.start_course
from mechexam.cli import main
from tests.helpers import run


@pytest.mark.parametrize(("language", "word"), [("en", "version"), ("es", "versión")])
def test_the_version_and_shell_completion(monkeypatch, language, word):
    monkeypatch.setenv("MECHEXAM_LANGUAGE", language)
    assert re.search(rf"{word} \d+\.\d+\.\d+", run("--version").stdout)
    words = {"_MECHEXAM_COMPLETE": "bash_complete", "COMP_WORDS": "mechexam reg", "COMP_CWORD": "1"}
    assert CliRunner().invoke(main, env=words, prog_name="mechexam").stdout == "plain,regrade\n"


def test_an_interruption_is_told_in_spanish(tmp_path, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr(generator.tasks.start_course, "start_course", interrupt)
    monkeypatch.setenv("MECHEXAM_LANGUAGE", "es")
    assert run("init", tmp_path, status=1).stderr.strip() == "Cancelado."


def test_the_systems_refusal_is_told_in_spanish(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("MECHEXAM_LANGUAGE", "es")
    (tmp_path / "items").touch()
    assert run("bank", "new", "rod", status=1).stderr == "Error: items: Ya existe un archivo con ese nombre.\n"
