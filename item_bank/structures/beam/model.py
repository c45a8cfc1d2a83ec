"""A beam's description as formulas: its loads, its unknown reactions, and its units."""

import math
from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import combinations

from item_bank.errors import UnsoundVariantError
from item_bank.formulas.formula import Formula
from item_bank.formulas.tidying import tidied
from item_bank.formulas.tree import ONE, ZERO, Name, Tree
from item_bank.messages import Message
from item_bank.solver.values import Values
from item_bank.structures.beam.curves import NOISE, Curve
from item_bank.structures.beam.description import BeamDescription, Load
from item_bank.structures.beam.frame import Frame
from item_bank.structures.beam.loading import Action, Reaction, Spread, curve_of, ramps_of
from item_bank.structures.setting import Setting
from item_bank.structures.structure import ValueOf
from item_bank.units.reading import parse_unit
from item_bank.units.table import ENERGY, FORCE, LENGTH, US_SYMBOLS
from item_bank.units.unit import Dimension, Unit


class Model:
    def __init__(self, written: BeamDescription, setting: Setting, name: Callable[[str], Name]) -> None:
        self.written = written
        self.setting = setting
        self.length = written.length.tree
        for setting_name, formula in self.positions():
            setting.graph.check_dimension(formula, LENGTH, setting_name)
        self.points = [self.action_of(load) for load in written.loads if not load.spread]
        self.spreads = [self.spread_of(load) for load in written.loads if load.spread]
        self.hinges = {str(hinge): at.tree for hinge, at in written.hinges.items()}
        self.reactions = list(self._reactions(name))
        self.load_ramps = ramps_of((*self.points, *self.spreads))
        self.ramps = ramps_of(each.action for each in self.reactions) + self.load_ramps
        self._unit_ramps = [ramps_of([each.unit_action]) for each in self.reactions]

    def action_of(self, load: Load) -> Action:
        assert load.at
        return Action(load.at.tree, -load.force.tree if load.force else ZERO, load.couple.tree if load.couple else ZERO)

    def spread_of(self, load: Load) -> Spread:
        start = load.start.tree if load.start else ZERO
        return Spread(start, load.to.tree if load.to else self.length, load.spread[0].tree, load.spread[-1].tree)

    def _reactions(self, name: Callable[[str], Name]) -> Iterator[Reaction]:
        for letter, support in self.written.supports.items():
            at = support.at.tree
            yield Reaction(name(f"R_{letter}"), str(letter), Action(at, upward=ONE))
            if support.fixed:
                # At either end, the couple then equals the bending moment there.
                is_at_right = all(
                    math.isclose(each.of_tree(at), each.of_tree(self.length)) for each in self.setting.probes
                )
                yield Reaction(
                    name(f"M_{letter}"), str(letter), Action(at, clockwise=tidied(-ONE) if is_at_right else ONE)
                )

    def positions(self) -> Iterator[tuple[str, Formula]]:
        """Each with the name of its setting."""
        yield "length", self.written.length
        yield from ((support.kind, support.at) for support in self.written.supports.values())
        yield from self.written.hinges.items()
        for load in self.written.loads:
            yield from ((name, each) for name, each in (("at", load.at), ("from", load.start), ("to", load.to)) if each)

    def sizes(self, load: Load) -> Iterator[tuple[str, Formula, Dimension]]:
        if load.force:
            yield "force", load.force, FORCE
        if load.couple:
            yield "couple", load.couple, ENERGY
        yield from (("spread", each, FORCE / LENGTH) for each in load.spread)

    # Units

    @cached_property
    def length_unit(self) -> Unit:
        return self.setting.unit_of(LENGTH, [formula for _, formula in self.positions()])

    @cached_property
    def force_unit(self) -> Unit:
        sizes = [formula for load in self.written.loads for _, formula, _ in self.sizes(load)]
        return self.setting.unit_of(FORCE, sizes, or_factor=True)

    @cached_property
    def arm_unit(self) -> Unit:
        """The length in its moments and its equations: nobody asks for kN·mm."""
        return self.length_unit if self.length_unit.text in US_SYMBOLS else parse_unit("m")

    def unit(self, power: int) -> Unit:
        """Of a force times that power of a length."""
        length = self.arm_unit.text
        return parse_unit(
            self.force_unit.text + {-1: f"/{length}", 0: "", 1: f"*{length}"}.get(power, f"*{length}^{power}")
        )

    # As numbers

    def trees(self, with_reactions: bool) -> list[Tree]:
        """All that `frame`, `loads` and, with the reactions, `moment` take their values from."""
        sizes = (size for size, _, _ in (self.ramps if with_reactions else self.load_ramps))
        return [*(formula.tree for _, formula in self.positions()), *sizes]

    def frame(self, value_of: ValueOf) -> Frame:
        reactions = tuple(curve_of(ramps, self.length, value_of) for ramps in self._unit_ramps)
        return Frame(value_of(self.length), reactions, tuple(map(value_of, self.hinges.values())))

    def loads(self, value_of: ValueOf) -> Curve:
        return curve_of(self.load_ramps, self.length, value_of)

    def moment(self, value_of: ValueOf) -> Curve:
        return curve_of(self.ramps, self.length, value_of)

    def check_layout(self, values: Values) -> None:
        written = self.written
        length = values.of(written.length)
        if not length > 0:
            raise UnsoundVariantError(Message("size_not_positive", formula=written.length.source), written.length.place)
        for _, position in self.positions():
            if not -NOISE <= values.of(position) / length <= 1 + NOISE:
                raise UnsoundVariantError(Message("off_the_beam", formula=position.source), position.place)

        def coincide(one: Tree, other: Tree) -> bool:
            return abs(values.of_tree(one - other)) <= NOISE * length

        for load in written.loads:
            if (
                load.spread
                and not values.of_tree(self.spread_of(load).end - self.spread_of(load).start) > NOISE * length
            ):
                raise UnsoundVariantError(Message("spread_runs_backwards"), load.place)
        supports = [(name, each.at) for name, each in written.supports.items()]
        for (one, here), (other, there) in (*combinations(supports, 2), *combinations(written.hinges.items(), 2)):
            if coincide(here.tree, there.tree):
                raise UnsoundVariantError(Message("points_coincide", one=one, other=other), there.place)
        couples = [
            each.at for each in (*self.points, *(each.action for each in self.reactions)) if each.clockwise != ZERO
        ]
        for name, hinge in written.hinges.items():
            if any(coincide(hinge.tree, each) for each in (ZERO, self.length, *couples)):
                raise UnsoundVariantError(Message("hinge_misplaced", name=name), hinge.place)
        if self.frame(values.of_tree).primary(range(len(self.reactions))) is None:
            raise UnsoundVariantError(Message("beam_is_mechanism"), written.place_of("supports"))
