"""The many ways to type one sign, made one."""

import re
import unicodedata

from item_bank.typed.latex import without_latex
from item_bank.typed.notes import UnreadableError
from item_bank.units.reading import carets_for_superscripts

MAX_LENGTH = 200

_SIGNS = str.maketrans(
    {
        **dict.fromkeys("−–—‐‑‒", "-"),
        **dict.fromkeys("·⋅∙•×∗", "*"),
        **dict.fromkeys("÷⁄∕", "/"),
        **dict.fromkeys("’‘´`′", "'"),
        **dict.fromkeys("º˚ª", "°"),
        **dict.fromkeys("”“″", '"'),
        **dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff\ufe0f\xad", ""),
        "[": "(",
        "]": ")",
        "ˆ": "^",
    }
)
_DAY_OR_MONTH = r"\d{1,2}"
_MONTHS = (
    "january february march april may june july august september october november december "
    "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre"
)
_MONTH_FORMS = sorted({month[:length] for month in _MONTHS.split() for length in (3, 4, None)})
_MONTH = rf"(?:{'|'.join(_MONTH_FORMS)})\.?"  # sep, sept. or september
_BEFORE_FRACTION = re.compile(r"(?<=\d)(?=[¼-¾⅐-⅞])")  # 1½
_DATE = re.compile(  # 2027-01-15, 15/01/27, 22-may, may-22 or 10:30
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
    text = without_latex(typed)
    if not text.isascii():
        text = _BEFORE_FRACTION.sub(" ", carets_for_superscripts(text)).translate(_SIGNS)
        text = unicodedata.normalize("NFKC", text)
    text = " ".join(text.translate(_SIGNS).split()).replace("**", "^")
    if _DATE.fullmatch(text):
        raise UnreadableError("date")
    return text
