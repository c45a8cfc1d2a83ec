"""The choices by which students' workings of one beam differ. The solution takes none of them."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product


@dataclass(frozen=True)
class Way:
    sums_from_right: bool = False
    releases_asked: bool = False  # as redundants, in place of the inner supports
    takes_it_whole: bool = False  # for its equilibrium, as well as piece by piece


USUAL = Way()


def other_ways(is_indeterminate: bool, has_hinges: bool) -> Iterator[Way]:
    choices = (sorted({False, is_open}) for is_open in (True, is_indeterminate, has_hinges))
    return (way for way in (Way(*each) for each in product(*choices)) if way != USUAL)
