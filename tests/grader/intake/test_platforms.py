"""Each platform's exports, as they come. Every name is made up."""

import pytest

from grader.intake.platforms.rich_text import as_typed
from tests.grader.intake.small_exams import fault, issue_once, issue_small, statuses
from tests.helpers import EVERY_KIND

ONLY_ANA = {"1001": 2, "1002": None, "1003": None}
TICKS = """\
title: Ticks
text: Think.
parts:
  some:
    kind: multiple
    ask: Tick.
    options: [{text: one, correct: true}, {text: two, correct: true}, three, four]
"""
BRIGHTSPACE = (
    "Org Defined ID,Username,FirstName,LastName,Attempt #,Attempt Start,Attempt End,Section #,Q #,Q Type,Q Title,"
    "Q Text,Bonus?,Difficulty,Answer,Answer Match,Score,Out Of\n"
)


def brightspace_line(attempt, question, answer, match=""):
    times = f"1/15/2027 1{attempt}:00,1/15/2027 1{attempt}:30"
    return f"1001,aruiz,Ana,Ruiz,{attempt},{times},,{question},SA,,Find it.,FALSE,1,{answer},{match},0,1\n"


TWO_QUESTIONS = {
    "Moodle, question text": fault("moodle-question-text.csv"),
    "Moodle, never begun": fault("moodle-no-attempt.csv"),
    "Moodle, unfinished": fault("moodle-unfinished-attempt.csv"),
    "Moodle, cloze of one box": "ID number,Response 1,Response 2\n1001,part 1: 79.6,part 1: 0.568",
    "Moodle, opened and left": "ID number,Status,Response 1,Response 2\n1001,Finished,79.6,.568\n1002,In progress,-,-",
    "Moodle in Spanish": (
        "Apellido(s),Nombre,Dirección de correo,Estado,Comenzado el,Finalizado,Tiempo requerido,"
        '"Calificación/2,00",Pregunta 1,Respuesta 1,Respuesta correcta 1,Pregunta 2,Respuesta 2,Respuesta correcta 2\n'
        'Ruiz,Ana,ana@example.org,Finalizado,2 de octubre de 2027 9:00,x,5 minutos,2,T,"79,6",79,A,"0,568",0.5\n'
        "Ruiz,Ana,ana@example.org,Nunca presentó,2 de octubre de 2027 9:30,-,-,-,T,3,79,A,4,0.5\n"
        "Cole,Ben,ben@example.org,-,-,-,-,-,-,-,-,-,-,-\nPromedio general,,,,,,,2"
    ),
    "Google, user name": fault("google-forms-username.csv"),
    "Google quiz in Spanish": (
        "Marca temporal,Nombre de usuario,Puntuación total,1. Tensión,1. Tensión [Puntuación],2. Alargamiento,"
        "2. Alargamiento [Puntuación]\n2027/01/15 1:02:11 p. m. CET,ana@example.org,0 / 2,79.6,0 / 1,0.568,0 / 1"
    ),
    "Microsoft quiz": (
        "ID,Start time,Completion time,Email,Name,Total points,Q1,Points - Q1,Feedback - Q1,Q2,Points - Q2\n"
        "1002,1/15/27 10:00,1/15/27 10:20,ana@example.org,Ana Ruiz,1,79.6,1,,0.568,0"
    ),
    "Blackboard in Spanish": (
        "Nombre de usuario,Apellidos,Nombre,ID de pregunta 1,Pregunta 1,Respuesta 1,Puntos posibles 1,"
        "ID de pregunta 2,Pregunta 2,Respuesta 2\n1001,Ruiz,Ana,x,T,<p>79.6&nbsp;N/mm<sup>2</sup></p>,1,y,A,0.568"
    ),
    "Blackboard, long": (
        "Username,Last Name,First Name,Full Name,Question ID,Question,Answer,Possible Points,Auto Score,Manual Score\n"
        "1001,Ruiz,Ana,Ana Ruiz,Question ID 2,Stretch?,<p>0.568</p>,1,0,\n"
        "1001,Ruiz,Ana,A. Ruiz,Question ID 1,Stress?,79.6,1,1,"
    ),
    "Brightspace, two attempts": BRIGHTSPACE
    + "".join(brightspace_line(*each) for each in [(2, 1, 79.6), (2, 2, 0.568), (1, 1, 5), (1, 2, 6)]),
    "Gradescope": (
        "Name,Student ID,Email,Status,Total Score,Question 1 Score,Question 1 Weight,Question 1 Graded?,"
        "Question 1 Response,Question 1 Submitted At,Question 2.1 Score,Question 2.1 Response\n"
        "Ana Ruiz,1001,,Graded,0,0,1,true,79.6,2027-01-15 10:00:00 -0800,0,0.568\nBen Cole,1002,,Missing"
    ),
    "Sakai": (
        'Last Name,First Name,User Name,Order of Submission (1=first),"Part 1, Question 1, Response",'
        '"Part 1, Question 1, Grader Comments","Part 2, Question 1, Response"\n'
        "Ruiz,Ana,1001,1,No Answer,,3\nRuiz,Ana,1001,2,1:79.6,Good,0.568\nCole,Ben,1002,No Submission"
    ),
    "Canvas quiz": (
        "name,id,sis_id,section,submitted,attempt,9001: How great is it?,1.0,9002: And this?,1.0,n correct,n incorrect,"
        "score\nAna Ruiz,1002,1001,A,2027-01-15 10:00:00 UTC,1,79.6,0.0,<p>0.568</p>,0.0,0,2,0.0"
    ),
}
ONE_QUESTION = {
    "Moodle": fault("moodle-cloze.csv"),
    "Moodle in Spanish": 'Número de ID,Respuesta 1\n1001,"parte 1: 79,6; parte 2: 0,568"\n1002,-',
    "Gradescope": "SID,Question 1.1 Response,Question 1.2 Response\n1001,79.6,0.568",
    "Brightspace": BRIGHTSPACE + brightspace_line(1, 1, 79.6) + brightspace_line(1, 1, 0.568),
    "Sakai": 'Nombre de usuario,"Parte 1, Pregunta 1, Respuesta"\n1001,1:79.6|2:0.568',
}


@pytest.mark.parametrize(
    ("exam", "text"),
    [pytest.param("two.yaml", text, id=name) for name, text in TWO_QUESTIONS.items()]
    + [pytest.param("parts.yaml", text, id=f"{name}, boxes") for name, text in ONE_QUESTION.items()],
)
def test_an_export_is_read_as_it_comes(course, exam, text):
    issue_small(course, exam).grade(text, "--strict")
    assert course.totals() == ONLY_ANA


def test_blackboards_markup_is_no_part_of_an_answer(course):
    issue_small(course).grade(fault("blackboard-results.csv"), "--strict")
    assert statuses(course) == ["correct", "blank"]


@pytest.mark.parametrize(
    ("html", "typed"),
    [
        ('<p><span lang="es">2·10<sup>-3</sup></span></p>', "2·10^-3"),
        ("x<sup>n+1</sup> M<sub>A</sub>", "x^(n+1) M_A"),
        ("<p>79</p><p>600</p>", "79; 600"),
        ("A &lt; B<C", "A < B<C"),
        ('<p><img src="a.png"></p>', '<img src="a.png">'),
        ("<p><del>79.6</del></p>", "<del>79.6</del>"),
    ],
)
def test_markup_that_means_something_is_kept(html, typed):
    assert as_typed(html) == typed


def test_who_never_began_keeps_earlier_marks_and_who_finished_blank_has_none(course):
    issue_small(course).grade("student_id,Q1,Q2\n1003,79.6,0.568")
    said = course.grade(fault("moodle-no-attempt.csv") + "1002,Finished,2 October 2027  9:00 AM,x,-,-\n").stderr
    assert "keep their marks: 1003" in said
    assert course.totals() == {"1001": 2, "1002": 0, "1003": 2}


def test_an_unfinished_attempt_counts_only_if_there_is_no_other(course):
    text = fault("moodle-unfinished-attempt.csv") + "1002,Never submitted,2 October 2027  9:30 AM,-,79.6,-\n"
    said = issue_small(course).grade(text).stderr
    assert "line 2, the last to be finished, counts" in said
    assert "1002 (Ben Cole) never finished" in said
    assert course.totals() == {"1001": 2, "1002": 1, "1003": None}


@pytest.mark.parametrize("half", [False, True], ids=["as we export it", "with a box for every part"])
def test_boxes_skip_the_parts_that_our_moodle_questions_leave_out(course, half):
    course.set_exam("[kinds]", kinds=EVERY_KIND)
    issue_once(course)
    student, key = next(iter(course.key().items()))
    boxes = [key["Q1a"], *(["x/2"] if half else []), "A", "A; B", "ABCD", *(["a sketch"] if half else [])]
    cell = "; ".join(f"part {number}: {box}" for number, box in enumerate(boxes, 1))
    course.grade(f"ID number,Response 1\n{student},{cell}", "--strict")
    assert statuses(course, student) == ["correct", "correct" if half else "blank", *["correct"] * 3, "pending"]


def test_brightspace_gives_a_line_to_each_option(course):
    course.write("roster.csv", fault("brightspace-roster.csv"))
    course.sit("[ticks]", ticks=TICKS)
    options = {"one": "Checked", "two": "Checked", "three": "UnChecked", "four": "UnChecked"}
    course.grade(BRIGHTSPACE + "".join(brightspace_line(1, 1, *each) for each in options.items()), "--strict")
    assert statuses(course) == ["correct"]


def test_a_long_export_may_still_be_named_by_hand(course):
    issue_small(course).grade(
        TWO_QUESTIONS["Brightspace, two attempts"].split("1001,aruiz,Ana,Ruiz,1")[0], "--column", "Q #=part"
    )
    assert course.totals() == ONLY_ANA
