import pytest

from item_bank.figures import rectangle, xy
from item_bank.figures.geometry import hatch_lines


def test_hatching_covers_the_area_between_an_outline_and_its_hole():
    lines = hatch_lines([rectangle(0, xy(30, 20)), rectangle(xy(5, 5), xy(15, 15))], 45, spacing=0.1)
    assert 0.1 * sum(abs(b - a) for a, b in lines) == pytest.approx(600 - 100, rel=0.01)
