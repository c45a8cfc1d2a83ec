"""The HTML of our templates as a tree. It is well formed, and its texts and attributes are escaped."""

import html
import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from generator.pdf.layout.styles import BeyondUsError, Style, style_of, style_of_a_cell
from generator.pdf.stamps import Stamp

_TAG = re.compile(r"<(/?)(\w+)([^>]*)>|([^<]+)|<")  # </span>, <td class="letter">, or a text
_ATTRIBUTE = re.compile(r'([\w-]+)(?:="([^"]*)")?')  # class="letter"
_SPACES = re.compile(r"[ \t\r\n]+")  # not the unbreakable one
_TAGS = {"div", "p", "h2", "table", "tr", "td", "th", "span", "b", "strong", "em", "small", "sub", "sup", "img", "br"}
_ATTRIBUTES = {"class", "style", "src", "alt", "aria-hidden"}


@dataclass
class Element:
    tag: str
    style: Style
    children: list["Element | str"] = field(default_factory=list)
    picture: Stamp | None = None

    @property
    def elements(self) -> list["Element"]:
        return [child for child in self.children if isinstance(child, Element)]


def parsed(text: str, images: Mapping[str, Stamp]) -> Element:
    open_elements = [Element("div", style_of_a_cell())]
    for slash, tag, attributes, words in _TAG.findall(text):
        parent = open_elements[-1]
        if words:
            parent.children.append(html.unescape(_SPACES.sub(" ", words)))
        elif tag not in _TAGS:
            raise BeyondUsError
        elif slash:
            open_elements.pop()
        else:
            element = _element(parent, tag, dict(_ATTRIBUTE.findall(attributes)), images)
            parent.children.append(element)
            if tag not in ("img", "br"):
                open_elements.append(element)
    return open_elements[0]


def _element(parent: Element, tag: str, attributes: dict[str, str], images: Mapping[str, Stamp]) -> Element:
    picture = images.get(attributes.get("src", ""))
    if not attributes.keys() <= _ATTRIBUTES or (tag == "img" and picture is None):
        raise BeyondUsError
    return Element(
        tag, style_of(parent.style, tag, attributes.get("class", ""), attributes.get("style", "")), [], picture
    )
