"""Equations of equilibrium, and an order in which each gives one unknown."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Generic, TypeVar

from item_bank.formulas.tidying import tidied
from item_bank.formulas.tree import ZERO, Name, Tree, total
from item_bank.showing.voice import Voice
from item_bank.showing.working import fitted
from item_bank.structures.structure import ValueOf
from item_bank.texts.authored import RichText

Body = TypeVar("Body")
_NEGLIGIBLE = 1e-9


@dataclass(frozen=True, eq=False)
class Equation(Generic[Body]):
    """Each unknown times its coefficient, and the known terms, add up to zero."""

    body: Body
    title: str  # in LaTeX, such as \Sigma M_A
    coefficients: Mapping[Name, Tree]
    known: Tree

    @classmethod
    def of(
        cls, body: Body, title: str, terms: Iterable[tuple[Name, Tree]], known: Tree, probes: Sequence[ValueOf]
    ) -> "Equation[Body]":
        """Without the unknowns that never count in it, such as a force through the point of moments."""
        tidy = {unknown: tidied(coefficient) for unknown, coefficient in terms}
        counting = {unknown: each for unknown, each in tidy.items() if any(_counts(each, probe) for probe in probes)}
        return cls(body, title, counting, tidied(known))

    def rest(self, *unknowns: Name) -> Tree:
        """All of it but the terms of these."""
        others = (name * coefficient for name, coefficient in self.coefficients.items() if name not in unknowns)
        return total(others) + self.known

    def shown(self, voice: Voice) -> RichText:
        terms = fitted(tidied(self.rest(), voice.values.of_tree), voice)
        return RichText.of_equalities([self.title, terms, "0"])


def _counts(coefficient: Tree, value_of: ValueOf) -> bool:
    return coefficient != ZERO and abs(value_of(coefficient)) > _NEGLIGIBLE


@dataclass(frozen=True, eq=False)
class Move(Generic[Body]):
    """One equation solved for an unknown; or two of one body, from which another unknown is eliminated."""

    unknown: Name
    equations: Sequence[Equation[Body]]
    eliminated: Name | None = None

    @cached_property
    def uses(self) -> frozenset[Name]:
        names = frozenset(name for equation in self.equations for name in equation.coefficients)
        return names - {self.unknown, self.eliminated}

    @cached_property
    def _divisor(self) -> Tree:
        first, *others = (each.coefficients for each in self.equations)
        if self.eliminated is None:
            return first[self.unknown]
        (second,) = others
        return first[self.unknown] * second[self.eliminated] - second[self.unknown] * first[self.eliminated]

    def is_safe(self, probes: Sequence[ValueOf]) -> bool:
        return all(_counts(self._divisor, probe) for probe in probes)

    @property
    def formula(self) -> Tree:
        if self.eliminated is None:
            return -self.equations[0].rest(self.unknown) / self._divisor
        first, second = self.equations
        rests = [each.rest(self.unknown, self.eliminated) for each in self.equations]
        crossed = rests[1] * first.coefficients[self.eliminated] - rests[0] * second.coefficients[self.eliminated]
        return crossed / self._divisor


def moves_of(equations: Sequence[Equation[Body]], probes: Sequence[ValueOf]) -> list[Move[Body]]:
    """For the equations of one body. The earlier moves are the simpler."""
    moves = [Move(unknown, [equation]) for equation in equations for unknown in equation.coefficients]
    pair = equations[:2]
    if len(pair) == 2:
        shared = [name for name in pair[0].coefficients if name in pair[1].coefficients]
        moves += [Move(unknown, pair, other) for unknown in shared for other in shared if other != unknown]
    return [move for move in moves if move.is_safe(probes)]


def planned(moves: Sequence[Move[Body]], asked: Sequence[Name], known: Iterable[Name] = ()) -> dict[Name, Move[Body]]:
    """A move for each unknown that any can reach, in an order that works.

    Each asked unknown in turn is reached by the least new work, so a later answer follows from the earlier ones.
    """
    plan: dict[Name, Move[Body]] = {}
    solved = set(known)
    for wanted in (*asked, None):
        routes = dict(_shortest_routes(moves, solved, wanted, asked))
        for unknown, (move, _) in routes.items():
            if wanted is None or (wanted in routes and unknown in routes[wanted][1]):
                plan[unknown] = move
        solved.update(plan)
    return plan


def _shortest_routes(
    moves: Sequence[Move[Body]], solved: set[Name], until: Name | None, asked: Sequence[Name]
) -> Iterator[tuple[Name, tuple[Move[Body], frozenset[Name]]]]:
    """Each unknown with its last move and all the new unknowns on its way, the nearest first."""
    routes: dict[Name, frozenset[Name]] = dict.fromkeys(solved, frozenset())
    work: dict[Name, int] = {}  # the equations that each one's own move takes

    def route_of(move: Move[Body]) -> frozenset[Name]:
        return frozenset({move.unknown}).union(*(routes[name] for name in move.uses))

    def cost(move: Move[Body]) -> tuple[int, bool]:
        """Of two that are as short, the one that builds on an answer."""
        return sum(work.get(name, len(move.equations)) for name in route_of(move)), move.uses.isdisjoint(asked)

    while until not in routes:
        ready = [move for move in moves if move.unknown not in routes and routes.keys() >= move.uses]
        if not ready:
            return
        move = min(ready, key=cost)
        routes[move.unknown] = route_of(move)
        work[move.unknown] = len(move.equations)
        yield move.unknown, (move, routes[move.unknown])
