"""A beam's slopes and deflections, by integrating its moment twice with Macaulay's brackets."""

from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from item_bank.formulas.formula import Formula
from item_bank.formulas.tree import ONE, ZERO, Name, Tree, apply, only_if, total
from item_bank.showing.voice import Voice
from item_bank.showing.working import WorkedStep
from item_bank.structures import words
from item_bank.structures.beam import explaining
from item_bank.structures.beam.curves import Curve, Ramp, Spot
from item_bank.structures.beam.internal_forces import first_extreme, on_the_beam
from item_bank.structures.beam.loading import FormulaRamp, Reaction
from item_bank.structures.beam.model import Model
from item_bank.structures.structure import Numeric, Quantity, Structure, ValueOf
from item_bank.texts.authored import RichText
from item_bank.units.reading import parse_unit
from item_bank.units.table import LENGTH
from item_bank.units.usual import usual_unit


class Deflections:
    def __init__(self, beam: Structure, model: Model, stiffness: Formula, held: Sequence[Reaction]) -> None:
        """`held` are the reactions of the primary beam, whose supports give the constants."""
        self.beam = beam
        self.model = model
        self._held = held
        self._unit = parse_unit("in") if model.arm_unit.text != "m" else usual_unit(LENGTH)
        is_own_step = isinstance(stiffness.tree, Name)
        self._stiffness = (
            stiffness.tree if is_own_step else beam.define("EI", Quantity(stiffness.tree, model.unit(2), "EI"))
        )
        # Each constant is the size of one more ramp of EI times the deflection.
        self._free = [(ZERO, 1), (ZERO, 0), *((at, 1) for at in model.hinges.values())]
        trees = model.trees(with_reactions=True)
        self._constants = [
            beam.define(
                f"C_{index + 1}",
                Quantity(Numeric(partial(self._constant, index), trees), model.unit(3 - power), explain=self._explain),
            )
            for index, (_, power) in enumerate(self._free)
        ]
        beam.functions["slope"] = partial(self._at_point, True)
        beam.functions["deflection"] = partial(self._at_point, False)
        place = Numeric(self._place_of_peak, [*trees, *self._constants])
        x = beam.define("x_deflection_max", Quantity(place, model.length_unit, r"x_{\delta}", words.PEAK_DEFLECTION))
        peak = apply("abs", Name(f"deflection({x.name})"))
        beam.define("deflection_max", Quantity(peak, self._unit, r"\delta_{\mathrm{max}}", is_listed=True))

    def _curves(self, value_of: ValueOf) -> tuple[Curve, list[Curve]]:
        """EI times the deflection with no constants, and what a unit value of each constant adds."""
        bent = self.model.moment(value_of).integral().integral().times(-1)
        return bent, [Curve(bent.length, (Ramp(1.0, value_of(at), power),)) for at, power in self._free]

    def _constant(self, index: int, value_of: ValueOf) -> float:
        bent, free = self._curves(value_of)

        def movements(curve: Curve) -> list[float]:
            return [
                (curve.derivative() if each.is_couple else curve).at(value_of(each.unit_action.at))
                for each in self._held
            ]

        size = -float(np.linalg.solve(np.array(list(map(movements, free))).T, movements(bent))[index])
        return size if bent.snapped(size * bent.length ** self._free[index][1]) else 0.0

    def _place_of_peak(self, value_of: ValueOf) -> float:
        bent, free = self._curves(value_of)
        whole = sum(map(Curve.times, free, map(value_of, self._constants)), bent)
        return first_extreme([Spot(x, abs(value)) for x, value in whole.spots()])

    def _terms(self, x: Tree, is_slope: bool) -> list[Tree]:
        """Those of EI times the deflection, or the slope."""
        ramps: list[FormulaRamp] = [
            (-size / ((power + 1) * (power + 2)), at, power + 2) for size, at, power in self.model.ramps
        ]
        ramps += [(constant, at, power) for constant, (at, power) in zip(self._constants, self._free, strict=True)]
        if is_slope:
            ramps = [(size * power, at, power - 1) for size, at, power in ramps if power]
        return [
            only_if(apply("or", apply("<", at, x), apply("==", at, ZERO)), size * ((x - at) ** power if power else ONE))
            for size, at, power in ramps
        ]

    def _at_point(self, is_slope: bool, x: Tree) -> Quantity:
        terms = self._terms(x, is_slope)
        symbol, unit, length_power = (r"\theta", parse_unit("rad"), 2) if is_slope else (r"\delta", self._unit, 3)

        def explain(voice: Voice) -> Iterator[WorkedStep]:
            side = rf"EI\,{symbol}({voice.formula(x, has_slashes=True)})"
            yield explaining.summed(side, terms, self.model.unit(length_power), voice)

        formula = on_the_beam(x, self.model.length, total(terms) / self._stiffness)
        return Quantity(formula, unit, symbol, words.OVER_STIFFNESS, explain, shows_formula=False)

    def _explain(self, voice: Voice) -> Iterator[WorkedStep]:
        model = self.model
        yield from explaining.elastic_curve(model, [f"C_{{{index + 1}}}" for index in range(len(self._free))], voice)
        if model.hinges:
            yield WorkedStep(why=voice.say(words.KINKS))
        symbols = [r"\theta" if each.is_couple else r"\delta" for each in self._held]
        conditions = (f"{symbol}_{{{each.support}}} = 0" for symbol, each in zip(symbols, self._held, strict=True))
        yield WorkedStep(why=voice.say(words.BOUNDARIES), line=RichText.of_latex(r",\quad ".join(conditions)))
