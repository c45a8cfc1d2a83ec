import pytest

from tests.helpers import BAR, run
from tests.item_bank.solving import solve


def test_set_pins_givens_and_steps_even_against_a_requirement(course):
    course.write("items/bar.yaml", BAR)
    [variant] = solve("bar", "--set", "F=900 kN", "--set", "A=2 cm^2")
    assert variant["answers"]["sigma"] == pytest.approx(4.5e9)
    assert "needs its unit" in run("bank", "solve", "bar", "--set", "d=20", status=1).stderr
    assert "wrong dimension" in run("bank", "solve", "bar", "--set", "d=20 kN", status=1).stderr
