"""Bars, shafts, pins and cables, each solved again from its givens by another method."""

import numpy as np
import pytest

from tests.item_bank.items.draws import draws, right_text
from tests.item_bank.items.second_methods import bisect, ring

pytestmark = pytest.mark.exhaustive


def area(diameter):
    return ring(diameter)[0]


def solve_chain(stiffnesses, loads):
    """Springs in a row, held at the first node, with a load at each other one. Gives the moves and the forces."""
    stretch = np.diff(np.eye(len(stiffnesses) + 1), axis=0)[:, 1:]
    moves = np.linalg.solve(stretch.T @ np.diag(stiffnesses) @ stretch, loads)
    return moves, stiffnesses * (stretch @ moves)


def assert_keys(v, rel=1e-5, **expected):
    """Of every number part."""
    keys = {part: v.variant.key(part).numeric_value for part in v.key}
    assert {part: key for part, key in keys.items() if key is not None} == pytest.approx(expected, rel=rel)


def test_stepped_bar_by_finite_elements():
    for v in draws("axial-stepped-bar", 120):
        metals = {"s": (v.E_s, v.S_ys), "a": (v.E_a, v.S_ya)}
        layout, sizes = {
            "two-lengths": ("sa", "12"),
            "three-lengths": ("sas", "123"),
            "four-lengths": ("ssss", "1222"),
        }[v.case]
        moduli, strengths = np.array([metals[each] for each in layout]).T
        areas = np.array([area(getattr(v, f"d_{each}")) for each in sizes])
        lengths = np.array([getattr(v, f"L_{index + 1}") for index in range(len(layout))])
        loads = [getattr(v, f"way_{node}") * getattr(v, f"P_{node}") for node in "BCDE"[: len(layout)]]
        moves, forces = solve_chain(moduli * areas / lengths, loads)
        stresses = forces / areas
        safety = 1 / max(abs(stresses) / strengths)
        assert_keys(v, N_AB=forces[0], sigma_BC=stresses[1], delta_AB=moves[0], u=moves[-1], n=safety)
        assert safety > 1.25


def heated(v, rise):
    """Two nodes, and a very stiff contact spring that acts once the gap has closed.

    Gives the overlap without that spring, the contact force, the stresses in the steel and the aluminium, and the
    steel's change in length.
    """
    if v.case == "series":
        stretch, closing = np.array([[1, 0], [-1, 1]]), np.array([0, 1])
        lengths, areas = np.array([v.L_s, v.L_a]), np.array([area(v.d_s), area(v.d_a)])
    else:
        stretch, closing = np.eye(2), np.array([-1, 1])
        lengths, areas = np.array([v.L, v.L]), np.array([2 * area(v.d_s), area(v.d_a)])
    springs = np.array([v.E_s, v.E_a]) * areas / lengths
    free = np.array([v.alpha_s, v.alpha_a]) * rise * lengths
    stiffness, loads = stretch.T @ np.diag(springs) @ stretch, stretch.T @ (springs * free)
    overlap = closing @ np.linalg.solve(stiffness, loads) - v.g
    contact = 1e7 * springs.max() * (overlap > 0)
    moves = np.linalg.solve(stiffness + contact * np.outer(closing, closing), loads + contact * v.g * closing)
    return overlap, contact * (closing @ moves - v.g), springs * (stretch @ moves - free) / areas, moves[0]


def test_heated_bars_with_a_contact_spring():
    for v in draws("thermal-bar-gap", 120):
        closes_at = bisect(lambda rise, v=v: heated(v, rise)[0], 0, 200)
        _, force, (steel, aluminium), stretch = heated(v, v.T_1 - v.T_0)
        assert_keys(v, rise_0=closes_at, F=force, sigma_a=aluminium, sigma_s=steel, delta_s=stretch)
        assert force > 0
        assert max(abs(steel), abs(aluminium)) < 200e6


def test_rigid_bar_by_its_stiffness_matrix():
    for v in draws("rigid-bar-on-rods", 120):
        steel = (v.E_s * area(v.d_s) / v.L_s, v.S_ys * area(v.d_s))
        aluminium = (v.E_a * area(v.d_a) / v.L_a, v.S_ya * area(v.d_a))
        # How much B, C and any other rod stretch, and D drops, for a unit drop and a unit turn of the bar.
        if v.case == "end-pivot":
            stretch, at_load = [[v.a], [v.a + v.b]], [v.a + v.b + v.c]
        elif v.case == "inner-pivot":
            stretch, at_load = [[v.a], [v.b]], [v.b + v.c]
        else:
            stretch, at_load = [[1, v.a], [1, 2 * v.a], [1, 0]], [1, v.a + v.b]
        stretch, at_load = np.array(stretch), np.array(at_load)
        springs, strengths = np.array([aluminium, steel, steel][: len(stretch)]).T
        moves = np.linalg.solve(stretch.T @ np.diag(springs) @ stretch, v.P * at_load)
        forces = springs * (stretch @ moves)
        assert_keys(v, N_B=forces[0], N_C=forces[1], v_D=at_load @ moves, P_y=v.P / max(forces / strengths))
        assert all(forces > 0)
        assert all(forces < strengths)


def twisted(v, speed):
    """Gives the signed torque on each wheel, the twist of D from A, the lengths' torques and the greatest stress."""
    powers = np.array([0 if wheel == v.driver else -getattr(v, f"P_{wheel}") for wheel in "ABCD"])
    powers["ABCD".index(v.driver)] = -powers.sum()
    polar = 2 * ring(v.d, v.d - 2 * v.t if v.case.startswith("hollow") else 0)[1]
    lengths = np.array([v.L_1, v.L_2, v.L_3])
    turns, torques = solve_chain(v.G * polar / lengths, powers[1:] / speed)
    shear_strains = np.diff([0, *turns]) / lengths * v.d / 2
    return powers / speed, turns[-1], torques, v.G * max(abs(shear_strains))


def test_line_shaft_by_finite_elements():
    for v in draws("shaft-twist", 120):
        applied, twist, torques, stress = twisted(v, v.n)
        _, _, _, at_least_speed = twisted(v, v.variant.key("n_min").numeric_value)
        assert at_least_speed == pytest.approx(v.tau_adm, rel=1e-5)
        least_speed = v.n * stress / v.tau_adm
        assert_keys(v, T_driver=applied.max(), T_BC=abs(torques[1]), tau_max=stress, phi=abs(twist), n_min=least_speed)


def test_tensile_test_by_searching_its_printed_curve():
    for v in draws("tensile-test", 120):
        strains = np.array([0, v.delta_A, v.delta_B, v.delta_C, v.delta_D]) / v.L_0
        stresses = np.array([0, v.F_A, v.F_B, v.F_C, v.F_D]) / area(v.d_0)
        slopes = np.diff(stresses) / np.diff(strains)
        modulus = slopes[0]

        # On a plateau, the offset line finds the plateau.
        def above_offset_line(strain, strains=strains, stresses=stresses, modulus=modulus):
            return np.interp(strain, strains, stresses) - modulus * (strain - 0.002)

        strength = np.interp(bisect(above_offset_line, 0, strains[-1]), strains, stresses)
        falling = np.linspace(stresses[-1], 0, 101)
        unloading = strains[-1] + np.cumsum([0, *np.diff(falling)]) / modulus
        energy = -((falling[1:] + falling[:-1]) / 2 * np.diff(unloading)).sum() * area(v.d_0) * v.L_0
        assert_keys(v, E=modulus, S_y=strength, delta_p=unloading[-1] * v.L_0, U=energy, S_new=stresses.max())
        if v.case == "plateau":
            assert slopes[1] == pytest.approx(modulus, rel=0.01)
            assert slopes[2] == 0
        else:
            assert all(np.diff(slopes) < 0)


def test_pin_by_its_shear_diagram_and_a_search_for_the_limit():
    for v in draws("pin-and-clevis", 120):
        # The plates along the pin: their thickness, and their share of the load.
        plates = [(v.t_2, -0.5), (v.t_1, 1), (v.t_2, -0.5)] if v.case == "double-shear" else [(v.t_2, -1), (v.t_1, 1)]
        shear = max(abs(np.cumsum([share for _, share in plates]))) / area(v.d)
        # A uniform pressure on half of the hole, resolved along the load.
        angles = (np.arange(2000) + 0.5) * np.pi / 2000
        projected = np.sin(angles).sum() * np.pi / 2000 * v.d / 2
        support, bar = (abs(share) / (projected * thickness) for thickness, share in plates[:2])
        along = np.linspace(-v.d / 2, v.d / 2, 101)
        net = 1 / (v.t_1 * min(v.b - 2 * np.sqrt(np.maximum(v.d**2 / 4 - along**2, 0))))
        usage = {"Shear": shear / v.tau_adm, "Bearing": max(support, bar) / v.p_adm, "Tension": net / v.sigma_adm}
        limit = bisect(lambda load, usage=usage: load * max(usage.values()) - 1, 0, 1e6)
        assert_keys(v, tau=v.P * shear, p_1=v.P * bar, p_2=v.P * support, sigma=v.P * net, P_max=limit)
        second, first = sorted(usage, key=usage.get)[-2:]
        assert right_text(v, "governs").startswith(first)
        assert usage[first] > 1.05 * usage[second]
        assert limit > v.P


def test_boom_by_six_equations_of_equilibrium():
    def wrench(point, force):
        return np.concatenate([force, np.cross(point, force)])

    for v in draws("boom-3d", 120):
        a = np.array([0, 0, v.z_A])
        cables = [np.array(anchor) - a for anchor in ((v.x_B, v.y_B, v.z_B), (v.x_C, v.y_C, v.z_C))]
        unknowns = [wrench(a, cable / np.linalg.norm(cable)) for cable in cables]
        unknowns += [wrench(np.zeros(3), axis) for axis in np.eye(3)]
        load = wrench([0, 0, v.z_D], [0, -v.P, 0])
        solution = np.linalg.lstsq(np.transpose(unknowns), -load, rcond=None)[0]
        assert solution @ unknowns == pytest.approx(-load, abs=1e-6)
        first, second, _, reaction_y, reaction_z = solution
        assert_keys(v, L_AB=np.linalg.norm(cables[0]), T_AB=first, T_AC=second, O_y=reaction_y, O_z=reaction_z)
        assert min(first, second) > 0
