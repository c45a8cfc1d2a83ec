"""Parts on which the strong students agree with each other, and not with the key.

A hard question with a tempting wrong answer looks like that too. But its key is given more by stronger students.
"""

from collections import Counter
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from grader.report.responses import Floats, PartResponses, Response
from grader.report.statistics import correlation, rest_scores
from item_bank.kinds.base import Status

_STRONG_SHARE = 0.4
_FEWEST_AGREEING = 4
_SAME_MULTIPLE = 0.01
_RARE = 0.05  # a share of the class so small that it may have met a wrong key by a slip
_SOUND_DISCRIMINATION = 0.2  # about the least that a sound key has
_CLEAR_RISE = 2.0  # in standard errors
_CLEAR_SHORTFALL = 1.0


@dataclass(frozen=True)
class SuspectKey:
    part: str
    agreeing: int
    strong: int
    multiple: float | None = None  # of a number's key
    answer: str = ""  # the other answer, as one paper has it


def suspect_key(part: PartResponses, totals: Floats) -> SuspectKey | None:
    answered = [each for each in part.responses if each.is_missed or each.automatic == Status.CORRECT]
    if len(answered) < _FEWEST_AGREEING:
        return None
    rest = rest_scores(answered, totals)
    strong = [each for each, is_strong in zip(answered, strongest(rest), strict=True) if is_strong]
    missed = [each for each in strong if each.is_missed and each.automatic != Status.FOLLOW_THROUGH]
    if not missed:
        return None
    find = _commonest_answer if missed[0].part.key.numeric_value is None else _commonest_multiple
    suspect = find(part.name, missed, len(strong))
    gave_key = np.array([each.automatic in (Status.CORRECT, Status.FOLLOW_THROUGH) for each in answered])
    return suspect if is_agreement(suspect.agreeing, suspect.strong) and not may_be_hard(gave_key, rest) else None


def strongest(rest: Floats) -> NDArray[np.bool_]:
    """`rest` is each student's points on all other parts."""
    return rest >= np.quantile(rest, 1 - _STRONG_SHARE)


def is_agreement(agreeing: int, strong: int) -> bool:
    return agreeing >= _FEWEST_AGREEING and agreeing > strong / 2


def may_be_hard(gave_key: NDArray[np.bool_], rest: Floats) -> bool:
    """Whether the key is given more by stronger students, or the class is too small to show that it is not."""
    discrimination = correlation(gave_key.astype(np.float64), rest)
    if discrimination is None:
        return False
    standard_error = len(rest) ** -0.5
    if discrimination > _CLEAR_RISE * standard_error:
        return True
    if gave_key.mean() < _RARE:
        return False
    return bool(discrimination > _SOUND_DISCRIMINATION - _CLEAR_SHORTFALL * standard_error)


def _commonest_multiple(name: str, missed: list[Response], strong: int) -> SuspectKey:
    multiples = np.sort(list(filter(None, map(_multiple_of_key, missed))))
    if not multiples.size:
        return SuspectKey(name, 0, strong)
    reach = abs(multiples) * _SAME_MULTIPLE
    starts = np.searchsorted(multiples, multiples - reach)
    ends = np.searchsorted(multiples, multiples + reach, "right")
    start, end = max(zip(starts, ends, strict=True), key=lambda span: span[1] - span[0])
    return SuspectKey(name, int(end - start), strong, float(f"{np.median(multiples[start:end]):.3g}"))


def _multiple_of_key(response: Response) -> float | None:
    key = response.part.key
    value = key.value_of(response.answer.typed, response.answer.rules)
    return value / key.numeric_value if value and key.numeric_value else None


def _commonest_answer(name: str, missed: list[Response], strong: int) -> SuspectKey:
    meanings = [each.part.key.meaning(each.answer.typed, each.answer.rules) for each in missed]
    commonest, count = Counter(each.identity for each in meanings).most_common(1)[0]
    return SuspectKey(name, count, strong, answer=next(each.text for each in meanings if each.identity == commonest))
