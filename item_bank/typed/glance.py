"""The plainest forms of answer, told apart without reading them. Reading every cell for every key would be slow."""

import re

_ONE_FIGURE = re.compile(r"[-+−]?(\d{1,12}(?:[.,]\d{1,17})?)(?: ?[^\d\s]+(?:\^?\d)?)?")  # 79,6 N/mm2
_LETTER = re.compile(r"[A-Za-z]")  # B


def lone_figure(typed: str) -> str | None:
    """The digits of an answer that is one number and perhaps a unit: `79.6` for `-79,6 MPa`."""
    match = _ONE_FIGURE.fullmatch(typed)
    return match[1].replace(",", ".") if match else None


def is_lone_letter(typed: str) -> bool:
    return _LETTER.fullmatch(typed) is not None
