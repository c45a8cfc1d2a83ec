"""Words and small boxes, broken into lines."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from generator.pdf.layout.styles import BeyondUsError, Style
from generator.pdf.lettering import font_of, lettered
from generator.pdf.stamps import Stamp, composed

_WORD = re.compile(r"[^ ]+?(?<=\w[-–])(?=[^\W\d])|[^ ]+ ?| ")  # with its space, or the `built-` of `built-in`
_ROUNDING = 0.01


class Piece(NamedTuple):
    content: str | Stamp
    style: Style
    may_end_line: bool = False


def words_in(text: str, style: Style, before: Sequence[Piece]) -> list[Piece]:
    """A space counts only after something else."""
    if not before or _ends_in_space(before[-1]):
        text = text.lstrip(" ")
    if not style.wraps:
        return [Piece(text, style)] if text else []
    return [Piece(word, style, word.endswith((" ", "-", "–"))) for word in _WORD.findall(text)]


def lines_of(pieces: Sequence[Piece], style: Style, width: float) -> Iterator[Stamp]:
    """Each is as wide as what it holds."""
    line: list[Piece] = []
    used = 0.0
    for word in _unbreakable_runs(pieces):
        needed = _width(_trimmed(word))
        if needed > width + _ROUNDING and any(piece.style.wraps for piece in word if piece.content != " "):
            raise BeyondUsError  # it must be broken within
        if line and used + needed > width + _ROUNDING:
            yield _line(line, style)
            line = []
            used = 0.0
        line += word
        used += _width(word)
    if line:
        yield _line(line, style)


def _unbreakable_runs(pieces: Sequence[Piece]) -> Iterator[list[Piece]]:
    run = []
    for piece in pieces:
        run.append(piece)
        if piece.may_end_line:
            yield run
            run = []
    if run:
        yield run


def _ends_in_space(piece: Piece) -> bool:
    return isinstance(piece.content, str) and piece.content.endswith(" ")


def _trimmed(pieces: list[Piece]) -> list[Piece]:
    *others, last = pieces
    return [*others, Piece(last.content.rstrip(" "), last.style)] if isinstance(last.content, str) else pieces


def _width(pieces: list[Piece]) -> float:
    return sum((_text(content, style) if isinstance(content, str) else content).width for content, style, _ in pieces)


def _line(pieces: list[Piece], style: Style) -> Stamp:
    """All stands on one baseline, and even an empty text has the height of a line."""
    stamps = [_text("", style)]
    for (is_text, own_style), run in groupby(_trimmed(pieces), key=lambda each: (isinstance(each[0], str), each.style)):
        contents = [piece.content for piece in run]
        if is_text:
            stamps.append(_text("".join(map(str, contents)), own_style))
        else:
            stamps += [content for content in contents if isinstance(content, Stamp)]
    baseline = max(stamp.baseline or 0.0 for stamp in stamps)
    places = []
    left = height = 0.0
    for stamp in stamps:
        top = baseline - (stamp.baseline or 0.0)
        places.append((left, top, stamp))
        left += stamp.width
        height = max(height, top + stamp.height)
    return composed(left, height, places, baseline)


@lru_cache(maxsize=8192)
def _text(text: str, style: Style) -> Stamp:
    font = font_of(style.face)
    shaped = font.shaped(text) if font and text else ()
    if font is None or shaped is None:
        raise BeyondUsError
    baseline = (style.line_height + (font.ascent - font.descent) * style.size) / 2
    operators, glyphs = lettered(shaped, style.face, style.size, 0.0, baseline)
    if not style.is_seen:
        operators = b"3 Tr " + operators
    width = style.size * sum(each.advance for each in shaped)
    rise = style.rise if style.display == "inline" else 0.0
    return Stamp(width, style.line_height, operators, glyphs, baseline=baseline + rise)
