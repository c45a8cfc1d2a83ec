"""A beam, put together from its reactions, its internal forces, its deflections and its figures."""

from collections.abc import Iterator
from functools import cached_property, lru_cache, partial
from typing import TYPE_CHECKING, Any

from item_bank.errors import InputError
from item_bank.formulas.formula import Formula
from item_bank.formulas.parser import call_in
from item_bank.formulas.tree import Name, evaluate, names_in
from item_bank.messages import Message, Place
from item_bank.showing.pictures import Sketch
from item_bank.showing.voice import Voice
from item_bank.solver.steps import Recipe
from item_bank.solver.values import Values
from item_bank.structures import words
from item_bank.structures.beam.curves import Curve
from item_bank.structures.beam.deflections import Deflections
from item_bank.structures.beam.description import BeamDescription
from item_bank.structures.beam.distractors import RIGHT, Diagram, LoadedBeam, diagrams_to_offer
from item_bank.structures.beam.internal_forces import InternalForces
from item_bank.structures.beam.loading import Action, FormulaRamp, Spread, curve_of, ramps_of
from item_bank.structures.beam.model import Model
from item_bank.structures.beam.reactions import Reactions
from item_bank.structures.beam.ways import USUAL, Way, other_ways
from item_bank.structures.setting import Setting
from item_bank.structures.structure import Numeric, Quantity, Structure, ValueOf
from item_bank.units.table import FORCE, LENGTH
from item_bank.units.unit import Dimension

if TYPE_CHECKING:
    from item_bank.figures.figure import Figure

_NEEDING_STIFFNESS = ("slope", "deflection", "deflection_max", "x_deflection_max")


class Beam(Structure):
    kind = "beam"

    def __init__(self, written: BeamDescription, setting: Setting, way: Way = USUAL) -> None:
        super().__init__(setting, written.place)
        self.written = written
        self.model = Model(written, setting, self.name)
        self._reactions = Reactions(self, self.model, self.sound_probes(self.model.check_layout), way)
        InternalForces(self, self.model, self._reactions.spreads, way.sums_from_right)
        if written.stiffness:
            Deflections(
                self, self.model, written.stiffness, [self.model.reactions[index] for index in self._reactions.kept]
            )
        self._diagrams_on = lru_cache(maxsize=2048)(self._find_diagrams)  # each option of a variant asks for them
        for kind in ("shear", "moment"):
            for mistake in words.DIAGRAM_MISTAKES:
                is_offered = Numeric(partial(self._is_offered, kind, mistake), self.model.trees(with_reactions=False))
                self.define(f"offers_{kind}_{mistake}", Quantity(is_offered, has_line=False))

    def other_ways(self) -> Iterator["Beam"]:
        is_indeterminate = len(self._reactions.kept) < len(self.model.reactions)
        return (Beam(self.written, self.setting, way) for way in other_ways(is_indeterminate, bool(self.model.hinges)))

    def measures(self) -> Iterator[tuple[str, Formula, Dimension]]:
        yield from ((name, formula, LENGTH) for name, formula in self.model.positions())
        yield from (size for load in self.written.loads for size in self.model.sizes(load))
        if self.written.stiffness:
            yield "stiffness", self.written.stiffness, FORCE * LENGTH**2

    def told_formulas(self) -> Iterator[Formula]:
        yield from (formula for _, formula in self.model.positions())
        unlabelled = (load for load in self.written.loads if not load.label)
        yield from (formula for load in unlabelled for _, formula, _ in self.model.sizes(load))

    def check(self, values: Values) -> None:
        self.model.check_layout(values)
        self._reactions.check(values)

    def recipe(self, name: str, named_at: Place | None) -> Recipe | None:
        call = call_in(name)
        wanted = call.function if call else name
        if not self.written.stiffness and wanted in (_NEEDING_STIFFNESS[:2] if call else _NEEDING_STIFFNESS[2:]):
            raise InputError(Message("needs_stiffness", name=wanted), named_at)
        return super().recipe(name, named_at)

    # Which diagram is right

    def choice_of_diagrams(self, kind: str) -> dict[str, Any]:
        """The settings of such a part, as an author would write them."""
        options = [
            {
                "id": mistake,
                "figure": f"{kind} {mistake}",
                "why": dict(why.versions),
                "when": f"{self.name(f'offers_{kind}_{mistake}').name} == 1",
                "correct": str(mistake == RIGHT).lower(),
            }
            for mistake, why in words.DIAGRAM_MISTAKES.items()
        ]
        return {"options": options, "steps": [self.name("diagrams").name]}

    @cached_property
    def _load_ramps(self) -> tuple[list[list[FormulaRamp]], list[FormulaRamp]]:
        """Those of each load; and of them all, with each distributed one at its resultant."""
        model = self.model
        loads: list[Spread | Action] = [*model.spreads, *model.points]
        resultants = [each for spread in model.spreads for each in spread.resultants()]
        return [ramps_of([load]) for load in loads], ramps_of((*model.points, *resultants))

    def _diagrams(self, kind: str, value_of: ValueOf) -> dict[str, Diagram]:
        names = (name for tree in self.model.trees(with_reactions=False) for name in names_in(tree))
        return self._diagrams_on(kind, tuple((name, value_of(Name(name))) for name in dict.fromkeys(names)))

    def _find_diagrams(self, kind: str, values: tuple[tuple[str, float], ...]) -> dict[str, Diagram]:
        value_of = partial(evaluate, values=dict(values))

        def curve(ramps: list[FormulaRamp]) -> Curve:
            return curve_of(ramps, self.model.length, value_of)

        each_load, concentrated = self._load_ramps
        kept = tuple(self._reactions.kept)
        beam = LoadedBeam(self.model.frame(value_of), kept, tuple(map(curve, each_load)), curve(concentrated))
        return diagrams_to_offer(beam, kind)

    def _is_offered(self, kind: str, mistake: str, value_of: ValueOf) -> float:
        return float(mistake in self._diagrams(kind, value_of))

    # Figures. Their modules are imported late, so that commands which draw nothing start without the kit.

    def figure(self, voice: Voice, is_small: bool = False) -> "Figure":
        from item_bank.structures.beam.figures.loaded import beam_figure

        return beam_figure(self.model, voice, is_small)

    def description(self, voice: Voice) -> str:
        from item_bank.structures.beam.figures.in_words import described

        return described(self.model, voice)

    def _free_body(self, voice: Voice) -> "Figure":
        from item_bank.structures.beam.figures.loaded import free_body

        return free_body(self.model, voice)

    def _both_diagrams(self, voice: Voice) -> "Figure":
        from item_bank.structures.beam.figures.diagrams import both_diagrams

        return both_diagrams(self.model, voice)

    def _option(self, kind: str, mistake: str, voice: Voice) -> "Figure":
        from item_bank.structures.beam.figures.diagrams import option_figure

        diagrams = self._diagrams(kind, voice.values.of_tree)
        return option_figure(self.model, kind, diagrams.get(mistake, diagrams[RIGHT]), voice)

    @cached_property
    def sketches(self) -> dict[str, Sketch]:
        drawings = {"free_body": self._free_body, "diagrams": self._both_diagrams}
        for kind in ("shear", "moment"):
            drawings |= {
                f"{kind} {mistake}": partial(self._option, kind, mistake) for mistake in words.DIAGRAM_MISTAKES
            }
        return {self.kind: self.own_sketch()} | {name: Sketch(name, draw) for name, draw in drawings.items()}
