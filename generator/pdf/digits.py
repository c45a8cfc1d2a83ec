"""One layout for every statement that differs only in its digits, which are all equally wide in our maths font."""

import hashlib
import html
import re
from dataclasses import dataclass, replace
from itertools import count

from generator.pdf.stamps import Glyphs, Stamp, font_named
from generator.pdf.vectors import glyph_table
from item_bank.figures.lettering import FAMILY

_MATHS = re.compile(r'<span class="maths">(?:(?!</?span).)*</span>')
_DIGIT = re.compile(r"<su[bp]>.*?</su[bp]>|<[^>]*>|&[^;]*;|([0-9])")
_MASK = "\0"
_FONT_OR_GLYPHS = re.compile(rb"/(\w+) [\d.]+ Tf|<([0-9a-f]+)>")


def masked(block: str) -> tuple[str, str]:
    """The block without the digits of its numbers, and those digits."""
    digits = []

    def mask(found: re.Match[str]) -> str:
        digits.append(found[1] or "")
        return _MASK if found[1] else found[0]

    if _MASK in block:
        return block, ""
    return _MATHS.sub(lambda maths: _DIGIT.sub(mask, maths[0]), block), "".join(digits)


def probe(shape: str) -> str:
    """The block with irregular digits, which show whether they are drawn in the order in which they are written."""
    digits = map(_irregular, count())
    return re.sub(_MASK, lambda _: next(digits), shape)


@dataclass(frozen=True)
class Blank:
    """A stamp whose digits can be filled in."""

    stamp: Stamp
    places: list[int]  # in its operators

    @classmethod
    def of(cls, shape: str, probed: Stamp) -> "Blank | None":
        """None unless the digits that were drawn are exactly those of the text, in order."""
        written = [re.findall(rf"[0-9{_MASK}]", _text_of(each)) for each in (shape, probe(shape))]
        drawn = _drawn_digits(probed.operators)
        if [digit for _, digit in drawn] != written[1]:
            return None
        return cls(probed, [place for (place, _), each in zip(drawn, written[0], strict=True) if each == _MASK])

    def filled(self, digits: str) -> Stamp:
        operators, widths, texts = bytearray(self.stamp.operators), {}, {}
        for place, digit in zip(self.places, digits, strict=True):
            glyph, widths[glyph] = glyph_table()[ord(digit)]
            operators[place : place + 4], texts[glyph] = b"%04x" % glyph, digit
        glyphs = [*self.stamp.glyphs, Glyphs(font_named(FAMILY)[0], widths, texts)]
        return replace(self.stamp, operators=bytes(operators), glyphs=glyphs)


def _irregular(index: int) -> str:
    """Each run of ten is another shuffle of all the digits."""
    return sorted("0123456789", key=lambda digit: hashlib.sha256(f"{index // 10} {digit}".encode()).digest())[
        index % 10
    ]


def _text_of(block: str) -> str:
    return html.unescape(re.sub(r"<[^>]*>", "", block))


def _drawn_digits(operators: bytes) -> list[tuple[int, str]]:
    digits = {b"%04x" % glyph_table()[ord(digit)][0]: digit for digit in "0123456789"}
    ours, font, drawn = font_named(FAMILY)[1].encode(), b"", []
    for found in _FONT_OR_GLYPHS.finditer(operators):
        font = found[1] or font
        for place in range(*found.span(2), 4) if found[2] and font == ours else ():
            if digit := digits.get(operators[place : place + 4]):
                drawn.append((place, digit))
    return drawn
