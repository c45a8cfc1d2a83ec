import pytest
from hypothesis import given
from hypothesis import strategies as st

from item_bank.audit.checks import audit
from item_bank.kinds.base import Rules, Status
from item_bank.variants.presentation import Presentation
from tests.item_bank.drafts import item_of, refusal, statuses, variant_of, verdicts

ITEM = """\
title: t
given: {L: 6250 mm, q: 4 kN/m, T0: 80 K, tau: 150 s}
beam: {length: L, supports: {A: {pin: 0}, B: {roller: L}}, loads: [{spread: q}]}
parts:
  R_A: {ask: a}
  M: {kind: function, ask: b, answer: moment(x), from: 0, to: L, unit: kN*m, variable_unit: m}
  T: {kind: function, ask: c, answer: T0 * exp(-t / tau), variable: t, from: 0, to: 10 min, unit: K}
"""


@pytest.fixture(scope="module")
def variant():
    return variant_of(ITEM)


def test_its_key_holds_the_papers_numbers_in_the_stated_units(variant):
    assert [variant.key(name).as_printed("es") for name in "MT"] == ["12,5·x-2·x^2", "80·exp(-0,4·t)"]
    display = Presentation(variant, "en").display("M")
    assert display.answer.plain == "M(x) = R_A x − (q x²)/2 = 12.5 x − 2 x²"
    assert (display.hint.details["unit"], display.hint_maths.plain) == ("m", "0 < x < 6.25 m")


@pytest.mark.parametrize(
    ("typed", "status"),
    [
        *(
            (each, "correct")
            for each in (
                "12.5x − 2x²", "M(x) = 12,5x - 2x^2", "2x(6.25-x)", "-2*x**2+12.5*x kN·m", "12.5x-2x^2 [kNm]",
                "25x/2-2x^2",                "12.51x-2x^2", "1.25e1x-2x^2", "19.53-2(x-3.125)^2",
            )
        ),
        *((each, "wrong") for each in ("12.5x-4x^2", "12.6x-2x^2", "12500x-2000x^2", "12.5-2x^2", "19.53", "1/x")),
        ("25/2x-2x^2", "ambiguous"),
        *((each, "unreadable") for each in ("R_A*x-q*x^2/2", "12500x-2000x^2 N·m")),
    ],
)  # fmt: skip
def test_any_way_to_write_it_counts(variant, typed, status):
    assert variant.key("M").mark(typed, Rules()).status == status


@given(st.floats(-30, 30), st.floats(-5, 5))
def test_a_parabola_is_right_only_near_the_key(variant, slope, curvature):
    gap = max(abs((slope - 12.5) * x + (curvature + 2) * x * x) for x in (1, 2, 3, 4, 5, 6))
    status = variant.key("M").mark(f"({slope:.6f})*x+({curvature:.6f})*x^2", Rules()).status
    assert status == Status.WRONG or gap < 0.21


def test_it_follows_from_a_students_own_reaction_and_its_sign_is_diagnosed(variant):
    assert statuses(variant, R_A=10, M="10x-2x^2") == ["wrong", "follow_through"]
    assert verdicts(variant, R_A=12.5, M="2x^2-12.5x")["M"].cause == "wrong_sign"
    assert statuses(variant, T="80e^(-t/2.5)") == ["correct"]


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("unit: kN*m", "unit: kN", "line 6: wrong dimension: 'answer' takes a force (N), not a moment"),
        ("variable: t, ", "", "line 7: unknown name 't'"),
        (
            "kind: function, ask: b, answer: moment(x), from: 0, to: L, unit: kN*m, variable_unit: m",
            "kind: expression, ask: b, answer: moment(x), symbols: x",
            "Ask for it with 'kind: function'",
        ),
    ],
)
def test_a_faulty_one_is_refused(old, new, expected):
    assert expected in refusal(ITEM.replace(old, new))


def test_a_range_may_not_cross_a_load():
    text = (
        ITEM.replace("{spread: q}", "{force: 1 kN, at: a}")
        .replace("{L:", "{a: {one_of: [1 m, 5 m]}, L:")
        .replace("to: L", "to: 3 m")
    )
    assert "function_not_one_formula" in {
        fault.details["cause"].code for fault in audit(item_of(text), 8).faults if "cause" in fault.details
    }
