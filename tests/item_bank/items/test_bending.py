"""The items on bending and deflection, against finite elements and sections cut into thin layers."""

import csv
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

import item_bank
from tests.item_bank.items.draws import draws
from tests.item_bank.items.second_methods import beam_stiffness, bisect

pytestmark = pytest.mark.exhaustive

LAYER = 1e-4  # m. Every edge of these sections lies between two layers.


@dataclass
class Beam:
    """Solved by finite elements, for EI = 1. Loads count downwards, and couples clockwise."""

    length: float
    pins: list
    is_built_in: bool = False  # at its left end
    forces: dict = field(default_factory=dict)
    couples: dict = field(default_factory=dict)
    spread: tuple = (0, 0, 0, 0)  # from, to, and the load at each
    hinge: float | None = None

    def __post_init__(self):
        stations = (0, self.length, *self.pins, *self.forces, *self.couples, *self.spread[:2], self.hinge or 0)
        self.nodes = sorted({round(x, 9) for x in stations})
        size = 2 * len(self.nodes) + 1  # the last freedom is the rotation to the right of the hinge
        stiffness, loads = np.zeros((size, size)), np.zeros(size)
        for start, end in pairwise(self.nodes):
            first = self._freedom(start)
            own = [first, size - 1 if start == self.hinge else first + 1, first + 2, first + 3]
            stiffness[np.ix_(own, own)] += beam_stiffness([start, end])
            loads[own] -= self._at_nodes(start, end)
        for x, force in self.forces.items():
            loads[self._freedom(x)] -= force
        for x, couple in self.couples.items():
            loads[self._freedom(x) + 1] -= couple
        held = [*map(self._freedom, self.pins), *([0, 1] if self.is_built_in else [])]
        free = [each for each in range(size) if each not in held and stiffness[each, each]]
        self.moved = np.zeros(size)
        self.moved[free] = np.linalg.solve(stiffness[np.ix_(free, free)], loads[free])
        self.reactions = stiffness @ self.moved - loads
        self._integrate()

    def _freedom(self, x):
        return 2 * self.nodes.index(round(x, 9))

    def _intensity(self, x):
        return np.interp(x, self.spread[:2], self.spread[2:], left=0, right=0)

    def _at_nodes(self, start, end):
        points, weights = np.polynomial.legendre.leggauss(3)
        r, h = (points + 1) / 2, end - start
        shapes = np.array([1 - 3 * r**2 + 2 * r**3, h * r * (1 - r) ** 2, 3 * r**2 - 2 * r**3, h * r**2 * (r - 1)])
        return shapes @ (weights * self._intensity(start + r * h)) * h / 2

    def _integrate(self, step=1e-4):
        """The shear and the moment in the middle of each short step."""
        self.x = np.arange(step / 2, self.length, step)
        load = self._intensity(self.x) * step
        self.shear = load / 2 - np.cumsum(load)
        for x in self.nodes:
            self.shear += self.reaction(x) * (self.x > x)
        for x, force in self.forces.items():
            self.shear -= force * (self.x > x)
        self.moment = (np.cumsum(self.shear) - self.shear / 2) * step - self.reactions[1]
        for x, couple in self.couples.items():
            self.moment += couple * (self.x > x)

    def reaction(self, x):
        return self.reactions[self._freedom(x)]

    def tip(self, stiffness):
        """Its deflection downwards, and its rotation clockwise."""
        return -self.moved[-3:-1] / stiffness


def uniform(q, start, end):
    return start, end, q, q


class Layers:
    """A section as thin level layers. Each piece is (width, bottom, top), and may have a modulus."""

    def __init__(self, *pieces):
        self.top = max(piece[2] for piece in pieces)
        self.y = np.arange(LAYER / 2, self.top, LAYER)
        self.pieces = [np.prod([width, *modulus]) * self.between(low, high) for width, low, high, *modulus in pieces]
        self.width = sum(self.pieces)
        # Plane sections with no axial force.
        self.axis = bisect(lambda axis: self.width @ (self.y - axis), 0, self.top)
        self.stiffness = self.width @ (self.y - self.axis) ** 2 * LAYER

    def between(self, low, high):
        return (low < self.y) & (self.y < high)

    def strain(self, moment, y):
        """With no moduli, it is the stress."""
        return moment * (self.axis - y) / self.stiffness

    def flow(self, shear, widths):
        """What keeps that part of the section in balance over a metre, along which the moment grows by the shear."""
        return abs(widths @ self.strain(shear, self.y)) * LAYER

    def shear_stress(self, shear, y):
        below = np.searchsorted(self.y, y) - 1
        return self.flow(shear, self.width * (self.y > y)) / self.width[below]


def keys(v, *parts):
    return [v.key[part] for part in parts]


def determinate_beam(v):
    match v.case:
        case "point-load":
            return Beam(v.L, [0, v.L], forces={v.a: v.P}, spread=uniform(v.q, 0, v.b))
        case "overhang":
            return Beam(v.L, [0, v.a], forces={v.L: v.P}, spread=uniform(v.q, 0, v.a))
        case "couple":
            return Beam(v.L, [0, v.L], couples={v.a: v.M_0}, spread=uniform(v.q, v.b, v.L))
    hinge = v.a + v.b
    end = hinge + 2 * v.c
    return Beam(end, [0, v.a, end], forces={hinge + v.c: v.P}, spread=uniform(v.q, 0, v.a), hinge=hinge)


def test_beam_shear_moment():
    for v in draws("beam-shear-moment", 120):
        beam = determinate_beam(v)
        at_section = [np.interp(v.s, beam.x, each) for each in (beam.shear, beam.moment)]
        expected = [beam.reaction(0), *at_section, beam.x[beam.moment.argmax()], beam.moment.max()]
        assert keys(v, "R_A", "V_s", "M_s", "x_M_max", "M_max") == approx(expected, rel=1e-4)
        assert v.right["shape"] == ["right"]


def cast_section(v):
    match v.case:
        case "tee":
            return Layers((v.t_w, 0, v.h - v.t_f), (v.b, v.h - v.t_f, v.h))
        case "channel":
            return Layers((v.b, 0, v.t_f), (2 * v.t_w, v.t_f, v.h))
    return Layers((v.b, 0, v.t_f), (v.t_w, v.t_f, v.h - v.t_f), (v.b_1, v.h - v.t_f, v.h))


def test_bending_stress_section():
    for v in draws("bending-stress-section", 120):
        section = cast_section(v)
        faces = np.array([v.h, 0])

        def excess(size, v=v, section=section, faces=faces):
            stresses = section.strain(np.sign(v.M) * size, faces)
            return max(stresses.max() - v.sigma_t, -stresses.min() - v.sigma_c)

        expected = [section.axis, section.stiffness, *section.strain(v.M, faces), bisect(excess, 0, 1e6)]
        assert keys(v, "y_c", "I_x", "sigma_top", "sigma_bottom", "M_adm") == approx(expected, rel=1e-4)
        assert excess(abs(v.M)) < 0


def test_shear_stress_section():
    for v in draws("shear-stress-section", 120):
        web = 2 * v.t_w if v.case == "box" else v.t_w
        under_flange = v.h - v.t_f
        section = Layers(
            (web if v.case == "tee" else v.b, 0, v.t_f), (web, v.t_f, under_flange), (v.b, under_flange, v.h)
        )
        first_moment = section.width @ abs(section.y - section.axis) * LAYER / 2
        stresses = [section.shear_stress(v.V, y) for y in (section.axis, under_flange)]
        expected = [section.stiffness, first_moment, *stresses]
        assert keys(v, "I_x", "Q_0", "tau_0", "tau_1") == approx(expected, rel=1e-4)


def beam_with_free_end(v, q):
    match v.case:
        case "cantilever-inner-force":
            return Beam(v.L, [], True, {v.a: v.P}, spread=uniform(q, 0, v.L))
        case "cantilever-partial-load":
            return Beam(v.L, [], True, {v.L: v.P}, spread=uniform(q, 0, v.a))
        case "overhang-force":
            return Beam(v.L + v.a, [0, v.L], forces={v.L + v.a: v.P}, spread=uniform(q, 0, v.L))
    return Beam(v.L + v.a, [0, v.L], forces={v.L / 2: v.P}, spread=uniform(q, v.L, v.L + v.a))


def test_beam_deflection():
    for v in draws("beam-deflection", 120):
        beam = beam_with_free_end(v, v.q)
        stiffness = v.E * v.I  # both are printed
        least = bisect(lambda inertia, v=v, beam=beam: abs(beam.tip(v.E * inertia)[0]) - v.L / 300, 1e-8, 1)
        expected = [beam_with_free_end(v, 0).tip(stiffness)[0], *beam.tip(stiffness), least]
        assert keys(v, "delta_P", "delta", "theta", "I_min") == approx(expected, rel=1e-6)


def redundant_beam(v):
    first_span = uniform(v.q, 0, v.L)
    match v.case:
        case "propped":
            return Beam(v.L, [v.L], True, {v.a: v.P}, spread=first_span)
        case "propped-overhang":
            return Beam(v.L + v.a, [v.L], True, {v.L + v.a: v.P}, spread=first_span)
        case "two-spans":
            return Beam(v.L + v.b, [0, v.L, v.L + v.b], spread=uniform(v.q, 0, v.L + v.b))
    return Beam(v.L + v.b, [0, v.L, v.L + v.b], forces={v.L + v.b / 2: v.P}, spread=first_span)


def test_propped_continuous_beam():
    for v in draws("propped-continuous-beam", 120):
        beam = redundant_beam(v)
        hogging = np.interp(0 if beam.is_built_in else v.L, beam.x, beam.moment)
        expected = [beam.reaction(v.L), beam.reaction(0), hogging, beam.moment.max()]
        assert keys(v, "R_B", "R_A", "M_support", "M_max") == approx(expected, rel=5e-4)
        assert hogging < 0 < min(map(beam.reaction, beam.pins))


def beam_to_size(v):
    match v.case:
        case "ipe-span":
            return Beam(v.L, [0, v.L], forces={v.a: v.P}, spread=uniform(v.q, 0, v.L))
        case "ipe-cantilever":
            return Beam(v.L, [], True, {v.L: v.P}, spread=(0, v.L, v.q, 0))
        case "heb-two-forces":
            return Beam(v.L, [0, v.L], forces={v.a: v.P, v.b: v.F})
    return Beam(v.L + v.a, [0, v.L], forces={v.L + v.a: v.P}, spread=uniform(v.q, 0, v.L))


def catalogue(series):
    lines = (Path(item_bank.__file__).parent / "tables" / "shipped" / f"{series}.csv").read_text("utf-8").splitlines()
    rows = csv.DictReader(line for line in lines if not line.startswith("#"))
    return {row.pop("name"): {heading.split()[0]: float(cell) for heading, cell in row.items()} for row in rows}


def rolled_section(profile):
    """From its dimensions alone, with its root fillets."""
    h, b, t_w, t_f, r = (profile[name] / 1000 for name in ("h", "b", "t_w", "t_f", "r"))
    y = np.arange(LAYER / 2, h, LAYER)
    from_flange = np.minimum(y, h - y) - t_f
    fillet = r - np.sqrt(r**2 - np.clip(r - from_flange, 0, r) ** 2)
    return y - h / 2, np.where(from_flange < 0, b, t_w + 2 * fillet)


def test_beam_selection():
    for v in draws("beam-selection", 120):
        beam = beam_to_size(v)
        moment, shear = abs(beam.moment).max(), abs(beam.shear).max()
        strength = getattr(v, "steel.S_y")
        profiles = catalogue(v.case[:3].upper())
        serving = [name for name, each in profiles.items() if moment / (each["W_x"] * 1e-6) * v.n <= strength]
        lightest = min(serving, key=lambda name: profiles[name]["m"])
        assert v.variant.key("size", "en").spellings[0] == lightest
        assert keys(v, "M", "W_min") == approx([moment, moment * v.n / strength], rel=5e-4)
        y, width = rolled_section(profiles[lightest])
        stress_gradient = 1 / (width @ y**2 * LAYER)
        sigma = moment * stress_gradient * profiles[lightest]["h"] / 2000
        tau = shear * stress_gradient * (width @ np.maximum(y, 0)) * LAYER / width.min()
        # The table has three or four figures.
        assert keys(v, "sigma", "tau", "n_tau") == approx([sigma, tau, strength / np.sqrt(3 * tau**2)], rel=6e-3)


def nailed_section(v):
    """Its first piece is the top board. Also gives the nails that enter that board in one cross-section."""
    under_board = v.h - v.t_f
    match v.case:
        case "tee":
            return Layers((v.b, under_board, v.h), (v.t_w, 0, under_board)), 1
        case "i-section":
            return Layers((v.b, under_board, v.h), (v.t_w, v.t_f, under_board), (v.b, 0, v.t_f)), 1
        case "box-nailed-from-above":
            return Layers((v.b, under_board, v.h), (2 * v.t_w, v.t_f, under_board), (v.b, 0, v.t_f)), 2
    inside = v.b - 2 * v.t_w
    return Layers((inside, under_board, v.h), (2 * v.t_w, 0, v.h), (inside, 0, v.t_f)), 2


def test_nailed_beam():
    for v in draws("nailed-beam", 120):
        section, nails = nailed_section(v)

        def overload(shear, spacing, v=v, section=section, nails=nails):
            return section.flow(shear, section.pieces[0]) * spacing / nails - v.F

        spacing = bisect(lambda spacing, v=v, overload=overload: overload(v.V, spacing), 0, 10)
        shear = bisect(lambda shear, v=v, overload=overload: overload(shear, v.s_1), 0, 1e6)
        expected = [section.stiffness, section.flow(v.V, section.pieces[0]), spacing, shear]
        assert keys(v, "I_x", "f", "s_max", "V_adm") == approx(expected, rel=1e-4)


def timber_and_steel(v):
    match v.case:
        case "plate-below":
            return (v.b, v.t, v.t + v.h, v.E_1), (v.d, 0, v.t, v.E_2)
        case "plate-above":
            return (v.b, 0, v.h, v.E_1), (v.d, v.h, v.h + v.t, v.E_2)
    return (v.b, 0, v.h, v.E_1), (2 * v.t, 0, v.d, v.E_2)


def test_composite_beam():
    for v in draws("composite-beam", 120):
        pieces = timber_and_steel(v)
        section = Layers(*pieces)
        stresses = [modulus * abs(section.strain(v.M, np.array(faces))).max() for _, *faces, modulus in pieces]
        expected = [section.axis, section.stiffness / v.E_1, *stresses]
        assert keys(v, "y_n", "I", "sigma_1", "sigma_2") == approx(expected, rel=1e-4)
