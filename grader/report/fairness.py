"""Whether success depended on the luck of the draw. docs/reference/report.md states the method."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from grader.report.responses import Floats

FEWEST_STUDENTS = 20
_FEWEST_IN_GROUP = 8
_MOST_LEVELS = 8
_LEVEL = 0.04  # for all comparisons together, with room under the 5% that is promised
_SHUFFLES_BEYOND = 8  # expected among the shuffles of a comparison that is just at its level
_BATCH_CELLS = 2_000_000


@dataclass(frozen=True)
class Draw:
    """Something drawn at random for each student, such as a given, beside how they did."""

    subject: str
    name: str
    values: Floats  # codes, if they have no order
    is_ordered: bool
    success: Floats
    ability: Floats  # the points in the other questions


@dataclass(frozen=True)
class Effect:
    draw: Draw
    group: NDArray[np.bool_]  # the students who differ from the others
    z: float


def find_effects(draws: Sequence[Draw]) -> tuple[list[Effect], int]:
    """The strongest effect beyond chance for each subject, and the number of comparisons made."""
    strongest: dict[str, tuple[float, Draw, Floats, Floats]] = {}
    comparisons = 0
    for draw in draws:
        if len(draw.values) < FEWEST_STUDENTS or (surprise := _unexplained(draw)) is None:
            continue
        for contrast in _contrasts(draw):
            comparisons += 1
            z = abs(float(contrast @ surprise)) * math.sqrt(len(surprise) - 1)
            if z > strongest.get(draw.subject, (0,))[0]:
                strongest[draw.subject] = (z, draw, contrast, surprise)
    level = _LEVEL / max(comparisons, 1)
    effects = [
        Effect(draw, contrast > 0, z)
        for z, draw, contrast, surprise in strongest.values()
        if math.erfc(z / math.sqrt(2)) <= level and _beats_shuffles(contrast, surprise, z, level)
    ]
    return effects, comparisons


def _unit(vector: Floats) -> Floats | None:
    """Centred and of length one. None if it does not vary."""
    centred = vector - vector.mean()
    length = float(np.linalg.norm(centred))
    return centred / length if length > 1e-9 else None


def _unexplained(draw: Draw) -> Floats | None:
    """Success, less what ability predicts."""
    ability = _unit(draw.ability)
    return _unit(draw.success if ability is None else draw.success - ability * (ability @ draw.success))


def _contrasts(draw: Draw) -> Iterator[Floats]:
    """The patterns to look for: one value against the rest, a trend, and the middle against the ends."""
    levels, level_of, counts = np.unique(draw.values, return_inverse=True, return_counts=True)
    contrasts = []
    if len(levels) <= _MOST_LEVELS:
        groups = [level_of == level for level in range(len(levels) if len(levels) > 2 else 1)]
        for group in groups:
            if _FEWEST_IN_GROUP <= np.count_nonzero(group) <= len(group) - _FEWEST_IN_GROUP:
                contrasts.append(group.astype(np.float64))
    if draw.is_ordered and len(levels) > 2:
        ranks = (np.cumsum(counts) - counts / 2)[level_of] / len(level_of) - 0.5
        contrasts.append(ranks)
        if len(levels) > _MOST_LEVELS:
            contrasts.append(-(ranks**2))
    yield from (unit for each in contrasts if (unit := _unit(each)) is not None)


def _beats_shuffles(contrast: Floats, surprise: Floats, z: float, level: float) -> bool:
    """The normal tail is too thin where few students succeed or fail, so a permutation test has the last word."""
    observed = z / math.sqrt(len(surprise) - 1)
    # Bernstein's bound settles a plain case without shuffling.
    greatest = float(abs(contrast).max() * abs(surprise).max())
    if 2 * math.exp(-(observed**2) / (2 / (len(surprise) - 1) + 2 * greatest * observed / 3)) <= level:
        return True
    random = np.random.default_rng(0)
    shuffles = math.ceil(_SHUFFLES_BEYOND / level)
    beyond = 0
    batch = max(1, _BATCH_CELLS // len(surprise))
    for done in range(0, shuffles, batch):
        shuffled = random.permuted(np.tile(surprise, (min(batch, shuffles - done), 1)), axis=1)
        beyond += int((abs(shuffled @ contrast) >= observed - 1e-12).sum())
        if beyond >= _SHUFFLES_BEYOND:
            return False
    return True
