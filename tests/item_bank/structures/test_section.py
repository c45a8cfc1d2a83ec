import math

import pytest
from pytest import approx

from tests.item_bank.drafts import refusal, solution, statuses, variant_of, verdicts

TEE = """\
title: Tee
given: {b: 120 mm, t: 20 mm, h: 120 mm}
section:
  - {rectangle: [b, t], at: [0, h + t / 2]}
  - {rectangle: [t, h], at: [0, h / 2]}
steps: {Q: first_moment(h), Q_max: first_moment(y_c), narrow: width(h), wide: width(y_top)}
parts:
  y_c: {ask: a}
  I_x: {ask: b, unit: cm^4, mistakes: [{answer: I_x_own, say: No parallel axes.}]}
"""


def section(*shapes):
    lines = "".join(f"  - {shape}\n" for shape in shapes)
    return f"title: t\nsection:\n{lines}steps: {{Q: first_moment(y_c), b: width(y_c)}}\nparts: {{area: {{ask: a}}}}"


def test_a_tee_solved_by_hand():
    values = variant_of(TEE).values
    expected = {"area": 4800e-6, "x_c": 0, "y_c": 0.095, "I_x": 884e-8, "I_y": 296e-8, "I_xy": 0}
    expected |= {"Q": 84e-6, "Q_max": 90.25e-6, "narrow": 0.02, "wide": 0.12}
    assert {name: values[name] for name in expected} == approx(expected, rel=1e-9, abs=0)


def test_a_tube():
    values = variant_of(section("{circle: 2 m}", "{circle: 1 m, hole: true}")).values
    assert [values[name] for name in ("I_x", "Q", "b")] == approx([math.pi * 15 / 64, 7 / 12, 1])


def test_an_angle_cut_from_a_square_has_a_negative_product():
    values = variant_of(
        section("{rectangle: [2 m, 2 m], at: [1 m, 1 m]}", "{rectangle: [1 m, 1 m], at: [1.5 m, 1.5 m], hole: true}")
    ).values
    assert [values["x_c"], values["I_xy"]] == approx([5 / 6, -1 / 3])


def test_the_solution_has_the_table_of_areas():
    assert "| 1 | 80000 | 2400 | 35 | 2.94 × 10⁶ |" in solution(variant_of(TEE))


def test_a_students_own_centroid_leads_to_their_inertia_by_either_road():
    variant = variant_of(TEE)
    by_shapes = 296 + 24 * (13 - 9) ** 2 + 24 * (6 - 9) ** 2
    from_the_base = 296 + 24 * 13**2 + 24 * 6**2 - 48 * 9**2
    for own in (by_shapes, from_the_base):
        assert statuses(variant, y_c=90, I_x=own) == ["wrong", "follow_through"]
    assert verdicts(variant, y_c=95, I_x=296)["I_x"].note.details["say"] == "No parallel axes."


def test_a_beam_may_have_its_section():
    beam = """\
beam:
  length: 2 m
  stiffness: 200 [GPa] * I_x
  supports: {A: {fixed: 0}}
  loads: [{force: 1 kN, at: 2 m}]
"""
    assert variant_of(TEE + beam).values["deflection_max"] == approx(1e3 * 8 / (3 * 200e9 * 884e-8))


SQUARE = "{rectangle: [2 m, 2 m]}"


@pytest.mark.parametrize(
    ("shapes", "expected"),
    [
        ([SQUARE, "{rectangle: [1 m, 1 m], at: [0, 1.49 m]}"], "line 4: shapes 1 and 2 of the section overlap"),
        ([SQUARE, "{circle: 2 m, at: [1.7 m, 1.7 m]}"], "overlap"),
        ([SQUARE, "{circle: 1 m, at: [1.499 m, 0.3 m]}"], "overlap"),
        (["{circle: 2 m}", "{circle: 8 m, at: [2.999 m, 4 m]}"], "overlap"),
        ([SQUARE, "{circle: 1 m, hole: true}", "{circle: 1 m, at: [0.4 m, 0], hole: true}"], "line 5: shapes 2 and 3"),
        (
            [SQUARE, "{circle: 1 m, at: [0.51 m, 0], hole: true}"],
            "line 4: shape 2 of the section is a hole that reaches",
        ),
        (["{circle: 2 m}", "{rectangle: [1.42 m, 1.42 m], hole: true}"], "reaches outside"),
        ([SQUARE, "{rectangle: [2 m, 2 m], hole: true}"], "leave no material"),
        (["{rectangle: [2 m, -1 m]}"], "line 3: the size '-1 m' is not above zero"),
    ],
)
def test_shapes_that_do_not_fit_are_refused_at_their_line(shapes, expected):
    assert expected in refusal(section(*shapes))


@pytest.mark.parametrize(
    ("shapes", "area"),
    [
        ([SQUARE, "{circle: 2 m, at: [2 m, 0]}"], 4 + math.pi),
        (["{circle: 2 m}", "{circle: 8 m, at: [3 m, 4 m]}"], 17 * math.pi),
        ([SQUARE, "{rectangle: [2 m, 2 m], at: [0, 2 m]}", "{circle: 2 m, at: [0, 1 m], hole: true}"], 8 - math.pi),
        (["{circle: 4 m}", "{circle: 3 m, hole: true}", "{circle: 1 m}"], 2 * math.pi),
    ],
)
def test_shapes_may_touch_and_a_hole_may_span_two_or_hold_another(shapes, area):
    assert variant_of(section(*shapes)).values["area"] == approx(area)
