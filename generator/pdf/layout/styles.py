"""What the style sheet says of an element. Lengths are in CSS pixels."""

import math
import re
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from typing import Any, NamedTuple
from xml.etree import ElementTree

import cssselect2
import tinycss2

from generator.pdf.stamps import PIXELS_PER_MM
from generator.pdf.style import Face, page_style

# What a browser assumes of the tags that we know.
_DEFAULTS = """
div, p, h2, table, tr, td, th { display: block }
img { display: inline-block }
b, strong, h2, th { font-weight: bold }
em { font-style: italic }
th { text-align: center }
td, th { vertical-align: middle }
"""
_NO_EFFECT_ON_A_BLOCK = ("break-", "page", "overflow-wrap", "border-collapse")
_LENGTH = re.compile(r"(-?[\d.]+)(mm|pt|em|%|)")  # -0.28em
_BORDER = re.compile(r"(\S+) solid( #777)?")  # 0.2mm solid #777
_ALIGNMENTS = {"left": 0.0, "center": 0.5, "right": 1.0}
_VERTICAL_ALIGNMENTS = {"top": 0.0, "middle": 0.5, "bottom": 1.0, "baseline": None}


class BeyondUsError(Exception):
    """WeasyPrint has to lay this out."""


class Sides(NamedTuple):
    top: float = 0.0
    right: float = 0.0
    bottom: float = 0.0
    left: float = 0.0


_NOTHING = Sides()


@dataclass(frozen=True, eq=False)
class Style:
    path: tuple[tuple[str, str], ...] = ()  # the tag and class of each ancestor, and then its own
    # Inherited:
    face: Face = Face("")
    size: float = 16.0
    lines: tuple[float, float] = (1.2, 0.0)  # a line is so many times the size, and so much more
    wraps: bool = True
    alignment: float = 0.0  # the share of a line's spare room that goes to its left
    is_seen: bool = True
    # Its own:
    display: str = "inline"
    rise: float = 0.0
    drop: float | None = None  # the share of a cell's spare room that goes above its content. None for the baseline
    width: float | None = None
    widest: float = math.inf  # as a share of the room
    height: float | None = None
    margin: Sides = _NOTHING
    padding: Sides = _NOTHING
    border: Sides = _NOTHING
    border_grey: float = 0.0
    is_black: bool = False
    clips: bool = False
    floats_right: bool = False
    left: float | None = None  # this and the next place it absolutely
    top: float = 0.0
    has_fixed_columns: bool = False

    @property
    def line_height(self) -> float:
        return self.lines[0] * self.size + self.lines[1]


@cache
def style_of_a_cell() -> Style:
    return style_of(style_of(Style(), "body", "", ""), "div", "", "")


@lru_cache(maxsize=2048)
def style_of(parent: Style, tag: str, classes: str, inline: str) -> Style:
    path = (*parent.path, (tag, classes))
    rise = parent.rise if parent.display == "inline" else 0.0
    style = Style(
        path, parent.face, parent.size, parent.lines, parent.wraps, parent.alignment, parent.is_seen, rise=rise
    )
    own = (declaration.partition(":") for declaration in inline.split(";") if declaration)
    declarations = [*_declarations_for(path), *((name.strip(), value.strip()) for name, _, value in own)]
    for name, value in declarations:
        if name == "font-size":  # first, since other lengths may be in ems
            style = replace(style, size=_length(value, parent.size))
    changes: dict[str, Any] = {}
    for name, value in declarations:
        changes |= _meaning(name, value, replace(style, **changes))
    return replace(style, **changes)


def _meaning(name: str, value: str, style: Style) -> dict[str, Any]:
    """The fields that a declaration sets."""
    match name, value:
        case ("font-size", _) | ("position", "absolute" | "relative"):
            return {}
        case "font-family", _:
            return {"face": style.face._replace(family=value.split(",")[0].strip('"'))}
        case "font-weight", "bold" | "normal":
            return {"face": style.face._replace(is_bold=value == "bold")}
        case "font-style", "italic" | "normal":
            return {"face": style.face._replace(is_italic=value == "italic")}
        case "line-height", _:
            return {"lines": (0.0, _length(value, style.size)) if value.endswith("mm") else (_length(value, 1), 0.0)}
        case "white-space", "normal" | "nowrap":
            return {"wraps": value == "normal"}
        case "text-align", _ if value in _ALIGNMENTS:
            return {"alignment": _ALIGNMENTS[value]}
        case "color", "transparent":
            return {"is_seen": False}
        case "display", "block" | "inline-block" | "table":
            return {"display": value}
        case "vertical-align", _ if value in _VERTICAL_ALIGNMENTS:
            return {"drop": _VERTICAL_ALIGNMENTS[value]}
        case "vertical-align", _:
            return {"rise": style.rise + _length(value, style.size)}
        case "width", "100%":
            return {"width": None}
        case "width" | "height" | "left" | "top", _ if not value.endswith("%"):
            return {name: _length(value, style.size)}
        case "max-width", _ if value.endswith("%"):
            return {"widest": _length(value, 1)}
        case "background", "black":
            return {"is_black": True}
        case "overflow", "hidden":
            return {"clips": True}
        case "float", "right":
            return {"floats_right": True}
        case "table-layout", "fixed":
            return {"has_fixed_columns": True}
    return {} if name.startswith(_NO_EFFECT_ON_A_BLOCK) else _around(name, value, style)


def _around(name: str, value: str, style: Style) -> dict[str, Any]:
    """The meaning of a margin, a padding or a border, for one side or all."""
    kind, _, side = name.partition("-")
    if kind not in ("margin", "padding", "border") or side not in ("", *Sides._fields) or "%" in value:
        raise BeyondUsError
    changes: dict[str, Any] = {}
    if kind == "border" and (border := _BORDER.fullmatch(value)):
        value = border[1]
        changes["border_grey"] = 0.467 if border[2] else 0.0
    lengths = [_length(each, style.size) for each in value.split()]
    if side:
        return changes | {kind: getattr(style, kind)._replace(**{side: lengths[0]})}
    if len(lengths) == 3:
        lengths.append(lengths[1])
    return changes | {kind: Sides(*(lengths * 4)[:4])}


def _length(value: str, em: float) -> float:
    if not (found := _LENGTH.fullmatch(value)):
        raise BeyondUsError
    return float(found[1]) * {"mm": PIXELS_PER_MM, "pt": 96 / 72, "em": em, "%": em / 100, "": 1}[found[2]]


@lru_cache(maxsize=1024)
def _declarations_for(path: tuple[tuple[str, str], ...]) -> list[tuple[str, str]]:
    """The weakest first."""
    root = element = ElementTree.Element("html")
    for tag, classes in path:
        element = ElementTree.SubElement(element, tag, {"class": classes} if classes else {})
    *_, innermost = cssselect2.ElementWrapper.from_html_root(root).iter_subtree()
    return [each for _, _, pseudo, declarations in _rules().match(innermost) if not pseudo for each in declarations]


@cache
def _rules() -> Any:
    rules = cssselect2.Matcher()
    for rule in tinycss2.parse_stylesheet(_DEFAULTS + page_style(), skip_comments=True, skip_whitespace=True):
        if rule.type == "qualified-rule":
            parsed = tinycss2.parse_blocks_contents(rule.content, skip_comments=True, skip_whitespace=True)
            declarations = [(each.lower_name, tinycss2.serialize(each.value).strip()) for each in parsed]
            for selector in cssselect2.compile_selector_list(rule.prelude):
                rules.add_selector(selector, declarations)
    return rules
