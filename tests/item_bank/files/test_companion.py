import pytest

from tests.helpers import BAR, run
from tests.item_bank.solving import solve


def test_an_error_in_an_items_python_gives_its_line(course):
    course.write("items/bar.yaml", BAR.replace("A: pi * d^2 / 4", "A: {python: area, unit: mm^2}"))
    course.write("items/bar.py", "def area(d):\n    return d / 0\n")
    assert "bar.py, line 2: ZeroDivisionError" in run("bank", "solve", "bar", status=1).stderr
    course.write("items/bar.py", "def area(d):\n    return d * d\n")
    assert solve("bar", "--set", "d=1 cm", "--set", "F=1 kN")[0]["answers"]["sigma"] == pytest.approx(1e7)
