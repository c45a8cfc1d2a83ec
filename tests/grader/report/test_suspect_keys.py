import numpy as np
import pytest

from tests.grader.report.choosing import QUESTIONS, share_doubted


@pytest.mark.parametrize(("students", "most_false", "least_true"), [(30, 0.2, 0.8), (600, 0.01, 0.99)])
def test_simulated_wrong_keys_are_doubted_and_hard_questions_seldom(students, most_false, least_true):
    random = np.random.default_rng(7)
    for name, question in QUESTIONS.items():
        share = share_doubted(random, question, students, classes=200)
        assert share >= least_true if name.startswith("wrong") else share <= most_false, name
