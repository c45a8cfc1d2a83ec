import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from item_bank.solver.roots import single_root
from tests.item_bank.drafts import refusal, solution, statuses, variant_of

SHAFT = """\
title: Shaft
given: {M: 500 N*m, N: 20 kN, n: 2, S_y: 300 MPa}
steps:
  S: S_y / n
  sigma: 32 * M / (pi * d^3) + 4 * N / (pi * d^2)
  d: {solve: sigma = S, from: 0, to: 200 mm}
parts: {S: {ask: a, unit: MPa}, d: {ask: b, unit: mm}}
"""


def stress(d):
    return 32 * 500 / (math.pi * d**3) + 4 * 20e3 / (math.pi * d**2)


def test_the_unknown_may_enter_through_other_steps():
    variant = variant_of(SHAFT)
    assert stress(variant.values["d"]) == approx(150e6, rel=1e-12)
    assert "(32 · 500 N·m)/(π · d³) + (4 · 20 kN)/(π · d²) = 150 MPa\nd = 34.13 mm" in solution(variant)


def test_the_root_follows_from_a_students_own_value():
    assert statuses(variant_of(SHAFT), S=f"{stress(0.04) / 1e6:.4f}", d=40) == ["wrong", "follow_through"]


def test_a_point_of_a_beam_may_be_the_unknown():
    text = """\
title: t
beam: {length: 8 m, supports: {A: {fixed: 0}, B: {roller: 8 m}}, loads: [{spread: 1 kN/m}]}
steps: {x0: {solve: moment(x0) = 0, from: 0, to: 7 m}}
parts: {x0: {ask: a, unit: m}}
"""
    assert variant_of(text).values["x0"] == approx(2)


def test_a_pole_is_no_root_and_two_roots_are_none():
    assert single_root(lambda x: math.tan(x) - x, 1, 4.6) == approx(4.493409458)
    assert math.isnan(single_root(math.sin, 1, 7))
    assert math.isnan(single_root(lambda x: math.copysign(1, x), -1, 2))


@given(st.floats(0.001, 9.999))
def test_a_cube_root(root):
    assert single_root(lambda x: x**3 - root**3, 0, 10) == approx(root, rel=1e-12)


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("sigma = S,", "sigma - S,", "line 6: 'solve': should be an equation"),
        ("sigma = S,", "S_y = S,", "line 6: the equation does not hold its unknown"),
        ("sigma = S,", "sigma = M,", "line 6: in 'sigma = M': wrong dimension"),
        (", to: 200 mm", "", "'solve' goes with 'from' and 'to'"),
    ],
)
def test_a_faulty_equation_is_refused(old, new, expected):
    assert expected in refusal(SHAFT.replace(old, new))
