"""A photo of a student's working, as we keep it: upright, small, and with no place or device recorded in it."""

import io
import threading
from contextlib import suppress

from PIL import Image, ImageOps

from grader.values.scans import Crop

MOST_PIXELS = 52_000_000
_LONGEST_SIDE = 2000
_PRINTED_WIDTH = 240  # mm. This and the next are of the room that it gets beside scanned answers
_PRINTED_HEIGHT = 230
_FORMATS = ("JPEG", "MPO", "PNG", "WEBP", "HEIF")
_FEW_AT_A_TIME = threading.Semaphore(2)  # each may take 200 MB


def kept_photo(content: bytes) -> Crop | None:
    """None if it is no picture, or too large a one."""
    with suppress(ImportError):
        from pi_heif import register_heif_opener

        register_heif_opener()
    Image.init()
    try:
        with (
            _FEW_AT_A_TIME,
            Image.open(io.BytesIO(content), formats=[each for each in _FORMATS if each in Image.OPEN]) as image,
        ):
            if image.width * image.height > MOST_PIXELS:
                return None
            image.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE))
            upright = ImageOps.exif_transpose(image).convert("RGBA")
    except Exception:  # decoders raise errors of many classes
        return None
    on_white = Image.new("RGB", upright.size, "white")
    on_white.paste(upright, mask=upright)
    jpeg = io.BytesIO()
    on_white.save(jpeg, "JPEG", quality=70)
    return Crop(jpeg.getvalue(), min(_PRINTED_WIDTH, _PRINTED_HEIGHT * upright.width / upright.height))
