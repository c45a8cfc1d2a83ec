"""A truss, solved joint by joint or through sections."""

import math
from collections.abc import Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING

from item_bank.formulas.formula import Formula
from item_bank.formulas.tidying import tidied
from item_bank.formulas.tree import ONE, ZERO, Name, Tree, apply, total
from item_bank.showing.pictures import Sketch
from item_bank.showing.voice import Voice
from item_bank.showing.working import WorkedStep
from item_bank.solver.values import Values
from item_bank.structures import words
from item_bank.structures.equilibrium import Equation, Move, moves_of, planned
from item_bank.structures.setting import Setting
from item_bank.structures.structure import Numeric, Quantity, Structure, ValueOf
from item_bank.structures.truss.description import Bar, TrussDescription
from item_bank.structures.truss.model import Body, Model
from item_bank.units.table import FORCE, LENGTH
from item_bank.units.unit import Dimension

if TYPE_CHECKING:
    from item_bank.figures.figure import Figure

_Vector = tuple[Tree, Tree]


class Truss(Structure):
    kind = "truss"

    def __init__(
        self, written: TrussDescription, setting: Setting, method: str = "", is_backwards: bool = False
    ) -> None:
        """Of two ways that are as short, `is_backwards` takes the other."""
        super().__init__(setting, written.place)
        self.written = written
        self.model = model = Model(written, setting, self.name)
        self._whole = frozenset(model.joints)
        probes = self.sound_probes(model.check_layout)
        self._lengths: dict[str, Tree] = {}
        self._directions = {bar: self._direction(bar, probes) for bar in model.bars}
        self._probes = self._distinct(probes)
        self._spellings = {self.name(f"N_{bar.end}{bar.start}"): name for bar, name in model.bars.items()}
        self._symbols = {each.name: f"R_{{{each.joint}{'xy'[each.axis]}}}" for each in model.reactions}
        self._symbols |= {name: f"N_{{{bar.name}}}" for bar, name in model.bars.items()}
        self._define_unknowns(self._plan(method or written.method, is_backwards))
        self._define_other_names()

    def other_ways(self) -> Iterator["Truss"]:
        for method in ("joints", "sections"):
            for is_backwards in (False, True):
                if is_backwards or method != self.written.method:
                    yield Truss(self.written, self.setting, method, is_backwards)

    def measures(self) -> Iterator[tuple[str, Formula, Dimension]]:
        yield from ((joint, formula, LENGTH) for joint, formula in self.model.coordinates())
        yield from ((joint, formula, FORCE) for joint, formula in self.model.sizes())

    def check(self, values: Values) -> None:
        self.model.check_layout(values)

    # Its equations

    def _direction(self, bar: Bar, probes: Sequence[Values]) -> _Vector:
        """From its start to its end. A sloping bar has its length as a step."""
        offset = self.model.offset(*bar)
        for axis in (0, 1):
            signs = {math.copysign(1, values.of_tree(offset[axis])) for values in probes}
            if offset[1 - axis] == ZERO and len(signs) == 1:
                along = ONE * signs.pop()
                return (ZERO, along) if axis else (along, ZERO)
        length = apply("sqrt", offset[0] ** 2 + offset[1] ** 2)
        name = self.define(f"L_{bar.name}", Quantity(length, self.model.length_unit, f"L_{{{bar.name}}}"))
        self._lengths[name.name] = length
        return offset[0] / name, offset[1] / name

    def _distinct(self, probes: Sequence[Values]) -> list[ValueOf]:
        """One for each shape that the truss takes. Each knows the lengths of its bars."""
        shapes = {tuple(self.model.points(values.of_tree).values()): values for values in probes}
        lengths = ({name: values.of_tree(each) for name, each in self._lengths.items()} for values in shapes.values())
        return [
            Values(values.graph, {**values.known, **each}).of_tree
            for values, each in zip(shapes.values(), lengths, strict=True)
        ]

    def _equations(self, body: Body) -> list[Equation[Body]]:
        model = self.model
        unknowns: list[tuple[Name, str, _Vector]] = [
            (each.name, each.joint, (ZERO, ONE) if each.axis else (ONE, ZERO))
            for each in model.reactions
            if each.joint in body
        ]
        pivots = [joint for _, joint, _ in unknowns] if body == self._whole else []
        for bar, inside, _ in model.crossing(body):
            across, up = self._directions[bar]
            unknowns.append((model.bars[bar], inside, (across, up) if inside == bar.start else (-across, -up)))
            pivots += bar if len(body) > 1 else ()
        loads = [(joint, load) for joint, load in model.loads.items() if joint in body]
        equations = []
        for axis in (0, 1):
            terms = [(name, force[axis]) for name, _, force in unknowns]
            known = total(load[axis] for _, load in loads)
            equations.append(Equation.of(body, rf"\Sigma F_{'xy'[axis]}", terms, known, self._probes))
        for pivot in dict.fromkeys(pivots):
            terms = [(name, self._moment(force, joint, pivot)) for name, joint, force in unknowns]
            known = total(self._moment(load, joint, pivot) for joint, load in loads)
            equations.append(Equation.of(body, rf"\Sigma M_{{{pivot}}}", terms, known, self._probes))
        return equations

    def _moment(self, force: _Vector, at: str, pivot: str) -> Tree:
        across, up = self.model.offset(pivot, at)
        return across * force[1] - up * force[0]

    def _moves(self, bodies: Sequence[Body]) -> list[Move[Body]]:
        return [move for body in bodies for move in moves_of(self._equations(body), self._probes)]

    def _plan(self, method: str, is_backwards: bool) -> dict[Name, Move[Body]]:
        model = self.model
        order = -1 if is_backwards else 1
        asked = [self._spellings.get(Name(each), Name(each)) for each in self.setting.asked]
        asked = [each for each in asked if each in model.unknowns]
        of_whole = self._moves([self._whole])[::order]
        at_joints = self._moves([frozenset({joint}) for joint in model.joints])[::order]
        # A textbook takes from the whole truss all the reactions that it gives.
        plan = planned(of_whole, asked)
        of_sections: list[Move[Body]] = []
        if method == "sections":
            of_sections = self._moves(model.sections())[::order]
            idle = [move for move in at_joints if not move.uses and tidied(move.formula) == ZERO]
            if not is_backwards:
                plan |= planned(self._from_one_cut(of_sections, asked), asked, plan)
            plan |= planned([*idle, *of_sections], asked, plan)
        plan |= planned([*of_whole, *at_joints], asked, plan)
        if len(plan) < len(model.unknowns):
            plan |= planned([*of_whole, *at_joints, *(of_sections or self._moves(model.sections()))], asked, plan)
        return plan

    def _from_one_cut(self, moves: Sequence[Move[Body]], asked: Sequence[Name]) -> list[Move[Body]]:
        """If one cut crosses all the bars that are asked for, the equations of a side that hold one bar each."""
        bars = set(self.model.bars.values())
        wanted = bars.intersection(asked)
        for body in dict.fromkeys(move.equations[0].body for move in moves):
            if len(wanted) > 1 and wanted <= {self.model.bars[bar] for bar, _, _ in self.model.crossing(body)}:
                return [move for move in moves if move.equations[0].body == body and bars.isdisjoint(move.uses)]
        return []

    def _define_unknowns(self, plan: dict[Name, Move[Body]]) -> None:
        model = self.model
        unplanned = [name for name in model.unknowns if name not in plan]
        lengths = list(map(Name, self._lengths))

        def solve(name: Name, value_of: ValueOf) -> float:
            return model.solved(value_of)[name]

        for name in model.unknowns:
            compute: Tree | Numeric = Numeric(partial(solve, name), [*model.trees(), *lengths, *plan])
            explain = partial(self._explain_together, unplanned)
            if name in plan:
                compute = plan[name].formula
                explain = partial(self._explain, plan[name])
            is_from_pair = name in plan and plan[name].eliminated is not None  # its two equations say it better
            quantity = Quantity(
                compute,
                model.force_unit,
                self._symbols[name],
                explain=explain,
                shows_formula=not is_from_pair,
                is_listed=True,
            )
            self.define(name.name.removeprefix("truss."), quantity)

    def _define_other_names(self) -> None:
        """A bar by its ends in the other order, and the reaction that a roller lacks."""
        model = self.model
        for spelling, name in self._spellings.items():
            if spelling not in model.unknowns:
                usual = spelling.name.removeprefix("truss.")
                self.define(usual, Quantity(name, model.force_unit, f"N_{{{usual[2:]}}}"))
        for joint in self.written.supports:
            for axis in "xy":
                if self.name(f"R{axis}_{joint}") not in model.unknowns:
                    quantity = Quantity(
                        ZERO, model.force_unit, f"R_{{{joint}{axis}}}", words.ROLLER_IS_FREE, is_listed=True
                    )
                    self.define(f"R{axis}_{joint}", quantity)

    # Its solution and its figures

    def _explain(self, move: Move[Body], voice: Voice) -> Iterator[WorkedStep]:
        yield self._free_body_step(move.equations[0].body, voice)
        yield from (WorkedStep(line=equation.shown(voice)) for equation in move.equations)

    def _explain_together(self, unknowns: Sequence[Name], voice: Voice) -> Iterator[WorkedStep]:
        yield WorkedStep(why=voice.say(words.ALL_JOINTS))
        for body in (frozenset({joint}) for joint in self.model.joints):
            equations = [each for each in self._equations(body) if not each.coefficients.keys().isdisjoint(unknowns)]
            yield from [self._free_body_step(body, voice)] if equations else ()
            yield from (WorkedStep(line=equation.shown(voice)) for equation in equations)

    def _free_body_step(self, body: Body, voice: Voice) -> WorkedStep:
        joints = [joint for joint in self.model.joints if joint in body]
        cut = self.model.crossing(body)
        texts = (words.WHOLE_TRUSS, words.WHOLE_TRUSS_AGAIN)
        if cut:
            texts = (words.CUT, words.CUT_AGAIN) if len(body) > 1 else (words.JOINT, words.JOINT_AGAIN)
        bars = ", ".join(bar.name for bar, _, _ in cut)
        why, reminder = (words.said(voice, text, joint=joints[0], bars=bars) for text in texts)
        return WorkedStep(why=why, sketch=Sketch(" ".join(joints), partial(self._free_body, body)), reminder=reminder)

    def _free_body(self, body: Body, voice: Voice) -> "Figure":
        from item_bank.structures.truss.figures import free_body

        return free_body(self.model, body, voice)

    def figure(self, voice: Voice, is_small: bool = False) -> "Figure":
        from item_bank.structures.truss.figures import truss_figure

        return truss_figure(self.model, voice, is_small)

    def description(self, voice: Voice) -> str:
        from item_bank.structures.truss.figures import described

        return described(self.model, voice)
