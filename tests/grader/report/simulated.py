"""Simulated classes on twelve numeric parts of the built-in bank, for the tests and for the figures in the docs."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from grader.report.copying import Numbers, find_copies
from grader.report.fairness import Draw, find_effects
from item_bank.bank import Bank
from item_bank.formulas.formula import Formula
from item_bank.formulas.tree import Number
from item_bank.variants.variant import sample

EXAM = {
    "mohr-plane-stress": ["sigma_1", "sigma_2", "theta_p"],
    "stepped-shaft-torsion": ["M_max", "M_2"],
    "fixed-beam-diagrams": ["V_A", "V_B", "M_A"],
    "glued-beam": ["P_glue", "L_min"],
    "weld-throat-area": ["area", "tau"],
}


@dataclass
class Papers:
    """For one item, by variant: its givens, its keys, and the answers under each way of going wrong throughout."""

    givens: np.ndarray
    keys: np.ndarray
    mistaken: np.ndarray


@cache
def papers(id, count):
    item, random = Bank().item(id), np.random.default_rng(0)
    variants, parts = sample(item, "simulated", count), [item.file.parts[name] for name in EXAM[id]]
    names = [name for name, value in variants[0].values.known.items() if isinstance(value, float)]
    givens = np.array([[variant.values[name] for name in names] for variant in variants])
    formulas = [part.formula(name) for name, part in zip(EXAM[id], parts, strict=True)]

    def ways(variant):
        named = [each for part in parts for each in part.mistakes]
        for mistake in {id_of(each): each for each in named}.values():
            values = variant.values.mistaken(mistake.replacements)
            yield [
                values.of(mistake.answer if mistake.answer and mistake in p.mistakes else f)
                for p, f in zip(parts, formulas, strict=True)
            ]
        # A misread given makes the student solve a paper that someone else may have.
        for column in random.integers(len(names), size=2):
            misread = Formula("", Number(float(random.choice(givens[:, column]))))
            yield list(map(variant.values.mistaken({names[column]: misread}).of, formulas))

    keys = np.array([list(map(variant.values.of, formulas)) for variant in variants])
    return Papers(givens, keys, np.array([list(ways(variant)) for variant in variants]))


def id_of(mistake):
    return mistake.say.source("en")


@dataclass
class Class:
    givens: dict
    keys: np.ndarray  # by part and student
    typed: np.ndarray
    questions: list

    @property
    def is_right(self):
        return abs(self.typed - self.keys) <= 0.01 * abs(self.keys)

    def copies(self):
        missed = ~self.is_right & ~np.isnan(self.typed)
        parts = [Numbers(*each) for each in zip(self.questions, self.keys, self.typed, missed, strict=True)]
        return find_copies(parts, lambda a, b, id: (self.givens[id][a] != self.givens[id][b]).sum())

    def effects(self):
        right, draws = 1.0 * self.is_right, []
        for part, id in enumerate(self.questions):
            ability = right[[other != id for other in self.questions]].sum(axis=0)
            draws += [
                Draw(str(part), str(i), given, True, right[part], ability) for i, given in enumerate(self.givens[id].T)
            ]
        return find_effects(draws)[0]


def honest_class(random, students=300, pool=3000, fair=False):
    """Abilities differ. Mistakes run through a question, or are slips or guesses. Answers have 3 to 5 figures.

    A mistake may happen to be harmless on some numbers; in a `fair` class none is.
    """
    skill, digits = random.beta(4, 2.2, students), random.choice([3, 4, 4, 5], students)
    givens, keys, typed, questions = {}, [], [], []
    for id, names in EXAM.items():
        drawn, chosen = papers(id, pool), random.permutation(pool)[:students]
        answers = drawn.keys[chosen].copy()
        errs = random.random(students) > np.sqrt(skill)
        answers[errs] = drawn.mistaken[chosen, random.integers(drawn.mistaken.shape[1], size=students)][errs]
        if fair:
            answers[errs] = 1.5 * drawn.keys[chosen][errs]
        slips = random.random(answers.shape) > np.sqrt(skill)[:, None]
        factors = random.choice([-1, 2, 0.5, 10, 1000, 1.02, np.nan, 0, 0, 0], answers.shape)
        answers[slips] *= np.where(factors == 0, random.lognormal(0, 0.5, answers.shape), factors)[slips]
        rounded = [[float(f"{value:.{n}g}") for value in row] for row, n in zip(answers, digits, strict=True)]
        givens[id], questions = drawn.givens[chosen], questions + [id] * len(names)
        keys, typed = keys + list(drawn.keys[chosen].T), typed + list(np.array(rounded).T)
    return Class(givens, np.array(keys), np.array(typed), questions)


def plant_copiers(group, random, count, parts=6):
    """Each copies that many of the answers that their source gave: scattered ones, or a run. Gives the pairs."""
    students = random.permutation(group.typed.shape[1])
    able = [each for each in students[count:] if (~np.isnan(group.typed[:, each])).sum() >= parts]
    for copier, source in zip(students[:count], able, strict=False):
        given = np.flatnonzero(~np.isnan(group.typed[:, source]))
        start = random.integers(len(given) - parts + 1)
        copied = random.permutation(given)[:parts] if random.random() < 0.5 else given[start : start + parts]
        group.typed[copied, copier] = group.typed[copied, source]
    return set(zip(students[:count], able, strict=False))


def plant_unfairness(group, random, loss=0.5):
    """With a given above its median, that share of the right answers to the first part turn wrong."""
    given = group.givens[group.questions[0]][:, 0]
    group.typed[0, (given > np.median(given)) & (random.random(len(given)) < loss)] *= 3
