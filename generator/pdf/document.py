"""A page of HTML as a PDF, with what is slow to draw replaced by stamps. The HTML alone prints the same."""

import hashlib
import re
import unicodedata
import zlib
from base64 import b64decode
from collections.abc import Callable
from functools import lru_cache, partial
from typing import Any

from generator.our_svg import OUR_SVG
from generator.pdf.blocks import forget_cells, with_blocks_stamped
from generator.pdf.engine import laid_out, running_weasyprint
from generator.pdf.ink import add_inks, ink_stamp
from generator.pdf.lettering import meet_fonts
from generator.pdf.stacking import stacked_document
from generator.pdf.stamps import Stamp
from generator.pdf.vectors import vector_stamp

# The space in </td> <td>
_INDENTATION = re.compile(r"(?<=>)\s+(?=</?(?:div|table|tr|td|th|section|p|h\d)\b|<!--)")
# The end of <0d2a> <d835dc38>, by which a font says that a glyph is 𝐸
_MATHS_ITALIC = re.compile(rb"> <(d835[0-9a-f]{4}|210e)>")
# The address in <img class="ink" src="data:image/jpeg;base64,/9j/4AAQ">
_SCANNED_ANSWER = re.compile(r'(?<=<img class="ink" src=")data:image/jpeg;base64,([^"]*)')
_COMPRESSION = 4  # of zlib's nine levels. WeasyPrint's own, the ninth, takes a third of the time of printing

_Stamping = Callable[[bytes], Stamp | None]


def html_to_pdf(html: str) -> bytes:
    try:
        return _printed(html)
    except BaseException:
        forget_cells()  # one may lack a broken picture, and the next PDF would use it without complaint
        raise


def _printed(html: str) -> bytes:
    with running_weasyprint():
        meet_fonts()
        images: dict[str, Stamp] = {}
        html = _with_pictures_stamped(html, OUR_SVG, vector_stamp, images)
        inks = list(map(b64decode, _SCANNED_ANSWER.findall(html)))
        html = _with_pictures_stamped(html, _SCANNED_ANSWER, ink_stamp, images)
        html = _INDENTATION.sub("", html)
        html = with_blocks_stamped(html, images)
        document = stacked_document(html, images) or laid_out(html, images)
        pdf: bytes = document.write_pdf(finisher=partial(_finish, inks))
    return pdf


def _with_pictures_stamped(html: str, addresses: re.Pattern[str], stamping: _Stamping, images: dict[str, Stamp]) -> str:
    """Adds the stamps to `images`."""

    def stamped(address: re.Match[str]) -> str:
        url, stamp = _named_stamp(address[1], stamping)
        if stamp is None:
            return address[0]
        images[url] = stamp
        return url

    return addresses.sub(stamped, html)


@lru_cache(maxsize=512)
def _named_stamp(encoded: str, stamping: _Stamping) -> tuple[str, Stamp | None]:
    content = b64decode(encoded)
    return f"stamp:{hashlib.sha256(content).hexdigest()[:24]}", stamping(content)


def _finish(inks: list[bytes], document: Any, pdf: Any) -> None:
    import pydyf

    add_inks(pdf, inks)
    for stream in (each for each in pdf.objects if isinstance(each, pydyf.Stream)):
        if b"begincmap" in stream.stream[:5]:
            stream.stream = [_MATHS_ITALIC.sub(_plain_letter, line) for line in stream.stream]
        elif stream.compress:
            content = b"\n".join(each if isinstance(each, bytes) else str(each).encode() for each in stream.stream)
            stream.stream = [zlib.compress(content, _COMPRESSION)]
            stream.extra["Filter"] = "/FlateDecode"
            stream.compress = False


def _plain_letter(code: re.Match[bytes]) -> bytes:
    """Makes the maths italics 𝐸 and 𝜎 read as E and σ when a PDF is searched or copied."""
    letter = unicodedata.normalize("NFKC", bytes.fromhex(code[1].decode()).decode("utf-16-be"))
    return b"> <" + letter.encode("utf-16-be").hex().encode() + b">"
