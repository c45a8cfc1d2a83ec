"""Keeping a total from falling in a regrade."""

from generator.papers.results import Score
from grader.scores import Script
from grader.store.models import Floor


def shortfall(old: Score, new: Score) -> float:
    """Totals are compared as shares of the paper, which may be worth other points now."""
    if old.total is None or new.total is None or not old.max:
        return 0.0
    return max(0.0, round(old.total / old.max * new.max - new.total, 7))


def floors_for(script: Script, old: Score, new: Score, short: float) -> list[Floor]:
    """The shortfall, shared among the parts that lost it, so that a part which regains its points is not paid twice."""
    share = (old.total or 0.0) / old.max

    def level(score: Score, label: str) -> float:
        return score.parts[label].points + script.kept(label, score.parts[label])

    changes = {
        label: share * (part.max - old.parts[label].max) + level(old, label) - level(new, label)
        for label, part in new.parts.items()
    }
    losses = {label: loss for label, loss in changes.items() if loss > 0}
    kept = {label: short * loss / sum(losses.values()) for label, loss in losses.items()}
    return [
        Floor(
            student_row=script.student.id,
            paper_id=script.student.paper_id,
            label=label,
            typed=script.typed(label),
            points=points,
            up_to=level(new, label) + points,
            out_of=new.parts[label].max,
        )
        for label, points in kept.items()
    ]
