"""The forces and couples on a beam, as formulas, and those that act on a part of it."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from item_bank.formulas.tidying import tidied
from item_bank.formulas.tree import ONE, ZERO, Name, Tree, apply, only_if, total
from item_bank.structures.beam.curves import Curve, Ramp
from item_bank.structures.structure import ValueOf

FormulaRamp = tuple[Tree, Tree, int]  # of the bending moment, as in `curves.Ramp`


@dataclass(frozen=True)
class Action:
    """A force or a couple at a point."""

    at: Tree
    upward: Tree = ZERO
    clockwise: Tree = ZERO
    when: Tree = ONE

    def force(self) -> Tree:
        return only_if(self.when, self.upward)

    def moment_about(self, point: Tree) -> Tree:
        """Clockwise."""
        return only_if(self.when, self.upward * (point - self.at) + self.clockwise)

    def only_when(self, condition: Tree) -> "Action":
        return replace(self, when=apply("and", self.when, condition))

    def ramps(self) -> Iterator[FormulaRamp]:
        yield (self.upward, self.at, 1) if self.clockwise == ZERO else (self.clockwise, self.at, 0)


@dataclass(frozen=True)
class Spread:
    """A load that varies linearly, positive downwards."""

    start: Tree
    end: Tree
    at_start: Tree
    at_end: Tree
    named: Sequence[Action] = ()  # its resultants, as steps

    def resultants(self) -> list[Action]:
        """One for a uniform or a triangular load. A trapezoid is one of each."""
        length = self.end - self.start
        if tidied(self.at_end) == ZERO:
            return [Action(self.start + length / 3, -self.at_start * length / 2)]
        uniform = Action(self.start + length / 2, -self.at_start * length)
        triangle = Action(self.start + length * 2 / 3, -(self.at_end - self.at_start) * length / 2)
        return [each for each in (uniform, triangle) if tidied(each.upward) != ZERO]

    @property
    def _gradient(self) -> Tree:
        return (self.at_end - self.at_start) / (self.end - self.start)

    def between(self, low: Tree | None, high: Tree | None, name_cut: Callable[[Action], Action] | None) -> list[Action]:
        """The resultants of what lies between two points. None stands for an end of the beam."""
        start = apply("max", self.start, low) if low else self.start
        end = apply("min", self.end, high) if high else self.end
        is_whole = apply(
            "and", apply("<=", low, self.start) if low else ONE, apply("<=", self.end, high) if high else ONE
        )
        is_cut = apply("and", apply("not", is_whole), apply("<", start, end))
        length = end - start
        at_start = self.at_start + self._gradient * (start - self.start)
        uniform = Action(start + length / 2, -at_start * length, when=is_cut)
        triangle = Action(start + length * 2 / 3, -self._gradient * length * length / 2, when=is_cut)
        cuts = map(name_cut, (uniform, triangle)) if name_cut else (uniform, triangle)
        return [*(each.only_when(is_whole) for each in self.named), *cuts]

    def ramps(self) -> Iterator[FormulaRamp]:
        yield -self.at_start / 2, self.start, 2
        yield -self._gradient / 6, self.start, 3
        yield self.at_end / 2, self.end, 2
        yield self._gradient / 6, self.end, 3


@dataclass(frozen=True)
class Reaction:
    """An unknown force or couple of a support."""

    name: Name
    support: str
    unit_action: Action

    @property
    def is_couple(self) -> bool:
        return self.unit_action.clockwise != ZERO

    @property
    def action(self) -> Action:
        unit = self.unit_action
        return Action(unit.at, tidied(self.name * unit.upward), tidied(self.name * unit.clockwise))


def actions_between(
    points: Iterable[Action],
    spreads: Iterable[Spread],
    ends: tuple[Tree | None, Tree | None],
    holds: Callable[[Tree], Tree],
    name_cut: Callable[[Action], Action] | None = None,
) -> list[Action]:
    """What acts on a part of the beam. `holds` is the condition for a point to be on it.

    `name_cut` makes a step of each resultant of a load that lies only partly on it.
    """
    resultants = (action for spread in spreads for action in spread.between(*ends, name_cut))
    return [*(action.only_when(holds(action.at)) for action in points), *resultants]


def force_of(actions: Iterable[Action]) -> Tree:
    return total(action.force() for action in actions)


def moment_of(actions: Iterable[Action], point: Tree) -> Tree:
    return total(action.moment_about(point) for action in actions)


def ramps_of(loads: Iterable[Action | Spread]) -> list[FormulaRamp]:
    return [(tidied(size), at, power) for load in loads for size, at, power in load.ramps()]


def curve_of(ramps: Iterable[FormulaRamp], length: Tree, value_of: ValueOf) -> Curve:
    return Curve(value_of(length), tuple(Ramp(value_of(size), value_of(at), power) for size, at, power in ramps))
