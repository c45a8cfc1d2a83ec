"""Scanned answers as stamps. A stamp only names its picture, which is added to the PDF at the end."""

import hashlib
import io
from collections.abc import Iterable
from typing import Any

from generator.pdf.stamps import Stamp

_COLOUR_SPACES = {"L": "/DeviceGray", "RGB": "/DeviceRGB"}


def ink_stamp(jpeg: bytes) -> Stamp | None:
    (width, height), colours = _described(jpeg)
    return Stamp(width, height, f"{width} 0 0 {-height} 0 {height} cm /{_name(jpeg)} Do".encode()) if colours else None


def add_inks(pdf: Any, jpegs: Iterable[bytes]) -> None:
    """To the resources that all of WeasyPrint's pages share."""
    import pydyf

    resources = next(each for each in pdf.objects if isinstance(each, pydyf.Dictionary) and "XObject" in each)
    for jpeg in dict.fromkeys(jpegs):
        (width, height), colours = _described(jpeg)
        if colours:
            kind = {"Type": "/XObject", "Subtype": "/Image", "Filter": "/DCTDecode", "BitsPerComponent": 8}
            picture = pydyf.Stream([jpeg], kind | {"Width": width, "Height": height, "ColorSpace": colours})
            pdf.add_object(picture)
            resources["XObject"][_name(jpeg)] = picture.reference


def _described(jpeg: bytes) -> tuple[tuple[int, int], str | None]:
    from PIL import Image

    with Image.open(io.BytesIO(jpeg)) as picture:
        return picture.size, _COLOUR_SPACES.get(picture.mode)


def _name(jpeg: bytes) -> str:
    return f"ink{hashlib.sha256(jpeg).hexdigest()[:24]}"
