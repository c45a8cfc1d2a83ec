"""The keys of the statics items, each by a method that knows none of the item's formulas.

Points and forces are complex numbers, with x to the right and y upwards.
"""

from cmath import rect
from itertools import pairwise
from math import pi

import numpy as np
import pytest
from pytest import approx

from tests.item_bank.items.draws import draws, right_text
from tests.item_bank.items.second_methods import bisect

pytestmark = pytest.mark.exhaustive

DRAWS = 120


def moment(at, force):
    """About the origin, counter-clockwise."""
    return (at.conjugate() * force).imag


def wrench(at, force):
    return np.array([force.real, force.imag, moment(at, force)])


def slices(start, end, at_start, at_end, count=2000):
    """A distributed load as many downward forces, each (position, size)."""
    shares = (np.arange(count) + 0.5) / count
    return start + shares * (end - start), (at_start + shares * (at_end - at_start)) * (end - start) / count


def beam_of(v):
    """Its triangular load, its other downward forces, its clockwise couple and its supports."""
    length = v.a + v.b + v.c
    match v.case:
        case "cantilever":
            return slices(v.a, v.a + v.b, v.q, 0), [(v.a + v.b, v.P)], -v.M_0, (length,)
        case "left-overhang":
            return slices(v.c + v.a, length, 0, v.q), [(v.c + v.a, v.P)], -v.M_0, (v.c, length)
    uniform = list(zip(*slices(v.a + v.b, length, v.w, v.w), strict=True))
    if v.case == "right-overhang":
        return slices(0, v.b, v.q, 0), [(v.b, v.P), *uniform], 0, (0, v.a + v.b)
    return slices(0, v.a, 0, v.q), [(v.a + v.b / 2, v.P), *uniform], 0, (0, length)


def test_beam_reactions_balance_the_loads_cut_into_slices():
    for v in draws("beam-reactions", DRAWS):
        (places, sizes), others, couple, supports = beam_of(v)
        forces = [*zip(places, sizes, strict=True), *others]
        loads = [sum(size for _, size in forces), sum(at * size for at, size in forces) + couple]
        second = [1, supports[1]] if len(supports) == 2 else [0, 1]
        reactions = np.linalg.solve(np.transpose([[1, supports[0]], second]), loads)

        assert v.key["W_1"] == approx(sizes.sum())
        assert v.key["x_W_1"] == approx(np.average(places, weights=sizes), rel=1e-5)
        assert [v.key["R_A"], v.key["other_reaction"]] == approx(reactions, rel=1e-5)


def solve_truss(joints, bars, held, loads):
    """By the stiffness method. Gives each bar's tension, and the reaction at each joint."""
    index = {joint: 2 * place for place, joint in enumerate(joints)}
    stretches = np.zeros((len(bars), 2 * len(joints)))
    for row, (start, end) in zip(stretches, bars, strict=True):
        along = (joints[end] - joints[start]) / abs(joints[end] - joints[start])
        row[index[end] : index[end] + 2] = along.real, along.imag
        row[index[start] : index[start] + 2] = -along.real, -along.imag
    stiffness = stretches.T @ stretches
    forces = np.array([loads.get(joint, 0) for joint in joints], complex).view(float)
    free = np.array([axis not in held.get(joint, "") for joint in joints for axis in "xy"])
    moved = np.zeros(len(forces))
    moved[free] = np.linalg.solve(stiffness[free][:, free], forces[free])
    reactions = (stiffness @ moved - forces).view(complex)
    return dict(zip(bars, stretches @ moved, strict=True)), dict(zip(joints, reactions, strict=True))


def small_truss_of(v):
    span, up = v.a + v.b, v.h * 1j
    joints = {"F": 0, "G": v.a, "H": span, "J": v.a + up}
    bars = ["GH", "FJ", "HJ", "GJ"]
    more_joints, more_bars, roller, loads = {
        "king-post": ({"K": v.a / 2}, ["FK", "GK", "JK"], {"H": "y"}, {"J": v.Q - v.P * 1j}),
        "loaded-chord": ({"K": span + up}, ["FG", "JK", "HK"], {"H": "y"}, {"G": -v.P * 1j, "K": -v.Q}),
        "wall-bracket": ({"K": up}, ["FG", "JK", "FK"], {"K": "x"}, {"H": -v.P * 1j, "J": -v.Q * 1j}),
        "overhang": ({"H": span + up, "K": up}, ["FG", "JK", "FK"], {"G": "y"}, {"H": v.Q - v.P * 1j}),
    }[v.case]
    return joints | more_joints, bars + more_bars, {"F": "xy"} | roller, loads


def test_truss_joints_agrees_with_the_stiffness_method():
    for v in draws("truss-joints", DRAWS):
        tensions, reactions = solve_truss(*small_truss_of(v))
        idle = v.variant.key("idle", "en")
        marked = {idle.options[ord(letter) - ord("A")].text for letter in idle.right}

        assert complex(v.key["Rx_F"], v.key["Ry_F"]) == approx(reactions["F"])
        for bar in ("FJ", "HJ", "GH"):
            assert v.key[f"N_{bar}"] == approx(tensions[bar])
        assert marked == {bar for bar, tension in tensions.items() if abs(tension) < 1e-3}


def test_truss_sections_agrees_with_the_stiffness_method():
    webs = {"pratt": "AF BF CF CG CH DH EH", "howe": "AF BF BG CG DG DH EH", "warren": "AF BF BG CG CH DH DJ EJ"}
    for v in draws("truss-sections", DRAWS):
        top, first = ("FGHJ", 0.5) if v.case == "warren" else ("FGH", 1)
        joints = {joint: place * v.a for place, joint in enumerate("ABCDE")}
        joints |= {joint: complex((first + place) * v.a, v.h) for place, joint in enumerate(top)}
        chords = ["".join(ends) for chord in ("ABCDE", top) for ends in pairwise(chord)]
        loads = {"B": -v.P_1 * 1j, "C": -v.P_2 * 1j, "D": -v.P_3 * 1j}
        tensions, reactions = solve_truss(joints, chords + webs[v.case].split(), {"A": "xy", "E": "y"}, loads)

        assert v.key["Ry_A"] == approx(reactions["A"].imag)
        assert v.key["N_FG"] == approx(tensions["FG"])
        assert v.key["N_BC"] == approx(tensions["BC"])
        assert v.key["diagonal"] == approx(tensions["CF" if v.case == "pratt" else "BG"])


def test_section_properties_agree_with_a_count_of_small_squares():
    side = 0.0005
    for v in draws("section-centroid-inertia", DRAWS):
        x, y = np.meshgrid(np.arange(side / 2, v.b, side), np.arange(side / 2, v.h, side))
        off_centre = abs(x - v.b / 2)
        tee = (off_centre < v.t_w / 2) | ((y > v.h - v.t_f) & (off_centre < getattr(v, "b_t", v.b) / 2))
        is_solid = {
            "tee": tee,
            "unequal-flanges": tee | (y < v.t_f),
            "channel": (x < v.t_w) | (y < v.t_f) | (y > v.h - v.t_f),
            "angle": (x < v.t_w) | (y < v.t_f),
            "box": (x < v.t_w) | (x > v.b - v.t_w) | (y < v.t_f) | (y > v.h - v.t_w),
        }[v.case]
        x, y = x[is_solid], y[is_solid]
        area = len(x) * side**2
        expected = {"area": area, "x_c": x.mean(), "y_c": y.mean(), "I_x": area * y.var(), "I_y": area * x.var()}

        assert v.key == approx(expected, rel=2e-4)


def ring_forces(v, weight):
    """The tensions in AB and AC."""
    towards_b = rect(1, pi - v.alpha)
    towards_c = 1 + 0j
    if v.case != "cable-and-spring":
        towards_c = (1j if v.case == "two-cables" else -1j) * rect(1, -v.beta)
    return np.linalg.solve([[towards_b.real, towards_c.real], [towards_b.imag, towards_c.imag]], [0, weight])


def shares_of_limits(v, weight):
    limits = [v.S_AB, v.k * v.s_max if v.case == "cable-and-spring" else v.S_AC]
    return abs(ring_forces(v, weight)) / limits


def test_particle_equilibrium_by_a_linear_system_and_a_search():
    for v in draws("particle-equilibrium", DRAWS):
        greatest = bisect(lambda weight, v=v: shares_of_limits(v, weight).max() - 1, 1, 1e5)

        assert [v.key["N_AB"], v.key["N_AC"]] == approx(ring_forces(v, v.m * 9.81))
        assert v.key["W_max"] == approx(greatest)
        assert right_text(v, "first").endswith(("AB", "AC")[shares_of_limits(v, greatest).argmax()])


def bracket_loads(v):
    """Each force with its point, and the counter-clockwise couple."""
    top = complex(v.a, v.h)
    if v.case == "two-forces-and-couple":
        return [(top, rect(v.F_1, v.alpha)), (v.a, -v.F_2 * 1j)], -v.C
    if v.case == "three-forces-and-couple":
        return [(top + v.b, rect(v.F_1, -v.alpha)), (v.a, -v.F_2 * 1j), (top, -v.F_3)], v.C
    lowest = (complex(v.a, -v.b), rect(v.F_4, v.beta - pi / 2))
    return [(top, rect(v.F_1, v.alpha)), (v.a / 2, -v.F_2 * 1j), (top, -v.F_3), lowest], 0


def test_the_resultant_passes_where_the_loads_have_no_moment():
    for v in draws("force-couple-resultant", DRAWS):
        forces, couple = bracket_loads(v)
        resultant = sum(force for _, force in forces)

        def moment_about(point, forces=forces, couple=couple):
            return couple + sum(moment(at - point, force) for at, force in forces)

        assert complex(v.key["R_x"], v.key["R_y"]) == approx(resultant)
        assert v.key["R"] == approx(abs(resultant))
        assert v.key["M_O"] == approx(moment_about(0))
        assert v.key["x_R"] == approx(bisect(moment_about, -2, 2))


def solve_frame(links, loads):
    """Three equations for each member, solved together.

    `links` maps a name to (point, directions of its force, member that it acts on, member that it reacts on or None).
    """
    members = sorted({member for *_, member, _ in links.values()} | {member for member, _, _ in loads})

    def on(member, at, force):
        return np.concatenate([wrench(at, force) * (each == member) for each in members])

    unknowns = [(name, along) for name, (_, directions, _, _) in links.items() for along in directions]
    columns = [
        on(member, at, along) - on(other, at, along)
        for at, directions, member, other in links.values()
        for along in directions
    ]
    sizes = np.linalg.solve(np.transpose(columns), -sum(on(*load) for load in loads))
    forces = dict.fromkeys(links, 0j)
    for (name, along), size in zip(unknowns, sizes, strict=True):
        forces[name] += along * size
    return forces


def frame_of(v):
    pinned = (1, 1j)
    if v.case == "jib-crane":
        root = 0.7j * v.h  # the boom's height is not given, and does not matter
        links = {
            "A": (0, pinned, "mast", None),
            "B": (v.h * 1j, (1,), "mast", None),
            "C": (root, pinned, "boom", "mast"),
            "D": (root - v.d * 1j, pinned, "strut", "mast"),
            "E": (root + v.a, pinned, "strut", "boom"),
        }
        return links, [("boom", root + v.a + v.b, -v.P * 1j), ("boom", root + (v.a + v.b) / 2, -v.Q * 1j)]
    crown = complex(v.a, v.h)
    links = {"A": (0, pinned, "AC", None), "B": (2 * v.a, pinned, "BC", None), "C": (crown, pinned, "BC", "AC")}
    if v.case == "three-hinges":
        return links, [("AC", complex(v.c, v.h), -v.P * 1j), ("BC", complex(2 * v.a - v.d, v.h), -v.Q * 1j)]
    links |= {
        "B": (2 * v.a, (1j,), "BC", None),
        "D": (crown / 2, pinned, "DE", "AC"),
        "E": (crown / 2 + v.a, pinned, "DE", "BC"),
    }
    return links, [("DE", crown / 2 + v.c, -v.P * 1j)]


def test_pinned_frame_with_all_its_members_solved_together():
    for v in draws("pinned-frame", DRAWS):
        forces = solve_frame(*frame_of(v))

        assert v.key["reaction_B"] == approx(forces["B"].real if v.case == "jib-crane" else forces["B"].imag)
        assert v.key["A_y"] == approx(forces["A"].imag)
        assert complex(v.key["C_x"], v.key["C_y"]) == approx(forces["C"])
        assert v.key["F_C"] == approx(abs(forces["C"]))


def ground_forces(v, push):
    """The normal forces at the left and right edges of the crate's base, and the friction."""
    slope = getattr(v, "theta", 0)
    alpha = getattr(v, "alpha", 0)
    turn = rect(1, slope)
    face, angle = {
        "pushed-on-floor": (0, -alpha),
        "pulled-on-floor": (v.b, alpha),
        "pushed-up-ramp": (0, 0),
        "pushed-down-ramp": (v.b, slope + pi),
    }[v.case]
    loads = wrench(turn * complex(face, v.d), rect(push, angle)) + wrench(turn * complex(v.b, v.h) / 2, -v.W * 1j)
    contacts = [wrench(0, turn * 1j), wrench(turn * v.b, turn * 1j), wrench(0, turn)]
    return np.linalg.solve(np.transpose(contacts), -loads)


def test_the_crate_slides_or_tips_where_a_growing_force_first_breaks_a_contact():
    for v in draws("friction-slip-or-tip", DRAWS):

        def spare_grip(push, v=v):
            left, right, friction = ground_forces(v, push)
            return v.mu * (left + right) - abs(friction)

        def lighter_edge(push, v=v):
            return ground_forces(v, push)[:2].min()

        slips, tips = (bisect(margin, 0, 20 * v.W) for margin in (spare_grip, lighter_edge))

        assert min(spare_grip(0), lighter_edge(0)) > 0
        assert [v.key["P_slip"], v.key["P_tip"]] == approx([slips, tips])
        assert v.key["N"] == approx(ground_forces(v, slips)[:2].sum())
        assert right_text(v, "outcome") == ("It slides" if slips < tips else "It tips")
