"""Options named by their letters or by their full texts."""

import re
from collections.abc import Mapping

from item_bank.typed.notes import UnreadableError
from item_bank.typed.tidying import tidy
from item_bank.wording.folding import folded

_MAX_LENGTH = 5000
_FILLERS = re.compile(
    r"\b(?:Y|AND|THEN|LUEGO|LAS?|EL|THE|OPTIONS?|OPCI[OÓ]N(?:ES)?|RESPUESTAS?|RPTA|ANSWER"
    r"|(?:INCISO|ALTERNATIVA|LETRA|LETTER)S?)\b"
)
_SEPARATORS = re.compile(r"[-\s,;.:()<>→/+&|'\"]")


def read_letters(typed: str, options: Mapping[str, str]) -> list[str]:
    """The letters in the order typed. `options` maps each letter to its text."""
    try:
        letters = list(_SEPARATORS.sub("", _FILLERS.sub(" ", tidy(typed).upper())))
    except UnreadableError as error:
        if error.note.code != "too_long":
            raise
        letters = []
    if not letters or not set(letters) <= options.keys():
        letters = _by_text(typed[:_MAX_LENGTH], options)
    if not letters or len(set(letters)) < len(letters):
        raise UnreadableError("not_letters", first=min(options), last=max(options))
    return letters


def _by_text(typed: str, options: Mapping[str, str]) -> list[str]:
    forms: dict[str, set[str]] = {}
    for letter, text in options.items():
        for written in _labelled(letter, text) if text else ():
            forms.setdefault(_squeezed(written).rstrip("."), set()).add(letter)
    letters: list[str] = []
    rest = _squeezed(typed)
    while rest:
        form = max((form for form in forms if form and rest.startswith(form)), key=len, default=None)
        if form is None or len(forms[form]) > 1:
            return []
        letters += forms[form]
        rest = rest.removeprefix(form).lstrip(".,;><")
    return letters


def _labelled(letter: str, text: str) -> list[str]:
    forms = [label + text for label in ("", f"{letter})", f"({letter})", f"{letter}.", f"{letter}:")]
    # Before a word, a bare letter is a label. Before a formula, it may be one of its symbols.
    if re.match(r"[^\W\d_]{2}", text):
        forms += [f"{letter} {text}", f"{letter} - {text}", f"{letter} ({text.rstrip('.')})"]
    return forms


def _squeezed(text: str) -> str:
    return "".join(c for c in folded(text.replace("−", "-")) if not (c.isspace() or c in "_*"))
