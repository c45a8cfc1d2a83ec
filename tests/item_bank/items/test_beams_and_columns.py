import math

import numpy as np
import pytest
from pytest import approx

from item_bank.mechanics.beams import PointLoad, shear_and_moment, simply_supported
from tests.item_bank.items.draws import draws, right_text
from tests.item_bank.items.second_methods import bisect, buckling_load, solve_beam

pytestmark = pytest.mark.exhaustive


def test_fixed_beam_by_the_stiffness_matrix():
    for v in draws("fixed-beam-diagrams"):
        reactions, moments = solve_beam([0, v.a, v.L], {2: -v.P, 3: -v.M0}, held=[0, 1, 4, 5])
        assert (v.key["V_A"], v.key["V_B"]) == approx((reactions[0], reactions[4]))
        assert (v.key["M_A"], v.key["M_B"]) == approx((moments[0][0], moments[1][1]))
        assert v.key["M_sagging"] == approx(np.max(moments))


def test_diagrams_agree_with_the_stiffness_matrix():
    shears, moments = shear_and_moment(simply_supported(5, [PointLoad(1, -8), PointLoad(3, 2, clockwise=7)]))
    reactions, expected = solve_beam([0, 1, 3, 5], {2: -8, 4: 2, 5: -7}, held=[0, 6])
    assert [value for _, value in moments] == approx([0, *expected[1], *expected[2]], abs=1e-9)
    assert (shears[1][1], shears[-2][1], shears[-1][1]) == approx((reactions[0], -reactions[6], 0))


def test_the_glue_balances_the_change_of_force_in_a_plank():
    for v in draws("glued-beam"):
        y, strip = np.linspace(-v.h, v.h, 4001)[1::2], v.b * v.h / 1000
        stress_for_unit_moment = y / (y**2 * strip).sum()
        plank_force = v.key["P_glue"] * v.key["L_min"] * (stress_for_unit_moment[y > 0] * strip).sum()
        assert plank_force / (v.b * v.key["L_min"]) == approx(v.tau_adm, rel=1e-4)
        peak = v.key["P_glue"] * v.key["L_min"] * stress_for_unit_moment.max()
        assert peak == approx(min(v.sigma_t, v.sigma_c), rel=1e-3)


def test_cruciform_column_by_its_outline_and_a_buckling_eigenvalue():
    seen = set()
    for v in draws("cruciform-column"):
        quarter = [complex(v.B, -v.t), complex(v.B, v.t), complex(v.t, v.t)]
        outline = np.array([corner / 2 * 1j**turn * np.exp(0.4j) for turn in range(4) for corner in quarter])
        (x, y), (x2, y2) = ((each.real, each.imag) for each in (outline, np.roll(outline, -1)))
        inertia = ((x * y2 - x2 * y) * (y**2 + y * y2 + y2**2)).sum() / 12
        assert v.key["I"] == approx(inertia)
        is_free = "free" in v.ends
        load = buckling_load(v.L, v.ends.startswith("pinned"), is_free, top_turns=is_free or "pinned" in v.ends)
        assert v.key["P_cr"] == approx(v.E * inertia * load, rel=4e-3)  # K is 0.699, not 0.7
        seen.add(v.ends)
    assert len(seen) == 4


def test_impact_by_the_balance_of_energy():
    regimes = set()
    for v in draws("impact-frame"):
        area, stiffness = v.a**2, v.E * v.a**2 / v.L
        shortening = v.key["F_column"] / stiffness
        assert 2 * stiffness * shortening**2 / 2 == approx(v.W * (v.h + shortening))
        assert v.key["n_yield"] * v.key["F_column"] == approx(v.Sy * area)
        euler = v.E * v.a**4 / 12 * buckling_load(v.L, False, False, False, elements=12) / area
        assert v.key["slenderness"] == approx(math.pi * math.sqrt(v.E / euler), rel=1e-3)
        # Johnson's parabola is what Euler's formula gives with a tangent modulus of 4E·s(1 - s).
        share = bisect(lambda s, ratio=euler / v.Sy: ratio * min(1, 4 * s * (1 - s) if s > 0.5 else 1) - s, 1e-6, 1)
        assert v.key["n_buckling"] * v.key["F_column"] == approx(share * v.Sy * area, rel=1e-3)
        assert right_text(v, "regime") == ("Johnson's" if share > 0.5 else "Euler's")
        assert 2 * v.key["F_column"] / v.W <= 50
        assert 9.9 * 7850 * 9.81 * 2 * area * v.L <= v.W
        regimes.add(share > 0.5)
    assert regimes == {True, False}


def test_bridge_output_by_the_exact_circuit():
    for v in draws("strain-gauge-bridge"):
        stiffness = np.linalg.inv((np.eye(3) * (1 + v.nu) - v.nu) / v.E)
        strains = np.linalg.solve(stiffness, [v.F / (v.b * v.h), 0, 0])
        first, second = 1 + v.k * strains[:2]
        assert v.key["output"] == approx(v.V * (first / (first + second) - 0.5), rel=2e-3)
        lines = np.array([[math.cos(v.theta), math.sin(v.theta)], [-math.sin(v.theta), math.cos(v.theta)]])
        one, other = (complex(*line) for line in lines * (1 + strains[:2]))
        assert v.key["gamma_xy"] == approx(abs(np.angle(other / one) - math.pi / 2), rel=2e-3)
        for part, strain in (("eps_x", strains[0]), ("eps_y", strains[1])):
            assert eval(v.key[part], dict(vars(v))) == approx(strain)
