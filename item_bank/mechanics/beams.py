"""Internal forces in a straight beam under point loads."""

from collections.abc import Sequence
from dataclasses import dataclass

__all__ = ["PointLoad", "shear_and_moment", "simply_supported"]


@dataclass(frozen=True)
class PointLoad:
    x: float
    upward: float = 0.0
    clockwise: float = 0.0


def shear_and_moment(loads: Sequence[PointLoad]) -> tuple[list[tuple[float, float]], list[tuple[float, float]]]:
    """The corners (x, value) of the two diagrams, from left to right. The loads include the reactions.

    Shear is the sum of the upward forces to the left of a section, and a sagging moment is positive.
    """
    ordered = sorted(loads, key=lambda load: load.x)
    shears = []
    moments = []
    x = ordered[0].x
    shear = 0.0
    moment = 0.0
    for load in ordered:
        moment += shear * (load.x - x)
        x = load.x
        shears.append((x, shear))
        shear += load.upward
        shears.append((x, shear))
        moments.append((x, moment))
        if load.clockwise:
            moment += load.clockwise
            moments.append((x, moment))
    return shears, moments


def simply_supported(span: float, loads: Sequence[PointLoad]) -> list[PointLoad]:
    """The loads together with the reactions at x = 0 and x = span."""
    right = sum(load.clockwise - load.upward * load.x for load in loads) / span
    left = -right - sum(load.upward for load in loads)
    return [PointLoad(0, left), *loads, PointLoad(span, right)]
