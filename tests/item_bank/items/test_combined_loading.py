"""States of stress, bending about two axes, frames and columns, each by a method that its item does not use."""

import math
from itertools import pairwise, product

import numpy as np
import pytest
from pytest import approx

from tests.item_bank.items.draws import draws
from tests.item_bank.items.second_methods import beam_stiffness, bisect, buckling_load, ring

pytestmark = pytest.mark.exhaustive

GAUSS = (-1 / math.sqrt(12), 1 / math.sqrt(12))


def unit(angle):
    return np.array([math.cos(angle), math.sin(angle)])


def on_seam(stress, angle):
    """The normal stress and the size of the shear on a cut that runs at this angle to the first axis."""
    along = unit(angle)
    normal = np.array([-along[1], along[0]])
    return normal @ stress @ normal, abs(along @ stress @ normal)


def compliance(E, nu):
    """From the two normal stresses and the shear to the strains, in plane stress."""
    return np.array([[1, -nu, 0], [-nu, 1, 0], [0, 0, 2 * (1 + nu)]]) / E


def fibres(rectangles):
    """The (1, x, y) and the areas of points that integrate a quadratic over rectangles (left, right, bottom, top)."""
    points, areas = [], []
    for (left, right, bottom, top), u, w in product(rectangles, GAUSS, GAUSS):
        points.append([1, (left + right) / 2 + u * (right - left), (bottom + top) / 2 + w * (top - bottom)])
        areas.append((right - left) * (top - bottom) / 4)
    return np.array(points), np.array(areas)


def moments_of_area(rectangles):
    """The integrals of the products of 1, x and y."""
    points, areas = fibres(rectangles)
    return points.T @ (points * areas[:, None])


def corners(rectangles):
    return np.array([[1, x, y] for each in rectangles for x in each[:2] for y in each[2:]])


def solid(b, h):
    return [(-b / 2, b / 2, -h / 2, h / 2)]


def flanged(b, h, t, webs):
    """Two flanges, and a web of their thickness that starts at each x."""
    flanges = [(-b / 2, b / 2, h / 2 - t, h / 2), (-b / 2, b / 2, -h / 2, t - h / 2)]
    return flanges + [(x, x + t, t - h / 2, h / 2 - t) for x in webs]


def box(b, h, t):
    return flanged(b, h, t, webs=(-b / 2, b / 2 - t))


def column_of(v, name):
    return vars(v)[name]


def wall_stresses(v):
    """Along the axis and round it, by virtual work: the pressure's work on a stretch equals the wall's."""
    r, step = v.d / 2, 1e-7
    if v.case == "sphere":
        both = v.p * 4 / 3 * math.pi * r**3 * ((1 + step) ** 3 - 1) / (4 * math.pi * r**2 * v.t * 2 * step)
        return both, both
    stretches = ((1 + step, 1), (1, 1 + step))
    return [v.p * math.pi * r**2 * (long * wide**2 - 1) / (2 * math.pi * r * v.t * step) for long, wide in stretches]


def test_pressure_vessel_by_virtual_work():
    for v in draws("pressure-vessel", 120):
        axial, hoop = wall_stresses(v)
        across, _ = on_seam(np.diag([axial, hoop]), v.alpha if v.case == "helical-seam" else math.pi / 2)
        planes = product([(axial, hoop), (axial, 0), (hoop, 0)], np.radians(range(0, 90, 5)))
        shear = max(on_seam(np.diag(pair), angle)[1] for pair, angle in planes)
        growth = v.d * (compliance(v.E, v.nu) @ [axial, hoop, 0])[1]
        used = max(shear / v.tau_adm, across / v.sigma_adm)
        expected = {"sigma_1": hoop, "f": across * v.t, "tau_max": shear, "delta": growth, "p_max": v.p / used}
        assert v.key == approx(expected, rel=1e-5)


def stress_in_piece(v):
    if v.case != "twisted-tube":
        across = -v.Q / (v.a * v.t) if v.case == "biaxial-plate" else 0
        return np.diag([v.P / (v.b * v.t), across])
    area, _ = ring(v.d + v.t, v.d - v.t)
    # The torque on the right-hand end is along +x, and the near side is +z.
    shear = np.cross([1, 0, 0], [0, 0, 1])[1] * v.T / (area * v.d / 2)
    return np.array([[v.P / area, shear], [shear, 0]])


def test_inclined_seam_by_the_stress_tensor():
    for v in draws("inclined-plane-stress", 120):
        stress = stress_in_piece(v)
        sigma, tau = on_seam(stress, v.beta)
        assert (v.key["sigma_x"], v.key["sigma_n"], v.key["tau"]) == approx((stress[0, 0], sigma, tau))
        used = np.array(on_seam(stress * v.key["P_max"] / v.P, v.beta)) / (v.sigma_adm, v.tau_adm)
        assert used.max() == approx(1)
        assert v.right["limit"] == [("normal", "shear")[used.argmax()]]


def test_rosette_by_a_linear_system_and_eigenvalues():
    for v in draws("strain-rosette", 120):
        angles = np.radians({"rectangular": (0, 45, 90), "delta": (0, 60, 120)}[v.case])
        gauges = [[c * c, s * s, c * s] for c, s in map(unit, angles)]
        along_x, along_y, gamma = strains = np.linalg.solve(gauges, [v.epsilon_a, v.epsilon_b, v.epsilon_c])
        principal, directions = np.linalg.eigh([[along_x, gamma / 2], [gamma / 2, along_y]])
        sigma_x, sigma_y, tau = np.linalg.solve(compliance(column_of(v, "metal.E"), column_of(v, "metal.nu")), strains)
        assert v.key["gamma_xy"] == approx(gamma)
        assert (v.key["epsilon_2"], v.key["epsilon_1"]) == approx(principal)
        assert unit(v.key["theta_p"]) @ directions[:, 0] == approx(0, abs=1e-9)
        assert (v.key["sigma_2"], v.key["sigma_1"]) == approx(np.linalg.eigvalsh([[sigma_x, tau], [tau, sigma_y]]))


def post_section(v):
    if v.case == "rectangle":
        return solid(v.b, v.h)
    return box(v.b, v.h, v.t) if v.case == "box" else flanged(v.b, v.h, v.t, webs=[-v.t / 2])


def test_eccentric_load_by_the_plane_of_stress_that_balances_it():
    for v in draws("eccentric-compression", 120):
        section = post_section(v)
        moments = moments_of_area(section)

        def plane(share, v=v, moments=moments):
            return np.linalg.solve(moments, -v.P * np.array([1, share * v.e_x, share * v.e_y]))

        stresses = corners(section) @ plane(1)
        edge = bisect(lambda share, section=section: (corners(section) @ plane(share)).max(), 0, 10)
        assert (v.key["I_x"], v.key["I_y"]) == approx((moments[2, 2], moments[1, 1]))
        assert (v.key["sigma_min"], v.key["sigma_max"]) == approx((stresses.min(), stresses.max()))
        assert plane(1) @ [1, 0, v.key["y_0"]] == approx(0, abs=1)
        assert v.key["e_k"] == approx(edge * math.hypot(v.e_x, v.e_y))


def purlin_section(v):
    """Its second moments, its outline's corners, and the corner A."""
    if v.case == "i-profile":
        b, h, I_x, I_y = (column_of(v, f"profile.{name}") for name in ("b", "h", "I_x", "I_y"))
        return np.diag([I_y, I_x]), corners(solid(b, h))[:, 1:], (-b / 2, h / 2)
    section, marked = solid(v.b, v.h), (-v.b / 2, v.h / 2)
    if v.case == "z-section":
        web, tip, top = v.t / 2, v.b - v.t / 2, v.h / 2
        section = [(-web, web, -top, top), (web, tip, top - v.t, top), (-tip, -web, -top, v.t - top)]
        marked = (tip, top)
    return moments_of_area(section)[1:, 1:], corners(section)[:, 1:], marked


def test_skew_bending_in_level_and_vertical_axes():
    for v in draws("skew-bending", 120):
        inertia, outline, marked = purlin_section(v)
        turn = np.array([unit(v.alpha), unit(v.alpha + math.pi / 2)]).T
        stations = (np.arange(1000) + 0.5) * v.L / 2000
        moment = v.q * v.L / 2 * v.L / 2 - (v.q * v.L / 2000 * (v.L / 2 - stations)).sum()
        # The stresses have no moment about the vertical, and a sagging one about the level axis.
        gradient = np.linalg.solve(turn @ inertia @ turn.T, [0, -moment])
        peak = abs(outline @ turn.T @ gradient).max()
        assert (v.key["M_x"], v.key["M_y"]) == approx(abs(turn.T @ [moment, 0]))
        # The paper gives the second moments of a Z to four figures.
        assert (v.key["sigma_A"], v.key["sigma_max"]) == approx((turn @ marked @ gradient, peak), abs=2e-3 * peak)
        assert unit(v.alpha + v.key["beta"]) @ gradient / np.linalg.norm(gradient) == approx(0, abs=2e-3)


def solve_frame(joints, loads, held):
    """A chain of members with EI = 1 that hardly stretch. A joint has freedoms right, up and counter-clockwise.

    Gives the movements, and the forces on the ends of the first member in its own axes.
    """
    stiffness = np.zeros((3 * len(joints), 3 * len(joints)))
    members = []
    for index, (start, end) in enumerate(pairwise(np.array(joints, dtype=float))):
        length = np.linalg.norm(end - start)
        c, s = (end - start) / length
        own = np.zeros((6, 6))
        own[np.ix_([0, 3], [0, 3])] = 1e7 * np.array([[1, -1], [-1, 1]])
        own[np.ix_([1, 2, 4, 5], [1, 2, 4, 5])] = beam_stiffness([0, length])
        turn = np.kron(np.eye(2), [[c, s, 0], [-s, c, 0], [0, 0, 1]])
        stiffness[3 * index : 3 * index + 6, 3 * index : 3 * index + 6] += turn.T @ own @ turn
        members.append(own @ turn)
    free = [each for each in range(len(loads)) if each not in held]
    moved = np.zeros(len(loads))
    moved[free] = np.linalg.solve(stiffness[np.ix_(free, free)], loads[free])
    return moved.reshape(-1, 3), members[0] @ moved[:6]


def test_frame_by_the_stiffness_matrix():
    for v in draws("frame-castigliano", 120):
        is_portal = v.case != "l-frame"
        joints = [(0, 0), (0, v.h), (v.L, v.h), (v.L, 0)][: 4 if is_portal else 3]
        loads = np.zeros((len(joints), 3))
        loads[1:3] = [[0, -v.q * v.L / 2, sign * v.q * v.L**2 / 12] for sign in (-1, 1)]
        loads[{"portal-pushed": 1, "l-frame": 2, "portal-pulled": 3}[v.case], 0] = v.P
        moved, column = solve_frame(joints, loads.ravel(), held=(0, 1, 10) if is_portal else (0, 1, 2))
        moved /= v.E * column_of(v, "profile.I_x")
        delta, theta = (moved[3, 0], -moved[0, 2]) if is_portal else (-moved[2, 1], -moved[2, 2])
        assert v.key == approx({"N_AB": column[3], "M_B": abs(column[5]), "delta": delta, "theta": theta}, rel=1e-4)


def braced_buckling_load(length, bays):
    """For EI = 1, by finite differences: between pins, the deflections are held at each brace."""
    count = 40 * bays
    step = length / count
    second = (2 * np.eye(count - 1) - np.eye(count - 1, k=1) - np.eye(count - 1, k=-1)) / step**2
    free = np.ix_(*[[node - 1 for node in range(1, count) if node % 40]] * 2)
    root = np.linalg.inv(np.linalg.cholesky(second[free]))
    return np.linalg.eigvalsh(root @ (second @ second)[free] @ root.T)[0]


def column_planes(v):
    """The area, and for the yz and xz planes the second moments and the buckling loads for EI = 1."""
    pinned = buckling_load(v.L, foot_turns=True, top_moves=False, top_turns=True)
    if v.case == "braced-profile":
        area, I_x, I_y = (column_of(v, f"profile.{name}") for name in ("A", "I_x", "I_y"))
        return area, (I_x, I_y), (pinned, braced_buckling_load(v.L, round(v.n)))
    if v.case == "forked-bar":
        section, loads = solid(v.b, v.h), (pinned, buckling_load(v.L, False, top_moves=False, top_turns=False))
    else:
        section, loads = box(v.b, v.h, v.t), [buckling_load(v.L, False, moves, True) for moves in (True, False)]
    moments = moments_of_area(section)
    return moments[0, 0], (moments[2, 2], moments[1, 1]), loads


def test_column_by_the_eigenvalues_of_each_plane():
    for v in draws("column-two-planes", 120):
        area, inertias, unit_loads = column_planes(v)
        loads = v.E * np.multiply(inertias, unit_loads)
        # The paper gives 0.7 for 0.6992.
        assert (v.key["lambda_x"], v.key["lambda_y"]) == approx(math.pi * np.sqrt(v.E * area / loads), rel=2e-3)
        assert v.key["P_cr"] == approx(loads.min(), rel=2e-3)
        assert v.right["plane"] == [("yz", "xz")[loads.argmin()]]
        assert loads.min() / area < 0.51 * v.S_y


def test_crank_by_vectors_and_principal_stresses():
    for v in draws("bent-crank-stress", 120):
        pull = {"downward-load": (0, 0, 0), "loaded-along-arm": (0, 0, 1), "loaded-along-shaft": (1, 0, 0)}[v.case]
        force = np.array([0, -v.F, 0]) + getattr(v, "Q", 0) * np.array(pull)
        moment = np.cross([v.a, 0, v.b], force)
        outwards = v.side * np.array([0, 1, 0] if v.case == "downward-load" else [0, 0, 1])
        area, inertia = ring(v.d)
        axis = np.array([1, 0, 0])
        round_it = np.cross(axis, outwards)
        # The first moment of half the section, which the shear along the surface at H must carry.
        heights = (np.arange(4000) + 0.5) * v.d / 8000
        first_moment = (2 * np.sqrt(v.d**2 / 4 - heights**2) * heights).sum() * v.d / 8000
        sigma = force @ axis / area + np.cross(moment, outwards * v.d / 2) @ axis / inertia
        tau = moment @ axis * v.d / 2 / (2 * inertia) + force @ round_it * first_moment / (inertia * v.d)
        principal = np.linalg.eigvalsh([[sigma, tau, 0], [tau, 0, 0], [0, 0, 0]])
        mises = math.sqrt(((principal - np.roll(principal, 1)) ** 2).sum() / 2)
        bending = abs(moment[2 if v.case == "downward-load" else 1])
        expected = {"T": abs(moment[0]), "M": bending, "sigma": sigma, "tau": abs(tau), "sigma_VM": mises}
        assert v.key == approx(expected, rel=1e-4)
