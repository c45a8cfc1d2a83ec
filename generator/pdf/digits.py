"""One layout for every statement that differs only in its digits, which are all equally wide in our maths font."""

import hashlib
import html
import re
from dataclasses import dataclass, replace
from itertools import count

from generator.pdf.stamps import Glyphs, Stamp, font_named
from generator.pdf.vectors import glyph_table
from item_bank.figures.lettering import FAMILY

# <span class="maths">𝐸 = 210 GPa</span>
_MATHS = re.compile(r'<span class="maths">(?:(?!</?span).)*</span>')
# The 5 of 5 mm<sup>2</sup>. Indices, tags and entities match too, so that their digits are passed over.
_DIGIT = re.compile(r"<su[bp]>.*?</su[bp]>|<[^>]*>|&[^;]*;|([0-9])")
_MASK = "\0"
# 7, or the mask that stands for it
_DIGIT_OR_MASK = re.compile(f"[0-9{_MASK}]")
# <sub>
_TAG = re.compile(r"<[^>]*>")
# /ABCDEF 14 Tf, which chooses a font, or <04720473>, which draws two of its glyphs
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
    first, *pieces = shape.split(_MASK)
    return first + "".join(next(digits) + piece for piece in pieces)


@dataclass(frozen=True)
class Blank:
    """A stamp whose digits can be filled in."""

    stamp: Stamp
    places: list[int]  # in its operators

    @classmethod
    def of(cls, shape: str, probed: Stamp) -> "Blank | None":
        """None unless the digits that were drawn are exactly those of the text, in order."""
        in_shape = _DIGIT_OR_MASK.findall(_text_of(shape))
        in_probe = _DIGIT_OR_MASK.findall(_text_of(probe(shape)))
        drawn = _drawn_digits(probed.operators)
        if [digit for _, digit in drawn] != in_probe:
            return None
        return cls(probed, [place for (place, _), each in zip(drawn, in_shape, strict=True) if each == _MASK])

    def filled(self, digits: str) -> Stamp:
        operators = bytearray(self.stamp.operators)
        widths = {}
        texts = {}
        for place, digit in zip(self.places, digits, strict=True):
            glyph, width = glyph_table()[ord(digit)]
            operators[place : place + 4] = b"%04x" % glyph
            widths[glyph] = width
            texts[glyph] = digit
        glyphs = [*self.stamp.glyphs, Glyphs(font_named(FAMILY)[0], widths, texts)]
        return replace(self.stamp, operators=bytes(operators), glyphs=glyphs)


def _irregular(index: int) -> str:
    """Each run of ten is another shuffle of all the digits."""
    run, place = divmod(index, 10)
    shuffled = sorted("0123456789", key=lambda digit: hashlib.sha256(f"{run} {digit}".encode()).digest())
    return shuffled[place]


def _text_of(block: str) -> str:
    return html.unescape(_TAG.sub("", block))


def _drawn_digits(operators: bytes) -> list[tuple[int, str]]:
    """Each digit that is drawn in our maths font, after its place in the operators."""
    digits = {b"%04x" % glyph_table()[ord(digit)][0]: digit for digit in "0123456789"}
    ours = font_named(FAMILY)[1].encode()
    font = b""
    drawn = []
    for found in _FONT_OR_GLYPHS.finditer(operators):
        font = found[1] or font
        if not found[2] or font != ours:
            continue
        for place in range(found.start(2), found.end(2), 4):
            if digit := digits.get(operators[place : place + 4]):
                drawn.append((place, digit))
    return drawn
