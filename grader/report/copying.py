"""Wrong answers that fit another student's paper too well for chance. docs/reference/report.md states the method."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import groupby

import numpy as np
from numpy.typing import NDArray

from grader.report.responses import Floats

_LEVEL = 0.01  # the chance of any flag in an honest class
_SHARES_COPIED = np.array([0.35, 0.7, 0.95])
# Relative distances, and the weight of a match within each: a copy is nearly always exact.
_CLOSENESS = ((0.0006, 1.0), (0.005, 0.1), (0.01, 0.02))
_MOST_REPEATS = 2
_PARTS_BEYOND_MISREADING = 5
_GIVENS_BEYOND_MISREADING = 3


@dataclass(frozen=True)
class Numbers:
    """One numeric part, by student. NaN stands for a student who did not have it, or gave no number."""

    question: object
    keys: Floats
    typed: Floats
    is_missed: NDArray[np.bool_]


@dataclass(frozen=True)
class Copy:
    student: int
    source: int
    parts: list[int]  # positions among the parts
    odds: float  # how many times likelier the matches are under copying than by chance
    chance: float  # at most, that any honest pair in the class would match so well
    is_mutual: bool = False  # the answers do not say who copied whom


@dataclass
class _Evidence:
    parts: Sequence[Numbers]
    differing_givens: Callable[[int, int, object], int]
    _agreement: dict[tuple[tuple[int, ...], float], float] = field(default_factory=dict)

    def against(self, student: int, needed: float) -> dict[int, tuple[float, list[int]]]:
        """The log odds and matching parts, for each source that reaches `needed`."""
        own = [part.typed[student] for part in self.parts]
        # A guess such as 1 in every box says nothing, though two students may both make it.
        wrong = [i for i, part in enumerate(self.parts) if part.is_missed[student] and _is_telling(own[i], own)]
        if not wrong:
            return {}
        distances = np.array([_distances(self.parts[index], student) for index in wrong])
        weights = np.select([distances <= reach for reach, _ in _CLOSENESS], [weight for _, weight in _CLOSENESS])
        others = ~np.isnan(distances)
        # Each row averages 1 over the other students, so chance alone earns nothing.
        ratios = weights * others.sum(axis=1, keepdims=True) / np.maximum(weights.sum(axis=1, keepdims=True), 1e-9)
        found = {}
        for source in np.flatnonzero(np.log(np.maximum(ratios, 1)).sum(axis=0) >= needed):
            rows = np.flatnonzero(others[:, source])
            matches = [(wrong[row], float(ratios[row, source]), float(distances[row, source])) for row in rows]
            if (odds := self._log_odds(student, int(source), matches)) >= needed:
                found[int(source)] = (odds, [index for index, ratio, _ in matches if ratio])
        return found

    def _log_odds(self, student: int, source: int, matches: list[tuple[int, float, float]]) -> float:
        logs = np.zeros(len(_SHARES_COPIED))
        for question, rows in groupby(matches, key=lambda match: self.parts[match[0]].question):
            group = list(rows)
            matched = [each for each in group if each[1]]
            gain = sum((np.log(1 - _SHARES_COPIED + _SHARES_COPIED * ratio) for _, ratio, _ in matched), 0 * logs)
            if len(matched) > 1:
                reach = next(reach for reach, _ in _CLOSENESS if all(each[2] <= reach for each in matched))
                chance = self._chance_of_agreeing(tuple(each[0] for each in matched), reach)
                is_beyond_misreading = (
                    len(matched) >= _PARTS_BEYOND_MISREADING
                    and self.differing_givens(student, source, question) >= _GIVENS_BEYOND_MISREADING
                )
                if chance or not is_beyond_misreading:
                    sitters = int((~np.isnan(self.parts[matched[0][0]].keys)).sum())
                    gain = np.minimum(gain, -math.log(chance + 2 / (sitters * (sitters - 1))))
            logs += gain + (len(group) - len(matched)) * np.log(1 - _SHARES_COPIED)
        return float(np.logaddexp.reduce(logs)) - math.log(len(logs))

    def _chance_of_agreeing(self, indices: tuple[int, ...], reach: float) -> float:
        """Parts of one question share their givens, so they match together as often as two papers' keys do."""
        if (indices, reach) not in self._agreement:
            keys = np.array([self.parts[index].keys for index in indices]).T
            keys = keys[~np.isnan(keys).any(axis=1)]
            agreeing = sum(int((abs(keys - row) <= reach * abs(row)).all(axis=1).sum()) - 1 for row in keys)
            self._agreement[indices, reach] = agreeing / (len(keys) * (len(keys) - 1))
        return self._agreement[indices, reach]


def find_copies(parts: Sequence[Numbers], differing_givens: Callable[[int, int, object], int]) -> list[Copy]:
    """The parts of a question stand together. Gives the likeliest source for each student who is flagged."""
    students = len(parts[0].keys) if parts else 0
    if students < 2:
        return []
    pairs = students * (students - 1)
    evidence = _Evidence(parts, differing_givens)
    flagged = [evidence.against(student, math.log(pairs / _LEVEL)) for student in range(students)]

    def strength(student: int, source: int) -> tuple[int, float]:
        """A copied right answer shows the direction; a shared wrong one does not."""
        odds, matched = flagged[student][source]
        return sum(1 for index in matched if not parts[index].is_missed[source]), odds

    def is_likelier_than_reverse(student: int, source: int) -> bool:
        if student not in flagged[source]:
            return True
        return (strength(student, source), source) > (strength(source, student), student)

    copies = []
    for student, sources in enumerate(flagged):
        likely = [source for source in sources if is_likelier_than_reverse(student, source)]
        if likely:
            source = max(likely, key=lambda source: strength(student, source))
            log_odds, matched = sources[source]
            odds = math.exp(min(log_odds, 690))  # a float holds no more
            right_answers, _ = strength(student, source)
            copies.append(Copy(student, source, matched, odds, pairs / odds, is_mutual=not right_answers))
    return sorted(copies, key=lambda copy: copy.chance)


def _is_telling(value: float, own: list[float]) -> bool:
    return math.isfinite(value) and value != 0 and own.count(value) <= _MOST_REPEATS


def _distances(part: Numbers, student: int) -> Floats:
    """From this answer to each other student's key or answer. NaN for those whose problem is the same, or absent."""
    value = part.typed[student]
    key = part.keys[student]
    with np.errstate(over="ignore"):
        # Round guesses such as 100 coincide far more often than worked answers.
        to_typed = abs(part.typed - value) if float(f"{value:.1g}") != value else np.inf
        distances: Floats = np.fmin(abs(part.keys - value), to_typed) / abs(value)
    return np.where(abs(part.keys - key) > _CLOSENESS[0][0] * abs(key), distances, np.nan)
