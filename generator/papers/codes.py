"""Paper codes, such as KM4-7XD9. The last character checks the others.

The alphabet has a prime size, so a weighted sum catches every wrong character and every swap of two.
It has no vowels or look-alikes, and a code starts with a letter, so no spreadsheet reads a number or date.
"""

import re

from item_bank.chance import Chance

_LETTERS = "CDFHJKLMNPRTVWXY"
_ALPHABET = _LETTERS + "2346789"
_LENGTH = 7
# The dash in KM4-7XD9, or a space typed for it
_SEPARATOR = re.compile(r"[\W_]")


def new_code(chance: Chance) -> str:
    body = chance.pick(_LETTERS) + "".join(chance.about(index).pick(_ALPHABET) for index in range(_LENGTH - 2))
    return _printed(body + _check_character(body))


def read_code(typed: str) -> str | None:
    """The code as it is printed, or None if it was mistyped."""
    code = _SEPARATOR.sub("", typed.upper())
    is_valid = len(code) == _LENGTH and set(code) <= set(_ALPHABET) and code[-1] == _check_character(code[:-1])
    return _printed(code) if is_valid else None


def _check_character(body: str) -> str:
    total = sum(weight * _ALPHABET.index(character) for weight, character in enumerate(body, 1))
    return _ALPHABET[total % len(_ALPHABET)]


def _printed(code: str) -> str:
    return f"{code[:3]}-{code[3:]}"
