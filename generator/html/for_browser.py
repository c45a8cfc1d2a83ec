"""Texts and pictures for a browser, which sets MathML itself. Nothing here needs an inline style."""

import html
import re
from collections.abc import Callable
from functools import lru_cache, partial
from xml.etree.ElementTree import Element

from latex2mathml.converter import convert_to_element
from markupsafe import Markup, escape

from generator.html.for_print import data_url, line_html, to_html
from item_bank.showing.pictures import Picture
from item_bank.texts.authored import Maths, RichText
from item_bank.texts.runs import line_of
from item_bank.texts.typesetting import sides_of

_PIXELS_PER_MM = 4.8
_LONGEST_UNBROKEN = 30  # characters, as on a phone
_ATTRIBUTES = {"mathvariant", "stretchy", "fence", "form", "width", "displaystyle", "accent", "lspace", "rspace"}
_SVG_OPENING = re.compile(r"^<svg .*?(?=viewBox)")  # `<svg width="60mm" `
_ALIGNED_CELL = re.compile(r'(<t[dh]) style="text-align:(\w+)"')  # <td style="text-align:right"
_DECIMAL_COMMA = re.compile(r"(?<=\d)\{,\}(?=\d)")  # 1{,}5
_UPRIGHT_WORD = re.compile(r"\\mathrm\{([^\W\d]+)\}")  # \mathrm{MPa}


def template_filters(is_spoken: bool = False) -> dict[str, Callable[..., Markup]]:
    """For a template. A screen reader needs even the simplest maths as MathML."""
    filters: dict[str, Callable[..., Markup]] = {"block": block, "inline": inline, "image": image}
    return {name: partial(function, is_spoken=is_spoken) for name, function in filters.items()}


def block(wording: RichText, is_spoken: bool = False) -> Markup:
    return _without_styles(to_html(wording, _spoken if is_spoken else partial(_maths, large=False), as_block=True))


def inline(wording: RichText, large: bool = False, is_spoken: bool = False) -> Markup:
    return _without_styles(to_html(wording, _spoken if is_spoken else partial(_maths, large=large), as_block=False))


def image(picture: Picture, otherwise: str = "", is_spoken: bool = False) -> Markup:
    """`otherwise` is the text alternative for a figure whose author gave none."""
    alt = picture.alt or f"{otherwise}: {', '.join(picture.labels)}".strip(": ")
    if is_spoken and picture.alt and picture.labels:
        alt += f" ({'; '.join(picture.labels)})"  # they may hold data that the statement does not
    width = picture.width * _PIXELS_PER_MM
    if not picture.is_drawn:
        source = data_url(picture.media_type, picture.content)
        return Markup('<img src="{}" width="{:.0f}" alt="{}">').format(source, width, alt)
    # In the page itself, since an SVG in an <img> cannot use the page's font.
    opening = f'<svg role="img" aria-label="{escape(alt)}" width="{width:.0f}" '
    return Markup(_SVG_OPENING.sub(lambda _: opening, picture.content.decode(), count=1))


def _without_styles(text: str) -> Markup:
    return Markup(_ALIGNED_CELL.sub(r'\1 class="\2"', text))


def _maths(maths: Maths, large: bool) -> str:
    sides = sides_of(maths.latex)
    pieces = []
    # A line may break before any = but the first, and within a long piece.
    for piece in (sides[:2], *(["", side] for side in sides[2:])):
        is_long = sum(len(line_of(side).plain) for side in piece) > _LONGEST_UNBROKEN
        inside = " = ".join(_side(side, large or maths.display) for side in piece).strip()
        classes = "maths long" if is_long else "maths"
        pieces.append(f'<span class="{classes}">{inside}</span>')
    text = " ".join(pieces)
    return f'<span class="displayed">{text}</span>' if maths.display else text


@lru_cache(maxsize=4096)
def _side(latex: str, large: bool) -> str:
    line = line_of(latex)
    return line_html(line) if line.is_simple else _math(latex, large)


def _spoken(maths: Maths) -> str:
    return _math(maths.latex, large=maths.display)


def _math(latex: str, large: bool) -> str:
    latex = _DECIMAL_COMMA.sub(r"\\text{,}", latex).replace("√", r"\text{√}").replace("°", r"\text{°}")
    latex = _UPRIGHT_WORD.sub(r"\\text{\1}", latex)
    return f'<math displaystyle="{str(large).lower()}">{"".join(map(_mathml, convert_to_element(latex)))}</math>'


def _mathml(element: Element) -> str:
    """The converter's own writer leaves an author's text unescaped."""
    attributes = "".join(f' {name}="{escape(value)}"' for name, value in element.items() if name in _ATTRIBUTES)
    inside = str(escape(html.unescape(element.text or ""))) + "".join(map(_mathml, element))
    return f"<{element.tag}{attributes}>{inside}</{element.tag}>"
