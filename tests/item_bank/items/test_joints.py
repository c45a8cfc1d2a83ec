import math
import re
from fractions import Fraction

import numpy as np
import pytest
from pytest import approx

from item_bank.variants.pins import read_pins
from item_bank.variants.variant import sample
from tests.item_bank.items.draws import drawing, draws, right_text
from tests.item_bank.items.second_methods import solve_beam, spring_forces

pytestmark = pytest.mark.exhaustive


def test_bolt_patterns_as_springs():
    for v in draws("bolt-pattern-moment"):
        forces = []
        for name, first in (("corners", 1 + 1j), ("midsides", 1)):
            bolts = [(each.real, each.imag) for each in (first * 1j**turn * v.a / 2 for turn in range(4))]
            force = max(spring_forces(bolts, (1e9, 0), [0, v.M / 1e9]))  # a couple is a small force, far away
            assert v.key[f"F_{name}"] == approx(force)
            least = next(d for d in range(1, 99) if force / (math.pi * (d / 2000) ** 2) <= v.tau_adm)
            assert v.key[f"d_{name}"] == approx(least / 1000)
            forces.append(force)
        size = next(
            d for d in (8, 10, 12, 16, 20, 24, 30, 36) if min(forces) / (math.pi * (d / 2000) ** 2) <= v.tau_adm
        )
        assert v.key["bolt"] == f"M{size}"


def test_the_channel_is_a_beam_on_two_supports():
    for v in draws("channel-two-bolts"):
        reactions, _ = solve_beam([0, v.a, v.a + v.b], {4: -1}, held=[0, 2])
        forces = abs(reactions[[0, 2]])
        equal, enlarged = np.array([v.d1, v.d1]), np.array([v.d1, v.d2])
        assert (v.key["F_shear"] * forces / (math.pi * equal**2 / 4)).max() == approx(v.tau_adm)
        assert (v.key["F_bearing"] * forces / (equal * v.e)).max() == approx(v.sigma_adm)
        used = v.key["F_new"] * forces / np.minimum(v.tau_adm * math.pi * enlarged**2 / 4, v.sigma_adm * enlarged * v.e)
        assert used.max() == approx(1)


def channel_load(v, a=1, bolt_1=1, web=1, strength=1):
    """With equal bolts, but for these factors."""
    reactions, _ = solve_beam([0, a * v.a, a * v.a + v.b], {4: -1}, held=[0, 2])
    d = np.array([bolt_1, 1]) * v.d1
    limits = np.minimum(strength * v.tau_adm * math.pi * d**2 / 4, v.sigma_adm * d * web * v.e)
    return (limits / abs(reactions[[0, 2]])).min()


def test_the_change_to_the_channel_has_the_keyed_effect_whatever_its_size():
    changes = {
        "bolt 1 is replaced by a thicker one": ("bolt_1", 1),
        "the web is made thicker": ("web", 1),
        "both bolts are made of a stronger steel": ("strength", 1),
        "bolt 1 is moved away from bolt 2": ("a", 1),
        "bolt 1 is moved towards bolt 2": ("a", -1),
    }
    for v in draws("channel-two-bolts"):
        name, power = changes[v.change]
        for factor in (1.02, 2):
            gain = round(channel_load(v, **{name: factor**power}) / channel_load(v) - 1, 6)
            assert right_text(v, "gain") == {1: "It rises.", 0: "It does not change.", -1: "It falls."}[np.sign(gain)]


def test_sharing_the_moment_without_areas_gives_the_worked_cases_wrong_load():
    item = draws("channel-two-bolts")[0].variant.item
    case = ["a=100 mm", "b=700 mm", "e=8 mm", "d1=10 mm", "d2=15 mm", "tau_adm=200 MPa", "sigma_adm=300 MPa"]
    [variant] = sample(item, "1", 1, read_pins(item, case))
    mistakes = item.file.parts["F_new"].mistaken_values("F_new", variant.values, variant.key("F_new"))
    assert mistakes[-1][1] == approx(1847, rel=1e-3)


def test_the_most_loaded_of_the_drawn_bolts():
    answers = set()
    for v in draws("most-loaded-bolt"):
        marks = drawing(v, "loaded_plate").marks
        bolts = [np.mean(mark.paths[0]) for mark in marks if mark.fill == "grey"]
        [(start, end)] = [mark.paths[0] for mark in marks if mark.pen == "bold"]
        pull = [(end - start).real, (end - start).imag]
        forces = np.array(spring_forces([(each.real, each.imag) for each in bolts], (start.real, start.imag), pull))
        named = [int(number) - 1 for number in re.findall(r"\d", right_text(v, "bolt"))]
        assert forces[named] == approx(forces.max())
        assert forces.max() >= 1.099 * np.delete(forces, named).max()
        answers.add(right_text(v, "bolt"))
    assert len(answers) >= 6


def test_only_the_keyed_formula_of_the_lap_joint_is_false():
    for v in draws("lap-joint-net-section"):
        holes = [np.mean(mark.paths[0]).real for mark in drawing(v, "lap_joint").marks if len(mark.paths[0]) > 8]
        key, false = v.variant.key("formula", "en"), ""
        for letter, option in zip("ABCD", key.options, strict=True):
            section, formula = "₀₁₂₃".index(option.text[1]), option.text.split("=")[1].replace(" ", "")
            x = (section - 2) * 12 if section else (-26 if v.side == "left" else 26)
            beyond = [hole for hole in holes if (hole > x - 1 if v.side == "left" else hole < x + 1)]
            F, b, phi, t = map(Fraction, (7, 100, 11, 3))
            true = F * len(beyond) / len(holes) / ((b - phi * sum(abs(hole - x) < 1 for hole in holes)) * t)
            python = re.sub(r"(?<=[\w)])(?=[(A-Za-z])", "*", re.sub(r"\s", "", formula).replace("ϕ", "p"))
            if eval(python.replace("−", "-"), {"F": F, "b": b, "p": phi, "t": t}) != true:
                false += letter
        assert false == key.right
