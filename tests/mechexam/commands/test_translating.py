import re
from pathlib import Path

import click
import pytest
from babel.messages.extract import extract_from_file
from babel.messages.pofile import read_po

from mechexam.cli import main
from mechexam.commands.translating import CLICK_MODULES, PLACEHOLDER, PLACEHOLDERS, translated
from mechexam.language import LOCALES
from tests.helpers import run

# Of click's messages, those for programmers, and those of features that we do not use.
NEVER_MET = re.compile(
    r"(?i)deprecat|declaration|defined twice|boolean|No options defined|start character|Unknown color|iterable"
    r"|^Choice\(|env var|dynamic|confirm|entered values|Press any key|UUID|the formats?\b|Takes \{nargs\} values but"
    r"|len_type|^\{name\} \{filename|^(file|directory|path)$|%\(prog\)s"
)


def commands(group=main, path=()):
    """Each command under the words that name it."""
    found = {path: group}
    for name, command in getattr(group, "commands", {}).items():
        found |= commands(command, (*path, name))
    return found


def help_of(*command):
    return " ".join(run(*command, "--help").stdout.split())


@pytest.fixture
def spanish_teacher(monkeypatch):
    monkeypatch.setenv("MECHEXAM_LANGUAGE", "es")


def test_each_of_clicks_messages_that_a_user_can_meet_is_translated():
    with (LOCALES / "es" / "click.po").open("rb") as file:
        spanish = {entry.id for entry in read_po(file) if entry.string}
    paths = [Path(module.__file__) for module in CLICK_MODULES]
    english = {text for path in paths for _, text, _, _ in extract_from_file("python", path)}
    assert "Usage:" in english
    assert [
        text for text in english - spanish if not NEVER_MET.search(text if isinstance(text, str) else text[0])
    ] == []


@pytest.mark.parametrize("path", commands(), ids=" ".join)
def test_every_command_option_and_argument_has_its_spanish(spanish_teacher, path):
    english = commands()[path]
    spanish = translated(english)
    assert english.help
    assert spanish.help != english.help
    for declared, shown in zip(english.params, spanish.params, strict=True):
        if isinstance(declared, click.Option):
            assert shown.help != declared.help, declared.opts
        if not getattr(declared, "is_flag", False):
            assert set(PLACEHOLDER.findall(declared.make_metavar(click.Context(english)))) <= set(PLACEHOLDERS)
    assert set(PLACEHOLDER.findall(help_of(*path))) & set(PLACEHOLDERS) == set()
    assert not path or f"Ejemplo: mechexam {' '.join(path)}" in help_of(*path)


@pytest.mark.parametrize("path", [path for path in commands() if path], ids=" ".join)
def test_each_commands_help_has_an_example(path):
    assert f"Example: mechexam {' '.join(path)}" in help_of(*path)


def test_the_language_may_change_within_a_process(monkeypatch):
    main.commands["init"].make_context("init", ["folder"])  # as the demo does, whereupon click keeps its help option
    english = help_of("init")
    assert "[OPTIONS] DIR" in english
    monkeypatch.setenv("MECHEXAM_LANGUAGE", "es")
    assert "Muestra esta ayuda" in help_of("init")
    monkeypatch.setenv("MECHEXAM_LANGUAGE", "en")
    assert help_of("init") == english


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("bank", "bank [OPCIONES] COMANDO [ARGUMENTOS]..."),
        ("bank solv", "No existe el comando 'solv'. ¿Quería decir 'solve'?"),
        ("bank solve", "Falta el argumento 'EJERCICIO'."),
        ("bank solve a b c", "Sobran argumentos (b c)"),
        ("bank solve a --jsn", "No existe la opción '--jsn'. (¿Quería decir una de estas: "),
        ("bank solve a --seed", "La opción '--seed' necesita un valor."),
        ("bank solve a --count x", "Valor no válido para '--count': 'x' no es un número entero válido."),
        ("bank solve a --count 0", "0 está fuera del intervalo 1<=x<=100000."),
        ("bank solve a --language fr", "'fr' no está entre 'en', 'es'."),
    ],
)
def test_wrong_usage_is_told_in_spanish_with_the_same_exit_code(spanish_teacher, typed, said):
    assert said in run(*typed.split(), status=2).stderr
