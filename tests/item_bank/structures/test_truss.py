import math

import pytest
from pytest import approx

from tests.item_bank.drafts import refusal, solution, statuses, variant_of

ROOF = """\
title: Roof
given: {a: 8 m, h: 3 m, P: 30 kN, H: 8 kN}
truss:
  joints: {A: [0, 0], B: [a, 0], C: [a / 2, h]}
  bars: [AB, BC, AC]
  supports: {A: pin, B: roller}
  loads: {C: [H, -P]}
parts: {Ry_A: {ask: a}, N_AC: {ask: b}, N_BA: {ask: c}}
"""
PRATT = """\
title: Pratt
given: {a: 4 m, h: 3 m, P: 30 kN}
truss:
  joints: {A: [0, 0], B: [a, 0], C: [2 * a, 0], D: [3 * a, 0], E: [4 * a, 0], F: [a, h], G: [2 * a, h], H: [3 * a, h]}
  bars: [AB, BC, CD, DE, FG, GH, AF, EH, BF, CG, DH, CF, CH]
  supports: {A: pin, E: roller}
  loads: {C: [0, -P]}
  method: sections
parts: {N_FG: {ask: a}, N_CF: {ask: b}, N_BF: {ask: c, tolerance: 0.01}}
"""


def test_a_roof_solved_by_hand():
    values = variant_of(ROOF).values
    expected = {"Rx_A": -8, "Ry_A": 12, "Rx_B": 0, "Ry_B": 18, "N_AC": -20, "N_BC": -30, "N_AB": 24}
    assert {name: values[name] / 1e3 for name in expected} == approx(expected)


def test_the_joints_come_in_an_order_that_works():
    worked = solution(variant_of(ROOF))
    assert worked.index("whole truss") < worked.index("Joint A") < worked.index("ΣF_y = R_Ay + (N_AC h)/L_AC = 0")
    assert "Joint B" not in worked


def test_a_section_gives_a_chord_from_one_equation():
    variant = variant_of(PRATT)
    assert [variant.key(name).value for name in variant.item.file.parts] == approx([-40e3, 25e3, 0], rel=1e-9, abs=0)
    assert "Cut the bars BC, FG, CF" in solution(variant)
    assert "ΣM_C = −2 R_Ay a − N_FG h = 0" in solution(variant)


def test_a_students_own_reaction_leads_to_their_bars():
    assert statuses(variant_of(ROOF), Ry_A=15, N_AC=-25, N_BA=28) == ["wrong", "follow_through", "follow_through"]


def test_a_student_may_go_on_at_another_joint_than_the_solution_does():
    variant = variant_of(ROOF.replace("Ry_A: {ask: a}, ", "").replace("N_BA", "N_BC"))
    # At C: along y, N_BC = −50 − N_AC; along x, N_BC = N_AC − 10.
    for own in (-25, -35):
        assert statuses(variant, N_AC=-25, N_BC=own) == ["wrong", "follow_through"]


def test_an_arch_on_two_pins():
    values = variant_of(ROOF.replace("AB, ", "").replace("roller", "pin").replace("N_BA", "Rx_B")).values
    assert [values[name] for name in ("Rx_A", "Rx_B", "N_AC")] == approx([16e3, -24e3, -20e3])


def test_a_truss_that_no_joint_or_section_opens_is_solved_all_at_once():
    joints = {"A": (0, 0), "B": (6, 0), "C": (8, 3), "D": (5, 6), "E": (1, 5), "F": (-1, 2)}
    bars = ["AB", "BC", "CD", "DE", "EF", "FA", "AD", "BE", "CF"]
    truss = {
        "joints": {name: [f"{each} m" for each in point] for name, point in joints.items()},
        "bars": bars,
        "supports": {"A": "pin", "B": "roller"},
        "loads": {"D": ["0", "-10 kN"]},
    }
    variant = variant_of({"title": "t", "truss": truss, "parts": {"N_CF": {"ask": "a"}}})
    for joint in "CDEF":
        pulls = [(variant.values[f"N_{bar}"], joints[bar.replace(joint, "")]) for bar in bars if joint in bar]
        total = sum(
            size * (complex(*far) - complex(*joints[joint])) / math.dist(far, joints[joint]) for size, far in pulls
        )
        assert total == approx(10e3j if joint == "D" else 0, abs=1e-6)
    assert "solved together" in solution(variant)


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("AB, BC", "BC", "line 5: the truss is a mechanism"),
        ("[a / 2, h]", "[a / 2, 0]", "line 5: the truss is a mechanism"),
        ("B: roller", "B: side_roller", "line 5: the truss is a mechanism"),
        ("B: roller", "B: pin", "line 5: the truss is statically indeterminate"),
        ("AC]", "AD]", "line 5: the bar 'AD' should name two different joints"),
        ("AC]", "AC, C-A]", "line 5: 'C-A' is written twice"),
        ("{C: [H", "{D: [H", "line 7: the truss has no joint 'D'"),
        ("[a / 2, h]", "[a, 0]", "line 4: B and C are at the same point"),
        ("[H, -P]", "[h, -P]", "line 7: wrong dimension"),
    ],
)
def test_a_truss_that_cannot_be_is_refused_at_its_line(old, new, expected):
    assert expected in refusal(ROOF.replace(old, new))


def test_a_bar_that_one_joint_shows_to_be_idle_needs_no_section():
    text = PRATT.partition("parts:")[0] + "parts: {N_BF: {ask: a, tolerance: 0.1 kN}}"
    assert "method: sections" in text
    assert solution(variant_of(text)).count("Σ") == 1


def test_three_bars_that_one_cut_crosses_come_from_that_cut():
    worked = solution(
        variant_of(PRATT.partition("parts:")[0] + "parts: {N_FG: {ask: a}, N_BC: {ask: b}, N_CF: {ask: c}}")
    )
    assert "AF" not in worked
    assert "ΣF_y" in worked
