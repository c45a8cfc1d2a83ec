"""A made-up class, and answers such as a real one gives: most right, some with the usual mistakes, one copied."""

from collections.abc import Iterator
from string import ascii_uppercase

from generator.papers.drawing import variant_of
from generator.papers.records import PaperQuestion
from grader.course_files import CourseFiles
from grader.exports.review_sheet import review_rows
from grader.exports.spreadsheets import Rows, number_or_text
from grader.tasks.key import read_key
from grader.tasks.review import review
from item_bank.chance import Chance
from item_bank.kinds.base import Answer, Key, Rules
from item_bank.solver.values import Values
from item_bank.texts.authored import Language
from item_bank.texts.numbers import decimal_text, with_decimal_mark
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
    names = enumerate(_NAMES.split(", "), 1001)
    students = [[str(number), f"{name} ({mark})", f"{number}@example.org"] for number, name in names]
    return [["student_id", "name", "email"], *students]


def made_up_answers(course: CourseFiles) -> Rows:
    exam = course.load_exam()
    register = read_key(course)
    *named, spare = register.sat
    # One student is absent, and another has lost their own paper and sits the spare.
    sitters = [*named[:-2], named[-1]._replace(paper=spare.paper)]
    rows = {}
    for paper, student_id, name, _ in sitters:
        student = Chance().about("made-up student", student_id)
        typed: dict[str, str] = {}
        for question in paper.questions:
            typed |= _answers(variant_of(exam.items[question.item], question), question, student, exam.file.language)
        rows[student_id] = [student_id, name, paper.code, *(typed.get(label, "") for label in register.labels)]
    rows[COPIER][3:] = rows[SOURCE][3:]
    rows["1003"][3 + register.labels.index("Q3a")] = "60 or 70" if exam.file.language == "en" else "60 o 70"
    return [["student_id", "name", "paper", *register.labels], *rows.values()]


def made_up_review(course: CourseFiles, answers: Rows) -> Rows:
    """The review sheet, with what each scanned answer says, and points for all the drawings but one."""
    written = {row[0]: dict(zip(answers[0], row, strict=True)) for row in answers[1:]}
    cases = review(course).cases
    header, *rows = (list(row) for row in review_rows(cases))
    for case, row in zip(cases, rows, strict=True):
        if case.can_be_read:
            row[header.index("reads")] = written[case.student_id][case.label] or "-"
        elif case.why == "pending" and case.student_id != "1016":
            share = _skill(Chance().about("made-up student", case.student_id))
            row[header.index("points")] = decimal_text(round(2 * share * case.max) / 2)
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
        if key.numeric_value is not None:
            value = key.numeric_value
            if not is_right:
                named = authored.mistaken_answers(part.name, variant.values, key)
                value = _mistaken(value, named, chance.about("mistake"))
            typed = decimal_text(value / parse_unit(key.printed_unit).scale, 4)
            if carried := authored.carries(Answer(part.name, part.label, key, typed, Rules()), values):
                values = Values(values.graph, {**values.known, **carried})
            unit = key.printed_unit if student.about("writes units").below(2) else ""
            yield part.label, number_or_text(f"{with_decimal_mark(typed, language)} {unit}".strip())
        else:
            yield part.label, _other_than_number(key, is_right, student, chance)


def _mistaken(right: float, named: list[float], chance: Chance) -> float:
    """The mistakes that the item names are three times as likely as each slip."""
    return chance.pick(named * 3 + [right * slip for slip in _SLIPS])


def _other_than_number(key: Key, is_right: bool, student: Chance, chance: Chance) -> str:
    if not key.option_texts:
        return key.as_typed() if is_right else f"2*{key.as_typed()}"
    letters = key.right_letters
    if not is_right and len(letters) == len(key.option_texts):
        letters = letters[1] + letters[0] + letters[2:]
    elif not is_right:
        others = [each for each in ascii_uppercase[: len(key.option_texts)] if each not in letters]
        letters = chance.about("guess").pick(others)
    return student.about("joins with").pick(["", " ", ", "]).join(letters).lower()
