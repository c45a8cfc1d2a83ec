"""Groups of equal bolts in shear. Points and forces in the plane are complex numbers, x + iy."""

from collections.abc import Sequence

__all__ = ["bolt_forces"]


def bolt_forces(bolts: Sequence[complex], force: complex = 0, moment: float = 0) -> list[complex]:
    """What the plate exerts on each bolt, by the elastic method.

    `force` acts at the centroid of the bolts, and `moment` is counter-clockwise.
    """
    centroid = sum(bolts) / len(bolts)
    polar_moment = sum(abs(bolt - centroid) ** 2 for bolt in bolts)
    return [force / len(bolts) + 1j * (bolt - centroid) * moment / polar_moment for bolt in bolts]
