"""What a column's header says that it holds, in English or Spanish."""

import re
from collections.abc import Collection
from functools import lru_cache
from typing import NamedTuple

from item_bank.texts.folding import folded

IGNORE = "ignore"


class Claim(NamedTuple):
    """What a column says that it holds."""

    role: str  # or a part's label
    rank: int  # lower for a header that says it more surely


# Within a role, the more telling headers come first.
_ROLES = {
    "student_id": (
        "student id|studentid|sis user id|sis id|id number|numero de id|student number|student no|id del estudiante|"
        "id de estudiante|id estudiante|id del alumno|id alumno|numero de estudiante|numero de alumno|"
        "identificador|nia|niu|niub|matricula|numero de matricula|no matricula|no de matricula|codigo|"
        "codigo de estudiante|codigo del estudiante|codigo de alumno|expediente|legajo|carne|carnet|"
        "padron|boleta|numero de cuenta|numero de control|no de cuenta|no de control|"
        "registration|registration number|matriculation number|roll number|"
        "dni|nif|dni nie|dni pasaporte|rut|cedula|documento|identificacion|id"
    ),
    "email": (
        "email|e mail|email address|e mail address|mail|correo|correo electronico|direccion de correo|"
        "direccion de correo electronico|correo e|correo institucional|sis login id"
    ),
    "username": "username|user name|nombre de usuario|usuario|login|user id|id de usuario|sid",
    "name": (
        "name|full name|student name|nombre completo|nombre y apellidos|nombre y apellido|apellidos y nombre|"
        "apellidos y nombres|apellido y nombre|apellidos nombre|nombres y apellidos|nombre del alumno|"
        "nombre del estudiante|student|alumno|alumno a|alumna|estudiante"
    ),
    "first_name": "first name|firstname|given name|forename|nombre|nombres|nombre s",
    "last_name": (
        "last name|lastname|surname|family name|apellidos|apellido s|apellido|primer apellido|apellido 1|"
        "apellido1|apellido paterno|ap paterno|paterno|1er apellido|1o apellido"
    ),
    "second_last_name": (
        "segundo apellido|apellido 2|apellido2|apellido materno|ap materno|materno|2o apellido|2do apellido"
    ),
    "group": "group|groups|grupo|grupos|section|seccion|class group|lab group|comision|paralelo",
    "room": "room|exam room|classroom|hall|venue|aula|aula de examen|sala|salon",
    "seat": "seat|seat number|seat no|desk|asiento|no de asiento|numero de asiento|puesto|sitio|pupitre|mesa",
    "language": "language|exam language|preferred language|lang|idioma|idioma del examen|idioma preferido|lengua",
    "large_print": (
        "large print|largeprint|large type|type size|font size|letra grande|letra ampliada|macrotipo|tamano de letra"
    ),
    "screen_reader": "screen reader|screenreader|lector de pantalla",
    "paper": "paper|paper code|codigo de examen|codigo del examen",
    "part": "part|question|label|apartado|pregunta|parte",
    "answer": "answer|response|respuesta",
    "points": "points|puntos",
    "reads": "reads",
    "reason": "reason|motivo",
    "check": "check",
    "time": (
        "timestamp|marca temporal|marca de tiempo|completion time|hora de finalizacion|start time|hora de inicio|"
        "submitted|started on|started|comenzado el|comenzado"
    ),
}
_ROLE_OF = {
    header: Claim(role, rank) for role, headers in _ROLES.items() for rank, header in enumerate(headers.split("|"))
}
_PART = re.compile(  # q2a, pregunta 2 (b), 2a) stress
    r"(?:(?:question|pregunta|problema?|ejercicio|exercise|response|respuesta|answer|[qp])[ .#_-]*)?"
    r"0?(?P<number>\d{1,3})(?!\d|[.,/-]\d)(?:(?P<gap>[ ._(-]*)(?P<letter>[a-z])(?![a-z]))?(?P<rest>.*)",
    re.DOTALL,
)
_MARKING = r"score|points|pts|marks?|grade|feedback|comments?|notes?|puntuacion|puntos|notas?|comentarios?"  # pts
_KEY = r"key|solution|expected|(?:right|correct) answer|clave|solucion|respuesta correcta"  # right answer
_NOT_AN_ANSWER = re.compile(  # what follows the label in `Q1 Stress [Score]`, `Q. 1 /2.00` and `Q1 comments`
    rf"\[(?:{_MARKING})\]$|^\s*/\s*\d|^[\s_(:.)-]*(?:{_MARKING}|{_KEY})\)?$"
)
_ABOUT_MARKING = re.compile(rf"\b(?:{_MARKING}|{_KEY}|total|calificacion)\b")  # key for q1
_WORD = re.compile(r"[a-z0-9]+")  # q2a


@lru_cache(maxsize=4096)
def header_words(header: str) -> str:
    """Its words in lower case, with no accents or signs: `N.º de Matrícula:` gives `no de matricula`."""
    return " ".join(_WORD.findall(folded(header[:200]).replace("n.o", "no")))


def role_of(header: str) -> Claim | None:
    """The role that one of the usual headers names, with or without a remark in brackets."""
    return _ROLE_OF.get(header_words(header)) or _ROLE_OF.get(header_words(header.partition("(")[0]))


def is_about_marking(header: str) -> bool:
    """Whether a short header speaks of keys, points or comments. A long one is a question."""
    words = header_words(header)
    return len(words.split()) <= 4 and bool(_ABOUT_MARKING.search(words))


def label_of(header: str, labels: Collection[str]) -> Claim | None:
    """The part that a header such as `Q2a`, `P2a` or `2a) Stress (MPa)` names, and its rank."""
    match = _PART.fullmatch(folded(header[:2000]))
    if not match or _NOT_AN_ANSWER.search(match["rest"]) or (match["rest"][:1].isalpha()):
        return None
    number = f"Q{int(match['number'])}"
    rest = match["rest"].strip(" ).:")
    label = number + (match["letter"] or "")
    # In `1. A bar is ...` the letter starts the question.
    if label not in labels and match["gap"] and rest:
        label = number
    if label not in labels:
        return None
    return Claim(label, 1 if rest else 0)
