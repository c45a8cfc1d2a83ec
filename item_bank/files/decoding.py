"""Users' files as text, in the encodings that editors and spreadsheets save."""

import codecs
import unicodedata
from itertools import pairwise
from pathlib import Path

from item_bank.errors import InputError
from item_bank.messages import Message, Place

MAX_FILE_BYTES = 20_000_000

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LEGACY_ENCODINGS = {"cp1252": "Windows-1252", "mac_roman": "Mac Roman"}
_USUAL_CHARACTERS = frozenset("áéíóúüñÁÉÍÓÚÜÑçëïöäãõàèòâêô¿¡ºª°·²³µ×")


def read_bytes(path: Path) -> bytes:
    place = Place(str(path))
    try:
        with path.open("rb") as file:
            content = file.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise InputError(_why_unreadable(error), place) from None
    if len(content) > MAX_FILE_BYTES:
        raise InputError(Message("file_too_large", megabytes=MAX_FILE_BYTES // 10**6), place)
    return content


def _why_unreadable(error: OSError) -> Message:
    match error:
        case FileNotFoundError():
            return Message("no_such_file")
        case PermissionError():
            return Message("file_read_denied")
        case IsADirectoryError():
            return Message("file_is_a_folder")
        case NotADirectoryError():
            return Message("file_path_through_file")
    return Message("file_cannot_be_read", reason=error.strerror)


def decode(content: bytes, place: Place) -> tuple[str, str | None]:
    """The text, and the name of its encoding where that had to be inferred from its letters."""
    inferred = None
    marked = _marked_encoding(content)
    try:
        text = content.decode(marked or "utf-8")
    except UnicodeDecodeError as error:
        if marked or _has_utf8_letters(content):
            line = content[: error.start].count(b"\n") + 1
            raise InputError(Message("damaged_encoding"), Place(place.file, line)) from None
        encoding = max(_LEGACY_ENCODINGS, key=lambda name: _plausibility(content.decode(name, "replace")))
        text = content.decode(encoding, "replace")
        inferred = _LEGACY_ENCODINGS[encoding]
    if "\0" in text:
        raise InputError(Message("not_a_text_file"), place)
    text = text.lstrip("\ufeff").rstrip("\x1a").replace("\r\r\n", "\n").replace("\r\n", "\n")
    return unicodedata.normalize("NFC", text.replace("\r", "\n")), inferred


def _marked_encoding(content: bytes) -> str | None:
    """The encoding that a byte order mark shows, or else the zero bytes of UTF-16."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if content.startswith(mark):
            return encoding
    start = content[:200]
    for half, encoding in ((start[1::2], "utf-16-le"), (start[0::2], "utf-16-be")):
        if half.count(0) > 0.7 * len(half):
            return encoding
    return None


def _has_utf8_letters(content: bytes) -> bool:
    return not _USUAL_CHARACTERS.isdisjoint(content.decode("utf-8", "ignore"))


def _plausibility(text: str) -> int:
    """The wrong code page turns accented letters into symbols, or into capitals inside a word."""
    score = 0
    for before, character in pairwise(" " + text):
        if not character.isascii():
            fits = character in _USUAL_CHARACTERS and not (character.isupper() and before.islower())
            score += 1 if fits else -1
    return score
