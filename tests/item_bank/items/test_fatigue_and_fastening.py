"""Fatigue, shafts, bolts, welds, screws and hubs: every key, from the givens, by a second method."""

from itertools import pairwise

import numpy as np
import pytest
from pytest import approx

from item_bank.mechanics.notches import notch_sensitivity, shoulder_factor
from tests.item_bank.items.draws import draws, right_text
from tests.item_bank.items.second_methods import bisect, principal_stresses, ring, solve_beam

pytestmark = pytest.mark.exhaustive

CYCLE = np.linspace(0, 2 * np.pi, 360, endpoint=False)
THROAT = 0.707


def von_mises(sigma, tau):
    stresses = principal_stresses(sigma, tau)
    return np.sqrt(((stresses - np.roll(stresses, 1)) ** 2).sum() / 2)


def to_goodman_line(start, towards, endurance, ultimate):
    """How many times `towards` leads from `start` to the line. Points are (mean, amplitude)."""
    along_line = np.array([ultimate, -endurance])
    return np.linalg.solve(np.column_stack([towards, -along_line]), np.subtract((0, endurance), start))[0]


def middles(start, end, count=2000):
    edges = np.linspace(start, end, count + 1)
    return (edges[1:] + edges[:-1]) / 2, np.abs(edges[1] - edges[0])


def nominal_extremes(v):
    if v.case == "hole-in-tension":
        across, strip = middles(-v.w / 2, v.w / 2, 200_000)
        return np.array([v.F_min, v.F_max]) / (np.count_nonzero(abs(across) > v.d / 2) * strip * v.t)
    _, inertia = ring(v.d)
    if v.case == "groove-in-torsion":
        return np.array([v.T_min, v.T_max]) * v.d / 2 / (2 * inertia)
    hogging = [-solve_beam([0, v.L], {2: -load}, held=[0, 1])[1][0][0] for load in (v.F_min, v.F_max)]
    return np.array(hogging) * v.d / 2 / inertia


def test_fatigue_mean_stress_by_sampling_a_cycle():
    for v in draws("fatigue-mean-stress", 120):
        least, greatest = nominal_extremes(v) * np.interp(v.q, [0, 1], [1, v.K_t])
        history = np.interp(np.sin(CYCLE), [-1, 1], [least, greatest])
        mean, amplitude = history.mean(), np.sqrt(2) * history.std()
        ultimate, yields = (0.67 * v.S_u, 0.577 * v.S_y) if v.case == "groove-in-torsion" else (v.S_u, v.S_y)
        expected = {
            "sigma_a": amplitude,
            "sigma_m": mean,
            "n_f": to_goodman_line((0, 0), (mean, amplitude), v.S_e, ultimate),
            "n_y": yields / abs(history).max(),
        }
        assert v.key == approx(expected, rel=1e-4)
        assert abs(history).max() < yields


def other_concentration_factor(v):
    if v.case == "shoulder-in-bending":
        return shoulder_factor(v.d, 1.5 * v.d, v.r)
    if v.case == "hole-in-tension":
        return np.polyval([-1.527, 3.667, -3.14, 3], v.d / v.w)  # the usual fit to Howland's solution
    # Neuber's blend of a shallow groove, whose factor is 2, and a deep one.
    root = np.sqrt(v.d / (2 * v.r) + 1)
    deep = 3 * (1 + root) ** 2 / (4 * (1 + 2 * root))
    return 1 + (deep - 1) / np.hypot(1, deep - 1)


def test_fatigue_mean_stress_prints_notch_data_that_other_laws_bear_out():
    for v in draws("fatigue-mean-stress", 120):
        assert v.K_t == approx(other_concentration_factor(v), rel=0.1)
        assert v.q == approx(notch_sensitivity(v.S_u, v.r), abs=0.02)


def gear_shaft_moment(v, load):
    if v.case == "overhung":
        return solve_beam([0, v.L, v.L + v.a], {4: load}, held=[0, 2])[1][0][1]
    return solve_beam([0, v.a, v.L], {2: load}, held=[0, 4])[1][0][1]


def turning_fibre(v, moments, torque, diameter):
    """The amplitude and mean of a surface fibre's normal stress over one turn, and its shear stress."""
    _, inertia = ring(diameter)
    normal = v.K_f * (moments[0] * np.cos(CYCLE) + moments[1] * np.sin(CYCLE)) * diameter / 2 / inertia
    return np.sqrt(2) * normal.std(), normal.mean(), v.K_fs * torque * diameter / 2 / (2 * inertia)


def shaft_keys(v):
    seconds_a_turn = 2 * np.pi / v.speed
    tangential = v.power * seconds_a_turn / (np.pi * v.D)
    components = tangential * np.array([1, np.tan(v.phi)])
    torque = tangential * v.D / 2
    moments = [gear_shaft_moment(v, each) for each in components]

    def margin(diameter):
        amplitude, mean, shear = turning_fibre(v, moments, torque, diameter)
        return to_goodman_line((0, 0), (von_mises(mean, shear), von_mises(amplitude, 0)), v.S_e, v.S_u) - v.n

    size = next(mm / 1000 for mm in range(5, 200, 5) if margin(mm / 1000) >= 0)
    amplitude, mean, shear = turning_fibre(v, moments, torque, size)
    return {
        "T": torque,
        "F": np.hypot(*components),
        "M": np.hypot(*moments),
        "d": bisect(margin, 0.005, 0.2),
        "n_y": v.S_y / von_mises(mean + amplitude, shear),
    }


def test_shaft_de_goodman_by_finite_elements_in_two_planes_and_a_search():
    for v in draws("shaft-de-goodman", 120):
        assert v.key == approx(shaft_keys(v), rel=1e-4)


BOLT_PITCHES = {10: 1.5, 12: 1.75, 14: 2, 16: 2}
# The proof, ultimate and endurance strengths, in MPa.
BOLT_CLASSES = {"9.8": (650, 900, 140), "10.9": (830, 1040, 162), "12.9": (970, 1220, 190)}


def bolt_keys(v):
    millimetres = int(v.bolt.removeprefix("M"))
    d = millimetres / 1000
    exact_area = np.pi / 4 * (d - 0.9382 * BOLT_PITCHES[millimetres] / 1000) ** 2
    stress_area = float(f"{exact_area:.3g}")  # as the standard rounds it
    proof, ultimate, endurance = np.array(BOLT_CLASSES[v.grade]) * 1e6
    grip = v.t_1 + (d / 2 if v.case == "cap-screw" else v.t_2)
    depth, slice_length = middles(0, grip, 20_000)
    bolt = v.E / (slice_length / np.where(depth < v.l_d, np.pi * d**2 / 4, stress_area)).sum()
    cone = 1.5 * d + 2 * np.minimum(depth, grip - depth) * np.tan(np.radians(30))
    members = v.E_m / (slice_length / (np.pi / 4 * (cone**2 - d**2))).sum()
    preload = v.share * proof * stress_area

    def forces(load):
        """The bolt's tension and the members' compression, by equilibrium and equal changes of length."""
        return np.linalg.solve([[1, -1], [1 / bolt, 1 / members]], [load, preload / bolt + preload / members])

    def fatigue_margin(factor):
        least, greatest = (forces(load)[0] / stress_area for load in (0, factor * v.P))
        return np.interp((greatest + least) / 2, [0, ultimate], [endurance, 0]) - (greatest - least) / 2

    return {
        "k_b": bolt,
        "C": (forces(v.P)[0] - preload) / v.P,
        "F_b": forces(v.P)[0],
        "n_0": bisect(lambda factor: forces(factor * v.P)[1], 0, 50),
        "n_f": bisect(fatigue_margin, 0, 50),
    }


def test_bolt_preload_by_slices_and_two_springs():
    for v in draws("bolt-preload", 120):
        assert v.key == approx(bolt_keys(v), rel=5e-4)
        assert 1 < v.key["n_f"] < v.key["n_0"]


def weld_lines(v):
    """As pairs of (x, y). In torsion the column's edge is at x = 0."""
    b, y = getattr(v, "b", 0.02), v.d / 2
    top, bottom = ((-b, y), (0, y)), ((-b, -y), (0, -y))
    left, right = ((-b, -y), (-b, y)), ((0, -y), (0, y))
    return {
        "two-welds-in-torsion": [top, bottom],
        "three-welds-in-torsion": [top, bottom, left],
        "two-welds-in-bending": [left, right],
        "all-round-in-bending": [top, bottom, left, right],
    }[v.case]


def rigid_motion(points):
    """For each point, its displacement under each of the body's three shifts and three turns."""
    turns = np.stack([np.cross(axis, points) for axis in np.eye(3)], axis=-1)
    return np.concatenate([np.broadcast_to(np.eye(3), turns.shape), turns], axis=-1)


def weld_keys(v):
    lines = np.pad(weld_lines(v), [(0, 0), (0, 0), (0, 1)])
    shares, share = middles(0, 1, 400)
    points = np.concatenate([start + np.outer(shares, end - start) for start, end in lines])
    lengths = np.repeat([np.linalg.norm(end - start) * share for start, end in lines], len(shares))
    centroid = np.average(points, axis=0, weights=lengths)
    is_twisted = v.case.endswith("torsion")
    force = np.array([0, -v.F, 0])
    moment = np.cross(np.array([v.e, 0, 0] if is_twisted else [centroid[0], 0, v.e]) - centroid, force)
    motion = rigid_motion(points - centroid)
    stiffness = np.einsum("n,nij,nik->jk", lengths, motion, motion)
    ends = rigid_motion(lines.reshape(-1, 3) - centroid)

    def peak(force, moment, leg):
        return np.linalg.norm(ends @ np.linalg.solve(THROAT * leg * stiffness, [*force, *moment]), axis=1).max()

    return {
        "I_u": stiffness[5, 5] if is_twisted else stiffness[3, 3],
        "tau_1": peak(force, np.zeros(3), v.h),
        "tau_2": peak(np.zeros(3), moment, v.h),
        "tau_max": peak(force, moment, v.h),
        "h_min": bisect(lambda leg: peak(force, moment, leg) - v.tau_adm, 0.001, 0.05),
    }


def test_weld_group_eccentric_as_a_rigid_body_on_springs():
    for v in draws("weld-group-eccentric", 120):
        assert v.key == approx(weld_keys(v), rel=1e-4)


def thread_torque(v, sense, friction):
    """In the raising direction, to slide the load up (1) or down (-1) the flank, by equilibrium in space."""
    radius = (v.d - v.p / 2) / 2
    helix = np.array([2 * np.pi * radius, 0, v.starts * v.p])  # round, outwards and up
    helix /= np.linalg.norm(helix)
    flank = getattr(v, "alpha", 0)
    normal = np.cos(flank) * np.cross(helix, [0, 1, 0]) + np.sin(flank) * np.array([0, 1, 0])
    contact = normal - sense * friction * helix
    _, push, _ = np.linalg.solve(np.column_stack([contact, [1, 0, 0], [0, 1, 0]]), [0, 0, v.F])
    return push * radius


def test_power_screw_by_equilibrium_on_the_flank():
    for v in draws("power-screw", 120):
        collar = v.f_c * v.F * v.d_c / 2 if v.case.endswith("collar") else 0
        crests_a_second = v.v / v.p
        speed = 2 * np.pi * crests_a_second / v.starts
        raising = thread_torque(v, 1, v.f) + collar
        assert v.key["n"] == approx(speed)
        assert v.key["T_R"] == approx(raising)
        assert v.key["T_L"] == approx(collar - thread_torque(v, -1, v.f))
        assert v.key["eta"] == approx(v.F * v.v / (raising * speed))
        must_be_driven_down = thread_torque(v, -1, v.f_2) < 0
        assert right_text(v, "locking") == ("It is self-locking" if must_be_driven_down else "It is not self-locking")


def life(v, stress):
    if stress < v.S_e:
        return np.inf
    return np.exp(np.interp(np.log(stress), np.log([v.S_e, 0.9 * v.S_u]), np.log([1e6, 1e3])))


def test_miner_damage_by_carrying_equivalent_cycles_from_block_to_block():
    for v in draws("miner-damage", 120):
        numbers = range(1, {"two": 2, "three": 3, "four": 4}[v.case.split("-")[0]] + 1)
        blocks = [(life(v, getattr(v, f"sigma_{each}")), getattr(v, f"n_{each}")) for each in numbers]
        harmful = [block for block in blocks if np.isfinite(block[0])]
        assert len(blocks) - len(harmful) == v.case.endswith("one-harmless")
        last_life = life(v, v.sigma_r)
        spent = 0
        for (here, cycles), (following, _) in pairwise([*harmful, (last_life, 0)]):
            spent = (spent + cycles) * following / here
        assert v.key == approx(
            {"N_1": blocks[0][0], "N_2": blocks[1][0], "D": spent / last_life, "n_r": last_life - spent}
        )


def ring_under_pressure(inner, outer, modulus, is_inside, poisson=0.3, elements=300):
    """The radial displacement of the loaded face under a unit pressure, by axisymmetric elements in plane stress."""
    nodes = np.linspace(inner, outer, elements + 1)
    elasticity = modulus / (1 - poisson**2) * np.array([[1, poisson], [poisson, 1]])
    stiffness = np.zeros((elements + 1, elements + 1))
    for index, (start, end) in enumerate(pairwise(nodes)):
        radius, width = (start + end) / 2, end - start
        strains = np.array([[-1 / width, 1 / width], [0.5 / radius, 0.5 / radius]])
        stiffness[index : index + 2, index : index + 2] += strains.T @ elasticity @ strains * radius * width
    face = 0 if is_inside else -1
    load = np.zeros(elements + 1)
    load[face] = inner if is_inside else -outer
    return np.linalg.solve(stiffness, load)[face]


def press_fit(v):
    """The pressure, the hoop stress, and the torque that a length carries."""
    radius, poisson = v.d / 2, 0.3
    hub = ring_under_pressure(radius, v.D / 2, v.E, is_inside=True)
    shaft = ring_under_pressure(getattr(v, "d_i", 0) / 2, radius, v.E, is_inside=False)
    pressure = v.delta / 2 / (hub - shaft)
    hoop = v.E * pressure * hub / radius - poisson * pressure
    assert hoop + pressure < 300e6

    def capacity(length):
        work_in_a_turn = v.f * pressure * (2 * np.pi * radius * length) * (2 * np.pi * radius)
        return work_in_a_turn / (2 * np.pi)

    return pressure, hoop, capacity


KEY_SECTIONS = {
    25: (8, 7),
    28: (8, 7),
    32: (10, 8),
    35: (10, 8),
    40: (12, 8),
    42: (12, 8),
    45: (14, 9),
    48: (14, 9),
    55: (16, 10),
}


def keyed_joint(v):
    """The pressure, the shear stress, and the torque that a length carries."""
    width, height = np.array(KEY_SECTIONS[round(v.d * 1000)]) / 1000
    surface_speed = v.speed * v.d / 2

    def stresses(power, length):
        return power / surface_speed / (length * np.array([height / 2, width]))

    def capacity(length):
        limits = v.S_y * np.array([1, 0.577])
        return bisect(lambda power: max(stresses(power, length) / limits) - 1, 0, 1e8) / v.speed

    return *stresses(v.power, v.L), capacity


def hub_keys(v):
    pressure, stress, capacity = keyed_joint(v) if v.case == "parallel-key" else press_fit(v)
    torque = 9549.3 * (v.power / 1000) / (v.speed * 30 / np.pi)
    least = bisect(lambda length: capacity(length) - v.n * torque, 0.001, 0.5)
    return {"T": torque, "p": pressure, "stress": stress, "T_max": capacity(v.L), "L_min": least}


def test_key_and_press_fit_by_finite_elements_and_searches():
    for v in draws("key-and-press-fit", 120):
        assert v.key == approx(hub_keys(v), rel=1e-4)
