"""The kinds of part. A new kind is a module here, two entries below, and its words in the translations."""

from typing import Annotated

from pydantic import BeforeValidator, Field

from item_bank.kinds.choice import ChoiceKey, ChoicePart
from item_bank.kinds.expression import ExpressionKey, ExpressionPart
from item_bank.kinds.manual import ManualKey, ManualPart
from item_bank.kinds.multiple import MultipleKey, MultiplePart
from item_bank.kinds.number import NumberPart
from item_bank.kinds.number_key import NumberKey
from item_bank.kinds.ranking import RankingKey, RankingPart


def _number_by_default(written: object) -> object:
    if isinstance(written, dict):
        written.setdefault("kind", "number")
    return written


AnyPart = Annotated[
    NumberPart | ExpressionPart | ChoicePart | MultiplePart | RankingPart | ManualPart,
    Field(discriminator="kind"),
    BeforeValidator(_number_by_default),
]
AnyKey = Annotated[
    NumberKey | ExpressionKey | ChoiceKey | MultipleKey | RankingKey | ManualKey, Field(discriminator="kind")
]
