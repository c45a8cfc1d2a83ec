import math
import re
from itertools import pairwise

import numpy as np
import pytest
from pytest import approx

from item_bank.figures.geometry import edges
from tests.item_bank.items.draws import draws

pytestmark = pytest.mark.exhaustive


def test_plane_stress_gives_the_eigenvalues_and_the_first_eigenvector():
    for v in draws("mohr-plane-stress"):
        (low, high), vectors = np.linalg.eigh([[v.sigma_x, v.tau_xy], [v.tau_xy, v.sigma_y]])
        assert (v.key["sigma_1"], v.key["sigma_2"], v.key["tau_max"]) == approx((high, low, (high - low) / 2))
        assert v.key["theta_p"] == approx(math.atan(vectors[1, 1] / vectors[0, 1]))


def test_the_drawn_arc_is_the_locus_that_the_right_option_names():
    for v in draws("mohr-arc-locus", 60):
        key = v.variant.key("locus", "en")
        angle, axis = map(int, re.findall(r"\d+", key.options[ord(key.right) - ord("A")].text))
        figure = v.variant.item.companion.function("three_circles", None)(v.variant.values.argument)
        [arc] = [mark.paths[0] for mark in figure.marks if mark.pen == "heavy"]
        [one] = [label.at for label in figure.labels if label.words == r"\sigma_1"]
        ends, stress = [], np.diag([v.sigma_1, v.sigma_2, v.sigma_3])
        for turn in (0, 0.5, math.pi / 2):
            sine = math.sin(math.radians(angle))
            normal = np.roll([math.sqrt(1 - sine**2), sine * math.cos(turn), sine * math.sin(turn)], axis - 1)
            sigma = normal @ stress @ normal
            point = complex(sigma, np.linalg.norm(stress @ normal - sigma * normal))
            assert abs(point - v.sigma_O) == approx(v.r)
            ends.append(point * one.real / v.sigma_1)
        assert sorted([arc[0], arc[-1]], key=abs) == approx(sorted(ends[::2], key=abs))


def test_stepped_shaft_by_stiffness_just_reaches_the_allowable_stress():
    governing = set()
    for v in draws("stepped-shaft-torsion"):
        G, lengths = 80e9, [(v.d1, v.L1), (v.d2, v.L2)]
        stiffness = [G * math.pi * (d / 2) ** 4 / 2 / L for d, L in lengths]
        twist = v.key["M_max"] / sum(stiffness)
        stresses = [G * twist / L * d / 2 for d, L in lengths]
        assert max(stresses) == approx(v.tau_adm)
        assert v.key["M_2"] == approx(stiffness[1] * twist)
        governing.add(np.argmax(stresses))
    assert governing == {0, 1}


def test_sections_rank_as_their_drawn_walls_do():
    for v in draws("thin-wall-torsion-ranking", 60):
        item, constants = v.variant.item, []
        for id in v.right["order"]:
            source = item.file.parts["order"].pool[id].figure.source
            faces = item.companion.function(source, None)(v.variant.values.argument).marks[0].paths
            areas = [abs(sum((a.conjugate() * b).imag for a, b in edges(face))) / 2 for face in faces]
            length, t = sum(abs(b - a) for face in faces for a, b in edges(face)) / 2, v.t * 290
            constants.append((sum(areas)) ** 2 * t / length if len(faces) == 2 else areas[0] * t**2 / 3)
        assert all(greater > 1.2 * less for greater, less in pairwise(constants))


def test_the_welds_throat_is_its_least_section():
    for v in draws("weld-throat-area"):
        least = min(v.leg / (math.sin(angle) + math.cos(angle)) for angle in np.linspace(0, math.pi / 2, 91))
        assert v.key["area"] == approx(least * v.length)
        assert v.key["tau"] * v.key["area"] == approx(v.F)
        key = v.variant.key("formula")
        assert key.options[ord(key.right) - ord("A")].text == f"{v.throat_letter} · {v.length_letter}"
