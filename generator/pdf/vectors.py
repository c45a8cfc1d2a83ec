"""Our own SVG, of figures and of maths, as stamps. WeasyPrint's general SVG code is many times slower."""

import re
from collections.abc import Iterator
from functools import lru_cache
from xml.etree import ElementTree

from generator.pdf.lettering import lettered
from generator.pdf.stamps import Glyphs, Stamp
from generator.pdf.style import MATHS_FACE
from item_bank.texts.fonts import Shaped, maths_font

# L 12.5 40, a command of an SVG path with its numbers
_SEGMENT = re.compile(r"([A-Za-z])([^A-Za-z]*)")
# matrix(0.1 0 0 -0.1 52.5 0), which places a glyph of a formula
_MATRIX = re.compile(r"matrix\(([-\d. ]+)\)")
_PDF_COMMANDS = {"M": "m", "L": "l", "Z": "h"}
_GREYS = {"#fff": "1", "#ececec": "0.925", "#bbb": "0.733", "#777": "0.467", "#000": "0", "black": "0"}
_ATTRIBUTES = {"d", "fill", "stroke", "stroke-width", "stroke-dasharray", "stroke-linejoin", "fill-rule"}
_ATTRIBUTES |= {"x", "y", "width", "height", "font-size", "font-family", "{http://www.w3.org/XML/1998/namespace}space"}


def vector_stamp(svg: bytes) -> Stamp | None:
    """None for what we do not write ourselves, such as a colour in an author's LaTeX."""
    root = ElementTree.fromstring(svg)
    glyphs: list[Glyphs] = []
    left, top, width, height = map(float, root.attrib["viewBox"].split())
    operators = [f"1 0 0 1 {-left:.2f} {-top:.2f} cm 0 G 1 j"]
    try:
        for element, style in _styled_elements(root):
            if transform := _MATRIX.fullmatch(style.get("transform", "")):
                operators.append(f"q {transform[1]} cm {_glyph_outline(style['d'])} f Q")
            elif not style.keys() <= _ATTRIBUTES:
                return None
            elif element.tag.endswith("}text"):
                operators.append(_text(element.text or "", style, glyphs))
            else:
                operators.append(_shape(style))
    except KeyError:
        return None
    return Stamp(width, height, "\n".join(operators).encode(), glyphs) if width and height else None


def _styled_elements(root: ElementTree.Element) -> Iterator[tuple[ElementTree.Element, dict[str, str]]]:
    """Each shape or text, with its own attributes and those of its group."""
    for child in root:
        if child.tag.endswith("}g"):
            for element in child:
                yield element, child.attrib | element.attrib
        else:
            yield child, child.attrib


def _shape(style: dict[str, str]) -> str:
    """The operators that draw a path or a rectangle."""
    path = _path(style["d"]) if "d" in style else "{x} {y} {width} {height} re".format_map(style)
    is_filled = style["fill"] != "none"
    is_stroked = style.get("stroke", "none") != "none"
    settings = f"{_GREYS[style['fill']]} g " if is_filled else ""
    if is_stroked:
        settings += f"{_GREYS[style['stroke']]} G {style['stroke-width']} w [{style.get('stroke-dasharray', '')}] 0 d "
    if is_filled:
        paint = "B" if is_stroked else "f"
        if style.get("fill-rule") == "evenodd":
            paint += "*"
    else:
        paint = "S" if is_stroked else "n"
    return f"{settings}{path} {paint}"


def _path(outline: str) -> str:
    """An SVG path as PDF operators. PDF has no quadratic curve, so each becomes the cubic of the same shape."""
    operators = []
    pen = ["0", "0"]
    for command, arguments in _SEGMENT.findall(outline):
        numbers = arguments.split()
        if command == "Q":
            x0, y0, x1, y1, x2, y2 = map(float, (*pen, *numbers))
            controls = ((x0 + 2 * x1) / 3, (y0 + 2 * y1) / 3, (x2 + 2 * x1) / 3, (y2 + 2 * y1) / 3)
            operators.append("{:.1f} {:.1f} {:.1f} {:.1f} {} {} c".format(*controls, *numbers[2:]))
        else:
            operators.append(f"{arguments.strip()} {_PDF_COMMANDS[command]}")
        pen = numbers[-2:] or pen
    return " ".join(operators)


_glyph_outline = lru_cache(maxsize=1024)(_path)


def _text(text: str, style: dict[str, str], glyphs: list[Glyphs]) -> str:
    """The operators that draw a label, unkerned as it was measured. Adds to `glyphs`."""
    shaped = []
    for character in text:
        if (glyph := maths_font().glyph_of(character)) is None:
            raise KeyError(character)
        shaped.append(Shaped(glyph, glyph.width, character))
    operators, used = lettered(shaped, MATHS_FACE, *(float(style[name]) for name in ("font-size", "x", "y")))
    glyphs += used
    return f"0 g {operators.decode()}"
