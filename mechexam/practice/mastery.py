"""How well a student knows each item, and which to offer next. docs/reference/practice.md states the rule."""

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
    return {item: _standing(tried) for item, tried in by_item.items()}


def _standing(tried: Sequence[tuple[float, float]]) -> Standing:
    mastery = sum(score for score, _ in tried[-_PROBLEMS_COUNTED:]) / _PROBLEMS_COUNTED
    _, last_at = tried[-1]
    return Standing(mastery, len(tried), last_at)


def mastery_of(items: Sequence[str], known: Mapping[str, Standing]) -> float:
    """The mean over these items, where one that was never tried counts as zero."""
    return sum(known[item].mastery for item in items if item in known) / len(items)


def most_needed(items: Sequence[str], known: Mapping[str, Standing], now: float, after: str | None = None) -> str:
    """The item to offer next. Unless there is no other, it is not `after`, which by default is the last one tried."""

    def need(item: str) -> float:
        if item not in known:
            return _NEED_IF_UNSEEN
        days_since = (now - known[item].last_at) / _DAY
        return 1 - known[item].mastery + min(days_since / _DAYS_TO_FORGET, 1)

    after = after or max(known, key=lambda item: known[item].last_at, default=None)
    here = items.index(after) if after in items else -1
    onwards = [*items[here + 1 :], *items[: max(here, 0)]]  # of equal needs, the next in order wins
    return max(onwards or items, key=need)
