"""The kinds of part. All that differs by kind lives here, behind the verbs of `base.Part` and `base.Key`.

A new kind is a module here and a line in `KINDS`. Where the defaults do not suit it, it has templates of its own, in
`templates/kinds/<kind>`: see the README there.
"""

from collections.abc import Iterable
from functools import reduce
from operator import or_
from typing import TYPE_CHECKING, Annotated

from pydantic import BeforeValidator, Field

from item_bank.kinds import choice, expression, function, manual, multiple, number, numbers, ranking, word
from item_bank.kinds.base import Key, Part

# A paper states their rules in this order.
KINDS: tuple[type[Part], ...] = (
    number.NumberPart,
    numbers.NumbersPart,
    expression.ExpressionPart,
    function.FunctionPart,
    word.WordPart,
    choice.ChoicePart,
    multiple.MultiplePart,
    ranking.RankingPart,
    manual.ManualPart,
)


def kinds_among(keys: Iterable[Key]) -> list[str]:
    """The names of their kinds, each once, in the order of `KINDS`."""
    names = {type(key): key.kind for key in keys}
    return [names[part.key_type] for part in KINDS if part.key_type in names]


def _number_by_default(written: object) -> object:
    if isinstance(written, dict):
        written.setdefault("kind", "number")
    return written


# Pydantic needs the unions, to read items and stored keys. Other code may use only what every kind has.
if TYPE_CHECKING:
    AnyPart = Part
    AnyKey = Key
else:
    AnyPart = Annotated[reduce(or_, KINDS), Field(discriminator="kind"), BeforeValidator(_number_by_default)]
    AnyKey = Annotated[reduce(or_, (part.key_type for part in KINDS)), Field(discriminator="kind")]
