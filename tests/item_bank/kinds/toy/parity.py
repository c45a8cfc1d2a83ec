"""A toy kind: whether a whole number is even or odd. `test_new_kind.py` adds it to a copy of the product."""

from dataclasses import dataclass
from typing import Literal

from item_bank.files.fields import FormulaField
from item_bank.kinds.base import RIGHT, Display, Key, Part, Status, Verdict
from item_bank.texts.authored import RichText


@dataclass(frozen=True, slots=True, kw_only=True)
class ParityKey(Key):
    kind: Literal["parity"] = "parity"
    word: str

    def _judge(self, typed, rules):
        return RIGHT if typed.lower() == self.word else Verdict(Status.WRONG)

    def as_typed(self, with_unit=False):
        return self.word


class ParityPart(Part):
    key_type = ParityKey

    kind: Literal["parity"]
    of: FormulaField

    def key(self, name, voice, shown, tolerance):
        return ParityKey(word="odd" if round(voice.values.of(self.of)) % 2 else "even")

    def display(self, name, voice, shown, tolerance):
        return Display(answer=RichText(self.key(name, voice, shown, tolerance).word))
