import cmath
import math

import numpy as np
import pytest
from pytest import approx

from tests.item_bank.items.draws import draws
from tests.item_bank.items.second_methods import bisect

pytestmark = pytest.mark.exhaustive


def test_four_bar_by_moving_it():
    for v in draws("four-bar-advantage"):
        a, b, o4, step = complex(v.xA, v.yA), complex(v.xB, v.yB), v.xO4, 1e-7

        def stretch(turn, a=a, b=b, o4=o4, step=step):
            return abs(o4 + (b - o4) * cmath.exp(1j * turn) - a * cmath.exp(1j * step)) - abs(b - a)

        turn = bisect(stretch, -20 * step, 20 * step)
        assert v.key["advantage"] == approx(abs(step / turn), rel=1e-4)
        assert step * v.key["x_P"] == approx(turn * (v.key["x_P"] - o4), rel=1e-4)


def face(v, theta):
    """The follower's face in the cam's axes, as (normal, distance from the cam's axis)."""
    u = min(max((theta - v.theta0) / v.beta, 0), 1)
    swing = v.key["phi"] + v.lift * (u - math.sin(math.tau * u) / math.tau)
    pivot, along = v.rc * cmath.exp(1j * theta), -cmath.exp(1j * (theta - swing))
    normal = -1j * along
    return [normal.real, normal.imag], (pivot * normal.conjugate()).real


def envelope(v, theta):
    normals, distances = zip(face(v, theta - 1e-5), face(v, theta + 1e-5), strict=True)
    return np.linalg.solve(normals, distances)


def test_the_cam_point_is_on_the_envelope_of_the_face():
    for v in draws("cam-profile-point"):
        assert face(v, 0)[1] == approx(v.rb)
        assert face(v, v.theta)[1] == approx(v.rc * math.sin(v.key["phi"] + v.key["psi"]))
        assert [v.key["x"], v.key["y"]] == approx(envelope(v, v.theta), rel=1e-5)
        assert v.reach == approx(abs(complex(*envelope(v, v.theta)) - cmath.rect(v.rc, v.theta)), rel=1e-5)


def test_no_position_of_the_face_cuts_into_the_cam():
    for v in draws("cam-profile-point", 40):
        angles = np.linspace(v.theta0, v.theta0 + v.beta, 40)
        profile = np.array([envelope(v, theta) for theta in angles])
        for normal, distance in (face(v, theta) for theta in angles):
            assert (profile @ normal).max() == approx(distance)
