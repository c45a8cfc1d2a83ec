"""Options named by their letters or by their full texts."""

import re
from collections.abc import Iterator, Mapping

from item_bank.texts.folding import folded
from item_bank.typed.notes import UnreadableError
from item_bank.typed.remarks.finding import Effect, cuts_after, cuts_before
from item_bank.typed.tidying import MAX_LENGTH, tidy

_MAX_LENGTH = 5000
_FILLERS = re.compile(  # `la opción B y la C`
    r"\b(?:Y|AND|THEN|LUEGO|LAS?|EL|THE|OPTIONS?|OPCI[OÓ]N(?:ES)?|RESPUESTAS?|RPTA|ANSWER"
    r"|(?:INCISO|ALTERNATIVA|LETRA|LETTER)S?)\b"
)
_SEPARATORS = re.compile(r"[-\s,;.:()<>→/+&|'\"]")  # `(a), c > b`
_WORD = re.compile(r"[^\W\d_]+")  # `True` in `True, always`
# The ways to type each option of a true-or-false choice, and of a yes-or-no one.
_OPPOSITES = (
    ({"true", "verdadero", "verdadera", "verdad", "cierto", "cierta", "t", "v"}, {"false", "falso", "falsa", "f"}),
    ({"yes", "si", "y", "s"}, {"no", "n"}),
)


def read_letters(typed: str, options: Mapping[str, str]) -> list[str]:
    """The letters in the order typed. `options` maps each letter to its text."""
    for text in _without_asides(typed):
        by_letter = _by_letter(text, options)
        if by_letter and _names_options(text, options):
            raise UnreadableError("letters_or_text")
        letters = by_letter or _by_text(text[:_MAX_LENGTH], options) or _by_truth(text, options)
        if letters and len(set(letters)) == len(letters):
            return letters
    raise UnreadableError("not_letters", first=min(options), last=max(options))


def _without_asides(typed: str) -> Iterator[str]:
    yield typed
    if len(typed) <= MAX_LENGTH:
        for after in cuts_after(tidy(typed)):
            for before in cuts_before(after.value):
                if after.has_only(Effect.ASIDE) and before.has_only(Effect.ASIDE):
                    yield before.value


def _by_letter(typed: str, options: Mapping[str, str]) -> list[str]:
    if len(typed) > MAX_LENGTH:
        return []
    letters = list(_SEPARATORS.sub("", _FILLERS.sub(" ", tidy(typed).upper())))
    return letters if set(letters) <= options.keys() else []


def _names_options(typed: str, options: Mapping[str, str]) -> bool:
    """Whether it is made of options' texts that also spell letters, as the bar `BD` does."""
    texts = {_squeezed(text) for text in options.values()}
    words = [word for word in _SEPARATORS.split(folded(typed)) if word]
    return all(len(word) > 1 and word in texts for word in words)


def _by_truth(typed: str, options: Mapping[str, str]) -> list[str]:
    """`V` or `true`, where one option begins with True and one with False. `B (F)` must agree with itself."""
    openings = {letter: _WORD.findall(folded(text))[:1] for letter, text in options.items()}
    meant = {letter.lower(): letter for letter in options}
    for pair in _OPPOSITES:
        sides = [[letter for letter, word in openings.items() if side.intersection(word)] for side in pair]
        if all(len(letters) == 1 for letters in sides):
            meant = dict.fromkeys(pair[0], sides[0][0]) | dict.fromkeys(pair[1], sides[1][0]) | meant
    words = [word for word in _SEPARATORS.split(folded(typed)) if word]
    if all(word.upper() in options for word in words):
        return []
    chosen = {meant.get(word) for word in words}
    return list(filter(None, chosen)) if len(chosen) == 1 else []


def _by_text(typed: str, options: Mapping[str, str]) -> list[str]:
    """The letters of the options whose texts make up all that was typed. Empty if there is any doubt."""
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
    if len(text) > 1 and text[:2].isalpha():
        forms += [f"{letter} {text}", f"{letter} - {text}", f"{letter} ({text.rstrip('.')})"]
    return forms


def _squeezed(text: str) -> str:
    return "".join(c for c in folded(text.replace("−", "-")) if not (c.isspace() or c in "_*"))
