"""An item's solver, put together from its givens, steps, tables and structures."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from item_bank.errors import InputError
from item_bank.files.companion import Companion
from item_bank.item_file import ItemFile
from item_bank.messages import Message, Place
from item_bank.showing.pictures import Illustration, Sketch
from item_bank.showing.working import Explainer
from item_bank.solver.definitions import Definitions
from item_bank.solver.graph import Graph
from item_bank.structures.setting import Setting
from item_bank.structures.structure import ALL_TOGETHER, Structure, side_by_side
from item_bank.tables.rows import Tables

_NO_FIGURE = "none"


@dataclass(frozen=True)
class Solver:
    graph: Graph
    tables: Tables
    structures: Sequence[Structure]

    @property
    def explainers(self) -> list[Explainer]:
        return [self.tables, *self.structures]

    def sketch(self, name: str) -> Sketch | None:
        """A figure that a structure draws."""
        if name == ALL_TOGETHER and self.structures:
            return side_by_side(self.structures)
        return next((each.sketches[name] for each in self.structures if name in each.sketches), None)


def solver_of(file: ItemFile, companion: Companion) -> Solver:
    tables = Tables(file.tables, file.given, file.steps, companion)
    structures = list(_structures(file, companion, tables))
    graph = _graph(file, companion, tables, structures)
    for structure in reversed(structures):  # a beam's stiffness may come from its section
        structure.check_dimensions(graph)
    graph.add_every_step()
    tables.check(graph)
    return Solver(graph, tables, structures)


def other_solvers(usual: Solver, file: ItemFile, companion: Companion) -> Iterator[Solver]:
    for structure in usual.structures:
        for other_way in structure.other_ways():
            structures = [other_way if each is structure else each for each in usual.structures]
            graph = _graph(file, companion, usual.tables, structures)
            graph.add_every_step()
            for name, part in file.parts.items():
                part.check(name, graph)
            yield Solver(graph, usual.tables, structures)


def _graph(file: ItemFile, companion: Companion, tables: Tables, structures: Sequence[Structure]) -> Graph:
    printed = [
        name for text in (*file.printed_texts(), *file.given_texts(), *file.printed_labels()) for name in text.names
    ]
    asked = {name: unit for id, part in file.parts.items() for name, unit in part.asked_units(id).items()}
    return Graph(tables.givens, Definitions(file.steps, companion, [tables, *structures]), printed, asked)


def _structures(file: ItemFile, companion: Companion, tables: Tables) -> Iterator[Structure]:
    if not (file.beam or file.truss or file.section):
        return
    # Only now, since they load NumPy, which most items never need.
    from item_bank.structures.beam.structure import Beam
    from item_bank.structures.section.structure import CrossSection
    from item_bank.structures.truss.structure import Truss

    if file.beam and file.truss:
        raise InputError(Message("beam_with_truss"), file.truss.place)
    answers = {name: part.answer_names(name) for name, part in file.parts.items()}
    setting = Setting(_graph(file, companion, tables, ()), file.require, answers)
    if file.beam:
        yield Beam(file.beam, setting)
    if file.truss:
        yield Truss(file.truss, setting)
    if file.section:
        yield CrossSection(file.section, file.place_of("section"), setting)


def completed(file: ItemFile, solver: Solver) -> ItemFile:
    """With the figure and the options that its structures supply."""
    figure = file.figure
    if figure is None and solver.structures:
        figure = Illustration(source=ALL_TOGETHER)
    elif figure and figure.source == _NO_FIGURE and solver.structures:
        figure = None

    def settings_for(diagram: str, place: Place | None) -> dict[str, Any]:
        from item_bank.structures.beam.structure import Beam

        for structure in solver.structures:
            if isinstance(structure, Beam):
                return structure.choice_of_diagrams(diagram)
        raise InputError(Message("function_needs_structure", name="diagram", structure="beam"), place)

    parts = {name: part.with_diagrams(settings_for) for name, part in file.parts.items()}
    return file.model_copy(update={"figure": figure, "parts": parts})
