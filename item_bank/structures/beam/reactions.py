"""A beam's reactions: its redundants by compatibility, and the rest by the equilibrium of each piece."""

import math
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import count, pairwise

from item_bank.errors import UnsoundVariantError
from item_bank.formulas.tidying import tidied
from item_bank.formulas.tree import ONE, ZERO, Name, Tree, apply
from item_bank.messages import Message
from item_bank.showing.voice import Voice
from item_bank.showing.working import WorkedStep
from item_bank.solver.values import Values
from item_bank.structures import words
from item_bank.structures.beam import explaining
from item_bank.structures.beam.frame import Released
from item_bank.structures.beam.loading import Action, Spread, actions_between, force_of, moment_of
from item_bank.structures.beam.model import Model
from item_bank.structures.beam.ways import Way
from item_bank.structures.equilibrium import Equation, Move, moves_of, planned
from item_bank.structures.structure import Numeric, Quantity, Structure, ValueOf
from item_bank.texts.authored import RichText, Text


@dataclass(frozen=True)
class _Piece:
    """From one hinge to the next. "" stands for an end of the beam."""

    start: str
    end: str


class Reactions:
    def __init__(self, beam: Structure, model: Model, probes: Sequence[Values], way: Way) -> None:
        self.beam = beam
        self.model = model
        self._layout = self._layout_on(probes[0])
        self._probes = [values.of_tree for values in probes if self._layout_on(values) == self._layout]
        self._hinges = sorted(model.hinges, key=lambda name: probes[0].of_tree(model.hinges[name]))
        asked = [Name(each) for each in beam.setting.asked]
        order = sorted(
            range(len(model.reactions)), key=partial(self._keenness_to_release, asked if way.releases_asked else [])
        )
        self.kept = sorted(model.frame(probes[0].of_tree).primary(order) or ())
        self._resultant_numbers = count(1)
        self.spreads = [self._with_named_resultants(each) for each in model.spreads]
        redundants = self._define_redundants()
        pieces = [_Piece(*ends) for ends in pairwise(["", *self._hinges, ""])]
        moves = self._moves(_Piece("", ""), None) if way.takes_it_whole else []
        moves += [move for index, piece in enumerate(pieces) for move in self._moves(piece, index)]
        units = {each.name: model.unit(1 if each.is_couple else 0) for each in model.reactions}
        for unknown, move in planned(moves, asked, redundants).items():
            quantity = Quantity(
                move.formula, units.get(unknown, model.force_unit), explain=partial(self._explain, move)
            )
            beam.define(unknown.name.removeprefix("beam."), replace(quantity, is_listed=unknown in units))

    def _layout_on(self, values: Values) -> list[int]:
        """The piece that each hinge begins, and the piece of each reaction. One under a hinge is on its left."""
        at = [values.of_tree(each) for each in self.model.hinges.values()]
        positions = (*at, *(values.of_tree(each.unit_action.at) for each in self.model.reactions))
        return [bisect_left(sorted(at), x - 1e-9 * abs(x)) for x in positions]

    def check(self, values: Values) -> None:
        """The solution was planned for one order of the supports and hinges."""
        if self._layout_on(values) != self._layout or not self.model.frame(values.of_tree).are_independent(self.kept):
            raise UnsoundVariantError(Message("hinges_change_order"), self.model.written.place_of("hinges"))

    def _keenness_to_release(self, asked: Sequence[Name], index: int) -> tuple[float, ...]:
        reactions = self.model.reactions
        reaction = reactions[index]
        at = [self._probes[0](each.unit_action.at) for each in reactions]
        wall = next((each.support for each in reactions if each.is_couple), None)
        when_asked = -asked.index(reaction.name) if reaction.name in asked else -math.inf
        return when_asked, reaction.support != wall, reaction.is_couple, min(at) < at[index] < max(at), at[index]

    def _with_named_resultants(self, spread: Spread) -> Spread:
        resultants = spread.resultants()
        why = words.TRAPEZOIDAL
        if len(resultants) == 1:
            why = words.UNIFORM if tidied(spread.at_start - spread.at_end) == ZERO else words.TRIANGULAR
        named = [self._as_steps(each, None if index else why) for index, each in enumerate(resultants)]
        return replace(spread, named=named)

    def _named_if_it_acts(self, cut: Action) -> Action:
        acts = tidied(cut.upward) != ZERO and any(probe(cut.when) for probe in self._probes)
        return self._as_steps(cut, words.CUT_BY_HINGE) if acts else cut

    def _as_steps(self, resultant: Action, why: Text | None) -> Action:
        number = next(self._resultant_numbers)
        size = Quantity(-resultant.upward, self.model.force_unit, why=why, explain=self._free_body)
        at = Quantity(resultant.at, self.model.length_unit, symbol=f"x_{{W{number}}}")
        return replace(
            resultant, at=self.beam.define(f"x_W_{number}", at), upward=-self.beam.define(f"W_{number}", size)
        )

    # Compatibility

    def released(self, value_of: ValueOf) -> Released:
        return Released.of(self.model.frame(value_of), self.model.loads(value_of), self.kept)

    def _define_redundants(self) -> list[Name]:
        model = self.model
        redundants = [each for index, each in enumerate(model.reactions) if index not in self.kept]
        names = [each.name for each in redundants]

        def solve(earlier: Sequence[Name], value_of: ValueOf) -> float:
            return self.released(value_of).redundants(list(map(value_of, earlier)))[0]

        def explain(voice: Voice) -> Iterator[WorkedStep]:
            yield from self._free_body(voice)
            yield from explaining.compatibility(model, redundants, self.released(voice.values.of_tree), voice)

        for index, redundant in enumerate(redundants):
            compute = Numeric(partial(solve, names[:index]), [*model.trees(with_reactions=False), *names[:index]])
            quantity = Quantity(compute, model.unit(1 if redundant.is_couple else 0), explain=explain, is_listed=True)
            self.beam.define(redundant.name.name.removeprefix("beam."), quantity)
        return names

    # Equilibrium

    def _shear_at(self, hinge: str) -> Name:
        return self.beam.name(f"V_{hinge}")

    def _moves(self, piece: _Piece, index: int | None) -> list[Move[_Piece]]:
        """The whole beam has no index."""
        model = self.model
        low = model.hinges.get(piece.start)
        high = model.hinges.get(piece.end)

        def holds(at: Tree) -> Tree:
            return apply("and", apply(">", at, low) if low else ONE, apply("<=", at, high) if high else ONE)

        loads = actions_between(model.points, self.spreads, (low, high), holds, self._named_if_it_acts)
        pieces = self._layout[len(model.hinges) :]
        unknowns = [
            (each.name, each.support, each.unit_action)
            for each, at in zip(model.reactions, pieces, strict=True)
            if index in (at, None)
        ]
        if low:
            unknowns.append((self._shear_at(piece.start), piece.start, Action(low, ONE)))
        if high:
            unknowns.append((self._shear_at(piece.end), piece.end, Action(high, -ONE)))
        forces = [(name, action.force()) for name, _, action in unknowns]
        equations = [Equation.of(piece, r"\Sigma F_y", forces, force_of(loads), self._probes)]
        for letter, point in {letter: action.at for _, letter, action in unknowns}.items():
            moments = [(name, -action.moment_about(point)) for name, _, action in unknowns]
            equations.append(
                Equation.of(piece, rf"\Sigma M_{{{letter}}}", moments, -moment_of(loads, point), self._probes)
            )
        return [move for equation in equations for move in moves_of([equation], self._probes)]

    def _free_body(self, voice: Voice) -> Iterator[WorkedStep]:
        yield WorkedStep(why=voice.say(words.BEAM_FREE_BODY), sketch=self.beam.sketches["free_body"])
        if self._hinges:
            yield WorkedStep(why=words.said(voice, words.HINGES, shear=f"V_{{{self._hinges[0]}}}"))

    def _explain(self, move: Move[_Piece], voice: Voice) -> Iterator[WorkedStep]:
        yield from self._free_body(voice)
        (equation,) = move.equations
        piece = equation.body
        why = RichText()
        if piece.start or piece.end:
            text = words.PIECE_BETWEEN if piece.start and piece.end else words.PIECE_RIGHT
            why = words.said(voice, text if piece.start else words.PIECE_LEFT, start=piece.start, end=piece.end)
        yield WorkedStep(why=why, line=equation.shown(voice))
