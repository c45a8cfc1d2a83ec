"""What a structure needs to know of the item around it."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cached_property
from itertools import islice

from item_bank.chance import Chance
from item_bank.errors import InputError
from item_bank.formulas.formula import Formula
from item_bank.formulas.tree import WithUnit, walk
from item_bank.solver.givens import drawn_values
from item_bank.solver.graph import Graph
from item_bank.solver.values import Values
from item_bank.units.reading import parse_unit
from item_bank.units.table import UNITS
from item_bank.units.unit import Dimension, Unit
from item_bank.units.usual import usual_unit

_PROBES = 24
_MOST_ATTEMPTS = 3000


class Setting:
    def __init__(self, graph: Graph, require: Sequence[Formula], answers: Mapping[str, Sequence[str]]) -> None:
        """`graph` knows no structure. `answers` has the names in each part's answer."""
        self.graph = graph
        self._require = require
        definitions = graph.definitions
        self.taken = frozenset((*graph.variables, *definitions.steps))
        self.asked = definitions.written_behind(name for names in answers.values() for name in names)
        self._sought = {
            names[0] for part, names in answers.items() if len(names) == 1 and names[0] in (part, *definitions.steps)
        }

    def is_sought(self, names: Iterable[str]) -> bool:
        """Whether a figure that printed their values would give an answer away."""
        return not self._sought.isdisjoint(self.graph.definitions.written_behind(names))

    def knows(self, formulas: Iterable[Formula]) -> bool:
        """Whether they can be worked out with no structure solved."""
        try:
            for formula in formulas:
                self.graph.dimension(formula)
        except InputError:
            return False
        return True

    @cached_property
    def probes(self) -> list[Values]:
        """Some draws, the same on every run, on which to see how a structure is laid out and plan its solution."""
        conditions = [each for each in self._require if self.knows([each])]
        fit = (values for values in self._draws(_MOST_ATTEMPTS) if all(map(values.holds, conditions)))
        return list(islice(fit, _PROBES)) or list(self._draws(_PROBES))

    def _draws(self, count: int) -> Iterator[Values]:
        for attempt in range(count):
            yield Values(self.graph, drawn_values(self.graph.givens, Chance().about("probe", attempt)))

    def unit_of(self, dimension: Dimension, formulas: Sequence[Formula], or_factor: bool = False) -> Unit:
        """One that these formulas, or else the givens, are written in. With `or_factor`, also the kN of kN/m."""
        units = [node.unit for formula in formulas for node in walk(formula.tree) if isinstance(node, WithUnit)]
        for formula in formulas:
            with suppress(InputError):
                self.graph.dimension(formula)
                units += filter(None, (self.graph.variables[name].unit for name in formula.names))
        units += self.graph.given_units
        if or_factor:
            units = [UNITS[symbol] for unit in units for symbol, _ in unit.factors if symbol in UNITS] + units
        return parse_unit(usual_unit(dimension, units).text)
