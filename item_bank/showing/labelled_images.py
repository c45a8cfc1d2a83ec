"""A teacher's own image, with a variant's values written on it."""

import io
import re
from base64 import b64encode
from collections.abc import Sequence
from functools import lru_cache
from xml.etree import ElementTree

from PIL import Image, ImageOps

from item_bank.errors import BadValueError
from item_bank.figures.lettering import letter
from item_bank.figures.rendering.label_positions import Placed
from item_bank.figures.rendering.standalone import outlined
from item_bank.figures.rendering.svg import text_elements
from item_bank.messages import Message
from item_bank.texts.fonts import MATHS_FAMILY

_POINTS = 10
_PADDING = 0.4 + 0.3j  # mm of white around a label
_LENGTH = re.compile(r"\s*([\d.]+)\s*[a-z]*\s*")  # 80mm


def labelled(
    media_type: str, content: bytes, width: float, labels: Sequence[tuple[str, float, float]]
) -> tuple[bytes, float]:
    """As SVG, and its width, which grows if a label sticks out.

    Each label is its LaTeX and its centre, as shares of the image's width and height from the top left.
    """
    height = width * _aspect(media_type, content)
    placed = [Placed(letter(latex, _POINTS), complex(across * width, -down * height)) for latex, across, down in labels]
    boxes = [(each.centre - each.half - _PADDING, each.centre + each.half + _PADDING) for each in placed]
    xs = [0.0, width, *(corner.real for box in boxes for corner in box)]
    ys = [0.0, height, *(-corner.imag for box in boxes for corner in box)]
    full_width = max(xs) - min(xs)
    full_height = max(ys) - min(ys)
    backgrounds = "".join(
        f'<rect x="{low.real:.2f}" y="{-high.imag:.2f}" width="{(high - low).real:.2f}" '
        f'height="{(high - low).imag:.2f}" fill="#fff"/>'
        for low, high in boxes
    )
    address = f"data:{media_type};base64,{b64encode(content).decode()}"
    texts = "".join(map(text_elements, placed))
    # An image cannot use the page's font, so outlines are what shows. The unseen text can be searched.
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{full_width:.2f}mm" height="{full_height:.2f}mm" '
        f'viewBox="{min(xs):.2f} {min(ys):.2f} {full_width:.2f} {full_height:.2f}">'
        f'<image width="{width:.2f}" height="{height:.2f}" href="{address}"/>'
        f'{backgrounds}<g font-family="{MATHS_FAMILY}, serif">'
        f'<g fill-opacity="0">{texts}</g>{outlined(texts)}</g></svg>'
    )
    return svg.encode(), round(full_width, 2)


@lru_cache(maxsize=32)
def _aspect(media_type: str, content: bytes) -> float:
    """Its height over its width."""
    try:
        width, height = _svg_size(content) if "svg" in media_type else _raster_size(content)
        return height / width
    except (OSError, ValueError, ArithmeticError, ElementTree.ParseError, Image.DecompressionBombError):
        raise BadValueError(Message("image_has_no_size")) from None


def _raster_size(content: bytes) -> tuple[int, int]:
    with Image.open(io.BytesIO(content)) as image:
        return ImageOps.exif_transpose(image).size


def _svg_size(content: bytes) -> tuple[float, float]:
    root = ElementTree.fromstring(content)
    sides = [found[1] for side in ("width", "height") if (found := _LENGTH.fullmatch(root.get(side, "")))]
    width, height = sides if len(sides) == 2 else root.get("viewBox", "").replace(",", " ").split()[2:]
    return float(width), float(height)
