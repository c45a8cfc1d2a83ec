from typing import Literal

import pytest
from pydantic import Field

from item_bank.errors import InputError
from item_bank.files.fields import Points, UnitField
from item_bank.files.yaml_file import Section, parse_yaml


class Settings(Section):
    text: str = Field("x", min_length=1)
    count: int = Field(1, ge=1, le=9)
    points: Points = 1
    size: Literal["a4", "a5", "letter"] = "a4"
    tags: tuple[str, ...] = Field((), max_length=2)
    unit: UnitField | None = None
    shuffle: bool = True


def refusal(text):
    with pytest.raises(InputError) as raised:
        parse_yaml(text.encode(), "f.yaml", Settings)
    return raised.value


@pytest.mark.parametrize(
    ("text", "english", "spanish"),
    [
        ("text: a: b", "mapping values are not allowed here. Check", "aquí no puede ir un 'nombre: valor'. Revise"),
        ("text: - a", "sequence entries are not allowed here", "un elemento de una lista"),
        ("text: a\nb\ncount: 1", "could not find expected ':'", "falta el signo ':'"),
        ("text: 'a", "found unexpected end of stream", "termina antes de lo esperado"),
        ("text: 'a' b", "expected <block end>, but found '<scalar>'", "el final del bloque, pero aparece un texto"),
        ("a:\n    b: 1\n  c: 1", "but found '<block mapping start>'", "pero aparece un ajuste con otra sangría"),
        ("  text: a\ncount: 1", "but found '<block mapping start>'", "de un documento, pero aparece un ajuste"),
        ("tags: [a", "or ']', but got '<stream end>'. Close", "o ']', pero aparece el final del archivo. Cierre"),
        ("text: @a", "found character '@' that cannot start", "no puede empezar por el carácter '@'"),
        (r'text: "\sigma"', "found unknown escape character 's'. Put", "el carácter 's' no puede ir tras"),
        (r'text: "\xi"', "escape sequence of 2 hexdecimal numbers", "2 cifras hexadecimales, pero aparece 'i'"),
        ("text: *a", "found undefined alias 'a'", "el alias 'a' no está definido"),
        ("text: > a", "expected a comment or a line break", "un comentario o un salto de línea"),
        ("text: a\a", "unacceptable character #x0007", "el carácter especial #x0007"),
        ("text: a\n---\ntext: b", "but found another document", "un segundo documento"),
        ("text: ''", "'text': should have at least 1 character.", "'text': debe tener al menos 1 carácter."),
        ("count: 0", "should be greater than or equal to 1.", "debe ser mayor o igual que 1."),
        ("count: 1.5", "should be a whole number.", "debe ser un número entero."),
        ("points: 0", "should be greater than 0.", "debe ser mayor que 0."),
        ("points: 1e9", "should be less than or equal to 10000.", "debe ser menor o igual que 10000."),
        ("points: [1]", "should be a number.", "debe ser un número."),
        ("size: a3", "should be 'a4', 'a5' or 'letter'.", "debe ser 'a4', 'a5' o 'letter'."),
        ("tags: [a, b, c]", "at most 2 entries, not 3.", "como máximo 2 entradas, no 3."),
        ("shuffle: often", "should be true or false.", "debe ser true o false."),
        ("unit: Mpa", "'unit': 'Mpa' is not a known unit. Did you mean 'MPa'?", "conocida. ¿Quería decir 'MPa'?"),
    ],
)
def test_a_common_mistake_is_told_in_the_teachers_language(monkeypatch, text, english, spanish):
    error = refusal(text)
    assert english in str(error)
    monkeypatch.setenv("MECHEXAM_LANGUAGE", "es")
    assert spanish in str(error)


def test_two_files_with_the_same_text_keep_their_own_places():
    files = [parse_yaml(b"count: 2", name, Settings).place.file for name in ("a.yaml", "b.yaml")]
    assert files == ["a.yaml", "b.yaml"]
