import math

import numpy as np
import pytest
from pytest import approx

from tests.item_bank.items.draws import draws, right_text
from tests.item_bank.items.second_methods import principal_stresses, ring, solve_beam

pytestmark = pytest.mark.exhaustive


def surface_stresses(moment, torque, outer, inner=0, axial=0):
    area, inertia = ring(outer, inner)
    return principal_stresses(moment * outer / 2 / inertia + axial / area, torque * outer / 2 / (2 * inertia))


def von_mises(stresses):
    return math.sqrt(1.5 * ((stresses - stresses.mean()) ** 2).sum())


def test_the_least_radius_is_the_first_that_tresca_allows():
    for v in draws("shaft-power-radius"):
        _, moments = solve_beam([0, v.L / 2, v.L], {2: -v.P}, held=[0, 4])
        assert v.key["M"] == approx(np.max(moments))
        assert v.key["T"] * v.speed == approx(v.power)
        radius = v.key["R_min"]
        safe, unsafe = (np.ptp(surface_stresses(v.key["M"], v.key["T"], 2 * r)) for r in (radius, radius - 0.001))
        assert safe <= v.sigma_adm < unsafe
        assert von_mises(surface_stresses(v.key["M"], v.key["T"], 2 * (radius - 0.002))) < v.sigma_adm
        assert radius * 1000 == approx(round(radius * 1000))


def test_cast_iron_shaft_touches_the_envelope_of_its_two_strengths():
    for v in draws("cast-iron-shaft"):
        nodes = [0, v.xB, v.xC, v.L]
        planes = [solve_beam(nodes, load, held=[0, 6])[1] for load in ({2: v.FB1 + v.FB2}, {4: v.FC1 + v.FC2})]
        assert v.key["M_max"] == approx(np.hypot(*planes).max())
        belts = np.cross([0, 0, v.rB], [0, v.FB1, 0]) + np.cross([0, 0, -v.rB], [0, v.FB2, 0])
        assert v.key["T"] == approx(abs(belts[0]))
        least, _, greatest = surface_stresses(v.key["M_max"], v.key["T"], v.d)
        assert v.key["sigma_1"] == approx(greatest, rel=1e-5)
        centres, radii = [-v.Suc / 2, v.Sut / 2], [v.Suc / 2, v.Sut / 2]
        allowed = np.polyval(np.polyfit(centres, radii, 1), v.key["n"] * (greatest + least) / 2)
        assert v.key["n"] * (greatest - least) / 2 == approx(allowed, rel=1e-5)


def mohr_factor(stresses, v, knee):
    """Where the load line leaves the polygon of a brittle material. Its corner is at (Sut, -knee)."""
    least, _, greatest = stresses
    return 1 / max(greatest / v.Sut, (greatest * (v.Suc - knee) / v.Sut - least) / v.Suc)


def test_only_the_keyed_statement_on_the_cast_iron_shaft_is_true():
    for v in draws("cast-iron-shaft"):
        stresses, bending = (surface_stresses(v.key["M_max"], torque, v.d) for torque in (v.key["T"], 0))
        coulomb, modified = (mohr_factor(stresses, v, knee) for knee in (0, v.Sut))
        normal = min(v.Sut / stresses[2], -v.Suc / stresses[0])
        untwisted = [mohr_factor(bending, v, knee) for knee in (0, v.Sut)]
        claims = {
            "Coulomb-Mohr gives a smaller": coulomb < 0.98 * modified,
            "Coulomb-Mohr gives a greater": coulomb > modified,
            "Coulomb-Mohr is more conservative": coulomb < 0.98 * normal,
            "Coulomb-Mohr and the maximum": coulomb == approx(normal),
            "Modified Mohr and the maximum": modified == approx(normal),
            "Modified Mohr is more conservative": modified < 0.999 * normal,
            "With no torque, Coulomb-Mohr": untwisted[0] == approx(untwisted[1]),
            "With no torque, the safety factor": untwisted[0] != approx(v.Sut / bending[2]),
            "Distortion energy": False,
        }
        key = v.variant.key("criterion", "en")
        for letter, option in zip("ABCD", key.options, strict=True):
            [is_true] = [holds for words, holds in claims.items() if option.text.startswith(words)]
            assert is_true == (letter == key.right)


def pole_stress(v, moment, torque, wall, axial=0):
    """The greater equivalent stress of the two sides."""
    sides = [surface_stresses(side * moment, torque, v.D, v.D - 2 * wall, -axial) for side in (1, -1)]
    return max(von_mises(each) if v.case == "steel" else v.Sut / mohr_factor(each, v, v.Sut) for each in sides)


def test_tubular_pole_by_summed_rings_on_both_sides():
    for v in draws("tubular-pole"):
        (weight, M, *_), _ = solve_beam([0, v.x2, v.x1], {2: -v.P2, 4: -v.P1}, held=[0, 1])
        strength, criterion = (v.Sy, "von Mises") if v.case == "steel" else (v.Sut, "Modified Mohr")
        assert criterion in right_text(v, "criterion")
        assert v.key["M"] == approx(M)
        assert pole_stress(v, M, 0, v.key["t_min"]) == approx(strength / v.n)
        assert v.key["sigma_max"] == approx(surface_stresses(M, 0, v.D, v.D - 2 * v.t, weight).max())
        equivalent = pole_stress(v, M, v.T, v.t, weight)
        assert (v.key["sigma_vm"], v.key["n_torsion"]) == approx((equivalent, strength / equivalent))
        assert pole_stress(v, M, v.T, v.t) != approx(equivalent, rel=0.02)


def test_tube_and_plates_as_springs_in_series():
    critical = set()
    for v in draws("tube-with-end-plates"):
        assert von_mises(principal_stresses(0, v.key["tau_adm"])) == approx(v.Sy / v.n)
        side = v.B - v.t
        plate, tube = v.s * v.e**3 / 3, 4 * (side**2) ** 2 * v.t / (4 * side)
        springs = np.array([plate / v.Lp, tube / v.x1, tube / (v.x2 - v.x1), tube / (v.L - v.x2), plate / v.Lp])
        stiffness = np.diag(springs[:-1] + springs[1:]) - np.diag(springs[1:-1], 1) - np.diag(springs[1:-1], -1)
        turns = np.linalg.solve(stiffness, np.array([0, 1, 1, 0]) * v.key["M_max"])
        torques = abs(springs * np.diff([0, *turns, 0]))
        # With G = 1, stress is twist for a unit length times e in a strip, and times 2A/s in a tube.
        stresses = torques * [v.e / plate, *[side / 2 / tube] * 3, v.e / plate]
        assert stresses.max() == approx(v.key["tau_adm"])
        assert (v.key["W_plate"], v.key["W_tube"]) == approx(tuple(torques[:2] / stresses[:2]))
        assert right_text(v, "critical") == {0: "The left plate", 4: "The right plate"}[stresses.argmax()]
        critical.add(stresses.argmax())
    assert len(critical) == 2


def test_pulley_shaft_by_the_stiffness_matrix_and_an_interpolated_line():
    critical = set()
    for v in draws("pulley-shaft-fatigue"):
        _, moments = solve_beam([0, v.xA, v.xB, v.xC, 2 * v.xC], {6: -2 * v.F}, held=[0, 8])
        diameters = np.array([v.dA, v.dB, v.dC])
        stresses = np.array([surface_stresses(moments[i][1], 0, d).max() for i, d in enumerate(diameters)])
        assert (v.key["sigma_max"], v.key["n_static"]) == approx((stresses.max(), v.Sy / stresses.max()), rel=1e-5)
        notches = np.array([np.interp(q, [0, 1], [1, Kt]) for q, Kt in ((v.qA, v.KtA), (v.qB, v.KtB), (0, 1))])
        limits = 4.51 * (v.Su / 1e6) ** -0.265 * 1.189 * (1000 * diameters) ** -0.097 * v.Su / 2 / notches
        assert v.key["n_endless"] == approx((limits / stresses).min(), rel=1e-5)
        strengths = np.exp([np.interp(np.log(v.cycles), np.log([1e3, 1e6]), np.log([0.9 * v.Su, S])) for S in limits])
        assert v.key["n_life"] == approx((strengths / stresses).min(), rel=1e-5)
        assert v.key["n_endless"] < 1 < v.key["n_life"]
        assert right_text(v, "critical") == f"Section {(limits / stresses).argmin() + 1}"
        critical.add(right_text(v, "critical"))
    assert len(critical) == 2


def test_printed_concentration_factors_agree_with_another_published_fit():
    # Kt = A·(r/d)^b for D/d of 1.1, 1.2, 1.5 and 2, from Norton's Machine Design.
    ratios, As, bs = [1.1, 1.2, 1.5, 2], [0.9512, 0.97098, 0.93836, 0.90879], [-0.23757, -0.21796, -0.25759, -0.28598]
    for v in draws("pulley-shaft-fatigue"):
        for Kt, q, d, D, r in ((v.KtA, v.qA, v.dA, v.dB, v.rA), (v.KtB, v.qB, v.dB, v.dC, v.rB)):
            assert Kt == approx(np.interp(D / d, ratios, As) * (r / d) ** np.interp(D / d, ratios, bs), rel=0.13)
            peterson_length = 0.0254e-3 * (2070e6 / v.Su) ** 1.8
            assert q == approx(1 / (1 + peterson_length / r), abs=0.12)
