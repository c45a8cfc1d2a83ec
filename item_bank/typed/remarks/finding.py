"""The ways to cut a text into a value and the remarks before and after it."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto
from functools import lru_cache

from item_bank.typed.remarks import vocabulary as words
from item_bank.typed.remarks.vocabulary import any_of

_MOST_REMARKS = 14  # on one side, counting punctuation
_NOT_INSIDE_WORD = r"(?:(?<![^\W\d])|(?![^\W\d]))"  # either end of `max` in `80max`


class Effect(Enum):
    ASIDE = auto()  # harmless beside anything: `I think`
    DESCRIBES = auto()  # harmless beside a number or an expression: `at A`, `(safe)`
    NAMES = auto()  # harmless beside a number: `bending stress`, `(3 s.f.)`
    SENSE = auto()  # may give a sign: `(C)`, `upwards`
    DASH = auto()  # may or may not be a minus
    COMPARES = auto()  # with a limit, unless the limit came first: `< 250 MPa, OK`
    RESTATES = auto()  # another number, which should be the same value: `(79600 kPa)`


@dataclass(frozen=True)
class Remark:
    effect: Effect
    text: str
    sense: str = ""  # its name in the vocabulary, or the author's own word


@dataclass(frozen=True)
class Cut:
    value: str
    remarks: tuple[Remark, ...]

    def has_only(self, *effects: Effect) -> bool:
        return all(remark.effect in effects for remark in self.remarks)


@dataclass(frozen=True)
class _Form:
    effect: Effect
    pattern: re.Pattern[str]
    sense: str = ""


def _form(effect: Effect, pattern: str, sense: str = "") -> _Form:
    return _Form(effect, re.compile(pattern, re.IGNORECASE), sense)


def whole_words(pattern: str) -> str:
    """It neither begins nor ends inside a word."""
    return rf"{_NOT_INSIDE_WORD}(?:{pattern}){_NOT_INSIDE_WORD}"


def _phrase(effect: Effect, pattern: str, sense: str = "") -> _Form:
    return _form(effect, whole_words(pattern) + r"\.?", sense)


_FILLED = rf"(?:{words.FILLERS} ){{0,4}}"  # `it is the `
_NUMBER = r"-?\d[\d.,]*(?:e[-+]?\d+| ?[x*] ?10\^\(?-?\d+\)?)?"  # 5.68 x 10^-4
_UNIT = r"(?:\^\([^()]*\)|[^\s(),;])+"  # N/mm^(2)
_LABEL = r"(?:(?-i:[A-Z]{1,2})\d?|[a-z]|\d)"  # B, AB, 2
_PLACE = rf"(?:(?:the|el|la|los) )?{words.PLACES}(?: (?:(?:of the|de la|del) )?{words.PLACES}){{0,3}}"  # the free end
_DISTANCE = r"(?:[xyzr] ?= ?)?(?:\d[\d.,]* ?(?:mm|cm|m|in|ft)|L(?:/\d)?)|[xyzr] ?= ?\d[\d.,]*"  # x = 2 m
_ORIGIN = rf"(?: (?:from|de|del|desde) (?:{_PLACE}(?: {_LABEL})?|{_LABEL}))?"  # from support A
_LOCATION = (
    rf"(?:(?:at|in|on|en) |@ ?){_PLACE}(?: {_LABEL})?"  # in bar AB
    rf"|(?:(?:at|en|a) |@ ?)(?:{_DISTANCE}){_ORIGIN}"  # @ 2 m
    rf"|(?:at |@ ?){_LABEL}"  # at C
    rf"|(?:from|desde) (?:{_PLACE}(?: {_LABEL})?|(?-i:[A-Z]))"  # from the wall
    r"|(?:en (?-i:[ABD-H])|(?:in|en) (?-i:[A-H]{2}))"  # en A; but `en C` may be compression, and `en N` a unit
)
_VERDICT = rf"{_FILLED}(?:(?:not|no|does not|will not|si|design is|no es) )?{words.VERDICTS}"  # it is not safe
_PRECISION = rf"(?:(?:to|a|con) )?(?<![\d.,])\d ?{words.PRECISIONS}"  # to 3 s.f.
_CHECK = rf"[<>≤≥]=? ?(?P<said>{_NUMBER}(?: ?{_UNIT})??)(?=[ ,;(:=>→⇒∴-]*(?:{_VERDICT}|[✓✔]))"  # < 250 MPa, OK
_KNOWN_LIMIT = (
    rf"[<>≤≥]=? ?(?:σ|τ|sigma|tau|S|f)[_ ]?{words.LIMITS}(?: ?= ?{_NUMBER}(?: ?[MkG]Pa| ?ksi)?)?"  # < σ_adm
    r"|(?<=\d) ?> ?1(?![\d.,]\d|\d)"  # a factor of safety
)
_LEADS_TO_VERDICT = rf"(?:->|=>|[→⇒∴]) ?(?={_VERDICT})"  # the arrow in `2.35 -> safe`
_IN_BRACKETS = r"(?<!\^)\((?:[=≈~] ?|or |o )?(?P<said>-?[\d.](?:[^()]|\([^()]*\))*)\)"  # (= 79600 kPa)
_AFTER_OR = rf"(?<= )(?:or|o|i\.e\.|es decir|/) (?P<said>{_NUMBER}(?: ?{_UNIT})?)"  # or 79600 kPa

_DIAMETER_SIGN = "[Ø⌀∅]"  # Ø30
_PUNCTUATION_MARK = r"[ ();:✓✔]|[.,](?!\d)"  # the comma in `80, safe`, but not that in 80,5
_PART_LETTER = r"^\(?(?-i:[a-h])\)"  # (b)
_ANSWER_OR_DIAMETER = r"R ?(?:/+|\.-?) |[φϕ](?=\d)"  # `R/ ` for respuesta, or the φ in φ30
_DASH_AFTER_WORD = r"(?<=[^\W\d] )- "  # `answer - 79.6`

_HARMLESS = (
    _phrase(Effect.ASIDE, _FILLED + words.ASIDES),
    _phrase(Effect.DESCRIBES, _LOCATION),
    _phrase(Effect.DESCRIBES, _VERDICT),
    _phrase(Effect.DESCRIBES, _FILLED + words.DESCRIPTIONS),
    _phrase(Effect.NAMES, rf"(?:in |a |en |using |by |segun )?{_FILLED}{words.QUANTITIES}"),
    _form(Effect.NAMES, _DIAMETER_SIGN),
)
_PUNCTUATION = _form(Effect.ASIDE, _PUNCTUATION_MARK)
_ONLY_BEFORE = (
    _form(Effect.NAMES, _PART_LETTER),
    _form(Effect.NAMES, _ANSWER_OR_DIAMETER),
    _form(Effect.DASH, _DASH_AFTER_WORD),
    _form(Effect.SENSE, r"\(-\)", "minus"),
    _form(Effect.ASIDE, "[~≈¿]"),
    _phrase(Effect.ASIDE, words.FILLERS),
)
_ONLY_AFTER = (
    _phrase(Effect.NAMES, _PRECISION),
    _form(Effect.NAMES, _KNOWN_LIMIT),
    _form(Effect.COMPARES, _CHECK),
    _form(Effect.DESCRIBES, _LEADS_TO_VERDICT),
    _form(Effect.ASIDE, "[?!]"),
)
_LAST_RESORTS = (
    _form(Effect.RESTATES, _IN_BRACKETS),
    _form(Effect.RESTATES, _AFTER_OR),
    _form(Effect.DASH, "-"),
)
_ALL_IN_BRACKETS = re.compile(r"\(([^()]*[^\W\d][^()]*)\)")  # (79.6 MPa)
_LESS_THAN = r"(?! (?:de|que)\b)"  # `menos de 80` is no minus


def without_accents(text: str) -> str:
    """Of the same length, so that a position in it is one in the text."""
    return "".join(unicodedata.normalize("NFD", each)[0] if each.isalpha() else each for each in text)


@lru_cache(maxsize=64)
def _senses(own_words: tuple[str, ...]) -> tuple[_Form, ...]:
    lead = rf"(?:(?<= )- )?(?:{words.BEFORE_A_SENSE} ){{0,3}}"  # `- acting to the `
    forms = [_phrase(Effect.SENSE, lead + re.escape(without_accents(word)), word) for word in own_words]
    for sense, phrases in words.SENSES.items():
        if sense in ("plus", "minus"):
            pattern = any_of(phrases) + _LESS_THAN
        else:
            # One letter takes no lead: `en C` may be a place.
            pattern = rf"(?:{lead}(?![a-z]\b))?{any_of(phrases)}(?: {words.AFTER_A_SENSE})?"
        forms.append(_phrase(Effect.SENSE, pattern, sense))
    return tuple(forms)


@lru_cache(maxsize=256)
def senses_in(text: str, own_words: tuple[str, ...] = ()) -> list[Remark]:
    """The senses that a text mentions anywhere, other than by one letter."""
    plain = without_accents(text)
    found = [(match, form) for form in _senses(own_words) for match in form.pattern.finditer(plain)]
    spans = [match.span() for match, _ in found]
    return [
        Remark(Effect.SENSE, text[match.start() : match.end()], form.sense)
        for match, form in found
        if not _is_one_letter(match[0]) and not _is_inside_another(match.span(), spans)
    ]


def _is_one_letter(text: str) -> bool:
    return len(text.rstrip(".")) == 1 and text.isascii()


def _is_inside_another(span: tuple[int, int], spans: list[tuple[int, int]]) -> bool:
    return any(other != span and other[0] <= span[0] and span[1] <= other[1] for other in spans)


def cuts_after(text: str, own_words: tuple[str, ...] = ()) -> Iterator[Cut]:
    """Each way to end the value so that all that follows is understood. The longest value comes first."""
    forms = (*_ONLY_AFTER, *_HARMLESS, *_senses(own_words), _PUNCTUATION, *_LAST_RESORTS)
    plain = without_accents(text)
    remarks_from: dict[int, tuple[Remark, ...]] = {len(text): ()}
    yield Cut(text, ())
    for start in range(len(text) - 1, 0, -1):
        for form in forms:
            match = form.pattern.match(plain, start)
            if match and match.end() in remarks_from and len(remarks_from[match.end()]) < _MOST_REMARKS:
                remarks_from[start] = (_remark(form, match, text), *remarks_from[match.end()])
                break
        is_inside_brackets = text.count("(", 0, start) > text.count(")", 0, start)
        if start in remarks_from and text[start - 1] != " " and not is_inside_brackets:
            yield Cut(text[:start], remarks_from[start])


def cuts_before(text: str, own_words: tuple[str, ...] = ()) -> Iterator[Cut]:
    """Each way to begin the value so that all before it is understood. The longest value comes first."""
    forms = (*_HARMLESS, *_senses(own_words), *_ONLY_BEFORE, _PUNCTUATION)
    plain = without_accents(text)
    remarks: tuple[Remark, ...] = ()
    start = 0
    while start < len(text) and len(remarks) <= _MOST_REMARKS:
        if text[start] != " ":
            yield Cut(text[start:], remarks)
        matches = [(match, form) for form in forms if (match := form.pattern.match(plain, start))]
        # Before a value, one letter is more likely a symbol or a label than a sense.
        matches = [(match, form) for match, form in matches if not (form.sense and _is_one_letter(match[0]))]
        if not matches:
            return
        match, form = max(matches, key=lambda found: found[0].end())
        remarks += (_remark(form, match, text),)
        start = match.end()


def unbracketed(text: str) -> str:
    """`(79.6 MPa)`, without the brackets round all of it. A number alone keeps them, as they may mean minus."""
    found = _ALL_IN_BRACKETS.fullmatch(text)
    return found[1].strip() if found else text


def _remark(form: _Form, match: re.Match[str], text: str) -> Remark:
    start, end = match.span("said" if "said" in form.pattern.groupindex else 0)
    return Remark(form.effect, text[start:end].strip(), form.sense)
