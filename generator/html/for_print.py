"""Texts and pictures as HTML. Raw HTML, links and images in an author's Markdown stay text."""

import re
from base64 import b64encode
from collections.abc import Callable
from functools import lru_cache, partial
from itertools import groupby

from markdown_it import MarkdownIt
from markupsafe import Markup, escape

from item_bank.showing.pictures import Picture
from item_bank.texts.authored import MATHS_MARK, Maths, RichText
from item_bank.texts.runs import Line, line_of
from item_bank.texts.typesetting import sides_of, typeset

_MARKDOWN = MarkdownIt("commonmark", {"html": False}).enable("table").disable(["image", "link", "autolink"])
_LONGEST_UNBROKEN = 45  # characters
# The last space in `A steel bar is pulled by a force <span`.
_SPACE_ENDING_LONG_RUN = re.compile(r"[ \n](?=<(?:span|strong|em)\b)(?<=[^<>]{26})")


@lru_cache(maxsize=1024)
def block(wording: RichText) -> Markup:
    return _for_print(to_html(wording, partial(_maths, large=False), as_block=True))


@lru_cache(maxsize=2048)
def inline(wording: RichText, large: bool = False) -> Markup:
    """`large` sets fractions at full size."""
    return _for_print(to_html(wording, partial(_maths, large=large), as_block=False))


def to_html(wording: RichText, maths_html: Callable[[Maths], str], as_block: bool) -> str:
    """Unless `as_block`, a text of one paragraph gets no tag around it."""
    html = _markdown(wording.markdown)
    if not as_block and html.count("<p>") == 1 and html.startswith("<p>") and html.endswith("</p>"):
        html = html.removeprefix("<p>").removesuffix("</p>")
    pieces = map(maths_html, wording.maths)
    return re.sub(MATHS_MARK, lambda _: next(pieces, ""), html)


def line_html(line: Line) -> str:
    html = ""
    for level, runs in groupby(line.runs, key=lambda run: run.level):
        text = escape("".join(run.glyphs for run in runs))
        html += str(text) if level == "base" else f"<{level}>{text}</{level}>"
    return html


def image(picture: Picture) -> Markup:
    source = data_url(picture.media_type, picture.content)
    return Markup('<img class="{}" src="{}" style="width:{}mm" alt="{}">').format(
        "drawn" if picture.is_drawn else "", source, picture.width, picture.alt
    )


@lru_cache(maxsize=2048)
def _markdown(source: str) -> str:
    return str(_MARKDOWN.render(source)).strip()


def _for_print(html: str) -> Markup:
    # WeasyPrint breaks a run of text after its first word if only its last space overflows the line.
    return Markup(_SPACE_ENDING_LONG_RUN.sub("<span> </span>", html))


def _maths(maths: Maths, large: bool) -> str:
    large = large or maths.display
    sides = [_side(side, large) for side in sides_of(maths.latex)]
    if len(line_of(maths.latex).plain) <= _LONGEST_UNBROKEN and not large:
        html = f'<span class="maths">{" = ".join(sides)}</span>'
    else:
        # A line may break before any = but the first.
        pieces = [" = ".join(sides[:2]), *(f"= {side}" for side in sides[2:])]
        html = " ".join(f'<span class="maths">{piece}</span>' for piece in pieces)
    return f'<span class="displayed">{html}</span>' if maths.display else html


def _side(latex: str, large: bool) -> str:
    line = line_of(latex)
    if line.is_simple:
        html = line_html(line)
        return html if len(line.plain) <= 2 * _LONGEST_UNBROKEN else f'<span class="breakable">{html}</span>'
    drawn = typeset(latex, large)
    plain = escape(line.plain)
    style = f"width:{drawn.width:.2f}em;vertical-align:{-drawn.depth:.2f}em"
    source = data_url("image/svg+xml", drawn.svg.encode())
    # A drawing is missing from a PDF's text, so an unseen copy lets its numbers be searched and read aloud.
    unseen = f'<span class="unseen" aria-hidden="true">{plain}</span>'
    return f'{unseen}<img class="drawn" src="{source}" style="{style}" alt="{plain}">'


def data_url(media_type: str, content: bytes) -> str:
    return f"data:{media_type};base64,{b64encode(content).decode()}"
