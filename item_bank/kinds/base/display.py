"""What a paper and its solution print for a part, beyond its question."""

from dataclasses import dataclass

from item_bank.showing.pictures import Illustration
from item_bank.texts.authored import RichText
from item_bank.typed.notes import Note


@dataclass(frozen=True)
class ShownOption:
    letter: str
    text: RichText
    figure: Illustration | None
    is_right: bool | None  # None in a ranking
    why: RichText


@dataclass(frozen=True)
class Remark:
    """A line of a solution after its answer: a known mistake, or a criterion of a rubric."""

    lead: RichText
    text: RichText
    share: float = 0.0  # of the points, for a criterion


@dataclass(frozen=True)
class Display:
    """What a paper and its solution print for a part, beyond its question."""

    answer: RichText = RichText()
    symbol: RichText = RichText()
    unit: RichText = RichText()
    hint: Note | None = None
    hint_maths: RichText = RichText()  # follows the hint
    options: tuple[ShownOption, ...] = ()
    letters: int = 0  # the most that its answer has, if it is made of letters
    remarks: tuple[Remark, ...] = ()
    remarks_heading: str = "mistakes"  # an entry under `pages` in the translations
    space: float | None = None  # mm of blank frame in place of an answer box
