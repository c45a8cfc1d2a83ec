import math

import numpy as np
import pytest
from pytest import approx

from tests.item_bank.items.draws import draws
from tests.item_bank.items.second_methods import bisect, ring

pytestmark = pytest.mark.exhaustive

BALLS = {"B25": 22.5, "B30": 28.5, "B35": 34.5, "B40": 42, "B45": 53, "B50": 64, "B60": 83}
ROLLERS = {"R25": 32, "R30": 43, "R35": 54, "R45": 69, "R55": 93, "R65": 120, "R75": 150}
# Shigley's constants in US units: A in kpsi, m, and the share of it at which the wire yields in shear.
WIRES = [(201, 0.145, 0.45), (140, 0.190, 0.45), (147, 0.187, 0.5), (169, 0.168, 0.5)]
INCH, PSI = 0.0254, 6894.757


def midpoints(start, end, count=2000):
    step = (end - start) / count
    return start + step * (np.arange(count) + 0.5), step


def tension_growth(friction, wrap, count=20000):
    """Slice by slice round the pulley: each presses with its two tensions, and friction makes up their difference."""
    half = wrap / count / 2
    grip = friction * math.tan(half)
    return ((1 + grip) / (1 - grip)) ** count


def test_the_bearing_is_the_first_whose_life_in_hours_suffices():
    for v in draws("bearing-life", 120):
        has_thrust = v.case == "ball-with-thrust"
        load = max(v.F_r, 0.56 * v.F_r + 1.71 * v.F_a) if has_thrust else abs(complex(v.F_y, v.F_z))
        kN, rpm, wanted = v.f_s * load / 1000, v.n * 30 / math.pi, v.t / 3600
        catalogue, exponent = (ROLLERS, 10 / 3) if v.case == "roller" else (BALLS, 3)

        def hours(rating, kN=kN, rpm=rpm, exponent=exponent):
            """A bearing lasts 500 hours under its rating at 33⅓ rpm."""
            return 500 * (100 / 3 / rpm) * (rating / kN) ** exponent

        name = next(name for name, rating in catalogue.items() if hours(rating) >= wanted)
        assert v.key["P"] == approx(kN * 1000)
        assert hours(v.key["C_min"] / 1000) == approx(wanted)
        assert v.key["bearing"] == name
        assert v.key["t_10"] / 3600 == approx(hours(catalogue[name]))


def test_the_spring_stores_the_work_of_its_force_as_torsion():
    ends = {"squared-and-ground": (1, 0.5), "squared": (1, 0), "plain-and-ground": (0.5, 0.5)}
    for v in draws("compression-spring", 120):
        dead, ground_off = ends[v.case]
        radius, polar_moment = (v.D_e - v.d) / 2, 2 * ring(v.d)[1]
        wire = 2 * math.pi * radius * (v.N_t - 2 * dead)
        energy_of_one_newton = radius**2 * wire / (2 * v.G * polar_moment)
        rate = 1 / (2 * energy_of_one_newton)
        solid = v.N_t * v.d + 2 * (0.5 - ground_off) * v.d
        force = rate * (v.L_0 - solid)
        assert [v.key["k"], v.key["L_s"], v.key["F_s"]] == approx([rate, solid, force])
        # Göhner's series for a curved bar, which Bergsträsser's factor approximates.
        index = 2 * radius / v.d
        factor = 1 + 5 / (4 * index) + 7 / (8 * index**2) + 1 / index**3
        stress = factor * force * radius * v.d / 2 / polar_moment
        assert v.key["tau"] == approx(stress, rel=0.002)
        A, m, share = next(wire for wire in WIRES if wire[1] == approx(v.m))
        assert v.key["n_s"] == approx(share * A * 1000 * PSI / (v.d / INCH) ** m / stress, rel=0.006)
        assert v.key["n_s"] > 1


def ordinary_train(v):
    """Gives the speed of the last gear, and how far its axis is from the first."""
    meshes = [(v.z_1, v.z_2), (v.z_2, v.z_3)] + ([(v.z_4, v.z_5)] if v.case == "compound" else [])
    axis, speed = 0, v.s * v.n_1
    for driver, driven in meshes:
        contact = axis + v.m * driver / 2
        velocity = speed * (contact - axis)
        axis = contact + v.m * driven / 2
        speed = velocity / (contact - axis)
    return speed, axis


def planetary_train(v):
    """A planet is a rigid body that moves with the sun at one side, and is at rest on the ring at the other."""
    sun, planet = v.m * v.z_1 / 2, v.m * v.z_2 / 2
    centre_velocity, _ = np.linalg.solve([[1, -planet], [1, planet]], [v.s * v.n_1 * sun, 0])
    assert (2 * v.z_1 + 2 * v.z_2) % 3 == 0
    assert (sun + planet) * math.sqrt(3) > 2 * (planet + v.m)
    return centre_velocity / (sun + planet), sun + planet


def test_the_gears_of_a_train_roll_without_slipping():
    for v in draws("gear-train", 120):
        speed, distance = planetary_train(v) if v.case == "planetary" else ordinary_train(v)
        assert [v.key["a"], v.key["n_out"], v.key["i"]] == approx([distance, speed, v.s * v.n_1 / speed])
        assert v.key["T"] * abs(speed) == approx(v.eta * v.P)


def test_a_gears_shaft_is_in_equilibrium_in_space():
    x, y, z = np.eye(3)
    for v in draws("gear-forces", 120):
        helix = v.s * v.psi if v.case == "helical" else 0
        radius = v.z * (math.pi * v.m / math.cos(helix)) / (2 * math.pi)
        gear, second = (v.a + v.b, v.a) if v.case == "overhung-spur" else (v.a, v.a + v.b)
        normal = math.cos(v.phi) * (math.cos(helix) * z + math.sin(helix) * x) - math.sin(v.phi) * y
        unknowns = [(gear * x + radius * y, normal), (0 * x, x), (0 * x, y), (0 * x, z)]
        unknowns += [(second * x, y), (second * x, z)]
        equations = np.transpose([[*along, *np.cross(at, along)] for at, along in unknowns])
        whole, thrust, *reactions = np.linalg.solve(equations, [0, 0, 0, v.P / v.n, 0, 0])
        assert [v.key["W_t"], v.key["W_r"]] == approx([whole * normal @ z, -whole * normal @ y])
        assert v.key["force"] == approx(abs(thrust) if helix else whole)
        assert [v.key["R_A"], v.key["R_B"]] == approx([math.hypot(*reactions[:2]), math.hypot(*reactions[2:])])


def tooth_stresses(v, power, width):
    """Lewis's stresses in US units, and the peak of the elliptical pressure on Hertz's strip."""
    radii = np.array([v.z_1, v.z_2]) * v.m / 2
    feet_a_minute = v.n * radii[0] / 0.3048 * 60
    pounds = 33000 * (power / 745.69987) / feet_a_minute * (1200 + feet_a_minute) / 1200
    bending = pounds * (INCH / v.m) / (width / INCH * np.array([v.Y_1, v.Y_2])) * PSI
    base_radii = radii * math.cos(v.phi)
    curvature = (1 / np.sqrt(radii**2 - base_radii**2)).sum()
    normal = pounds * 4.448222 * radii[0] / base_radii[0]
    compliance = (1 - v.nu**2) / v.E_1 + (1 - v.nu**2) / v.E_2
    half_strip = math.sqrt(4 * normal * compliance / (math.pi * width * curvature))
    return np.array([*bending, 2 * normal / (math.pi * half_strip * width)])


def reaches_its_limit(v, which, power=None, width=None):
    """The power or the width, whichever is not given, at which the first of these stresses is the allowable one."""

    def excess(unknown):
        shares = tooth_stresses(v, power or unknown, width or unknown) / [v.S_1, v.S_2, v.S_c]
        return shares[which].max() - 1

    return bisect(excess, 1e-4, 1e6)


def test_gear_teeth_reach_their_allowable_stresses():
    for v in draws("gear-tooth-strength", 120):
        assert v.key["W_t"] * v.m * v.z_1 / 2 == approx(v.P / v.n)
        if v.case == "check":
            stresses = tooth_stresses(v, v.P, v.b)
            expected = [stresses[:2].max(), stresses[2], reaches_its_limit(v, [0, 1, 2], width=v.b)]
        else:
            widths = [reaches_its_limit(v, which, power=v.P) for which in ([0, 1], [2])]
            chosen = next(mm / 1000 for mm in range(5, 200, 5) if mm / 1000 >= max(widths))
            expected = [*widths, tooth_stresses(v, v.P, chosen)[:2].max()]
        assert [v.key["bending"], v.key["contact"], v.key["outcome"]] == approx(expected, rel=0.001)


def wrap_on_small_pulley(v):
    """Searches the small pulley for the point whose tangent also touches the large one."""
    far_side = -1 if v.case == "flat-crossed" else 1
    leaves = bisect(lambda angle: v.C * math.cos(angle) + far_side * v.d_2 / 2 - v.d_1 / 2, 0, math.pi)
    return 2 * (math.pi - leaves)


def test_the_belt_is_about_to_slip_all_round_the_small_pulley():
    for v in draws("belt-drive", 120):
        wrap, radius = wrap_on_small_pulley(v), v.d_1 / 2
        centrifugal = v.q * radius * v.n**2 * radius
        friction = v.mu
        if v.case == "v-belt":
            across, outward = math.cos(v.beta / 2), math.sin(v.beta / 2)
            friction *= np.linalg.solve([[across, -across], [outward, outward]], [0, 1]).sum()
        slack = centrifugal + (v.F_1 - centrifugal) / tension_growth(friction, wrap)
        assert [v.key["theta"], v.key["F_c"], v.key["F_2"]] == approx([wrap, centrifugal, slack])
        assert v.key["P"] == approx((v.F_1 * radius - slack * radius) * v.n)


def clutch(v, peak):
    """Sums the axial force and the torque over rings that wear alike."""
    radii, step = midpoints(v.d / 2, v.D / 2)
    slope = math.sin(v.alpha) if v.case == "cone-clutch" else 1
    normal = peak * (v.d / 2 / radii) * 2 * math.pi * radii * step / slope
    contacts = 1 if v.case == "cone-clutch" else len(np.diff(range(round(v.discs))))
    return (normal * slope).sum(), contacts * (v.mu * normal * radii).sum()


def band_brake(v, peak):
    """Sums the friction from B counterclockwise to A. Where the drum turns that way, it takes tension from the band."""
    angles, step = midpoints(0, v.theta)
    growth = tension_growth(v.mu, v.theta) ** -v.s
    at_B = peak * v.b * v.D / 2 / max(1, growth)
    tensions = at_B * growth ** (angles / v.theta)
    return at_B * v.a / v.L, (v.mu * tensions * step * v.D / 2).sum()


def test_the_pressure_on_a_lining_adds_up_to_its_force_and_torque():
    for v in draws("brake-or-clutch", 120):
        force, torque = (band_brake if v.case == "band-brake" else clutch)(v, v.key["p_max"])
        assert [v.key["F"], v.key["T"], v.P] == approx([force, torque, torque * v.n])
