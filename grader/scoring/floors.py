"""Keeping a total from falling in a regrade."""

from generator.papers.results import PartScore, Score
from grader.values.marks import Floor, Script


def shortfall(old: Score, new: Score) -> float:
    """The points by which the total has fallen. Totals are compared as shares, as the paper's worth may change."""
    if old.total is None or new.total is None or not old.max:
        return 0.0
    return max(0.0, round(old.total / old.max * new.max - new.total, 7))


def floors_for(script: Script, old: Score, new: Score, short: float) -> list[Floor]:
    """The shortfall, shared among the parts that lost it, so that a part which regains its points is not paid twice."""
    share = (old.total or 0.0) / old.max

    def level(score: Score, label: str) -> float:
        return score.parts[label].points + kept_points(script, label, score.parts[label])

    changes = {
        label: share * (part.max - old.parts[label].max) + level(old, label) - level(new, label)
        for label, part in new.parts.items()
    }
    losses = {label: loss for label, loss in changes.items() if loss > 0}
    floors = []
    for label, loss in losses.items():
        points = short * loss / sum(losses.values())
        up_to = level(new, label) + points
        floors.append(
            Floor(label=label, typed=script.typed(label), points=points, up_to=up_to, out_of=new.parts[label].max)
        )
    return floors


def kept_points(script: Script, label: str, part: PartScore) -> float:
    """What is left of the points that regrades kept for a part. A new answer or a later override ends them."""
    decided = script.decisions.get(label)
    level = part.points
    for floor in script.floors:
        is_overridden = decided is not None and decided.event_id > floor.event_id
        if (floor.label, floor.typed, floor.out_of) == (label, part.typed, part.max) and not is_overridden:
            level += max(0.0, min(floor.points, floor.up_to - level))
    return level - part.points
