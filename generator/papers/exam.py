"""An exam with its items loaded and tried out."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from pathlib import Path

from generator.digests import digest_of
from generator.papers.exam_file import ExamFile, QuestionEntry, path_named, read_exam_file
from generator.papers.records import Heading, Terms
from item_bank.bank import Bank
from item_bank.errors import BadValueError, InputError, did_you_mean
from item_bank.files.editions import Edition
from item_bank.files.yaml_file import place_of
from item_bank.item import Item
from item_bank.marking.policy import Policy
from item_bank.messages import Message
from item_bank.showing.pictures import Picture, read_image
from item_bank.showing.voice import MomentSide, usual_moment_side
from item_bank.texts.authored import Language, RichText, Text, localise, split_maths
from item_bank.texts.typesetting import check_latex
from item_bank.variants.presentation import Presentation
from item_bank.variants.trial import trial_variant, try_out

_LOGO_WIDTH = 34.0


@dataclass(frozen=True)
class Figures:
    """An item's figures as one fixed variant draws them."""

    digest: str  # an edit to a figure shows here
    names: set[str]  # the values that they print


@dataclass(frozen=True)
class Exam:
    path: Path
    file: ExamFile
    items: dict[str, Item]

    def in_language(self, language: Language | None) -> "Exam":
        """As a student of that language reads it. None stands for its own."""
        if language in (None, self.file.language):
            return self
        return replace(
            self, file=self.file.model_copy(update={"language": language, "moment_diagrams": self.moment_side})
        )

    @property
    def moment_side(self) -> MomentSide:
        """The same for the whole class, whatever each student's language."""
        return self.file.moment_diagrams or usual_moment_side(self.file.language)

    def require_language(self) -> None:
        """Raises InputError for the first text that is not written in its language."""
        for text in filter(None, (self.file.title, self.file.course, self.file.instructions)):
            text.source(self.file.language)
        for item in self.items.values():
            item.require_language(self.file.language)

    def say(self, text: Text | None) -> RichText:
        """A text of the exam itself, which has maths but no variant."""
        if text is None:
            return RichText()
        if text.names:
            raise InputError(Message("exam_text_has_names"), text.place)
        try:
            wording = split_maths(text.source(self.file.language), lambda latex: localise(latex, self.file.language))
            for maths in wording.maths:
                check_latex(maths.latex)
        except BadValueError as error:
            raise InputError(error.cause, text.place) from None
        return wording

    def line(self, text: Text | None) -> str:
        """A title, which is printed just as it was written."""
        return " ".join(text.source(self.file.language).split()) if text else ""

    @cached_property
    def logo(self) -> Picture | None:
        if not self.file.logo:
            return None
        return Picture(*read_image(self.path.parent, self.file.logo, self.file.place_of("logo")), _LOGO_WIDTH)

    @cached_property
    def heading(self) -> Heading:
        file = self.file
        terms = Terms(
            language=file.language,
            seed_digest=digest_of([file.seed]),
            tolerance=file.tolerance,
            penalty=file.penalty,
            require_units=file.require_units,
            marking=Policy(**dict(file.marking)),
        )
        wording = {
            "title": self.line(file.title),
            "course": self.line(file.course),
            "date": file.date,
            "duration": file.duration,
            "instructions": self.say(file.instructions).plain,
            "logo": digest_of([self.logo.content]) if self.logo else "",
            "paper_size": file.paper_size,
            "moment_diagrams": file.moment_diagrams or "",
            "answer_sheet": "true" if file.answer_sheet else "",
        }
        pools = (repr((entry.pick, sorted(map(str, (*entry.item_ids, *entry.cases))))) for entry in file.questions)
        return Heading(terms=terms, wording=wording, layout=digest_of([str(file.shuffle), *pools]))

    def figures(self, item: Item) -> Figures:
        """Those of that case of an item."""
        return _figures_of(item, self.file.language)

    @cached_property
    def source_digest(self) -> str:
        """Changes whenever a file that papers are made from does."""
        contents = [content for edition in self.editions for _, content in edition.files]
        return digest_of([self.path.read_bytes(), *contents, self.logo.content if self.logo else b""])

    @property
    def editions(self) -> tuple[Edition, ...]:
        return tuple(item.edition for item in self.items.values())


@lru_cache(maxsize=1024)
def _figures_of(item: Item, language: Language) -> Figures:
    variant = trial_variant(item) if item.edition.is_built_in else try_out(item)  # ours are tried before release
    pictures = list(Presentation(variant, language).printed_pictures(item.file.parts))
    digest = digest_of(each for picture in pictures for each in (picture.content, str(picture.width)))
    return Figures(digest, {name for picture in pictures for name in picture.names})


def parts_asked(entry: QuestionEntry, item: Item) -> list[str]:
    """The names of the item's parts that the question asks, in the item's order."""
    return [str(name) for name in item.file.parts if name in entry.parts or not entry.parts]


def points_asked(entry: QuestionEntry, item: Item) -> float:
    """The item's own points for those parts."""
    return sum(item.file.parts[name].points for name in parts_asked(entry, item))


def bank_of(path: Path, file: ExamFile, kept: Iterable[Edition] = ()) -> Bank:
    """The items that the exam file at `path` can use, with the `kept` editions of built-in ones."""
    folders = [path_named(path.parent, folder) for folder in file.banks]
    for folder in folders:
        if not folder.is_dir():
            raise InputError(Message("exam_bank_folder_missing", folder=str(folder)), file.place_of("banks"))
    return Bank(folders, kept)


def load_exam(path: Path, kept: Iterable[Edition] = ()) -> Exam:
    """The teacher's files as they are today, with the `kept` editions of built-in items."""
    file = read_exam_file(path)
    bank = bank_of(path, file, kept)
    items = {}
    for entry in file.questions:
        pool = [bank.item(str(id), place_of(id) or entry.place) for id in entry.item_ids]
        for item in pool:
            item.require_language(file.language)
            _check_parts(entry, item)
            for case in entry.cases:
                item.in_case(str(case), place_of(case))
            items[item.id] = item
        _check_equal_worth(entry, pool)
    return Exam(path, file, items)


def _check_parts(entry: QuestionEntry, item: Item) -> None:
    for name in entry.parts:
        if name not in item.file.parts:
            parts = list(item.file.parts)
            hint = did_you_mean(name, parts) or Message("question_may_ask_parts", parts=parts)
            cause = Message("question_asks_unknown_part", item=item.id, part=name)
            raise InputError(cause.then(hint), entry.place_of("parts"))


def _check_equal_worth(entry: QuestionEntry, pool: list[Item]) -> None:
    worth = [points_asked(entry, item) for item in pool]
    if entry.points is None and not math.isclose(min(worth), max(worth)):
        raise InputError(Message("pool_of_unequal_worth"), entry.place)
