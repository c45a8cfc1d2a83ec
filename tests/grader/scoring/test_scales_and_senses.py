"""From an item's `absolute`, `period` and `senses` to a stored mark."""

from tests.grader.scoring.test_follow_through import statuses

WARMING = """\
title: Warming
given: {T0: {value: 20 degC, absolute: true}, dT: 100.21 K}
steps: {T: T0 + dT, over: 'T - 390 [K]'}
text: From {{ T0 }}, by {{ dT }}.
parts: {T: {ask: a, unit: degC, absolute: true}, over: {ask: b, unit: K}}
"""
TURNING = """\
title: Turning
given: {theta: -27.78 deg}
steps: {across: sin(theta)}
text: At {{ theta }}.
parts: {theta: {ask: a, period: 180 deg}, across: {ask: b}}
"""


def test_a_temperature_is_right_on_any_scale_and_is_carried_from_it(course):
    student, key = course.sit("[warming]", warming=WARMING)
    assert key["Q1a"] == 120.21
    for typed, status in (("393.36 K", "correct"), ("248.38 °F", "correct"), ("120.21", "correct")):
        assert course.mark(student, Q1a=typed)["Q1a"]["status"] == status
    assert course.mark(student, Q1a="120.21 K")["Q1a"]["points"] == 0
    assert statuses(course.mark(student, Q1a="394 K", Q1b="4 K")) == ["correct", "follow_through"]


def test_an_angle_is_right_a_period_on_and_is_carried_as_written(course):
    student, _ = course.sit("[turning]", turning=TURNING)
    assert statuses(course.mark(student, Q1a="332.2", Q1b="-0.4664")) == ["correct", "correct"]
    assert statuses(course.mark(student, Q1a="152.2", Q1b="0.4664")) == ["correct", "follow_through"]
    assert course.mark(student, Q1a="62.2")["Q1a"]["status"] == "wrong"


def test_built_in_items_read_the_senses_that_they_declare(course):
    beam, circle = "{item: fixed-beam-diagrams, parts: [V_A, M_A]}", "{item: mohr-plane-stress, parts: theta_p}"
    student, key = course.sit(f"[{beam}, {circle}]")
    turn, other = ("antihorario", "clockwise") if key["Q2"] > 0 else ("horario", "counter-clockwise")
    reaction, moment, angle = (f"{abs(key[label]):.4f}" for label in ("Q1a", "Q1b", "Q2"))
    right = course.mark(student, Q1a=f"{reaction} kN up", Q1b=f"{moment} (hogging)", Q2=f"{angle}° {turn}")
    assert statuses(right) == ["correct"] * 3
    wrong = course.mark(student, Q1a=f"{reaction} kN down", Q1b=f"{moment} (sagging)", Q2=f"{angle}° {other}")
    assert statuses(wrong) == ["wrong"] * 3
