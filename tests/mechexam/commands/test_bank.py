"""What only shows on the screen follows the teacher's language. Data and files never do."""

import pytest

from tests.generator.tasks.small_bank import small_bank
from tests.helpers import pdf_text, run


@pytest.fixture(autouse=True)
def spanish_teacher(tmp_path, monkeypatch):
    small_bank(tmp_path, monkeypatch)
    monkeypatch.setenv("MECHEXAM_LANGUAGE", "es")


def rows(*arguments):
    return [" ".join(line.split()) for line in run("bank", *arguments).stdout.splitlines()]


def test_the_list_follows_the_teacher_unless_a_language_is_given(monkeypatch):
    course, heading, _, plate, sketch, _ = rows("list")
    assert course == "Sin asignatura"
    assert heading == "Ejercicio Título Tema Nivel Minutos Etiquetas"
    assert plate == "plate Placa cuadrada Torsión, my-own"
    assert sketch == "sketch Sketch"
    assert rows("list", "--language", "en")[3] == "plate Square plate torsion, my-own"
    monkeypatch.setenv("MECHEXAM_LANGUAGE", "en")
    assert rows("list")[3] == "plate Square plate torsion, my-own"


def test_a_solution_follows_the_teacher_if_the_item_can():
    assert "Su lado mide 2,5 mm." in rows("solve", "plate", "--set", "a=2.5 mm")
    assert "Its side is 2.5 mm." in rows("solve", "plate", "--set", "a=2.5 mm", "--language", "en")
    assert "Think of a beam." in rows("solve", "sketch")


def test_the_audits_table_follows_the_teacher():
    heading, _, item, part = rows("check", "plate", "--draws", 20)
    assert heading.startswith("Ejercicio Apartado Tipo")
    assert item.startswith("plate aviso")
    assert part.startswith("p número")
    assert "." not in part.split()[-1]


@pytest.mark.parametrize(
    "command", ["bank list --json", "bank solve plate --json", "export moodle plate sketch --count 1"]
)
def test_data_is_the_same_for_every_teacher(monkeypatch, command):
    spanish = run(*command.split()).stdout
    monkeypatch.setenv("MECHEXAM_LANGUAGE", "en")
    assert spanish == run(*command.split()).stdout


def test_a_preview_stays_english():
    assert run("bank", "preview", "plate").stderr == "Se ha escrito plate.pdf.\n"
    assert "Find its perimeter." in pdf_text("plate.pdf")


@pytest.mark.parametrize(("count", "said"), [(1, "Se ha escrito 1 pregunta"), (2, "Se han escrito 2 preguntas")])
def test_exported_questions_are_counted(count, said):
    assert run("export", "moodle", "plate", "--count", count, "-o", "q.xml").stderr == f"{said} en q.xml.\n"
