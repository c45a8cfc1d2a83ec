"""A tolerance in significant figures, and the units of neighbouring courses."""

import math

import pytest
from pytest import approx

from item_bank.kinds.base import Rules
from tests.item_bank.drafts import refusal, variant_of


def key_of(value, settings):
    return variant_of(f"title: t\ngiven: {{x: {value}}}\nparts: {{x: {{ask: a, {settings}}}}}").key("x")


@pytest.mark.parametrize(
    ("value", "tolerance", "right", "wrong"),
    [
        ("12.349 kN", "3 figures", ["12.3", "12.349", "12300 N"], ["12.4", "12.2", "12"]),
        ("12.35 kN", "3 s.f.", ["12.3", "12.4"], ["12.5"]),
        ("0.0009996 in", "2 cifras significativas", ["0.0010", "0.000995"], ["0.00099"]),
        ("1000 N", "[2 significant figures, 10%]", ["1090"], ["1110"]),
    ],
)
def test_an_answer_may_be_off_by_half_a_unit_in_the_last_figure(value, tolerance, right, wrong):
    key = key_of(value, f"tolerance: {tolerance}")
    assert [key.mark(each, Rules()).share for each in right + wrong] == [1] * len(right) + [0] * len(wrong)


@pytest.mark.parametrize(
    ("value", "typed", "status"),
    [
        ("2 barg", "200 kPa", "correct"),
        ("2 barg", "2 bar (g)", "correct"),
        ("2 barg", "29 psig", "correct"),
        ("2 barg", "3.013 bara", "ambiguous"),
        ("2 barg", "2 bar abs", "ambiguous"),
        ("44.7 psi", "30 psig", "ambiguous"),
        ("2 barg", "3.013", "wrong"),
        ("1.5 P", "150 cP", "correct"),
        ("1.5 P", "0.15 Pa·s", "correct"),
        ("2 gal", "7571 cc", "correct"),
        ("1 lbmol", "453.6 moles", "correct"),
        ("8.314 J/(mol*K)", "8.314 kJ/kmol K", "correct"),
        ("{value: 540 degR, absolute: true}", "80.33 °F", "correct"),
        ("{value: 300 K, absolute: true}", "540 R", "correct"),
    ],
)
def test_units_of_other_courses(value, typed, status):
    assert key_of(value, "points: 1").mark(typed, Rules()).status == status


def test_a_gauge_pressure_is_never_asked_as_an_absolute_one_unchanged():
    assert "Add or subtract the atmosphere" in refusal("title: t\ngiven: {p: 2 barg}\nparts: {p: {ask: a, unit: bara}}")


def test_inverse_hyperbolic_functions():
    values = variant_of(
        "title: t\nsteps: {a: asinh(0.75), b: arccosh(1.25), c: atanh(0.6)}\nparts: {a: {ask: a}}"
    ).values
    assert [values[name] for name in "abc"] == approx([math.log(2)] * 3)
