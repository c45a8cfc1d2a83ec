"""An item: one YAML file, read and checked."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from pathlib import Path

from item_bank.errors import BadValueError, InputError, did_you_mean
from item_bank.files.companion import Companion
from item_bank.files.editions import BUILT_IN, Edition
from item_bank.files.yaml_file import place_within
from item_bank.item_file import ItemFile, files_by_case
from item_bank.item_solver import Solver, completed, other_solvers, solver_of
from item_bank.messages import Message, Place
from item_bank.solver.graph import Graph
from item_bank.solver.unsaid_temperatures import unsaid_temperatures
from item_bank.texts.authored import LANGUAGES, PLACEHOLDER, Language, Text, split_maths
from item_bank.texts.typesetting import check_latex

_PLACEHOLDER_OF = r"\{{ *{name} *\}}"  # finds the name in {{ d }}


@dataclass(frozen=True, eq=False)
class Item:
    """One with cases is loaded as its first, and each case is an item that knows them all."""

    id: str
    path: Path
    file: ItemFile
    solver: Solver
    companion: Companion
    edition: Edition
    case: str = ""
    cases: Mapping[str, "Item"] = field(default_factory=dict, repr=False)

    @property
    def graph(self) -> Graph:
        return self.solver.graph

    @property
    def every_case(self) -> tuple["Item", ...]:
        return tuple(self.cases.values()) or (self,)

    def in_case(self, case: str, named_at: Place | None = None) -> "Item":
        """An item with no cases has the one named ""."""
        if found := next((each for each in self.every_case if each.case == case), None):
            return found
        known = Message("cases_are", names=list(self.cases)) if self.cases else None
        cause = Message("no_such_case", item=self.id, case=case)
        raise InputError(cause.then(did_you_mean(case, self.cases) or known), named_at)

    @cached_property
    def other_ways(self) -> tuple["Item", ...]:
        """The same, with its structures solved as another student might: from the other end, say."""
        return tuple(replace(self, solver=solver) for solver in other_solvers(self.solver, self.file, self.companion))

    @cached_property
    def _texts(self) -> list[Text]:
        texts = []
        for each in self.every_case:
            file = each.file
            texts += [*file.printed_texts(), *file.solution_texts(), *file.given_texts(), *file.symbols()]
            texts += each.solver.tables.texts()
        return texts

    @cached_property
    def languages(self) -> tuple[Language, ...]:
        return tuple(language for language in LANGUAGES if all(text.has(language) for text in self._texts))

    @cached_property
    def warnings(self) -> tuple[InputError, ...]:
        """What looks like a slip of the author's, but may be meant. It needs no draws."""
        found: list[InputError] = []
        for each in self.every_case:
            answers = [formula for part in each.file.parts.values() for formula in part.formulas()]
            found += unsaid_temperatures(each.graph, (*answers, *each.file.require))
        return tuple({warning.message: warning for warning in found}.values())

    def require_language(self, language: Language) -> None:
        for text in self._texts:
            text.source(language)


_loaded: dict[Path, Item] = {}  # a door that stays open asks for the same items again and again


def load_item(path: Path) -> Item:
    """Reads an item and checks all that can be checked without drawing it."""
    is_built_in = path.is_relative_to(BUILT_IN)
    known = _loaded.get(path)
    # A teacher's own Python may read files that we know nothing of.
    if known and known.edition.is_in(path.parent) and (is_built_in or not path.with_suffix(".py").exists()):
        return known
    _loaded[path] = _load(path, Companion(path), is_built_in)
    return _loaded[path]


def load_draft(path: Path, text: str) -> Item:
    """The item that `path` would hold with this text."""
    companion = Companion(path)
    companion.draft(path.name, text.encode())
    return _load(path, companion, is_built_in=False)


@lru_cache(maxsize=256)
def load_edition(edition: Edition, folder: Path = Path()) -> Item:
    """Its Python runs as if it stood in `folder`, where it may look for files of its own."""
    path = folder / edition.file_name
    return _load(path, Companion(path, edition), edition.is_built_in)


def _load(path: Path, companion: Companion, is_built_in: bool) -> Item:
    files = files_by_case(companion.content(path.name), str(path))
    checked = {case: _checked(file, companion, case) for case, file in files.items()}
    edition = _edition(path, [file for file, _ in checked.values()], companion, is_built_in)
    cases: dict[str, Item] = {}
    items = [Item(path.stem, path, *checked[case], companion, edition, case, cases) for case in checked]
    cases.update({item.case: item for item in items if item.case})
    item = items[0]
    if not item.languages:
        item.require_language("en" if item.file.title.has("en") else "es")
    return item


def _edition(path: Path, files: list[ItemFile], companion: Companion, is_built_in: bool) -> Edition:
    images = (figure.source for file in files for figure in file.illustrations() if figure.is_image)
    tables = (entry.file for file in files for entry in file.tables.values() if entry.file)
    names = dict.fromkeys(filter(companion.has, (path.name, companion.path.name, *images, *tables)))
    return Edition(tuple((name, companion.content(name)) for name in names), is_built_in)


def _checked(file: ItemFile, companion: Companion, case: str) -> tuple[ItemFile, Solver]:
    try:
        solver = solver_of(file, companion)
        file = completed(file, solver)
        _check(file, solver, companion)
    except InputError as error:
        raise in_its_case(error, case) from None
    return file, solver


def case_note(case: str) -> Message | None:
    """What follows a message about a case, whose line may be one that all the cases share."""
    return Message("in_case", case=case) if case else None


def in_its_case(error: InputError, case: str) -> InputError:
    return InputError(error.cause.then(case_note(case)), error.place) if case else error


def _check(file: ItemFile, solver: Solver, companion: Companion) -> None:
    graph = solver.graph
    for condition in file.require:
        graph.check_condition(condition)
    for name, part in file.parts.items():
        part.check(name, graph)
    for illustration in file.illustrations():
        illustration.check(companion, graph, solver.sketch)
    for text in (*file.printed_texts(), *file.solution_texts(), *solver.tables.texts()):
        _check_text(text, graph, is_maths=False)
    for text in file.given_texts():
        _check_text(text, graph, is_maths=all("$" not in source for source in text.versions.values()))
    for text in file.symbols():
        _check_text(text, graph, is_maths=True)


def _check_text(text: Text, graph: Graph, is_maths: bool) -> None:
    for source in text.versions.values():
        for name in PLACEHOLDER.findall(source):
            graph.check_names([name], place_within(source, _PLACEHOLDER_OF.format(name=name)) or text.place)
        try:
            pieces = [source.strip("$")] if is_maths else [each.latex for each in split_maths(source, str).maths]
            for latex in pieces:
                if not is_maths or "\\" in latex:
                    check_latex(PLACEHOLDER.sub("1", latex))
        except BadValueError as error:
            macro = error.cause.details.get("macro", "")
            place = place_within(source, re.escape(str(macro)))
            raise InputError(error.cause, place or text.place) from None
