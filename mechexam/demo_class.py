"""A made-up class, and answers such as a real one gives: most right, some with the usual mistakes, one copied."""

from collections.abc import Iterator
from string import ascii_uppercase

from generator.papers.drawing import variant_of
from generator.papers.records import PaperPart, PaperQuestion
from grader.course_files import CourseFiles
from grader.exports.review_sheet import review_rows
from grader.exports.spreadsheets import Rows, number_or_text
from grader.tasks.key import read_key
from grader.tasks.review import review
from item_bank.chance import Chance
from item_bank.kinds.base import Answer, Key, Rules
from item_bank.kinds.number import NumberPart
from item_bank.kinds.number.key import NumberKey
from item_bank.kinds.options import OptionsKey
from item_bank.solver.values import Values
from item_bank.texts.numbers import decimal_text, with_decimal_mark
from item_bank.texts.text import Language
from item_bank.units.reading import parse_unit
from item_bank.variants.variant import Variant

COPIER = "1009"
SOURCE = "1004"
_NAMES = (
    "Lucía Muñoz Peña, Zoë O'Neil, Íñigo Arrieta, Amara Okafor, Tomás Quispe, Mei Lin, Samuel Novák, Nadia Haddad, "
    "Bruno Vidal, Priya Raman, Oskar Lind, Camila Duarte, Yusuf Demir, Elena Sokolova, Kofi Mensah, Aitana Roig"
)
_SLIPS = (-1, 1000, 0.1, 1.018, 1.018, 1.37, 0.58)


def made_up_roster(language: Language) -> Rows:
    mark = "made up" if language == "en" else "nombre ficticio"
    students = [[str(number), f"{name} ({mark})"] for number, name in enumerate(_NAMES.split(", "), 1001)]
    return [["student_id", "name"], *students]


def made_up_answers(course: CourseFiles) -> Rows:
    exam = course.load_exam()
    register = read_key(course)
    *named, spare = register.sat
    # One student is absent, and another has lost their own paper and sits the spare.
    sitters = [*named[:-2], named[-1]._replace(paper=spare.paper)]
    rows = {}
    for paper, student_id, name in sitters:
        student = Chance().about("made-up student", student_id)
        typed: dict[str, str] = {}
        for question in paper.questions:
            typed |= _answers(variant_of(exam.items[question.item], question), question, student, exam.file.language)
        rows[student_id] = [student_id, name, paper.code, *(typed.get(label, "") for label in register.labels)]
    rows[COPIER][3:] = rows[SOURCE][3:]
    rows["1003"][3 + register.labels.index("Q3a")] = "60 or 70" if exam.file.language == "en" else "60 o 70"
    return [["student_id", "name", "paper", *register.labels], *rows.values()]


def made_up_review(course: CourseFiles) -> Rows:
    """The review sheet, with points for all the drawings but one."""
    header, *rows = (list(row) for row in review_rows(review(course).cases))
    for row in rows:
        if row[header.index("why")] == "pending" and row[0] != "1016":
            share = _skill(Chance().about("made-up student", row[0]))
            row[header.index("points")] = decimal_text(round(2 * share * float(row[header.index("max")])) / 2)
    return [header, *rows]


def _skill(student: Chance) -> float:
    return 0.3 + 0.68 * student.fraction()


def _answers(
    variant: Variant, question: PaperQuestion, student: Chance, language: Language
) -> Iterator[tuple[str, str]]:
    """Each part is worked from the student's own earlier answers."""
    values = variant.values
    for part in question.parts:
        chance = student.about(part.label)
        authored = variant.item.file.parts[part.name]
        key = authored.key_on(part.name, values, part.shown, part.key) or part.key
        if chance.fraction() > 0.97 or not key.is_automatic:
            continue
        is_right = chance.fraction() < _skill(student)
        if isinstance(key, NumberKey):
            value = key.value if is_right else _mistaken(variant, part, key, chance.about("mistake"))
            typed = decimal_text(value / parse_unit(key.unit).scale, 4)
            if carried := authored.carries(Answer(part.name, part.label, key, typed, Rules()), values):
                values = Values(values.graph, {**values.known, carried[0]: carried[1]})
            unit = key.unit if student.about("writes units").below(2) else ""
            yield part.label, number_or_text(f"{with_decimal_mark(typed, language)} {unit}".strip())
        else:
            yield part.label, _other_than_number(key, is_right, student, chance)


def _mistaken(variant: Variant, part: PaperPart, key: NumberKey, chance: Chance) -> float:
    authored = variant.item.file.parts[part.name]
    named = authored.mistaken_values(part.name, variant.values, key) if isinstance(authored, NumberPart) else []
    return chance.pick([*(value for _, value in named)] * 3 + [key.value * slip for slip in _SLIPS])


def _other_than_number(key: Key, is_right: bool, student: Chance, chance: Chance) -> str:
    if not isinstance(key, OptionsKey):
        return key.as_typed() if is_right else f"2*{key.as_typed()}"
    letters = key.right
    if not is_right and len(key.right) == len(key.options):
        letters = key.right[1] + key.right[0] + key.right[2:]
    elif not is_right:
        letters = chance.about("guess").pick(
            [each for each in ascii_uppercase[: len(key.options)] if each not in letters]
        )
    return student.about("joins with").pick(["", " ", ", "]).join(letters).lower()
