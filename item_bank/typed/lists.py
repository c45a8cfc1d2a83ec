"""Several numbers in one cell: the ways in which it may be cut."""

import re
from collections.abc import Iterator
from itertools import combinations, islice, pairwise

from item_bank.typed.tidying import tidy

_SURE_CUT = re.compile(r"(?i)[,;]? (?:and|or|y|o|u|e|&) | ?; ?|, |,(?![\d ])|(?<!\d),")  # unlike the comma of 2,5
_POSSIBLE_CUT = re.compile(r"[ ,]")
_ENCLOSED = re.compile(r"(?:[^\W\d]\w* ?[=∈] ?)?[({]([^(){}]*[,; ][^(){}]*)[)}] ?(\D*\d?)")  # x = (2, 3) m
_PLUS_OR_MINUS = re.compile(r"±|∓|\+/?-")
_UNIT_AT_END = re.compile(r"(?<=[\d)]) ?(?![eE][-+]?\d|x ?10)((?:[^\W\d]|[°%])[^\d=]*\d?\)?)$")  # the mm of 200, 300 mm
_MOST_WAYS = 400


def ways_to_cut(typed: str, most: int) -> Iterator[list[str]]:
    """With the fewest cuts first. A space or a comma between digits may or may not part two numbers."""
    text = tidy(typed.replace("\n", "; ").replace("{", "(").replace("}", ")") if "\\" not in typed else typed)
    if enclosed := _ENCLOSED.fullmatch(text):
        text = f"{enclosed[1]} {enclosed[2]}".strip()
    text = ";".join(filter(None, _SURE_CUT.split(text)))
    sure = [index for index, character in enumerate(text) if character == ";"]
    possible = [found.start() for found in _POSSIBLE_CUT.finditer(text)]
    choices = (chosen for count in range(max(1, most - len(sure))) for chosen in combinations(possible, count))
    for chosen in islice(choices, _MOST_WAYS):
        cuts = [-1, *sorted((*sure, *chosen)), len(text)]
        yield _completed([text[start + 1 : end].strip() for start, end in pairwise(cuts)])


def _completed(pieces: list[str]) -> list[str]:
    """`±3` is two numbers, and a unit at the end is that of all which have none."""
    both_signs = (_PLUS_OR_MINUS.sub(sign, piece) for piece in pieces for sign in _signs(piece))
    pieces = list(both_signs)
    unit = _UNIT_AT_END.search(pieces[-1])
    if unit is None or not all(piece[-1:].isdigit() and not _UNIT_AT_END.search(piece) for piece in pieces[:-1]):
        return pieces
    return [*(f"{piece} {unit[1]}" for piece in pieces[:-1]), pieces[-1]]


def _signs(piece: str) -> str:
    return "+-" if _PLUS_OR_MINUS.search(piece) else "+"
