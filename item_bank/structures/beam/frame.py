"""A beam's supports and hinges, as numbers: whether it stands, and its reactions by the force method."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from item_bank.structures.beam.curves import NOISE, Curve


@dataclass(frozen=True)
class Frame:
    length: float
    reactions: tuple[Curve, ...]  # the moment along the beam of a unit value of each
    hinges: tuple[float, ...]

    def _imbalance(self, moment: Curve) -> list[float]:
        """What equilibrium makes zero: the shear and the moment past the end, and the moment at each hinge."""
        return [moment.derivative().at(self.length) * self.length, *map(moment.at, (self.length, *self.hinges))]

    def _matrix(self, reactions: Sequence[int]) -> NDArray[np.float64]:
        columns = [self._imbalance(self.reactions[index]) for index in reactions]
        return np.array(columns).reshape(-1, 2 + len(self.hinges)).T

    def primary(self, preferred: Sequence[int]) -> list[int] | None:
        """The first of these reactions that make it stand, and no more. None for a mechanism."""
        kept: list[int] = []
        for index in preferred:
            if self.are_independent([*kept, index]):
                kept.append(index)
        return kept if len(kept) == 2 + len(self.hinges) else None

    def are_independent(self, reactions: Sequence[int]) -> bool:
        matrix = self._matrix(reactions)
        sizes = np.abs(matrix).max(axis=0)
        return bool(sizes.all()) and int(np.linalg.matrix_rank(matrix / sizes, tol=NOISE)) == len(reactions)

    def balanced(self, moment: Curve, kept: Sequence[int]) -> Curve:
        """With the reactions that the primary beam needs for it."""
        sizes = np.linalg.solve(self._matrix(kept), self._imbalance(moment))
        return sum((self.reactions[index].times(-float(size)) for index, size in zip(kept, sizes, strict=True)), moment)


@dataclass(frozen=True)
class Released:
    """The primary beam's moment under the loads, and under a unit value of each redundant."""

    loaded: Curve
    units: Sequence[Curve]

    @classmethod
    def of(cls, frame: Frame, loads: Curve, kept: Sequence[int]) -> "Released":
        redundants = (each for index, each in enumerate(frame.reactions) if index not in kept)
        return cls(frame.balanced(loads, kept), [frame.balanced(each, kept) for each in redundants])

    def gaps(self) -> list[float]:
        return [self.loaded.overlap(unit) for unit in self.units]

    def flexibilities(self) -> list[list[float]]:
        return [[one.overlap(other) for other in self.units] for one in self.units]

    def redundants(self, known: Sequence[float] = ()) -> list[float]:
        """Those that close the gaps, after the first few, which are known."""
        if not self.units:
            return []
        count = len(known)
        flexibilities = np.array(self.flexibilities())
        gaps = np.array(self.gaps()) + flexibilities[:, :count] @ np.array(known)
        sizes = np.linalg.solve(flexibilities[count:, count:], -gaps[count:])
        peaks = [max(abs(spot.value) for spot in unit.spots()) for unit in self.units[count:]]
        return [
            float(size) if self.loaded.snapped(size * peak) else 0.0 for size, peak in zip(sizes, peaks, strict=True)
        ]

    def moment(self) -> Curve:
        return sum(map(Curve.times, self.units, self.redundants()), self.loaded)
