"""Options that speak of other options, in English or Spanish: "All of the above", "A y B", "the first two"."""

import re
from string import ascii_lowercase

from item_bank.texts.folding import folded


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


_QUANTIFIERS = _words(
    "all none both neither either any each every several "
    "todas todos todo ninguna ninguno ningun nada ambas ambos cualquiera varias varios"
)
_EARLIER = _words(
    "above previous preceding foregoing former earlier aforementioned "
    "anterior anteriores previa previas previo previos precedente precedentes arriba"
)
_OTHERS = _words(
    "these those other others rest listed given shown mentioned below following "
    "estas estos esas esos otra otras otro otros demas restantes resto dadas indicadas propuestas "
    "mencionadas siguientes"
)
_SOME_OTHER = _words("other another otra otro")
_OPTIONS = _words(
    "option options answer answers choice choices alternative alternatives "
    "opcion opciones respuesta respuestas alternativa alternativas inciso incisos"
)
_LINKS = _words(
    "of the them one ones is are and or nor but no not only just more than "
    "statement statements value values result results ellas ellos "
    "de del la las el los lo es son y e o u ni pero solo solamente unicamente tanto como mas que una uno "
    "afirmacion afirmaciones valor valores resultado resultados"
)
_VERDICTS = _words(
    "correct true right valid wrong false incorrect apply applies "
    "correcta correctas correcto correctos "
    "cierta ciertas cierto ciertos verdadera verdaderas verdadero verdaderos valida validas "
    "falsa falsas falso falsos incorrecta incorrectas incorrecto incorrectos"
)
_COUNTS = {"two": 2, "three": 3, "four": 4, "five": 5, "dos": 2, "tres": 3, "cuatro": 4, "cinco": 5}
_ORDINALS = {
    word: place
    for place, words in enumerate(
        (
            "first 1st primera primero primeras primeros",
            "second 2nd segunda segundo",
            "third 3rd tercera tercero",
            "fourth 4th cuarta cuarto",
        ),
        start=1,
    )
    for word in words.split()
}
_NEIGHBOURS = _EARLIER | _words("last next ultima ultimo ultimas ultimos siguiente")
_LETTERS = {letter: place for place, letter in enumerate(ascii_lowercase[:12], 1)}
_NUMBERS = {str(place): place for place in _LETTERS.values()}
_VOCABULARY = _QUANTIFIERS.union(_NEIGHBOURS, _OTHERS, _OPTIONS, _VERDICTS, _LINKS, _COUNTS, _ORDINALS, _SOME_OTHER)

# A word, or any sign but punctuation: "(a) & $b$" is a, &, $, b, $
_TOKEN = re.compile(r"[^\W_]+|[^\w\s.,;:()¡!*'\"“”«»&-]")
# "none of the above", "todas las anteriores", "all of these options", wherever in a longer text
_ALL_THE_OTHERS = re.compile(
    rf"\b({'|'.join(_QUANTIFIERS)})( ({'|'.join(_LINKS | _OPTIONS | _COUNTS.keys())}))*"
    r" (the above|the previous|the preceding|the foregoing|anteriores|lo anterior"
    rf"|(these|other|estas|otras|demas) ({'|'.join(_OPTIONS)}))\b"
)
# "option B", "answers (a) and (c)", "la opción C", wherever in a longer text
_LETTERED_OPTIONS = re.compile(rf"\b(?i:{'|'.join(_OPTIONS)}) ((?:(?:\(?[a-l]\)|[A-L]\b)(?:,? (?:and|or|y|o) |, )?)+)")
_LETTER = re.compile(r"\b[a-l]\b")  # the b of "(b)"
_LABEL = re.compile(r"\b([A-L])\W*$")  # the B of "B", "Bolt B" or "At $B$."


def sums_up(text: str) -> bool:
    """Whether it speaks of the other options as a whole, whatever their order."""
    tokens = _tokens(text)
    if _ALL_THE_OTHERS.search(" ".join(tokens)):
        return True
    if not tokens or not _VOCABULARY.issuperset(tokens) or not _ORDINALS.keys().isdisjoint(tokens):
        return False
    # A bare "Both" or "Neither" speaks of things in the statement.
    points_at_options = not (_EARLIER | _OTHERS | _OPTIONS | _VERDICTS).isdisjoint(tokens)
    return tokens[0] in _SOME_OTHER or (points_at_options and not _QUANTIFIERS.isdisjoint(tokens))


def places_named(text: str, own_place: int) -> set[int]:
    """The options that it names by letter or place, counted from 1."""
    if lettered := _LETTERED_OPTIONS.findall(text.replace("ó", "o")):
        return {_LETTERS[letter] for letter in _LETTER.findall(" ".join(lettered).lower())}
    tokens = _tokens(text)
    places = _LETTERS | (_NUMBERS if _OPTIONS.intersection(tokens) else {})
    if len(tokens) < 2 or not (_VOCABULARY | places.keys()).issuperset(tokens):
        return set()
    named = {places[token] for token in tokens if token in places}
    named |= {_ORDINALS[token] for token in tokens if token in _ORDINALS}
    counts = [_COUNTS[token] for token in tokens if token in _COUNTS]
    if named == {1} and counts:
        return set(range(1, counts[0] + 1))
    is_of_options = counts or _OPTIONS.intersection(tokens) or _VERDICTS.intersection(tokens)
    if not named and is_of_options and _NEIGHBOURS.intersection(tokens) and not sums_up(text):
        return set(range(1, own_place))
    return named


def places_as_labels(text: str) -> set[int]:
    """The places of the letters with which it labels something else: 2 for "Bolt B"."""
    return {_LETTERS[letter.lower()] for letter in _LABEL.findall(text)}


def _tokens(text: str) -> list[str]:
    return _TOKEN.findall(folded(text))
