import math

import pytest

from tests.helpers import BAR
from tests.item_bank.solving import solve


def test_every_draw_is_in_range_meets_its_requirement_and_follows_hookes_law(course):
    course.write("items/bar.yaml", BAR)
    variants = solve("bar", "--count", 200)
    for variant in variants:
        F, d, L = (variant["values"][name] for name in "FdL")
        assert 10e3 <= F <= 80e3
        assert pytest.approx(round(F / 500)) == F / 500
        assert variant["answers"]["sigma"] == pytest.approx(4 * F / (math.pi * d**2))
        assert variant["answers"]["sigma"] < 250e6
        assert variant["answers"]["delta"] == pytest.approx(4 * F * L / (math.pi * d**2 * 210e9))
    assert len({variant["answers"]["delta"] for variant in variants}) > 170
