import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from item_bank.kinds.base import Answer, Rules
from item_bank.marking.policy import Policy
from item_bank.marking.question import mark_question
from tests.helpers import BAR
from tests.item_bank.items.draws import draws


def statuses(parts):
    return [part["status"] for part in parts.values() if part["typed"]]


def test_a_wrong_value_is_followed_through_a_chain_and_named(course):
    student, key = course.sit("[shaft-power-radius]")
    moment, torque = 1.7 * key["Q1a"], 2 * key["Q1b"]
    radius = (4e3 * math.hypot(moment, torque) / (math.pi * course.givens(student).sigma_adm)) ** (1 / 3)
    parts = course.mark(student, Q1a=moment, Q1b=torque, Q1c=math.ceil(1000 * radius))
    assert statuses(parts) == ["wrong", "wrong", "follow_through"]
    assert parts["Q1c"]["points"] == 2
    assert f"Q1a = {moment:.6e}; Q1b = {torque:.6e}" in parts["Q1c"]["note"]
    assert statuses(course.mark(student, Q1a=moment, Q1b=torque, Q1c=key["Q1c"]))[2] == "correct"


@pytest.mark.parametrize(("policy", "status", "points"), [("50%", "follow_through", 0.5), ("off", "wrong", 0)])
def test_the_exam_sets_its_credit(course, policy, status, points):
    student, key = course.sit("[stepped-shaft-torsion]", f"marking: {{follow_through: {policy}}}")
    part = course.mark(student, Q1a=1.4 * key["Q1a"], Q1b=1.4 * key["Q1b"])["Q1b"]
    assert (part["status"], part["points"]) == (status, points)


def test_it_reaches_a_choice_but_not_from_an_absurd_value(course):
    student, key = course.sit("[{item: impact-frame, parts: [slenderness, regime]}]")
    paper = course.givens(student)
    boundary, other = math.pi * math.sqrt(2 * paper.E / paper.Sy), "AB".replace(key["Q1b"], "")
    beyond = 1.1 if key["Q1a"] < boundary else 0.9
    assert course.mark(student, Q1a=beyond * boundary, Q1b=other)["Q1b"]["status"] == "follow_through"
    assert course.mark(student, Q1a=beyond**50 * boundary, Q1b=other)["Q1b"]["status"] == "wrong"


def test_an_expression_is_carried_into_a_number(course):
    student, key = course.sit("[{item: strain-gauge-bridge, parts: [eps_y, output]}]")
    nu = course.givens(student).nu
    parts = course.mark(student, Q1a="-2 nu F/(E b h)", Q1b=key["Q1b"] * (1 + 2 * nu) / (1 + nu))
    assert statuses(parts) == ["wrong", "follow_through"]


def test_it_works_through_a_python_step_that_may_refuse_the_value(course):
    code = "import math\n\ndef root(A):\n    return math.sqrt(A)\n"
    course.write("items/square.py", code)
    item = "title: S\ngiven: {x: 8}\nsteps: {A: 2 * x, s: {python: root}}\nparts: {A: {ask: A}, s: {ask: s}}"
    student, _ = course.sit("[square]", square=item)
    assert statuses(course.mark(student, Q1a=25, Q1b=5)) == ["wrong", "follow_through"]
    assert statuses(course.mark(student, Q1a=-25, Q1b=5)) == ["wrong", "wrong"]


def test_trivial_values_carry_nothing(course):
    student, key = course.sit("[{item: fixed-beam-diagrams, parts: [V_A, V_B]}]")
    P = course.givens(student).P / 1000
    for first, second in ((0, P), (1e-9, P), (0.01, P - 0.01), (P, 0), (9e4, -9e4), ("1e999", 0), (1, P - 1)):
        assert course.mark(student, Q1a=first, Q1b=second)["Q1b"]["points"] == 0, first
    assert course.mark(student, Q1a=-key["Q1a"], Q1b=P + key["Q1a"])["Q1b"]["status"] == "follow_through"


def test_a_slip_of_units_is_carried_however_large(course):
    student, key = course.sit("[cruciform-column]")
    assert statuses(course.mark(student, Q1a=1e8 * key["Q1a"], Q1b=1e8 * key["Q1b"])) == ["wrong", "follow_through"]


def test_a_corrected_earlier_answer_moves_the_follow_through(course):
    student, key = course.sit("[stepped-shaft-torsion]")
    course.mark(student, Q1a=1.4 * key["Q1a"], Q1b=1.4 * key["Q1b"])
    assert statuses(course.mark(student, Q1a=key["Q1a"])) == ["correct", "wrong"]


def test_it_stops_when_the_item_no_longer_gives_the_keys(course):
    student, key = course.sit("[bar]", bar=BAR)
    course.mark(student, Q1a=2 * key["Q1a"], Q1b=2 * key["Q1b"])
    course.edit("items/bar.yaml", "sigma: F / A", "sigma: F / A / 2")
    assert statuses(course.mark(student, Q1a=2 * key["Q1a"], Q1b=2 * key["Q1b"])) == ["wrong", "follow_through"]
    said = course.grade(f"student_id,Q1a,Q1b\n{student},{3 * key['Q1a']:.4e},{3 * key['Q1b']:.4e}\n").stderr
    assert "Follow-through" in said
    assert "mechexam regrade" in said
    assert statuses(course.scores()[student]["parts"]) == ["wrong", "wrong"]


@pytest.mark.parametrize(
    ("factor", "words", "points"),
    [(-1, "sign", 0.5), (1000, "1000 times too large", 0.25), (math.pi / 180, "rad", 0.25), (1.025, "rounded", 0.75)],
)
def test_slips_are_recognised_and_earn_what_the_policy_says(course, factor, words, points):
    policy = "marking: {wrong_sign: 50%, unit_slip: 25%, near_miss: 75%}"
    student, key = course.sit("[{item: cam-profile-point, parts: phi}]", policy)
    part = course.mark(student, Q1=factor * key["Q1"])["Q1"]
    assert (part["status"], part["points"]) == ("partial", points)
    assert words in part["note"]
    assert course.mark(student, Q1=1.37 * key["Q1"])["Q1"]["note"] == ""


def test_the_wrong_angle_mode_is_recognised_and_earns_nothing_by_default(course):
    student, _ = course.sit("[{item: weld-throat-area, parts: area}]", "language: es")
    paper = course.givens(student)
    part = course.mark(student, Q1=1e6 * paper.leg * math.cos(45) * paper.length)["Q1"]
    assert (part["status"], part["points"]) == ("wrong", 0)
    assert "modo angular" in part["note"]


def test_a_named_mistake_gets_its_explanation_and_credit(course):
    student, key = course.sit("[bar]", bar=BAR.replace("say: You", "credit: 25%, say: You"))
    part = course.mark(student, Q1a=key["Q1a"] / 4)["Q1a"]
    assert (part["status"], part["points"], part["note"]) == ("partial", 0.5, "You used the diameter as the radius.")


@given(st.sampled_from(["cracked-plate", "cam-profile-point", "impact-frame"]), st.data())
def test_no_answers_make_marking_fail_or_cost_a_right_answer_its_marks(id, data):
    variant = draws(id, 4)[data.draw(st.integers(0, 2))].variant
    keys = {name: variant.key(name) for name in variant.item.file.parts}
    anything = st.floats().map(repr) | st.floats(-300, 300).map(repr) | st.sampled_from("ABC0")
    typed = {name: data.draw(st.just(key.as_typed()) | anything) for name, key in keys.items()}
    answers = [Answer(name, name, key, typed[name], Rules()) for name, key in keys.items()]
    for answer, verdict in zip(answers, mark_question(answers, lambda: variant, Policy(), "en"), strict=True):
        assert answer.key.mark(answer.typed, Rules()).share <= verdict.share <= 1


def test_an_accepted_answer_is_carried_for_full_points_even_with_follow_through_off(course):
    student, key = course.sit("[{item: fixed-beam-diagrams, parts: [V_A, M_B]}]", "marking: {follow_through: off}")
    reaction = 1.008 * key["Q1a"]
    moment = key["Q1b"] + (reaction - key["Q1a"]) * course.givens(student).L
    parts = course.mark(student, Q1a=reaction, Q1b=moment)
    assert statuses(parts) == ["correct", "follow_through"]
    assert parts["Q1b"]["points"] == 1
