import numpy as np
import pytest

from tests.grader.report.simulated import honest_class, plant_copiers


@pytest.mark.parametrize(
    ("classes", "students", "pool", "least_found"),
    [(2, 120, 120, 18), pytest.param(10, 300, 600, 95, marks=pytest.mark.exhaustive)],
)
def test_simulated_copiers_are_found_and_honest_classes_are_left_alone(classes, students, pool, least_found):
    random, found = np.random.default_rng(5), 0
    for _ in range(classes):
        group = honest_class(random, students, pool)
        assert group.copies() == []
        pairs = plant_copiers(group, random, count=10)
        flagged = [{copy.student, copy.source} for copy in group.copies()]
        found += sum(set(pair) in flagged for pair in pairs)
    assert found >= least_found
