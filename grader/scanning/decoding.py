"""The pages of one PDF or picture file, as grey pictures."""

import math
import warnings
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any, Protocol

import cv2
import numpy as np
import pi_heif
import pypdfium2
from PIL import Image, ImageFile, ImageOps

from grader.scanning.pixels import Array
from item_bank.errors import InputError
from item_bank.messages import Message

MOST_MEGAPIXELS = 52  # A4 at 600 dpi has 35, and most phones give at most 51
HEAD_LENGTH = 1024

_LONGEST_SIDE = 3300  # pixels; more shows nothing more
_PDF_LONGEST_SIDE = 2600
_STRIP = 512  # rows
_PICTURE_STARTS = (b"\xff\xd8\xff", b"\x89PNG", b"II*\0", b"MM\0*", b"II+\0", b"MM\0+", b"BM", b"RIFF")
_PICTURE_FORMATS = ("JPEG", "PNG", "TIFF", "BMP", "WEBP")


class Document(Protocol):
    def __len__(self) -> int: ...

    def grey(self, index: int) -> Array: ...

    def may_swap_digits(self, index: int) -> bool: ...

    def close(self) -> None: ...


def is_scan(head: bytes) -> bool:
    """By the first bytes of a file, since phones and mail programs misname them."""
    return _is_pdf(head) or _is_heif(head) or head.startswith(_PICTURE_STARTS)


@contextmanager
def opened(path: Path) -> Iterator[Document]:
    with decoding_errors():
        with path.open("rb") as file:
            head = file.read(HEAD_LENGTH)
        document = _decoder_for(head)(path)
    with closing(document):
        yield document


@contextmanager
def decoding_errors() -> Iterator[None]:
    """Whatever a decoder raises leaves the block as an InputError."""
    # WeasyPrint turns this on for the whole program, and half a page would pass for a whole one.
    was_lenient, ImageFile.LOAD_TRUNCATED_IMAGES = ImageFile.LOAD_TRUNCATED_IMAGES, False
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            yield
    except InputError:
        raise
    except (Image.DecompressionBombError, MemoryError):
        raise _too_many_pixels() from None
    except Exception as error:  # on a damaged file, decoders raise errors of many classes
        is_locked = getattr(error, "err_code", None) in (
            pypdfium2.raw.FPDF_ERR_PASSWORD,
            pypdfium2.raw.FPDF_ERR_SECURITY,
        )
        raise InputError(Message("scan_is_locked") if is_locked else Message("scan_is_damaged")) from None
    finally:
        ImageFile.LOAD_TRUNCATED_IMAGES = was_lenient


def _decoder_for(head: bytes) -> Callable[[Path], Document]:
    if head.startswith(_PICTURE_STARTS):
        return _Picture
    return _Heif if _is_heif(head) else _Pdf


def _is_pdf(head: bytes) -> bool:
    return b"%PDF-" in head


def _is_heif(head: bytes) -> bool:
    return head[4:8] == b"ftyp" and any(brand in head[8:64] for brand in (b"heic", b"heix", b"mif1"))


def _too_many_pixels() -> InputError:
    return InputError(Message("scan_has_too_many_pixels", most=MOST_MEGAPIXELS))


def _check_size(width: int, height: int) -> None:
    if width * height > MOST_MEGAPIXELS * 1_000_000:
        raise _too_many_pixels()


def _reduced(grey: Array) -> Array:
    scale = _LONGEST_SIDE / max(grey.shape)
    # A picture that is only a little too large is not worth the blur.
    return cv2.resize(grey, None, fx=scale, fy=scale, interpolation=cv2.INTER_AREA) if scale < 0.8 else grey


class _Pdf:
    def __init__(self, path: Path) -> None:
        self._pdf = pypdfium2.PdfDocument(path)

    def __len__(self) -> int:
        return len(self._pdf)

    def grey(self, index: int) -> Array:
        with closing(self._pdf[index]) as page:
            for image in self._images(page):
                _check_size(*image.get_px_size())
            if photo := self._only_content(page):
                with closing(photo.get_bitmap()) as bitmap:
                    return _reduced(np.array(bitmap.to_pil().convert("L")))
            with closing(page.render(_PDF_LONGEST_SIDE / max(page.get_size()), grayscale=True)) as bitmap:
                return np.array(bitmap.to_numpy()).reshape(bitmap.height, bitmap.width)

    def may_swap_digits(self, index: int) -> bool:
        """JBIG2 compression may print one patch of a page in place of another that looks much like it."""
        with closing(self._pdf[index]) as page:
            return any("JBIG2Decode" in image.get_filters() for image in self._images(page))

    def close(self) -> None:
        self._pdf.close()

    @staticmethod
    def _only_content(page: Any) -> Any | None:
        """The JPEG that is all of a scanner's page, if it is shown as it is. Drawing takes ten times as long."""
        objects = list(page.get_objects())
        if len(objects) != 1 or pypdfium2.raw.FPDFPage_GetAnnotCount(page):
            return None
        [image] = objects
        if image.type != pypdfium2.raw.FPDF_PAGEOBJ_IMAGE or image.get_filters() != ["DCTDecode"]:
            return None
        across, slant, lean, up, _, _ = image.get_matrix().get()
        width, height = image.get_px_size()
        is_unchanged = not slant and not lean and up > 0 and math.isclose(across / width, up / height, rel_tol=0.01)
        return image if is_unchanged else None

    @staticmethod
    def _images(page: Any) -> Iterator[Any]:
        yield from page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE])


class _Picture:
    def __init__(self, path: Path) -> None:
        self._image = Image.open(path, formats=_PICTURE_FORMATS)

    def __len__(self) -> int:
        # The further frames of a phone's JPEG are previews.
        return int(getattr(self._image, "n_frames", 1)) if self._image.format == "TIFF" else 1

    def grey(self, index: int) -> Array:
        image = self._image
        image.seek(index)
        _check_size(*image.size)
        scale = min(1, _PDF_LONGEST_SIDE / max(image.size))
        image.draft("L", (round(scale * image.width), round(scale * image.height)))
        ImageOps.exif_transpose(image, in_place=True)
        # Strip by strip, so that no second copy in colour is ever held.
        tops = range(0, image.height, _STRIP)
        strips = (image.crop((0, top, image.width, min(top + _STRIP, image.height))) for top in tops)
        return _reduced(np.vstack([_on_white(strip) for strip in strips]))

    def may_swap_digits(self, index: int) -> bool:
        return False

    def close(self) -> None:
        self._image.close()


def _on_white(image: Image.Image) -> Array:
    if image.mode.startswith("I"):  # 16 bits, which Pillow would clip
        return (np.asarray(image) >> 8).astype(np.uint8)
    if image.has_transparency_data:
        image = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA"))
    return np.asarray(image.convert("L"))


class _Heif:
    def __init__(self, path: Path) -> None:
        self._file = pi_heif.open_heif(path, convert_hdr_to_8bit=True)

    def __len__(self) -> int:
        return 1

    def grey(self, index: int) -> Array:
        _check_size(*self._file.size)
        pixels = np.asarray(self._file)
        return _reduced(pixels if pixels.ndim == 2 else cv2.cvtColor(pixels, cv2.COLOR_RGB2GRAY))

    def may_swap_digits(self, index: int) -> bool:
        return False

    def close(self) -> None:
        del self._file
