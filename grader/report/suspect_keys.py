"""Parts on which the strong students agree with each other, and not with the key."""

from collections import Counter
from dataclasses import dataclass

import numpy as np

from grader.report.responses import Floats, PartResponses, Response
from grader.report.statistics import chosen_options, rest_scores
from item_bank.kinds.base import Status
from item_bank.kinds.number_key import NumberKey
from item_bank.kinds.options import OptionsKey

_STRONG_SHARE = 0.4
_FEWEST_AGREEING = 4
_SAME_MULTIPLE = 0.01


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
    cut = np.quantile(rest, 1 - _STRONG_SHARE)
    strong = [each for each, score in zip(answered, rest, strict=True) if score >= cut]
    missed = [each for each in strong if each.is_missed and each.automatic != Status.FOLLOW_THROUGH]
    if not missed:
        return None
    find = _commonest_multiple if isinstance(missed[0].part.key, NumberKey) else _commonest_answer
    suspect = find(part.name, missed, len(strong))
    return suspect if suspect.agreeing >= _FEWEST_AGREEING and suspect.agreeing > len(strong) / 2 else None


def _commonest_multiple(name: str, missed: list[Response], strong: int) -> SuspectKey:
    multiples = np.sort(
        [
            value / key.value
            for each in missed
            if isinstance(key := each.part.key, NumberKey)
            and key.value
            and (value := key.value_of(each.answer.typed, each.answer.rules))
        ]
    )
    reach = abs(multiples) * _SAME_MULTIPLE
    starts, ends = np.searchsorted(multiples, multiples - reach), np.searchsorted(multiples, multiples + reach, "right")
    start, end = max(zip(starts, ends, strict=True), key=lambda span: span[1] - span[0], default=(0, 0))
    return SuspectKey(name, int(end - start), strong, float(f"{np.median(multiples[start:end]):.3g}") if end else None)


def _commonest_answer(name: str, missed: list[Response], strong: int) -> SuspectKey:
    answers = [_answer(each) for each in missed]
    same, count = Counter(same for same, _ in answers).most_common(1)[0]
    return SuspectKey(name, count, strong, answer=next(text for each, text in answers if each == same))


def _answer(response: Response) -> tuple[tuple[str, ...], str]:
    """What makes two answers the same on different papers, and its text."""
    key = response.part.key
    if not isinstance(key, OptionsKey):
        text = key.reading(response.answer.typed, response.answer.rules, "en")
        return (text,), text
    ids = chosen_options(response) if key.kind == "ranking" else tuple(sorted(chosen_options(response)))
    texts = {option.id: option.text or option.id for option in key.options}
    return ids, "; ".join(texts[id] for id in ids)
