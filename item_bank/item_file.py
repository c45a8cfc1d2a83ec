"""The sections of an item's file."""

from collections.abc import Iterator
from typing import Annotated, Any

from pydantic import Field

from item_bank.errors import InputError
from item_bank.files.cases import documents_by_case
from item_bank.files.fields import ONE_OR_MORE, FormulaField, NameField, Points, TextField
from item_bank.files.yaml_file import Section, document_in, validated
from item_bank.kinds import AnyPart
from item_bank.messages import Message
from item_bank.showing.pictures import Illustration
from item_bank.solver.givens import Given
from item_bank.solver.steps import Step
from item_bank.structures.beam.description import BeamDescription
from item_bank.structures.section.description import Shape
from item_bank.structures.truss.description import TrussDescription
from item_bank.syllabus import Level
from item_bank.tables.table import TableEntry
from item_bank.texts.authored import Text

_MAX_PARTS = 26
_MAX_CASES = 24
_MAX_SHAPES = 20


class Case(Section):
    # Each is checked once it has been joined to the item's own section.
    tables: Any = None
    given: Any = None
    beam: Any = None
    truss: Any = None
    section: Any = None
    steps: Any = None
    require: Any = None
    text: Any = None
    figure: Any = None
    solution: Any = None
    parts: Any = None


class ItemHead(Section):
    title: TextField
    tags: Annotated[tuple[str, ...], ONE_OR_MORE] = ()
    course: str = ""
    topic: str = ""
    level: Level | None = None
    minutes: Points | None = None  # that a prepared student needs


class ItemFile(ItemHead):
    cases: dict[str, Case] = Field(default_factory=dict, max_length=_MAX_CASES)
    tables: dict[NameField, TableEntry] = Field(default_factory=dict)
    given: dict[NameField, Given] = Field(default_factory=dict)
    beam: BeamDescription | None = None
    truss: TrussDescription | None = None
    section: tuple[Shape, ...] = Field((), max_length=_MAX_SHAPES)
    steps: dict[NameField, Step] = Field(default_factory=dict)
    require: Annotated[tuple[FormulaField, ...], ONE_OR_MORE] = ()
    text: TextField | None = None
    figure: Illustration | None = None
    solution: TextField | None = None
    parts: dict[NameField, AnyPart] = Field(min_length=1, max_length=_MAX_PARTS)

    def given_texts(self) -> Iterator[Text]:
        for given in self.given.values():
            yield from given.cells()

    def printed_texts(self) -> Iterator[Text]:
        parts = (text for part in self.parts.values() for text in part.printed_texts())
        yield from filter(None, (self.title, self.text, *parts))

    def printed_labels(self) -> Iterator[Text]:
        """Those written on the question's images, and on a structure's loads."""
        figures = [self.figure, *(figure for part in self.parts.values() for figure in part.printed_figures())]
        yield from (label.text for figure in figures if figure for label in figure.labels)
        yield from (load.label for load in (self.beam.loads if self.beam else ()) if load.label)

    def solution_texts(self) -> Iterator[Text]:
        parts = (text for part in self.parts.values() for text in part.solution_texts())
        figures = (figure.alt for figure in self.illustrations())
        yield from filter(None, (self.solution, *(step.why for step in self.steps.values()), *parts, *figures))

    def symbols(self) -> Iterator[Text]:
        """The texts that are all maths."""
        named = (*self.given.values(), *self.steps.values(), *self.parts.values())
        yield from filter(None, (getattr(each, "symbol", None) for each in named))
        yield from self.printed_labels()
        yield from (
            label.text for part in self.parts.values() if part.solution_figure for label in part.solution_figure.labels
        )

    def illustrations(self) -> Iterator[Illustration]:
        yield from filter(None, [self.figure])
        for part in self.parts.values():
            yield from filter(None, (*part.printed_figures(), part.solution_figure))


def files_by_case(content: bytes, file: str) -> dict[str, ItemFile]:
    """An item with no cases has one file, named ""."""
    documents = documents_by_case(document_in(content, file))
    files = {case: validated(document, ItemFile) for case, document in documents.items()}
    (first_case, first), *others = files.items()
    for case, other in others:
        if _outline(other) != _outline(first):
            cause = Message(
                "cases_differ_in_parts", first=first_case, case=case, one=_outline(first), other=_outline(other)
            )
            raise InputError(cause, other.cases[case].place_of("parts"))
    return files


def _outline(file: ItemFile) -> list[str]:
    return [f"{name} ({part.kind}, {part.points:g})" for name, part in file.parts.items()]
