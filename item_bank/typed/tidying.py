"""The many ways to type one sign, made one."""

import re
import unicodedata

from item_bank.typed.notes import UnreadableError
from item_bank.units.reading import carets_for_superscripts

MAX_LENGTH = 200

_SIGNS = str.maketrans(
    {
        **dict.fromkeys("−–—‐‑‒", "-"),
        **dict.fromkeys("·⋅∙•×∗", "*"),
        **dict.fromkeys("÷⁄∕", "/"),
        **dict.fromkeys("’‘´`′", "'"),
        **dict.fromkeys("º˚", "°"),
        **dict.fromkeys("”“″", '"'),
        **dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff\xad", ""),
        "[": "(",
        "]": ")",
        "ˆ": "^",
    }
)
_DAY_OR_MONTH = r"\d{1,2}"
_MONTH = r"(?!aprox)(?:jan|ene|feb|mar|apr|abr|may|jun|jul|aug|ago|sep|oct|nov|dec|dic)[a-z]*\.?"
_DATE = re.compile(
    rf"(?:\d{{4}}([-/.]){_DAY_OR_MONTH}\1{_DAY_OR_MONTH}|{_DAY_OR_MONTH}([-/.]){_DAY_OR_MONTH}\2(?:\d\d){{1,2}}"
    rf"|{_DAY_OR_MONTH}[-/ ]{_MONTH}(?:[-/ ]\d{{2,4}})?|{_MONTH}[-/ ]\d{{1,4}})(?:[ T]\d\d?:[\d:. apm]*)?"
    r"|\d\d?:\d\d(?::\d\d)?",
    re.IGNORECASE,
)


def is_blank(typed: str) -> bool:
    return not typed.translate(_SIGNS).replace("-", "").strip()


def tidy(typed: str) -> str:
    if len(typed) > MAX_LENGTH:
        raise UnreadableError("too_long", limit=MAX_LENGTH)
    text = typed
    if not text.isascii():
        text = re.sub(r"(?<=\d)(?=[¼-¾⅐-⅞])", " ", carets_for_superscripts(text)).translate(_SIGNS)
        text = unicodedata.normalize("NFKC", text)
    text = " ".join(text.translate(_SIGNS).split()).replace("**", "^")
    if _DATE.fullmatch(text):
        raise UnreadableError("date")
    return text


def without_name(text: str) -> str:
    """The value in `M = 102.5` or `≈ 102.5`."""
    text = re.sub(r"^\\?[^\W\d][\w\\{}(),.' ]{0,24}[=≈≃:]", "", text)
    return re.sub(r"(?i)^\s*(?:[=≈≃~]|ap+rox\.?)*\s*", "", text)
