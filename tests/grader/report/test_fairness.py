import numpy as np
import pytest

from tests.grader.report.simulated import honest_class, plant_unfairness


@pytest.mark.parametrize(
    ("classes", "students", "pool"), [(40, 120, 120), pytest.param(200, 300, 600, marks=pytest.mark.exhaustive)]
)
def test_simulated_unfairness_is_found_and_fair_classes_are_seldom_flagged(classes, students, pool):
    random = np.random.default_rng(6)
    flagged = sum(bool(honest_class(random, 60, pool, fair=True).effects()) for _ in range(classes))
    assert flagged <= 0.05 * classes
    group = honest_class(random, students, pool, fair=True)
    plant_unfairness(group, random, loss=0.7)
    assert ("0", "0") in [(each.draw.subject, each.draw.name) for each in group.effects()]
