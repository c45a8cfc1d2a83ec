"""A beam's shear and bending moment: at a point, and at their extremes."""

import math
from collections.abc import Iterator, Sequence
from functools import partial

from item_bank.formulas.tree import NO_VALUE, ZERO, Tree, apply
from item_bank.showing.voice import Voice
from item_bank.showing.working import WorkedStep
from item_bank.structures import words
from item_bank.structures.beam import explaining
from item_bank.structures.beam.curves import NOISE, Curve, Spot
from item_bank.structures.beam.loading import Action, Spread, actions_between, force_of, moment_of
from item_bank.structures.beam.model import Model
from item_bank.structures.structure import Numeric, Quantity, Structure, ValueOf

_NEAR = 1e-3  # of the length: as far as rounding to four figures may move a point


def on_the_beam(x: Tree, length: Tree, formula: Tree) -> Tree:
    return apply("if", apply("and", apply(">=", x, ZERO), apply("<=", x, length)), formula, NO_VALUE)


def first_extreme(spots: Sequence[Spot]) -> float:
    """Where the value is first greatest."""
    greatest = max(spot.value for spot in spots)
    return next(x for x, value in spots if math.isclose(value, greatest, rel_tol=NOISE))


class InternalForces:
    def __init__(self, beam: Structure, model: Model, spreads: Sequence[Spread], sums_from_right: bool) -> None:
        self.beam = beam
        self.model = model
        self._spreads = spreads
        self._sums_from_right = sums_from_right
        for ending, is_right_of_x in (("", False), ("_right", True)):
            beam.functions[f"shear{ending}"] = partial(self._shear, is_right_of_x)
            beam.functions[f"moment{ending}"] = partial(self._moment, is_right_of_x)
        trees = model.trees(with_reactions=True)
        diagrams = Quantity(Numeric(lambda value_of: 1.0, trees), explain=self._explain, has_line=False)
        trees = [*trees, beam.define("diagrams", diagrams)]
        for name, sign in (("M_max", 1), ("M_min", -1)):
            place = Numeric(partial(self._place_of_peak, sign), trees)
            symbol = rf"x_{{M\mathrm{{{name[2:]}}}}}"
            x = beam.define(
                f"x_{name}",
                Quantity(place, model.length_unit, symbol, explain=partial(self._explain_peak, f"x_{name}")),
            )
            beam.define(
                name, Quantity(Numeric(partial(self._peak, sign, x), [*trees, x]), model.unit(1), is_listed=True)
            )
        beam.define(
            "V_max", Quantity(Numeric(self._peak_shear, trees), model.unit(0), why=words.PEAK_SHEAR, is_listed=True)
        )

    def _explain(self, voice: Voice) -> Iterator[WorkedStep]:
        yield explaining.stretches(self.model, voice)
        yield WorkedStep(sketch=self.beam.sketches["diagrams"])

    def _explain_peak(self, place: str, voice: Voice) -> Iterator[WorkedStep]:
        yield WorkedStep(why=voice.say(words.PEAK_MOMENT))
        if equation := explaining.zero_shear(self.model, voice.values.of_tree(self.beam.name(place)), voice):
            yield WorkedStep(results=equation)

    # At a point

    def _one_side(self, x: Tree, is_right_of_x: bool) -> list[Action]:
        """What acts on one side of a cut just beside x. A cut at an end of the beam is inside it."""
        model = self.model

        def is_left(at: Tree) -> Tree:
            if is_right_of_x:
                return apply("and", apply("<=", at, x), apply("<", at, model.length))
            return apply("or", apply("<", at, x), apply("==", at, ZERO))

        points = [*(each.action for each in model.reactions), *model.points]
        if self._sums_from_right:
            return actions_between(points, self._spreads, (x, None), lambda at: apply("not", is_left(at)))
        return actions_between(points, self._spreads, (None, x), is_left)

    def _at_point(self, x: Tree, sum_on_one_side: Tree) -> Tree:
        return on_the_beam(x, self.model.length, -sum_on_one_side if self._sums_from_right else sum_on_one_side)

    def _shear(self, is_right_of_x: bool, x: Tree) -> Quantity:
        formula = self._at_point(x, force_of(self._one_side(x, is_right_of_x)))
        return Quantity(formula, self.model.unit(0), "V^{+}" if is_right_of_x else "V", words.SHEAR_AT)

    def _moment(self, is_right_of_x: bool, x: Tree) -> Quantity:
        formula = self._at_point(x, moment_of(self._one_side(x, is_right_of_x), x))
        return Quantity(formula, self.model.unit(1), "M^{+}" if is_right_of_x else "M", words.MOMENT_AT)

    # At their extremes

    def _curves(self, value_of: ValueOf) -> tuple[Curve, Curve]:
        """The moment as it is summed, and as it would be from the other end."""
        moment = self.model.moment(value_of)
        return (moment.from_the_right(), moment) if self._sums_from_right else (moment, moment.from_the_right())

    def _spots(self, own: Curve, other: Curve) -> list[Spot]:
        """A student with a wrong reaction still knows the value at the far end, where their sums do not close."""
        far_end = 0.0 if self._sums_from_right else own.length
        return sorted(
            [
                *(spot for spot in own.spots() if spot.x != far_end),
                *(spot for spot in other.spots() if spot.x == far_end),
            ]
        )

    def _place_of_peak(self, sign: int, value_of: ValueOf) -> float:
        return first_extreme([Spot(x, sign * value) for x, value in self._spots(*self._curves(value_of))])

    def _peak(self, sign: int, place: Tree, value_of: ValueOf) -> float:
        own, other = self._curves(value_of)
        x = value_of(place)
        near = [value for at, value in self._spots(own, other) if abs(at - x) <= _NEAR * own.length]
        return max(near, key=lambda value: sign * value) if near else own.at(x)

    def _peak_shear(self, value_of: ValueOf) -> float:
        return max(abs(value) for _, value in self._spots(*map(Curve.derivative, self._curves(value_of))))
