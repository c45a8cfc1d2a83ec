"""A formula in an item's file."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from item_bank.formulas.operations import COMPARISONS, LOGIC
from item_bank.formulas.tree import Apply, Name, Tree, evaluate, names_in, walk
from item_bank.messages import Place

_CANCELLED = 1e-9  # what is left of a sum whose terms cancel, after a system of equations has been solved


@dataclass(frozen=True, eq=False)
class Formula:
    source: str
    tree: Tree
    place: Place | None = None

    @cached_property
    def names(self) -> tuple[str, ...]:
        return names_in(self.tree)

    @cached_property
    def pieces(self) -> frozenset[Tree]:
        return frozenset(walk(self.tree))

    @property
    def is_condition(self) -> bool:
        return isinstance(self.tree, Apply) and self.tree.operation in COMPARISONS | LOGIC

    @cached_property
    def _function(self) -> Callable[..., float]:
        if isinstance(self.tree, Name):  # as most answers are, which leaves nothing to compile
            return float
        # Imported here so that commands which solve nothing start without SymPy.
        from item_bank.formulas.compiling import numeric_function

        return numeric_function(self.tree)

    def value(self, number_of: Callable[[str], float]) -> float:
        return self._function(*map(number_of, self.names))


class Derived(Formula):
    """One that we wrote, for a structure. A structure has dozens, which SymPy would take long to compile."""

    def value(self, number_of: Callable[[str], float]) -> float:
        values = {name: number_of(name) for name in self.names}
        if not all(map(math.isfinite, values.values())):
            return math.nan
        return evaluate(self.tree, values, noise=_CANCELLED)
