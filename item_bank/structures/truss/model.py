"""A truss's description as formulas, and the free bodies that can be cut from it."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations

import numpy as np
from numpy.typing import NDArray

from item_bank.errors import UnsoundVariantError
from item_bank.formulas.formula import Formula
from item_bank.formulas.tidying import tidied
from item_bank.formulas.tree import Name, Tree
from item_bank.messages import Message
from item_bank.solver.values import Values
from item_bank.structures.setting import Setting
from item_bank.structures.structure import ValueOf
from item_bank.structures.truss.description import Bar, TrussDescription
from item_bank.units.table import FORCE, LENGTH
from item_bank.units.unit import Unit

_NOISE = 1e-9
_AXES_HELD = {"pin": (0, 1), "roller": (1,), "side_roller": (0,)}
_MOST_CUT = 3

Body = frozenset[str]  # its joints


@dataclass(frozen=True)
class Reaction:
    name: Name
    joint: str
    axis: int  # 0 for x, and 1 for y


class Model:
    def __init__(self, written: TrussDescription, setting: Setting, name: Callable[[str], Name]) -> None:
        self.written = written
        self.setting = setting
        for joint, formula in self.coordinates():
            setting.graph.check_dimension(formula, LENGTH, joint)
        self.joints = {str(joint): (x.tree, y.tree) for joint, (x, y) in written.joints.items()}
        self.loads = {str(joint): (x.tree, y.tree) for joint, (x, y) in written.loads.items()}
        self.bars = {bar: name(f"N_{bar.name}") for bar in written.members}
        self.reactions = [
            Reaction(name(f"R{'xy'[axis]}_{joint}"), str(joint), axis)
            for joint, kind in written.supports.items()
            for axis in _AXES_HELD[kind]
        ]
        self.unknowns = [*(each.name for each in self.reactions), *self.bars.values()]

    def coordinates(self) -> Iterator[tuple[str, Formula]]:
        return ((joint, formula) for joint, point in self.written.joints.items() for formula in point)

    def sizes(self) -> Iterator[tuple[str, Formula]]:
        return ((joint, formula) for joint, load in self.written.loads.items() for formula in load)

    @cached_property
    def length_unit(self) -> Unit:
        return self.setting.unit_of(LENGTH, [formula for _, formula in self.coordinates()])

    @cached_property
    def force_unit(self) -> Unit:
        return self.setting.unit_of(FORCE, [formula for _, formula in self.sizes()], or_factor=True)

    def offset(self, start: str, end: str) -> tuple[Tree, Tree]:
        across, up = (tidied(there - here) for here, there in zip(self.joints[start], self.joints[end], strict=True))
        return across, up

    # Free bodies

    def crossing(self, body: Body) -> list[tuple[Bar, str, str]]:
        """The bars that leave it, each with its end inside and its end outside."""
        return [
            (bar, inside, outside)
            for bar in self.bars
            for inside, outside in (bar, bar[::-1])
            if inside in body and outside not in body
        ]

    def sections(self) -> list[Body]:
        """The sides, of two joints or more, that a cut through three bars at most leaves. The smaller come first."""
        found = {side: None for bar in self.bars for side in self._sides(bar, frozenset({bar}))}
        whole = frozenset(self.joints)
        sides = {side: None for each in found for side in (each, whole - each)}
        return sorted((side for side in sides if 1 < len(side) < len(whole) - 1), key=len)

    def _sides(self, bar: Bar, cut: frozenset[Bar]) -> Iterator[Body]:
        """A cut that parts the ends of the bar must cross every way that is left between them."""
        ways: dict[str, tuple[Bar, ...]] = {bar.start: ()}
        reached = [bar.start]
        for joint in reached:
            for other, inside, outside in self.crossing(frozenset({joint})):
                if other not in cut and outside not in ways:
                    ways[outside] = (*ways[inside], other)
                    reached.append(outside)
        if bar.end not in ways:
            yield frozenset(ways)
        elif len(cut) < _MOST_CUT:
            for other in ways[bar.end]:
                yield from self._sides(bar, cut | {other})

    # As numbers

    def points(self, value_of: ValueOf) -> dict[str, complex]:
        return {joint: complex(value_of(x), value_of(y)) for joint, (x, y) in self.joints.items()}

    def matrix(self, value_of: ValueOf) -> NDArray[np.float64]:
        """What a unit value of each unknown adds to the forces on each joint, along x and then y."""
        points = self.points(value_of)
        rows = {joint: 2 * index for index, joint in enumerate(points)}
        matrix = np.zeros((2 * len(points), len(self.unknowns)))
        for column, reaction in enumerate(self.reactions):
            matrix[rows[reaction.joint] + reaction.axis, column] = 1
        for column, bar in enumerate(self.bars, len(self.reactions)):
            for here, there in (bar, bar[::-1]):
                pull = (points[there] - points[here]) / abs(points[there] - points[here])
                matrix[rows[here] : rows[here] + 2, column] = pull.real, pull.imag
        return matrix

    def solved(self, value_of: ValueOf) -> dict[Name, float]:
        loads = [
            value_of(self.loads[joint][axis]) if joint in self.loads else 0.0
            for joint in self.joints
            for axis in (0, 1)
        ]
        sizes = -np.linalg.solve(self.matrix(value_of), loads)
        noise = _NOISE * float(np.abs(sizes).max())
        return {
            name: float(size) if abs(size) > noise else 0.0 for name, size in zip(self.unknowns, sizes, strict=True)
        }

    def trees(self) -> Iterable[Tree]:
        return (formula.tree for _, formula in (*self.coordinates(), *self.sizes()))

    def check_layout(self, values: Values) -> None:
        written = self.written
        points = self.points(values.of_tree)
        extent = max(map(abs, points.values()))
        for one, other in combinations(written.joints, 2):
            if not abs(points[one] - points[other]) > _NOISE * extent or not math.isfinite(extent):
                raise UnsoundVariantError(
                    Message("points_coincide", one=one, other=other), written.joints[other][0].place
                )
        equations = 2 * len(points)
        rank = int(np.linalg.matrix_rank(self.matrix(values.of_tree), tol=_NOISE))
        bars = len(self.bars)
        reactions = len(self.reactions)
        if rank < equations:
            cause = Message("truss_is_mechanism", bars=bars, reactions=reactions, equations=equations)
            raise UnsoundVariantError(cause, written.place_of("bars"))
        if len(self.unknowns) > equations:
            cause = Message("truss_is_indeterminate", bars=bars, reactions=reactions, equations=equations)
            raise UnsoundVariantError(cause, written.place_of("bars"))
