"""Draws that come from a hash, so that no library's version can change a paper."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeVar

T = TypeVar("T")


@dataclass(frozen=True)
class Chance:
    """One fixed random number. `about` derives an independent one for each named purpose."""

    digest: bytes = b""

    def about(self, *purposes: str | int) -> "Chance":
        digest = self.digest
        for purpose in purposes:
            digest = hashlib.sha256(digest + str(purpose).encode()).digest()
        return Chance(digest)

    def below(self, count: int) -> int:
        return int.from_bytes(self.digest) % count

    def fraction(self) -> float:
        return self.below(2**53) / 2**53

    def pick(self, things: Sequence[T]) -> T:
        return things[self.below(len(things))]

    def shuffled(self, things: Sequence[T]) -> list[T]:
        order = sorted(range(len(things)), key=lambda position: self.about(position).digest)
        return [things[position] for position in order]
