"""Columns tested against the issued keys. Every student is made up."""

import csv
import io
import random
import shutil

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grader.intake.answers import read_answers
from grader.intake.column_check.explaining import remedy
from item_bank.notices import Notices
from mechexam.commands.common import phrase
from mechexam.phrasing import Phrasing
from tests.grader.intake.small_exams import fault, issue_small, options_after, statuses
from tests.helpers import run

NOBODY = {"1001": None, "1002": None, "1003": None}
NUMBER = """\
title: Number
given: {x: {from: 11, to: 990, step: 1, unit: mm}}
steps: {y: 1.37 * x}
text: Take {{ x }}.
parts: {y: {ask: Scale it., unit: mm}}
"""
CHOICE = """\
title: Choice
text: Think.
parts: {one: {kind: choice, ask: Pick., shuffle: %s, options: [%s]}}
"""


def choice(right=None):
    """Shuffled, unless the right letter is given."""
    options = [f"{{text: option {each}, correct: {str(each == (right or 'A')).lower()}}}" for each in "ABCD"]
    return CHOICE % ("false" if right else "true", ", ".join(options))


def issue_class(course, size, items, settings=""):
    """Each student's keys, in the order of their paper."""
    course.write("roster.csv", "student_id\n" + "\n".join(str(5001 + n) for n in range(size)))
    named = {f"item{n}": text for n, text in enumerate(items)}
    course.sit(f"[{', '.join(named)}]", settings, **named)
    return {id: list(row.values())[1:] for id, row in course.key().items()}


def answered(keys, skill):
    chance = random.Random(1)

    def answer(key):
        if chance.random() < skill:
            return key
        return chance.choice("ABCD") if key.isalpha() else f"{float(key) * chance.uniform(1.1, 9):.2f}"

    return {id: [answer(key) for key in row] for id, row in keys.items()}


def sheet(rows, header="Q{}"):
    width = len(next(iter(rows.values())))
    lines = [["student_id", *(header.format(n + 1) for n in range(width))], *([id, *row] for id, row in rows.items())]
    return "\n".join(map(",".join, lines))


@pytest.mark.parametrize(
    "text",
    [
        fault("extra-response-column.csv"),
        fault("numbered-form.csv"),
        "ID number,Response 1,Response 2\n1001,0.568,79.6",
        "ID number,Response 1,Response 2,Response 3\n1001,I agree,79.6,0.568",
        "Username,Answer 1,Answer 2,Answer 3\n1001,15/01/2027 10:00,79.6,0.568",
        "ID number,Response 1\n1001,part 1: 79.6; part 2: 0.568",
        "Timestamp,Email Address,How great is it?,How great is it?\nx,ana@example.org,79.6,0.568",
    ],
)
def test_a_refusal_shows_the_options_that_fit(course, text):
    said = issue_small(course).grade(text, status=1).stderr
    assert course.totals() == NOBODY
    course.grade(text, "--strict", *options_after("that fits", said))
    assert statuses(course) == ["correct", "correct"]


@pytest.mark.parametrize(
    ("text", "holds"),
    [
        (fault("points-not-answers.csv"), "points"),
        ("student_id,Q1 (5 pts),Q2 (5 pts)\n1001,4,2.5", "points"),
        ("student_id,total,Q1,Q2\n1001,13,6,7", "points"),
        ("student_id,Q1,Q2\n1001,1,1\n1002,0,1\n1003,0.5,0", "points"),
        ("student_id,Q1,Q2\n1001,1/1,0/1\n1002,0/1,1/1\n1003,1/1,1/1", "points"),
        ("student_id,Q1,Q2\n1001,8/10,10/10\n1002,10/10,3/10\n1003,2.5 / 10,0/10", "points"),
        ("student_id,Q1,Q2\n1001,100%,50%\n1002,0%,100%\n1003,50 %,0%", "points"),
        ("student_id,Q1,Q2\n1001,1001,3", "ids"),
        ("student_id,Response 1,Response 2\n1001,5 mins 3 secs,3", "times"),
        ("student_id,Q1,Q2\n1001,10:02,3\n1002,10:15,4\n1003,11:40,5", "times"),
    ],
)
def test_what_is_no_answer_is_refused_until_the_teacher_says_that_it_is(course, text, holds):
    said = issue_small(course).grade(text, status=1).stderr
    assert f"look like {holds}" in said
    assert course.totals() == NOBODY
    course.grade(text, *options_after("as it stands", said))
    assert course.totals()["1001"] == 0


@pytest.mark.parametrize(
    ("text", "total"),
    [
        ("student_id,Q1,Q2\n1001,0,0\n1002,0,0\n1003,0,0", 0),
        ("student_id,Q1,Q2\n1001,5,3\n1002,12,1\n1003,7,2", 0),
        ("student_id,Q1,Q2\n1001,10.01,1", 0),
        ("student_id,Q1 (2 pts),Q2 (2 pts)\n1001,79.6,1", 1),
        ("student_id,Q1,Q2,Total\n1001,79.6,0.57,80.17", 2),
        ("student_id,Q1,Q2,Model 1,Model 2\n1001,3,4,79.6,0.568\n1002,5,6,79.6,0.568", 0),
        ("ID number,Response 1,Right answer 1,Response 2,Right answer 2\n1001,3,79.6,4,0.568", 0),
    ],
)
def test_poor_answers_are_graded(course, text, total):
    issue_small(course).grade(text, "--strict")
    assert course.totals()["1001"] == total


def test_one_column_of_points_among_few_rows_is_graded_with_a_note(course):
    done = issue_small(course).grade("student_id,Q1,Q2\n1001,79.6,1\n1002,79.6,0\n1003,79.6,1")
    assert "under 'Q2' look like points" in done.stderr
    assert course.totals()["1001"] == 1


def test_a_class_with_nothing_right_is_graded_with_a_note(course):
    keys = issue_class(course, 6, [NUMBER, NUMBER])
    on_another_scale = {id: [str(2.5 * (n % 3)), "4"] for n, id in enumerate(keys)}
    assert "hardly any answer is right" in course.grade(sheet(on_another_scale)).stderr
    assert set(course.totals().values()) == {0}
    assert "hardly any" not in course.grade(sheet(answered(keys, skill=0.3))).stderr


def test_one_student_may_mix_up_two_boxes_but_a_class_does_not(course):
    text = "student_id,Q1,Q2\n1001,0.568,79.6\n"
    assert '--column "Q1=Q2" --column "Q2=Q1"' in issue_small(course).grade(text, "--strict").stderr
    assert statuses(course) == ["wrong", "wrong"]
    course.grade(text + "1002,0.568,79.6\n1003,0.568,5", status=1)
    course.grade(text + "1002,79.6,0.568\n1003,79.6,5", "--strict")
    assert course.totals() == {"1001": 0, "1002": 2, "1003": 1}


def test_one_right_answer_shows_a_shift_if_the_form_has_a_box_to_spare(course):
    said = issue_small(course).grade("ID number,Response 1,Response 2,Response 3\n1001,7,79.6,3", status=1).stderr
    assert options_after("that fits", said)[1::2] == ["Response 1=ignore", "Response 2=Q1", "Response 3=Q2"]


def test_only_the_command_line_words_mappings_as_options(course, monkeypatch):
    papers = list(issue_small(course).papers().values())
    file = read_answers(course.write("answers.csv", "id,Q1,Q2,$x\n1001,1,2,3"), papers, Notices())
    message = remedy(file, dict(zip(file.columns, [None, "Q1", "Q2"], strict=True)))
    assert Phrasing(advice={})(message) == "This reading would fit: Q1=ignore, Q2=Q1, #4=Q2."
    for language in ("en", "es"):
        monkeypatch.setenv("MECHEXAM_LANGUAGE", language)
        assert phrase(message).endswith(': --column "Q1=ignore" --column "Q2=Q1" --column "#4=Q2"')


def test_the_parts_of_a_long_file_are_tested_too(course):
    rows = [f"{id},Q1,0.568\n{id},Q2,79.6" for id in NOBODY]
    text = "\n".join(["student_id,part,answer", *rows])
    said = issue_small(course).grade(text, status=1).stderr
    course.grade(text, *options_after("as it stands", said))
    assert set(course.totals().values()) == {0}


EXAMS = {
    "numbers": [NUMBER] * 5,
    "shuffled options": [choice()] * 5,
    "fixed options": [choice(right) for right in "BADCA"],
    "both": [NUMBER, choice(), NUMBER, choice("C"), NUMBER],
}


@pytest.mark.parametrize("items", EXAMS.values(), ids=EXAMS)
def test_shifts_and_swaps_are_found_in_a_class_and_weakness_is_not(course, items):
    keys = issue_class(course, 40, items)
    course.grade(sheet(answered(keys, skill=0.05), "Response {}"), "--strict")
    rows = answered(keys, skill=0.85)
    course.grade(sheet(rows), "--strict")
    shifted = sheet({id: ["B", *row] for id, row in rows.items()}, "Response {}")
    swapped = sheet({id: [row[2], row[1], row[0], *row[3:]] for id, row in rows.items()})
    for text in (shifted, swapped):
        said = course.grade(text, status=1).stderr
        assert "Nothing changed" in course.grade(text, *options_after("that fits", said)).stderr


def test_two_popular_distractors_are_no_swap(course):
    keys = issue_class(course, 100, [choice("A"), choice("B")])
    picks = [["B", "A"]] * 11 + [["A", "B"]] * 5 + [["C", "D"]] * 4
    course.grade(sheet(dict(zip(keys, picks * 5, strict=True))), "--strict")
    assert sum(course.totals().values()) == 50


def test_answers_in_the_exam_files_order_do_not_fit_shuffled_papers(course):
    keys = issue_class(course, 8, [NUMBER] * 4, "shuffle: true")
    course.grade(sheet(keys), "--strict")
    entries = {id: [question.entry for question in paper.questions] for id, paper in course.papers().items()}
    unshuffled = {id: [key for _, key in sorted(zip(entries[id], row, strict=True))] for id, row in keys.items()}
    assert "order of the exam file" in course.grade(sheet(unshuffled), status=1).stderr


ANSWERS = [
    ["student_id", "Q1", "Q2"],
    ["1001", "79.6", "0.568"],
    ["1002", "12", "0.57"],
    ["1003", "", "79.6"],
]
IDLE_HEADERS = [
    *("", "Notes", "Group", "Total", "Score", "Q1 comments", "Q2 points", "Key", "Q1 key", "Timestamp", "State"),
    *("Username", "Estado", "Attempt", "Question", "Answer", "Q9", "1. Seat", "Right answer 1", "Start time"),
]
IDLE_CELLS = ["", "-", "0", "1", "2", "79.6", "0.568", "1002", "B", "late, by bus", "15/01/2027 10:00", "In progress"]
IDLE_ROWS = [{}, {"student_id": "Total", "Q1": "91.6"}, {"student_id": "9999", "Q1": "79.6"}, {"student_id": "1002"}]


@pytest.fixture
def unmarked(course):
    issue_small(course)
    shutil.copy("course.db", "unmarked.db")
    return course


@pytest.mark.parametrize("examples", [15, pytest.param(60, marks=pytest.mark.exhaustive)])
def test_idle_columns_and_rows_and_their_order_change_no_mark(unmarked, examples):
    cells = st.lists(st.sampled_from(IDLE_CELLS), min_size=3, max_size=3)

    @settings(max_examples=examples)
    @given(
        columns=st.dictionaries(st.sampled_from(IDLE_HEADERS), cells, max_size=3),
        idle_rows=st.lists(st.sampled_from(IDLE_ROWS), max_size=2),
        chance=st.randoms(use_true_random=False),
    )
    def sweep(columns, idle_rows, chance):
        assert_same_marks(unmarked, columns, idle_rows, chance)

    sweep()


def assert_same_marks(unmarked, columns, idle_rows, chance):
    header, *lines = ANSWERS
    rows = [dict(zip(header, line, strict=True)) for line in lines]
    rows = [row | {name: cells[n] for name, cells in columns.items()} for n, row in enumerate(rows)] + idle_rows
    header = [*header, *columns]
    chance.shuffle(header)
    chance.shuffle(rows)
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows([header, *([row.get(name, "") for name in header] for row in rows)])
    shutil.copy("unmarked.db", "course.db")
    run("grade", unmarked.exam, unmarked.write("answers.csv", text.getvalue()))
    marks = [[part["status"] for part in score["parts"].values()] for score in unmarked.scores().values()]
    assert marks == [["correct", "correct"], ["wrong", "correct"], ["blank", "wrong"]]
