import pytest

from tests.helpers import run
from tests.item_bank.solver.test_temperatures import GAS


def test_a_regrade_takes_absolute_on_the_temperature_that_was_printed(course):
    student, _ = course.sit("[gas]", gas=GAS)
    celsius = course.givens(student).T
    course.edit("items/gas.yaml", "unit: degC", "unit: degC, absolute: true")
    run("regrade", course.exam)
    assert float(course.key()[student]["Q1"]) == pytest.approx(1e5 / (287 * (celsius + 273.15)), rel=1e-4)
    course.issue()


def test_a_paper_stores_an_absolute_temperature_as_it_is_printed(course):
    student, _ = course.sit("[gas]", gas=GAS.replace("unit: degC", "unit: degC, absolute: true"))
    assert f"Air at {course.givens(student).T:g} °C" in course.papers()[student].questions[0].statement
