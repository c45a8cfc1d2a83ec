"""Answers such as a real class gives: most right, some with the usual mistakes, typed in many ways."""

from string import ascii_uppercase

from generator.exam import load_exam
from generator.papers import variant_of
from generator.records import PaperPart
from grader.course import Course
from grader.register import Register
from grader.sheets.writing import Rows
from item_bank.chance import Chance
from item_bank.kinds.number import NumberKey, NumberPart
from item_bank.kinds.options import OptionsKey
from item_bank.units.reading import parse_unit
from item_bank.variants import Variant
from item_bank.wording.numbers import decimal_text, with_decimal_mark
from item_bank.wording.text import Language


def made_up_answers(course: Course) -> Rows:
    exam = load_exam(course.exam_path)
    with course.issued() as (_, issued):
        register = Register.of(issued)
    *named, spare = register.sat
    # One student is absent, and another has lost their own paper and sits the spare.
    sitters = [*named[:-2], named[-1]._replace(paper=spare.paper)]
    rows = [["student_id", "name", "paper", *register.labels]]
    for paper, student_id, name in sitters:
        student = Chance().about("made-up student", student_id)
        typed = {
            part.label: _answer(variant_of(exam.items[question.item], question), part, student, exam.file.language)
            for question in paper.questions
            for part in question.parts
        }
        rows.append([student_id, name, paper.code, *(typed.get(label, "") for label in register.labels)])
    rows[3][-4] = "between 60 and 70" if exam.file.language == "en" else "entre 60 y 70"
    return rows


def _answer(variant: Variant, part: PaperPart, student: Chance, language: Language) -> str:
    chance = student.about(part.label)
    skill, luck = 0.5 + 0.5 * student.fraction(), chance.fraction()
    if luck > 0.96:
        return ""
    key, is_right = part.key, luck < skill
    if isinstance(key, NumberKey):
        value = key.value if is_right else _mistaken(variant, part.name, key, chance.about("mistake"))
        number = with_decimal_mark(decimal_text(value / parse_unit(key.unit).scale, 4), language)
        return f"{number} {key.unit}".strip() if student.about("writes units").below(2) else number
    if isinstance(key, OptionsKey):
        letters = key.right if is_right else _other_letters(key, chance.about("guess"))
        return student.about("joins with").pick(["", " ", ", "]).join(letters).lower()
    return key.as_typed() if is_right else f"2*{key.as_typed()}"


def _mistaken(variant: Variant, name: str, key: NumberKey, chance: Chance) -> float:
    part = variant.item.file.parts[name]
    named = part.mistaken_values(name, variant.values, key) if isinstance(part, NumberPart) else []
    return chance.pick([*(value for _, value in named), key.value * 1.07])


def _other_letters(key: OptionsKey, chance: Chance) -> str:
    if len(key.right) == len(key.options):
        return key.right[1] + key.right[0] + key.right[2:]
    return chance.pick([letter for letter in ascii_uppercase[: len(key.options)] if letter not in key.right])
