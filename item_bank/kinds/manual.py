"""Work on paper, such as a diagram, that the teacher marks by a rubric."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import ClassVar, Literal

from item_bank.files.fields import Height, Points, TextField
from item_bank.files.yaml_file import Section
from item_bank.kinds.base import Display, Key, Part, Remark, Rules, Status, Verdict
from item_bank.showing.voice import Voice
from item_bank.texts.authored import RichText, Text
from item_bank.typed.notes import Note


@dataclass(frozen=True, slots=True, kw_only=True)
class ManualKey(Key):
    kind: Literal["manual"] = "manual"
    is_automatic: ClassVar[bool] = False

    def _judge(self, typed: str, rules: Rules) -> Verdict:
        return Verdict(Status.PENDING, note=Note("manual"))

    def as_typed(self, with_unit: bool = False) -> str:
        return ""


class Criterion(Section):
    shorthand = "text"

    text: TextField
    weight: Points = 1.0


class ManualPart(Part):
    key_type = ManualKey

    kind: Literal["manual"]
    rubric: tuple[Criterion, ...] = ()
    space: Height = 50.0

    @property
    def frame_height(self) -> float:
        return self.space

    def solution_texts(self) -> Iterator[Text | None]:
        yield from (self.why, *(criterion.text for criterion in self.rubric))

    def key(self, name: str, voice: Voice, shown: tuple[str, ...], tolerance: float) -> ManualKey:
        return ManualKey()

    def display(self, name: str, voice: Voice, shown: tuple[str, ...], tolerance: float) -> Display:
        whole = sum(criterion.weight for criterion in self.rubric)
        shares = [criterion.weight / whole for criterion in self.rubric]
        remarks = tuple(
            Remark(RichText(f"{percent}\xa0%"), voice.say(criterion.text), share)
            for criterion, share, percent in zip(self.rubric, shares, _percents(shares), strict=True)
        )
        return Display(remarks=remarks, remarks_heading="rubric", space=self.space)


def _percents(shares: list[float]) -> list[int]:
    """Whole numbers that add up to 100. Those that rounding down costs most get what is left over."""
    percents = [int(100 * share) for share in shares]
    by_loss = sorted(range(len(shares)), key=lambda index: percents[index] - 100 * shares[index])
    for index in by_loss[: 100 - sum(percents)]:
        percents[index] += 1
    return percents
