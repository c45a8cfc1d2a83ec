import math
import re

import numpy as np
import pytest
from pytest import approx

from tests.item_bank.items.draws import drawing, draws, right_text

pytestmark = pytest.mark.exhaustive


def paris_rate(intensity):
    return 6.9e-12 * (intensity / 1e6) ** 3


def true_cycles_to_the_edge(v, stress):
    """With both factors updated as the crack grows and moves. The tail of the series errs on the high side."""
    far, cycles, step = v.a, 0, (v.d - v.a) / 100
    for near in v.a + step * (np.arange(100) + 0.5):
        half = (near + far) / 2
        r = half / (v.d - near + half)
        even, odd = 1 + r**2 / 4 + 0.164 * r**4, r**3 / 8 + 0.133 * r**5
        rates = paris_rate(
            np.array([even + odd + 0.133 * r**6 / (1 - r), even - odd]) * stress * math.sqrt(math.pi * half)
        )
        cycles, far = cycles + step / rates[0], far + step * rates[1] / rates[0]
    return cycles


def test_crack_growth_by_numerical_integration():
    seen = set()
    for v in draws("cracked-plate", 80):
        stress, alphas = v.F / (v.W * v.key["thickness"]), np.array([v.alpha_near, v.alpha_far])

        def intensity(a, stress=stress, alphas=alphas):
            return alphas * stress * np.sqrt(math.pi * a)

        used = {"By yield": stress / v.Sy, "By fracture from tip 1": intensity(v.a)[0] / v.KIc}
        assert (v.key["sigma_adm"], max(used.values())) == approx((stress, 1 / v.n))
        assert right_text(v, "mode") == max(used, key=used.get)
        assert v.key["delta_K"] == approx(intensity(v.a)[0])
        growing = (intensity(v.a, v.share * stress) > v.threshold).sum()
        assert right_text(v, "grows") == ["Neither", "Only tip 1", "Both"][growing]
        assert intensity(v.a).min() > v.threshold
        a, block = np.array([v.a, v.a]), v.cycles / 100
        for _ in range(100):
            a = a + block * paris_rate(intensity(a + block / 2 * paris_rate(intensity(a))))
        assert (v.key["growth"], v.key["ligament"]) == approx((a.sum() - 2 * v.a, v.d - a[0]), rel=1e-4)
        assert intensity(v.d).max() < v.KIc

        sizes = np.linspace(v.a, v.d, 201)[1::2, None]
        stated_life = ((v.d - v.a) / 100 / paris_rate(intensity(sizes))[:, 0]).sum()
        for life in (stated_life, true_cycles_to_the_edge(v, stress)):
            assert v.cycles < life
            assert right_text(v, "reaches") == ("Yes" if v.longer * v.cycles > life else "No")
        seen |= {right_text(v, part) for part in ("mode", "grows", "reaches")}
    assert seen >= {*used, "Neither", "Both", "Yes", "No"}


def test_the_false_statement_is_false_of_the_drawn_circle():
    claims = {
        "has n = 1.": lambda n: n == approx(1),
        "has n = 0.": lambda n: n == 0,
        "has n > 1.": lambda n: n > 1.2,
        "has 0 < n < 1.": lambda n: 0 < n < 0.8,
        "has n < 0.": lambda n: n < 0,
        "never fails, however much it grows.": math.isinf,
        "fails if it grows enough.": math.isfinite,
    }
    for v in draws("mohr-envelope-states", 60):
        marks, factors = drawing(v, "four_states").marks, {}
        circles = [np.array(mark.paths[0]) for mark in marks if mark.closed and len(mark.paths[0]) > 3]
        envelopes = [mark.paths[0] for mark in marks if mark.pen == "bold"]
        for circle, (end, apex, _) in zip(circles, envelopes, strict=True):
            state, centre = int(apex.real // 42), circle.mean()
            radius, origin = abs(circle[0] - centre), 42 * state
            normal = -1j * (end - apex) / abs(end - apex)
            reach = ((centre - origin) / normal).real + radius
            factors[state + 1] = ((apex - origin) / normal).real / reach if radius > 1 else math.inf
        key = v.variant.key("statement", "en")
        for letter, option in zip("ABCD", key.options, strict=True):
            state, claim = re.fullmatch(r"State (\d) (.*)", " ".join(option.text.split())).groups()
            assert claims[claim](factors[int(state)]) == (letter != key.right)


def test_the_brittle_materials_are_those_with_no_yield_strength():
    for v in draws("ductile-or-brittle"):
        assert v.key["brittle"].split() == [name.upper() for name in "abcde" if getattr(v, f"Sy_{name}") == "—"]
        assert len({getattr(v, f"Suc_{name}") for name in "abcde"}) == 5


def test_the_traits_are_those_of_the_sort_of_material_that_is_named():
    brittle = ("less than 5%", "helix", "no neck", "modified Mohr", "little energy")
    for v in draws("ductile-or-brittle"):
        key = v.variant.key("reason", "en")
        for letter, option in zip("ABCD", key.options, strict=True):
            is_brittle = any(words in option.text for words in brittle)
            assert (letter in key.right) == (is_brittle == (v.sort == "brittle"))


def test_friction_falls_as_the_surfaces_part():
    order = ["vacuum", "air", "boundary", "hydrodynamic", "hydrostatic"]
    for v in draws("friction-ranking"):
        ranks = [order.index(v.variant.item.file.parts["order"].pool[id].group) for id in v.right["order"]]
        assert ranks == sorted(set(ranks))
