"""The sign that a direction, or tension or compression, gives a number."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from item_bank.typed.notes import Note, UnreadableError
from item_bank.typed.remarks.finding import Effect, Remark, senses_in

_PLAIN_SIGNS = {"plus": 1, "minus": -1}
_USUAL_SIGNS = {"tension": 1, "compression": -1}
_INITIALS = {"T": {"tension"}, "C": {"compression"}}


@dataclass(frozen=True)
class Sign:
    said: int = 0  # 1 or -1, if the remarks give one
    text: str = ""  # the remark that gives it
    is_only_usual: bool = False  # the part does not declare it, and may be asking for a size
    open: Note | None = None  # why either sign may be meant

    def applied_to(self, number: float) -> float:
        """In `-12 kN (C)` the minus and the remark say the same."""
        if self.said > 0 and number < 0:
            raise UnreadableError("signs_disagree")
        return self.said * abs(number) if self.said else number


def sign_of(remarks: Sequence[Remark], declared: tuple[str, ...], is_axial: bool) -> Sign:
    """`declared` is what plus and minus mean. `is_axial` is true of a stress or a force."""
    signs = _PLAIN_SIGNS | _declared_signs(declared)
    if is_axial and not declared:
        signs |= _USUAL_SIGNS
    said = [remark for remark in remarks if remark.sense in signs]
    if len({signs[remark.sense] for remark in said}) > 1:
        raise UnreadableError("signs_disagree")
    doubts = [Note("stray_dash") for remark in remarks if remark.effect == Effect.DASH]
    doubts += [Note("unknown_sense", {"sense": each.text}) for each in remarks if each.sense and each not in said]
    doubt = next(iter(doubts), None)
    if not said:
        return Sign(open=doubt)
    is_only_usual = not declared and all(remark.sense in _USUAL_SIGNS for remark in said)
    return Sign(signs[said[0].sense], said[0].text, is_only_usual, doubt)


def says_declared_tension(remarks: Sequence[Remark], declared: tuple[str, ...]) -> bool:
    return "tension" in _declared_signs(declared) and any(each.sense in ("tension", "T") for each in remarks)


@lru_cache(maxsize=64)
def _declared_signs(declared: tuple[str, ...]) -> dict[str, int]:
    """The author's two words, and the senses that we know them for."""
    signs = dict(zip(declared, (1, -1), strict=False))
    known = [{remark.sense for remark in senses_in(word)} | _INITIALS.get(word.upper(), set()) for word in declared]
    for senses, sign in zip(known, (1, -1), strict=False):
        # `tension at the top` and `tension at the bottom` do not tell what tension alone means.
        if len(senses) == 1 and known[0] != known[-1]:
            signs |= dict.fromkeys(senses, sign)
    return signs
