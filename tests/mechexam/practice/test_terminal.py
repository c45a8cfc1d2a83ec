import re

import pytest

from tests.helpers import run


@pytest.fixture
def practise(course, monkeypatch):
    for name in ("XDG_DATA_HOME", "LOCALAPPDATA"):
        monkeypatch.setenv(name, str(course.folder / "data"))
    return lambda typed, *options: run("practice", *options, input=typed).stdout


def test_a_session_marks_hints_and_goes_on_after_an_interruption(practise):
    bar = ("fixed-bar", "--bank", "items")
    said = practise("ten\n-79.58\nhint\n79,58 MPa\n", *bar)
    for words in ("costs no attempt", "sign is wrong", "A = (π d²)/4 = 314.2 mm²", "Read as: 79.58 MPa. Right."):
        assert words in said
    said = practise("0.5684\nsolution\nquit\n", *bar)
    assert "Going on with" in said
    assert "> 79,58 MPa  ✓" in said
    assert "→ δ = 0.5684 mm" in said


def test_figures_are_saved_and_spanish_commands_work(practise, course):
    said = practise("pista\nsolucion\nsalir\n", "pulley-shaft-fatigue", "--language", "es")
    assert re.search(r"^ 1 +\d+ mm +\d+ mm", said, re.MULTILINE)
    assert "Solución detallada" in said
    assert str(course.folder / "data" / "mechexam" / "figures" / "figure.svg") in said
    assert (course.folder / "data" / "mechexam" / "figures" / "figure.svg").read_text(encoding="utf-8")[:4] == "<svg"


@pytest.mark.parametrize(
    ("options", "words"), [((), "Escriba una respuesta"), (("--language", "en"), "Type an answer")]
)
def test_the_language_is_the_teachers_unless_another_is_named(practise, monkeypatch, options, words):
    monkeypatch.setenv("MECHEXAM_LANGUAGE", "es")
    assert practise("quit\n", "fixed-bar", "--bank", "items", *options).startswith(words)
