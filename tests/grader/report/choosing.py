"""Simulated classes on a test of twenty choices, of which one is studied."""

import numpy as np

from grader.report.suspect_keys import is_agreement, may_be_hard, strongest

# For each option, its appeal to an average student and how that grows with ability. The first is the key.
QUESTIONS = {
    "sound": [(1, 1.2), (0, 0), (-0.5, 0), (-0.5, 0)],
    "hard, with a tempting option": [(0, 1.1), (1.7, 0.4), (-0.3, -0.3), (-0.3, -0.3)],
    "wrong key": [(0, 0), (1.2, 1.2), (-0.5, 0), (-0.5, 0)],
    "wrong key that few give": [(-3, 0), (1.2, 1.2), (0, 0), (0, 0)],
}


def sitting(random, question, students):
    """Each student's option, and which of the other questions they got right."""
    ability = random.normal(size=(students, 1))
    appeal, growth = np.array(question).T
    chosen = np.argmax(appeal + growth * ability + random.gumbel(size=(students, len(question))), axis=1)
    chance = 0.2 + 0.8 / (1 + np.exp(-1.3 * (ability - np.linspace(-1.5, 1.5, 19))))
    return chosen, random.random(chance.shape) < chance


def is_doubted(chosen, rest):
    strong = chosen[strongest(rest)]
    agreeing = np.bincount(strong, minlength=2)[1:].max()
    return is_agreement(agreeing, len(strong)) and not may_be_hard(chosen == 0, rest)


def share_doubted(random, question, students, classes):
    sittings = (sitting(random, question, students) for _ in range(classes))
    return np.mean([is_doubted(chosen, others.sum(axis=1)) for chosen, others in sittings])
