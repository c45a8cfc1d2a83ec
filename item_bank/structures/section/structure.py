"""A cross-section's area, centroid and second moments, by a table of its shapes."""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from typing import TYPE_CHECKING

from item_bank.errors import UnsoundVariantError
from item_bank.formulas.formula import Formula
from item_bank.formulas.tree import Name, Number, Tree, apply, only_if, total
from item_bank.messages import Message, Place
from item_bank.showing.pictures import Sketch
from item_bank.showing.voice import Voice
from item_bank.showing.working import WorkedStep
from item_bank.solver.values import Values
from item_bank.structures import words
from item_bank.structures.section.description import Shape
from item_bank.structures.section.outline import Outline
from item_bank.structures.setting import Setting
from item_bank.structures.structure import Numeric, Quantity, Structure, ValueOf
from item_bank.texts.authored import Text
from item_bank.texts.grids import markdown_table
from item_bank.texts.numbers import number_latex, unit_latex
from item_bank.units.table import LENGTH
from item_bank.units.unit import Dimension, Unit

if TYPE_CHECKING:
    from item_bank.figures.figure import Figure

_Column = tuple[Sequence[Tree], int, bool]  # a cell for each shape, its power of length, and whether it has a total


class CrossSection(Structure):
    kind = "section"

    def __init__(
        self, shapes: Sequence[Shape], place: Place | None, setting: Setting, starts_at_origin: bool = False
    ) -> None:
        """With `starts_at_origin`, second moments are summed about the origin, and moved to the centroid at the end."""
        super().__init__(setting, place)
        self.shapes = shapes
        formulas = [formula for _, formula, _ in self.measures()]
        self.length_unit = setting.unit_of(LENGTH, formulas)
        if setting.knows(formulas):  # else it is sized from a beam's results
            self.check_dimensions(setting.graph)
            self.sound_probes(self.check)
        self._pi = Name("pi") if "pi" in setting.graph.constants else Number(math.pi)
        self._areas = [self._area_of(shape) for shape in shapes]
        self._area = self.define(
            "area", Quantity(total(self._areas), self._unit(2), "A", explain=self._pieces, is_listed=True)
        )
        self._centroid = [self._define_centroid(axis) for axis in (0, 1)]
        for axis in (1, 0):
            self._define_second_moment(axis, starts_at_origin)
        self._define_product()
        for name, index in (("y_bottom", 0), ("y_top", 1)):
            self.define(name, Quantity(Numeric(partial(self._height, index), self._trees), self.length_unit))
        self.functions["first_moment"] = self._first_moment
        self.functions["width"] = self._width

    def other_ways(self) -> Iterator["CrossSection"]:
        yield CrossSection(self.shapes, self.place, self.setting, starts_at_origin=True)

    def measures(self) -> Iterator[tuple[str, Formula, Dimension]]:
        for shape in self.shapes:
            yield from ((shape.kind, size, LENGTH) for size in shape.sizes)
            yield from (("at", coordinate, LENGTH) for coordinate in shape.at or ())

    def check(self, values: Values) -> None:
        for size in (size for shape in self.shapes for size in shape.sizes):
            if not values.of(size) > 0:
                raise UnsoundVariantError(Message("size_not_positive", formula=size.source), size.place)
        outline = Outline.of(self.shapes, values.of_tree)
        if misfit := outline.misfit():
            layers, present = misfit
            culprits = [index for index in present if self.shapes[index].sign * layers > 0]
            place = self.shapes[culprits[-1]].place
            if len(culprits) > 1:
                raise UnsoundVariantError(
                    Message("shapes_overlap", one=culprits[-2] + 1, other=culprits[-1] + 1), place
                )
            raise UnsoundVariantError(Message("hole_outside", number=culprits[0] + 1), place)
        if outline.heights() is None:
            raise UnsoundVariantError(Message("section_is_empty"), self.place)

    @property
    def _trees(self) -> list[Tree]:
        return [formula.tree for _, formula, _ in self.measures()]

    def _unit(self, power: int) -> Unit:
        return self.length_unit**power

    def _area_of(self, shape: Shape) -> Tree:
        width, height = (each.tree for each in shape.sizes)
        return (self._pi * width**2 / 4 if shape.circle else width * height) * shape.sign

    # The table of areas

    def _define_centroid(self, axis: int) -> Name:
        letter = "xy"[axis]
        arms = [shape.centre[axis] for shape in self.shapes]
        moments = [area * arm for area, arm in zip(self._areas, arms, strict=True)]
        columns: dict[str, _Column] = {
            "A_i": (self._areas, 2, True),
            f"{letter}_i": (arms, 1, False),
            rf"A_i\,{letter}_i": (moments, 3, True),
        }
        moment = self._sum(f"area_{letter}", rf"\Sigma A_i\,{letter}_i", moments, 3)
        explain = partial(self._table, None, columns)
        return self.define(
            f"{letter}_c",
            Quantity(moment / self._area, self.length_unit, f"{letter}_c", explain=explain, is_listed=True),
        )

    def _sum(self, name: str, symbol: str, terms: Sequence[Tree], power: int) -> Name:
        """The total of a column, which its table shows."""
        return self.define(name, Quantity(total(terms), self._unit(power), symbol, has_line=False))

    def _offsets(self, axis: int) -> list[Tree]:
        return [shape.centre[axis] - self._centroid[axis] for shape in self.shapes]

    def _define_second_moment(self, axis: int, starts_at_origin: bool) -> None:
        """About the other axis, from distances along this one."""
        name = f"I_{'yx'[axis]}"
        distance = f"d_{{{'xy'[axis]},i}}"
        own_symbol = f"I_{{{name[2]},i}}"
        pairs = list(zip(self.shapes, self._areas, strict=True))
        own = [area * shape.sizes[axis].tree ** 2 / (16 if shape.circle else 12) for shape, area in pairs]
        offsets = self._offsets(axis)
        shifts = [area * offset**2 for area, offset in zip(self._areas, offsets, strict=True)]
        columns: dict[str, _Column] = {
            own_symbol: (own, 4, True),
            "A_i": (self._areas, 2, False),
            f"{distance} = {'xy'[axis]}_i - {'xy'[axis]}_c": (offsets, 1, False),
            rf"A_i\,{distance}^2": (shifts, 4, True),
        }
        if starts_at_origin:
            shifts = [
                *(area * shape.centre[axis] ** 2 for shape, area in pairs),
                -self._area * self._centroid[axis] ** 2,
            ]
        formula = self._sum(f"{name}_own", rf"\Sigma {own_symbol}", own, 4) + self._sum(
            f"{name}_shift", rf"\Sigma A_i\,{distance}^2", shifts, 4
        )
        explain = partial(self._table, words.PARALLEL_AXES, columns)
        self.define(name, Quantity(formula, self._unit(4), explain=explain, is_listed=True))

    def _define_product(self) -> None:
        across = self._offsets(0)
        up = self._offsets(1)
        terms = [area * x * y for area, x, y in zip(self._areas, across, up, strict=True)]
        symbol = r"A_i\,d_{x,i}\,d_{y,i}"
        columns: dict[str, _Column] = {
            "A_i": (self._areas, 2, False),
            "d_{x,i}": (across, 1, False),
            "d_{y,i}": (up, 1, False),
            symbol: (terms, 4, True),
        }
        explain = partial(self._table, words.PRODUCT_OF_AREA, columns)
        self.define(
            "I_xy",
            Quantity(
                self._sum("I_xy_shift", rf"\Sigma {symbol}", terms, 4), self._unit(4), explain=explain, is_listed=True
            ),
        )

    def _pieces(self, voice: Voice) -> Iterator[WorkedStep]:
        if len(self.shapes) > 1:
            yield WorkedStep(why=voice.say(words.AREAS), sketch=Sketch("pieces", self._numbered_figure))

    def _table(self, why: Text | None, columns: Mapping[str, _Column], voice: Voice) -> Iterator[WorkedStep]:
        yield from self._pieces(voice)
        printed = [[words.SHAPE.source(voice.language), *(str(index + 1) for index in range(len(self.shapes))), "Σ"]]
        for symbol, (cells, power, has_total) in columns.items():
            unit = self._unit(power)
            numbers = [voice.values.of_derived(each) for each in (*cells, total(cells))]
            column = [
                f"${symbol}$ (${unit_latex(unit)}$)",
                *(f"${number_latex(unit.from_si(each))}$" for each in numbers),
            ]
            printed.append(column if has_total else [*column[:-1], ""])
        table = voice.say(Text({voice.language: markdown_table(list(zip(*printed, strict=True)))}))
        yield WorkedStep(why=voice.say(why), results=table)

    # At a height

    def _height(self, index: int, value_of: ValueOf) -> float:
        heights = Outline.of(self.shapes, value_of).heights()
        return heights[index] if heights else math.nan

    def _width(self, y: Tree) -> Quantity:
        compute = Numeric(lambda value_of: Outline.of(self.shapes, value_of).width(value_of(y)), [*self._trees, y])
        return Quantity(compute, self.length_unit, "b", words.WIDTH)

    def _first_moment(self, y: Tree) -> Quantity:
        terms = []
        for shape, area in zip(self.shapes, self._areas, strict=True):
            bottom, top = shape.edges(1)
            whole = area * (shape.centre[1] - self._centroid[1])
            cut = self._above_cut(shape, y) * shape.sign
            terms.append(apply("if", apply("<=", y, bottom), whole, only_if(apply("<", y, top), cut)))
        if any(shape.circle for shape in self.shapes):  # a segment's formula is too long for a line
            explain = partial(self._table, words.FIRST_MOMENT, {"Q_i": (terms, 3, True)})
            return Quantity(total(terms), self._unit(3), "Q", explain=explain, shows_formula=False)
        return Quantity(total(terms), self._unit(3), "Q", words.FIRST_MOMENT)

    def _above_cut(self, shape: Shape, y: Tree) -> Tree:
        """The first moment of the part of a shape that is above a height which crosses it."""
        centre = shape.centre[1]
        if not shape.circle:
            top = shape.edges(1)[1]
            return shape.sizes[0].tree * (top - y) * ((top + y) / 2 - self._centroid[1])
        radius = shape.circle.tree / 2
        rise = y - centre
        half_chord = apply("sqrt", radius**2 - rise**2)
        segment = radius**2 * apply("acos", rise / radius) - rise * half_chord
        return half_chord**3 * 2 / 3 + segment * (centre - self._centroid[1])

    # Figures

    def figure(self, voice: Voice, is_small: bool = False) -> "Figure":
        from item_bank.structures.section.figures import section_figure

        return section_figure(self.shapes, self.length_unit, self.setting, voice, is_small)

    def _numbered_figure(self, voice: Voice) -> "Figure":
        from item_bank.structures.section.figures import numbered_figure

        return numbered_figure(self.shapes, voice)

    def description(self, voice: Voice) -> str:
        from item_bank.structures.section.figures import described

        return described(self.shapes, self.length_unit, self.setting, voice)
