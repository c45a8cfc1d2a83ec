"""How well a student knows each item, and which to offer next. docs/practice.md states the rule."""

import random
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

_PROBLEMS_COUNTED = 3
_DAYS_TO_FORGET = 14
_NEED_IF_UNSEEN = 0.8
_DAY = 86_400


@dataclass(frozen=True)
class Standing:
    mastery: float
    tried: int
    last_at: float


def standings(scores: Iterable[tuple[str, float, float]]) -> dict[str, Standing]:
    """From (item, score, time) of each problem tried, the oldest first."""
    by_item: dict[str, list[tuple[float, float]]] = {}
    for item, score, at in scores:
        by_item.setdefault(item, []).append((score, at))
    return {
        item: Standing(
            sum(score for score, _ in tried[-_PROBLEMS_COUNTED:]) / _PROBLEMS_COUNTED, len(tried), tried[-1][1]
        )
        for item, tried in by_item.items()
    }


def mastery_of(items: Sequence[str], known: Mapping[str, Standing]) -> float:
    return sum(known[item].mastery for item in items if item in known) / len(items)


def most_needed(items: Sequence[str], known: Mapping[str, Standing], now: float, after: str | None = None) -> str:
    """Never the item of `after`, nor else the last one tried, unless there is no other."""

    def need(item: str) -> float:
        if item not in known:
            return _NEED_IF_UNSEEN
        return 1 - known[item].mastery + min((now - known[item].last_at) / _DAY / _DAYS_TO_FORGET, 1)

    after = after or max(known, key=lambda item: known[item].last_at, default=None)
    others = [item for item in items if item != after] or list(items)
    return max(random.sample(others, len(others)), key=need)
